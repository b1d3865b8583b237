import type { Inputs } from '../../../calculator/calculator'
import { FREQUENCY_WORDS } from '../../../format/interest-words'
import { capitalize } from '../../../format/words'
import { choiceField } from '../../../input/choice-fields'
import { dateField } from '../../../input/date-fields'
import { type Choices, type Field, orNone, repeated, type RowSet } from '../../../input/field'
import { moneyField, percentField } from '../../../input/number-fields'
import type { Decimal } from '../../../interest/decimal'
import { LIMITS } from '../../../interest/limits'
import { asKind } from '../../../statements/debts'
import { dateOrderField, entriesField } from '../../../statements/entries-field'
import type { AccountKind } from '../../../statements/statement'
import { bothDaysField } from '../../fields/both-days'
import { dailyCountField, rateChangeFields } from '../../fields/dated-rates'
import { BANKS_RULES } from '../../fields/folds'
import { loanRateField, rateField, rateTypeField, taxField } from '../../fields/rate'
import { whenSolving } from '../../fields/solve'

const typedRate = { applies: whenSolving('interest') }
const method = { group: BANKS_RULES, ...typedRate }
const changes = { group: 'Rate changes and tiers', ...typedRate }
export const CREDITED = { end: 'at the end', cycle: 'every month from the start date' }
const TIERS: RowSet = { name: 'tiers', legend: 'Tiers', noun: 'tier', most: LIMITS.tiers }

const RATES: Record<string, Field<Decimal>> = {
  savings: rateField({ benchmark: 'saving' }),
  card: loanRateField({ label: 'APR', slider: [0, 36] }),
  loan: loanRateField(),
}

export const DAILY_FIELDS = {
  solve: choiceField({
    label: 'What to work out',
    isTabs: true,
    options: [
      { value: 'interest', label: 'The interest' },
      { value: 'rate', label: 'The bank’s rate' },
    ],
    infer: (has) => (has('entries') && !has('rate') ? 'rate' : 'interest'),
  }),
  account: choiceField({
    label: 'Type of account',
    options: [
      { value: 'savings', label: 'Savings' },
      { value: 'card', label: 'Credit card' },
      { value: 'loan', label: 'Loan' },
    ],
  }),
  principal: orNone(moneyField({ label: 'Balance at the start', sign: 'any', payable: true })),
  rate: { ...RATES.savings!, ...typedRate, variant: ({ account }: Choices) => RATES[account!]! },
  start: dateField({ label: 'Start date', optional: true }),
  end: dateField({ label: 'End date', optional: true }),
  bothDays: bothDaysField(),
  entries: entriesField({
    label: 'Money in and out, if any',
    hint: 'A date and an amount on each line, like 2026-03-24 500. Put a minus before anything that lowers the balance.',
    orient: (statement, { account }) => asKind(statement, account as AccountKind),
  }),
  rateType: {
    ...rateTypeField(method),
    options: rateTypeField(method).options!.map((option) => ({ ...option, overrides: undefined })),
  },
  dayCount: dailyCountField(method),
  compounding: choiceField({
    label: 'When interest starts to compound',
    convention: true,
    ...method,
    options: [
      {
        value: 'each-credit',
        label: 'Once it’s added to the balance',
        clause: 'interest earns only once it is credited',
      },
      { value: 'daily', label: 'From the next day', clause: 'interest is compounded daily' },
    ],
  }),
  credit: choiceField({
    label: 'Interest is added',
    convention: true,
    ...method,
    options: (['monthly', 'quarterly', 'annually', 'end', 'cycle'] as const).map((value) => {
      const when =
        value === 'end' || value === 'cycle' ? CREDITED[value] : FREQUENCY_WORDS[value].adverb
      return { value, label: capitalize(when), clause: `interest is credited ${when}` }
    }),
    infer: (_, { account }) =>
      account?.[0]?.trim().toLowerCase() === 'card' ? 'cycle' : 'monthly',
  }),
  earnsFrom: choiceField({
    label: 'Money in or out counts from',
    convention: true,
    ...method,
    options: [
      { value: 'same-day', label: 'The same day', clause: 'an entry counts from its own day' },
      { value: 'next-day', label: 'The next day', clause: 'an entry counts from the next day' },
    ],
  }),
  dailyRounding: choiceField({
    label: 'Each day’s interest',
    convention: true,
    ...method,
    options: [
      { value: 'none', label: 'Isn’t rounded', clause: 'a day’s interest is not rounded' },
      { value: 'cent', label: 'Is rounded', clause: 'each day’s interest is rounded' },
    ],
  }),
  creditRounding: choiceField({
    label: 'A fraction of a cent',
    convention: true,
    ...method,
    options: [
      {
        value: 'nearest',
        label: 'Is rounded',
        clause: 'each credit is rounded to the nearest cent',
      },
      { value: 'down', label: 'Is dropped', clause: 'fractions of a cent are dropped' },
      {
        value: 'carry',
        label: 'Is kept for next time',
        clause: 'fractions of a cent are kept for the next credit',
      },
    ],
  }),
  tax: taxField({ label: 'Tax taken off the interest', ...method }),
  creditDay: choiceField({
    label: 'The day interest is paid',
    ...method,
    options: [
      { value: 'included', label: 'Counts in that payment' },
      { value: 'excluded', label: 'Counts in the next one' },
    ],
  }),
  ...rateChangeFields(changes),
  tierFrom: repeated(
    moneyField({ label: 'Balance of at least', sign: 'positive', payable: true, ...changes }),
    TIERS,
  ),
  tierRate: repeated(percentField({ label: 'Rate', offerTerm: 'tiers', ...changes }), TIERS),
  tiering: choiceField({
    label: 'A tier’s rate is paid on',
    convention: true,
    ...changes,
    options: [
      {
        value: 'whole',
        label: 'The whole balance',
        clause: 'a tier’s rate is paid on the whole balance',
      },
      {
        value: 'banded',
        label: 'Only the part above that balance',
        clause: 'a tier’s rate is paid only on its own slice',
      },
    ],
  }),
  dateOrder: dateOrderField({ group: BANKS_RULES }),
}

export type DailyInputs = Inputs<typeof DAILY_FIELDS>
