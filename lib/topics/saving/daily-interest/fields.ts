import type { Inputs } from '../../../calculator/calculator'
import { FREQUENCY_WORDS } from '../../../format/interest-words'
import { capitalize } from '../../../format/words'
import { choiceField } from '../../../input/choice-fields'
import { dateField } from '../../../input/date-fields'
import { orNone, repeated, type RowSet } from '../../../input/field'
import { moneyField, percentField } from '../../../input/number-fields'
import { LIMITS } from '../../../interest/limits'
import { asKind } from '../../../statements/debts'
import { dateOrderField, entriesField } from '../../../statements/entries-field'
import type { AccountKind } from '../../../statements/statement'
import { dailyCountField, rateChangeFields } from '../../fields/dated-rates'
import { rateField, rateTypeField, taxField } from '../../fields/rate'
import { whenSolving } from '../../fields/solve'

const typedRate = { applies: whenSolving('interest') }
const method = { group: 'How the bank works it out', ...typedRate }
const changes = { group: 'Rate changes and tiers', ...typedRate }
const ACCOUNT = 'Kind of account, and date order'
export const CREDITED = { end: 'at the end', cycle: 'every month from the start date' }
const TIERS: RowSet = { name: 'tiers', legend: 'Tiers', noun: 'tier', most: LIMITS.tiers }

export const DAILY_FIELDS = {
  solve: choiceField({
    label: 'Work out',
    isTabs: true,
    options: [
      { value: 'interest', label: 'The interest' },
      { value: 'rate', label: 'The bank’s rate' },
    ],
    infer: (has) => (has('entries') && !has('rate') ? 'rate' : 'interest'),
  }),
  entries: entriesField({
    label: 'Statement or entries',
    hint: 'A date and an amount on each line. Money out is negative.',
    orient: (statement, { account }) => asKind(statement, account as AccountKind),
  }),
  principal: orNone(moneyField({ label: 'Balance at the start', sign: 'any', payable: true })),
  rate: rateField({ benchmark: 'saving', ...typedRate }),
  start: dateField({ label: 'Start date', optional: true }),
  end: dateField({ label: 'End date', optional: true }),
  rateType: {
    ...rateTypeField(method),
    options: rateTypeField(method).options!.map((option) => ({ ...option, overrides: undefined })),
  },
  dayCount: dailyCountField(method),
  compounding: choiceField({
    label: 'Interest earns interest',
    convention: true,
    ...method,
    options: [
      {
        value: 'each-credit',
        label: 'Once it is credited',
        clause: 'interest earns only once it is credited',
      },
      { value: 'daily', label: 'From the next day', clause: 'interest is compounded daily' },
    ],
  }),
  credit: choiceField({
    label: 'Interest is credited',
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
    label: 'An entry counts from',
    convention: true,
    ...method,
    options: [
      { value: 'same-day', label: 'Its own day', clause: 'an entry counts from its own day' },
      { value: 'next-day', label: 'The next day', clause: 'an entry counts from the next day' },
    ],
  }),
  dailyRounding: choiceField({
    label: 'Each day’s interest',
    convention: true,
    ...method,
    options: [
      { value: 'none', label: 'Is not rounded', clause: 'a day’s interest is not rounded' },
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
  tax: taxField({ label: 'Tax taken off each credit', ...method }),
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
  tierRate: repeated(percentField({ label: 'Earns', ...changes }), TIERS),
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
        label: 'Only its own slice',
        clause: 'a tier’s rate is paid only on its own slice',
      },
    ],
  }),
  account: choiceField({
    label: 'Account',
    group: ACCOUNT,
    options: [
      { value: 'savings', label: 'Savings' },
      { value: 'card', label: 'Credit card' },
      { value: 'loan', label: 'Loan' },
    ],
  }),
  dateOrder: dateOrderField({ group: ACCOUNT }),
}

export type DailyInputs = Inputs<typeof DAILY_FIELDS>
