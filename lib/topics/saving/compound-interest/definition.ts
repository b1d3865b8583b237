import { amend } from '../../../calculator/amend'
import { defineCalculator, RICHEST } from '../../../calculator/calculator'
import { percentField } from '../../../input/number-fields'
import { yearsIn } from '../../../interest/duration'
import { afterTax, effectiveRate, growthFactor, nominal } from '../../../interest/rate'
import { BANKS_RULES } from '../../fields/folds'
import { inflationField, rateTypeField, taxField } from '../../fields/rate'
import { timeOf, timeRemarks } from '../../fields/time'
import { afterInflation } from '../../next-questions'
import { depositFields, growthFields, planOf, startingAmountField } from '../fields'
import { LASTS_FOR, save } from '../saving'
import { savingsSolution } from '../solution'
import { explainAccount } from './explain'
import { sheetOf } from './sheet'

const group = 'Tax, inflation and rising deposits'
const { deposit, depositFrequency, depositTiming } = depositFields({ timingGroup: BANKS_RULES })

export default defineCalculator({
  topic: 'compound-interest',
  name: 'Compound interest',
  product: 'savings',
  fields: {
    principal: startingAmountField,
    deposit,
    depositFrequency,
    ...growthFields,
    tax: taxField({ group }),
    inflation: inflationField({ group }),
    depositGrowth: percentField({
      label: 'Raise the deposit each year by',
      optional: true,
      range: [0, 10_000],
      group,
    }),
    rateType: rateTypeField({ group: BANKS_RULES }),
    depositTiming,
  },
  example: 'principal=10000&rate=5&term=10&compounding=monthly&deposit=200',
  results: {
    futureValue: { label: 'Final balance', kind: 'money', best: RICHEST },
    lastsFor: LASTS_FOR,
    interest: { label: 'Interest earned', kind: 'money' },
    totalDeposits: {
      label: 'Total deposits',
      phrase: 'sum of the deposits',
      kind: 'money',
      best: { is: 'lowest', verb: 'needs the least from you' },
    },
    effectiveRate: { label: 'APY', kind: 'rate' },
    realValue: { label: 'In today’s money', phrase: 'value in today’s money', kind: 'money' },
  },
  headline: () => 'futureValue',
  decidedBy: () => ['futureValue', 'lastsFor'],
  remarks: timeRemarks,
  // An income is a question for someone who has saved for years, and `/drawdown` takes no tax.
  next: (inputs, { futureValue, effectiveRate: rate }) =>
    futureValue &&
    rate &&
    inputs.deposit.gt(0) &&
    inputs.tax.isZero() &&
    yearsIn(timeOf(inputs).term).gte(10)
      ? {
          question: 'What income would that pay for 25 years?',
          topic: 'drawdown',
          inputs: { solve: 'withdrawal', principal: futureValue, rate: { rate }, term: 25 },
          keeps: inputs.inflation.gt(0) && inputs.inflation.lt(1) ? ['inflation'] : [],
        }
      : afterInflation(inputs.tax.isZero() && inputs.inflation.isZero() ? rate : undefined),

  solve(inputs) {
    const { format, tax, inflation } = inputs
    const { rate, time, deposits, ...plan } = planOf(inputs)
    const saving = save({
      plan: {
        ...plan,
        rate: afterTax({ rate, tax }),
        deposits: { ...deposits, yearlyRise: inputs.depositGrowth },
      },
      format,
    })
    const prices = {
      rate: nominal({ annual: inflation, compounding: 'annually' }),
      term: plan.term,
    }
    const account = {
      saving,
      time,
      rate,
      tax,
      prices,
      realValue: saving.futureValue.div(growthFactor(prices)),
    }
    return amend(savingsSolution(saving, time), {
      values: {
        effectiveRate: effectiveRate({ rate, term: plan.term }),
        realValue: account.realValue,
      },
      explain: (usual) => explainAccount(account, usual),
      sheet: () => sheetOf(account),
    })
  },
})
