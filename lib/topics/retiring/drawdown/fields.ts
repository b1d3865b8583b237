import type { Inputs } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { moneyField, percentField } from '../../../input/number-fields'
import { frequencyOptions, timingField } from '../../fields/frequency'
import { COMPOUNDING_OPTIONS, compoundingField, rateField, rateTypeField } from '../../fields/rate'
import { solveField, unlessSolving } from '../../fields/solve'
import { termFields } from '../../fields/term'

const HOW = 'Timing and compounding'

export const DRAWDOWN_FIELDS = {
  solve: solveField({ term: 'How long', withdrawal: 'What I can take', principal: 'What I need' }),
  principal: moneyField({
    label: 'Savings',
    sign: 'positive',
    slider: [10_000, 3_000_000],
    applies: unlessSolving('principal'),
  }),
  withdrawal: moneyField({
    label: 'Withdrawal',
    sign: 'positive',
    slider: [100, 20_000],
    applies: unlessSolving('withdrawal'),
  }),
  withdrawalFrequency: choiceField({
    label: 'How often you withdraw',
    beside: true,
    options: frequencyOptions(),
  }),
  ...termFields({
    label: 'Make it last',
    ifEmpty: 'Enter how long it must last.',
    applies: unlessSolving('term'),
  }),
  rate: rateField({ label: 'Annual return', usualUpTo: 20 }),
  inflation: percentField({
    label: 'Raise withdrawals each year by',
    optional: true,
    range: [0, 100],
    slider: [0, 10],
    benchmark: 'inflation',
  }),
  withdrawalTiming: timingField({
    label: 'When you withdraw',
    noun: 'withdrawals',
    group: HOW,
  }),
  compounding: compoundingField({
    group: HOW,
    options: COMPOUNDING_OPTIONS.filter(({ value }) => value !== 'simple'),
  }),
  rateType: rateTypeField({ group: HOW }),
}

export type DrawdownInputs = Inputs<typeof DRAWDOWN_FIELDS>
