import type { Inputs } from '../../../calculator/calculator'
import { orNone } from '../../../input/field'
import { countField, moneyField, percentField } from '../../../input/number-fields'
import { depositFields } from '../../saving/fields'

const MORE = 'Rising deposits, and returns in retirement'
const age = { whole: true, range: [0, 120], slider: 'none' } as const
const yearlyReturn = { range: [-50, 100], slider: [0, 12], usualUpTo: 20 } as const
const deposits = depositFields({ timingGroup: MORE })

export const RETIREMENT_FIELDS = {
  age: countField({ label: 'Your age', ifEmpty: 'Enter your age.', ...age }),
  retireAge: countField({ label: 'Retirement age', ...age }),
  principal: moneyField({ label: 'Saved so far', optional: true, slider: [1000, 2_000_000] }),
  deposit: moneyField({ label: 'Regular deposit', optional: true, slider: [10, 10_000] }),
  depositFrequency: deposits.depositFrequency,
  rate: percentField({ label: 'Annual return', ...yearlyReturn }),
  untilAge: countField({
    label: 'Make it last to age',
    ifEmpty: 'Enter the age it must last to.',
    ...age,
  }),
  inflation: percentField({
    label: 'Inflation rate',
    optional: true,
    range: [0, 100],
    slider: 'none',
    benchmark: 'inflation',
  }),
  retiredRate: orNone(
    percentField({
      label: 'Annual return in retirement',
      hint: 'Leave it empty if it’s the same.',
      group: MORE,
      ...yearlyReturn,
    }),
  ),
  depositGrowth: percentField({
    label: 'Raise the deposit each year by',
    optional: true,
    range: [0, 100],
    group: MORE,
  }),
  depositTiming: deposits.depositTiming,
}

export type RetirementInputs = Inputs<typeof RETIREMENT_FIELDS>
