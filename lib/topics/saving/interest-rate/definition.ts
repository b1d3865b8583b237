import { amend } from '../../../calculator/amend'
import { defineCalculator } from '../../../calculator/calculator'
import { moneyField } from '../../../input/number-fields'
import { effectiveRate } from '../../../interest/rate'
import { countDeposits } from '../../../interest/savings'
import { solveSavingsRate } from '../../../interest/savings-solvers'
import { compoundingField } from '../../fields/rate'
import { termFields } from '../../fields/term'
import { timeOf } from '../../fields/time'
import { afterInflation } from '../../next-questions'
import { depositFields, depositsOf, principalOf, startingAmountField } from '../fields'
import { PERIODIC_RESULTS, save } from '../saving'
import { savingsSolution } from '../solution'
import { explainRate } from './explain'
import { sheetOf } from './sheet'

export default defineCalculator({
  topic: 'interest-rate',
  name: 'Interest rate',
  fields: {
    principal: startingAmountField,
    futureValue: moneyField({ label: 'Final amount' }),
    ...termFields(),
    compounding: compoundingField(),
    ...depositFields({ group: 'Regular deposits', timingGroup: 'Regular deposits' }),
  },
  example: 'principal=5000&futureValue=10000&term=10',
  results: {
    rate: { label: 'Annual rate, before compounding', phrase: 'annual rate', kind: 'rate' },
    effectiveRate: { label: 'APY', kind: 'rate' },
    periodicRate: PERIODIC_RESULTS.periodicRate,
    periods: PERIODIC_RESULTS.periods,
    interest: { label: 'Interest earned', kind: 'money' },
    futureValue: { label: 'Final amount', kind: 'money' },
  },
  headline: () => 'rate',
  isBankless: true,
  next: (_, { effectiveRate: rate }) => afterInflation(rate),

  solve(inputs) {
    const { format, futureValue, compounding } = inputs
    const time = timeOf(inputs)
    const { term } = time
    const question = { principal: principalOf(inputs), term, deposits: depositsOf(inputs) }
    const rate = solveSavingsRate({ ...question, futureValue, compounding })
    const saving = save({ plan: { ...question, rate }, format })
    const deposited = inputs.deposit.times(countDeposits({ term, ...question.deposits }))
    return amend(savingsSolution(saving, time), {
      values: {
        rate: rate.annual,
        effectiveRate: effectiveRate({ rate, term }),
        interest: futureValue.minus(question.principal).minus(deposited),
        futureValue,
      },
      effort: saving.effort + 2000,
      explain: () => explainRate({ saving, time, futureValue }),
      sheet: () => sheetOf(saving),
    })
  },
})
