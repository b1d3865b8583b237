import { amend } from '../../../calculator/amend'
import { BEST_PAYING, defineCalculator, RICHEST } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { orNone } from '../../../input/field'
import { countField, moneyField } from '../../../input/number-fields'
import { type Compounding, isCounted } from '../../../interest/frequency'
import { LIMITS } from '../../../interest/limits'
import { effectiveRate } from '../../../interest/rate'
import { BANKS_RULES } from '../../fields/folds'
import { compoundingField, rateField, rateOf, rateTypeField } from '../../fields/rate'
import { timeFields, timeOf, timeRemarks } from '../../fields/time'
import { effectiveFormula, rateCell } from '../../growth/formulas'
import { afterInflation } from '../../next-questions'
import { save } from '../saving'
import { savingsSolution } from '../solution'
import { brokenSolution } from './broken-period'
import { withPenalty } from './early-withdrawal'

const months = {
  group: 'Taking the money out early',
  range: [0, LIMITS.years * 12],
  unit: 'months',
} as const

export default defineCalculator({
  topic: 'cd',
  name: 'Certificate of deposit',
  product: 'savings',
  fields: {
    principal: moneyField({ label: 'Amount deposited' }),
    rate: rateField({ benchmark: 'cd' }),
    rateType: rateTypeField({ group: BANKS_RULES }),
    ...timeFields({ group: BANKS_RULES, usual: { mostYears: 11 } }),
    compounding: compoundingField(),
    brokenPeriod: choiceField({
      label: 'Days left over after whole periods',
      group: BANKS_RULES,
      convention: true,
      applies: ({ compounding }) => isCounted(compounding as Compounding),
      options: [
        { value: 'compound', label: 'Compound too', clause: 'the days left over compound too' },
        {
          value: 'simple',
          label: 'Earn simple interest',
          clause: 'the days left over after whole periods earn simple interest',
        },
      ],
    }),
    withdrawAfter: orNone(countField({ label: 'Take it out after', ...months })),
    penaltyMonths: countField({
      label: 'Penalty',
      offerTerm: 'penalty',
      hint: 'How many months’ interest you lose. 90 days is about 3.',
      optional: true,
      ...months,
    }),
  },
  example: 'principal=10000&rate=4&rateType=effective&term=24&termUnit=months&compounding=monthly',
  exampleIn: ({ currency }) =>
    currency === 'INR' && 'rate=7&rateType=nominal&compounding=quarterly',
  results: {
    futureValue: { label: 'Value at maturity', kind: 'money', best: RICHEST },
    interest: { label: 'Interest at maturity', kind: 'money' },
    effectiveRate: { label: 'APY', kind: 'rate', best: BEST_PAYING },
    penalty: { label: 'Early withdrawal penalty', kind: 'money' },
    proceeds: { label: 'What you get if you leave early', phrase: 'early payout', kind: 'money' },
    safeMonth: {
      label: 'Months until you’d get it all back',
      phrase: 'first safe month',
      kind: 'count',
    },
  },
  headline: () => 'futureValue',

  // A longer term ends with more at any rate, so the yield decides.
  decidedBy: () => ['effectiveRate'],
  remarks: timeRemarks,
  next: ({ withdrawAfter }, { effectiveRate: rate }) =>
    withdrawAfter ? undefined : afterInflation(rate),

  solve(inputs) {
    const { format, principal, penaltyMonths } = inputs
    const time = timeOf(inputs)
    const deposit = { principal, rate: rateOf(inputs), term: time.term, penaltyMonths }
    const grown =
      inputs.brokenPeriod === 'simple'
        ? brokenSolution({ deposit, time, format })
        : savingsSolution(save({ plan: deposit, format }), time)
    const held = amend(grown, {
      values: { effectiveRate: effectiveRate(deposit) },
      sheet: () => ({
        formulas: {
          effectiveRate: effectiveFormula({ rate: rateCell(deposit.rate), term: time.term }),
        },
      }),
    })
    return withPenalty(held, { deposit, month: inputs.withdrawAfter, format })
  },
})
