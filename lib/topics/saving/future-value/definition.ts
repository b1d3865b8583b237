import { defineCalculator, RICHEST } from '../../../calculator/calculator'
import { timeRemarks } from '../../fields/time'
import { foldedFields, growthFields, planOf, startingAmountField } from '../fields'
import { LASTS_FOR, PERIODIC_RESULTS, save } from '../saving'
import { savingsSolution } from '../solution'

export default defineCalculator({
  topic: 'future-value',
  name: 'Future value',
  product: 'savings',
  fields: { principal: startingAmountField, ...growthFields, ...foldedFields },
  example: 'principal=10000&rate=6&term=5',
  results: {
    futureValue: { label: 'Future value', kind: 'money', best: RICHEST },
    lastsFor: LASTS_FOR,
    interest: { label: 'Interest earned', kind: 'money' },
    ...PERIODIC_RESULTS,
  },
  headline: () => 'futureValue',
  remarks: timeRemarks,
  next: ({ span }, { futureValue }) =>
    span === 'term' && futureValue?.gt(0)
      ? {
          question: 'What would that buy, after 3% inflation a year?',
          topic: 'inflation',
          inputs: { basis: 'rate', amount: futureValue, rate: 3 },
          keeps: ['term', 'termUnit'],
        }
      : undefined,
  counterpart: {
    topic: 'present-value',
    label: 'Present value',
    renames: {
      principal: 'futureValue',
      deposit: 'payment',
      depositFrequency: 'paymentFrequency',
      depositTiming: 'paymentTiming',
    },
  },

  solve(inputs) {
    const plan = planOf(inputs)
    return savingsSolution(save({ plan, format: inputs.format }), plan.time)
  },
})
