import type { Inputs } from '../calculator/calculator'
import { COUNTRIES, knownCountry } from '../format/countries'
import { LOCALES } from '../format/locales'
import { choiceField, formatFields } from '../input/choice-fields'
import { orNone } from '../input/field'
import { moneyField, percentField } from '../input/number-fields'
import { hasText, type Query } from '../input/query'
import { readFields, type ReadForm } from '../input/read-fields'
import { dateOrderField } from '../statements/entries-field'

/** What a visitor can tell the check. None of it is needed until the check asks. */
export const CHECK_FIELDS = {
  account: choiceField({
    label: 'Kind of account',
    options: [
      { value: 'auto', label: 'Work it out from the file' },
      { value: 'savings', label: 'Savings or checking' },
      { value: 'card', label: 'Credit card' },
      { value: 'loan', label: 'Loan or mortgage' },
    ],
  }),
  principal: orNone(moneyField({ label: 'Balance at the start', sign: 'any', payable: true })),
  rate: orNone(percentField({ label: 'Rate at the start', takesYield: true })),
  latestRate: orNone(percentField({ label: 'Rate at the end', takesYield: true })),
  rateType: choiceField({
    label: 'Type of rate',
    options: [
      { value: 'auto', label: 'I’m not sure' },
      { value: 'nominal', label: 'Interest rate, before compounding' },
      { value: 'effective', label: 'APY or AER, with compounding' },
    ],
  }),
  tax: orNone(percentField({ label: 'Tax taken off the interest', range: [0, 99] })),
  confirmed: choiceField({
    label: 'I’ve looked over the rows, and they’re right',
    options: [
      { value: 'no', label: 'No' },
      { value: 'yes', label: 'Yes' },
    ],
  }),
  dateOrder: dateOrderField(),
  ...formatFields,
}

export type CheckFieldName = keyof typeof CHECK_FIELDS

/** `pick` is an account's position from 1. `mark` and `column` correct a row's kind and a column's role. */
export const CHECK_PARAMETERS = [...Object.keys(CHECK_FIELDS), 'country', 'pick', 'mark', 'column']

export type Answers = ReadForm & { values: Omit<Inputs<typeof CHECK_FIELDS>, 'format'> }

/** For a PDF whose dates show no order: the visitor's choice, or their country's if that is day first. */
export function fallbackOrder(query: Query): 'dmy' | 'mdy' | undefined {
  const { choices, format } = readAnswers(query).context
  const local = LOCALES[format.locale].dateOrder === 'dmy' ? 'dmy' : undefined
  return choices.dateOrder === 'dmy' || choices.dateOrder === 'mdy' ? choices.dateOrder : local
}

/** A currency that the file states wins over the visitor's, and that over their country's. */
export function readAnswers(query: Query, statedCurrency?: string): Answers {
  const code = knownCountry(query.country?.[0]) ?? 'US'
  const given = (name: 'currency' | 'locale'): readonly string[] =>
    hasText({ query, name }) ? query[name]! : [COUNTRIES[code][name]]
  const currency = statedCurrency ? [statedCurrency] : given('currency')
  return readFields({
    fields: CHECK_FIELDS,
    query: { ...query, currency, locale: given('locale') },
  }) as Answers
}
