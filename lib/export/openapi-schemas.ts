import { FIGURE_NAMES } from '../check/printed-figures'
import { ACCOUNT_KINDS, ENTRY_KINDS, PROOFS } from '../statements/statement'
import { PROBLEMS, problemType } from './problems'

export type Json = Record<string, unknown>

export const STRING = { type: 'string' }
export const STRINGS = { type: 'array', items: STRING }

const objectOf = (properties: Json, required: string[] = Object.keys(properties)): Json => ({
  type: 'object',
  properties,
  required,
})
const listOf = (items: Json): Json => ({ type: 'array', items })

const ROW = { label: STRING, date: STRING, values: STRINGS }
const LEAD = objectOf(
  {
    sentence: STRING,
    link: STRING,
    match: { enum: ['exact', 'possible', 'near'] },
    row: { type: 'integer' },
  },
  ['sentence', 'link'],
)

export const ANSWER = objectOf(
  {
    topic: STRING,
    link: STRING,
    isExample: { type: 'boolean' },
    currency: STRING,
    sentence: STRING,
    results: { type: 'object' },
    notes: STRINGS,
    conventions: STRINGS,
    steps: listOf(objectOf({ title: STRING, lines: STRINGS })),
    formula: objectOf({ text: STRING, note: STRING }, []),
    schedule: objectOf(
      {
        columns: listOf(objectOf({ key: STRING, label: STRING, kind: STRING })),
        years: listOf(
          objectOf(
            {
              ...ROW,
              size: { type: 'integer' },
              periods: listOf(objectOf(ROW, ['label', 'values'])),
            },
            ['label', 'values', 'size'],
          ),
        ),
        totals: objectOf(ROW, ['label', 'values']),
      },
      ['columns', 'years'],
    ),
    comparison: STRING,
    verdict: objectOf({ sentence: STRING, best: STRINGS, result: STRING }, ['sentence', 'best']),
    quoted: objectOf(
      {
        isMatch: { type: 'boolean' },
        summary: STRING,
        leads: listOf(LEAD),
        impliedRate: LEAD,
        caveat: STRING,
        nextStep: STRING,
        asks: listOf(objectOf({ field: STRING, text: STRING })),
      },
      ['isMatch', 'summary', 'leads'],
    ),
  },
  [
    'topic',
    'link',
    'currency',
    'sentence',
    'results',
    'notes',
    'conventions',
    'steps',
    'formula',
    'schedule',
  ],
)

const BALANCE = { type: ['string', 'null'], description: 'On a card or a loan, what is owed.' }

const ENTRY = objectOf(
  { date: STRING, amount: STRING, kind: { enum: ENTRY_KINDS }, page: { type: 'integer' } },
  ['date', 'amount', 'kind'],
)

const PRINTED = objectOf({
  figure: { enum: [...FIGURE_NAMES, 'interest'] },
  date: STRING,
  printed: STRING,
  ours: STRING,
  matches: { type: 'boolean' },
})

const ACCOUNT = {
  kind: { enum: ACCOUNT_KINDS },
  currency: STRING,
  opening: BALANCE,
  closing: BALANCE,
  entries: listOf(ENTRY),
  proof: { enum: PROOFS },
  verdict: { enum: ['agrees', 'differs', 'unsure', 'no-interest'] },
  sentence: STRING,
  asks: { ...STRINGS, description: 'The parameters that would settle an unsure verdict.' },
  results: { type: 'object', additionalProperties: STRING },
}

export const CHECK = objectOf({
  accounts: listOf(objectOf({ ...ACCOUNT, printed: listOf(PRINTED) }, Object.keys(ACCOUNT))),
})

export const PROBLEM = objectOf({
  type: {
    ...STRING,
    anyOf: Object.entries(PROBLEMS).map(([name, { title }]) => ({
      const: problemType(name),
      title,
    })),
  },
  title: STRING,
  status: { type: 'integer' },
  errors: listOf(
    objectOf({ field: STRING, index: { type: 'integer' }, message: STRING }, ['field', 'message']),
  ),
})
