import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import { countField, moneyField } from '../../../input/number-fields'
import { LIMITS } from '../../../interest/limits'
import { compoundingField, rateField, rateOf, rateTypeField } from '../../fields/rate'
import { solveField, whenSolving } from '../../fields/solve'
import { doubling } from '../../next-questions'
import { convert } from './convert'
import { fromEarnings } from './earned'

const converting = { applies: whenSolving('convert') }
const earned = { applies: whenSolving('earned') }

export default defineCalculator({
  topic: 'apy',
  name: 'APY',
  fields: {
    solve: solveField({
      convert: 'Convert a rate',
      earned: 'Find it from interest',
    }),
    rate: rateField({ benchmark: 'saving', ...converting }),
    rateType: rateTypeField(converting),
    compounding: compoundingField(converting),
    to: compoundingField({
      label: 'Compounding to convert to',
      convention: false,
      ...converting,
    }),
    principal: moneyField({ label: 'Balance', sign: 'positive', ...earned }),
    interest: moneyField({ label: 'Interest earned', slider: [1, 5000], ...earned }),
    days: countField({
      label: 'Number of days',
      range: [1, LIMITS.years * 365],
      whole: true,
      ...earned,
    }),
  },
  example: 'rate=5&compounding=monthly&principal=1000&interest=25&days=182',
  results: {
    effectiveRate: { label: 'APY', kind: 'rate', best: BEST_PAYING },
    convertedRate: { label: 'Rate before compounding', kind: 'rate' },
  },
  headline: ({ solve, rateType, to }) =>
    solve === 'convert' && (rateType === 'effective' || to !== 'annually')
      ? 'convertedRate'
      : 'effectiveRate',
  decidedBy: () => ['effectiveRate'],
  next: (_, { effectiveRate }) => doubling(effectiveRate),
  solve: (inputs) =>
    inputs.solve === 'earned' ? fromEarnings(inputs) : convert({ ...inputs, rate: rateOf(inputs) }),
})
