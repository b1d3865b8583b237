import type { Inputs } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { dateField } from '../../../input/date-fields'
import { orNone } from '../../../input/field'
import { moneyField } from '../../../input/number-fields'
import { dateOrderField, entriesField } from '../../../statements/entries-field'
import type { Note } from '../../../statements/notes'
import { isBorneOut, isInterest, reversed, type Statement } from '../../../statements/statement'
import { bothDaysField } from '../../fields/both-days'
import { rateChangeFields, yearLengthField } from '../../fields/dated-rates'
import { frequencyOptions } from '../../fields/frequency'
import { loanRateField } from '../../fields/rate'

const RULES = 'Frequency and lender’s rules'

/** A payment is positive here. A lender's statement, or a bank's list of payments out, may have it the other way. */
function orient(statement: Statement): Statement {
  const { entries, signs, kind, opening, closing, notes } = statement
  const moved = entries.filter((entry) => !isInterest(entry))
  const isMostlyOut = moved.filter(({ amount }) => amount.lt(0)).length * 2 > moved.length
  const turned = signs !== 'typed' && isMostlyOut ? reversed(statement) : statement
  // Its balance is what is owed only if it moves with these amounts and with interest. A bank account's does not.
  const isOfLoan =
    signs === 'typed' ||
    (kind?.isStated && kind.value === 'loan') ||
    (entries.length > moved.length &&
      Boolean(closing) &&
      (isBorneOut(statement) || isBroken(notes)))
  return {
    ...turned,
    opening: isOfLoan && opening ? { ...opening, value: opening.value.abs() } : undefined,
    closing: undefined,
    notes: notes.filter(({ about }) => about !== 'unaccounted'),
  }
}

const isBroken = (notes: Note[]): boolean => notes.some(({ about }) => about === 'broken-balance')

export const PAYOFF_FIELDS = {
  principal: orNone(
    moneyField({
      label: 'What you owed',
      hint: 'On your last statement, or when the loan began.',
      payable: true,
      slider: [1000, 1_000_000],
    }),
  ),
  rate: loanRateField(),
  start: dateField({ label: 'Owed on', optional: true }),
  end: dateField({ label: 'Payoff date', optional: true }),
  bothDays: bothDaysField(),
  payment: moneyField({ label: 'Regular payment', optional: true, payable: true }),
  firstDue: dateField({
    label: 'First payment date',
    hint: 'If you leave it empty, a monthly payment starts a month after “Owed on”.',
    optional: true,
  }),
  entries: entriesField({
    label: 'Any other payments',
    hint: 'A date and an amount on each line, like 2026-03-24 500. If you borrowed more, put a minus before it.',
    orient,
  }),
  ...rateChangeFields({ group: 'Rate changes' }),
  paymentFrequency: choiceField({
    label: 'How often you pay',
    options: frequencyOptions(),
    group: RULES,
  }),
  dayCount: yearLengthField({ group: RULES, hint: 'Many US student loans use 365.25.' }),
  dateOrder: dateOrderField({ group: RULES }),
}

export type PayoffInputs = Inputs<typeof PAYOFF_FIELDS>
