import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import type { Decimal } from '../../../interest/decimal'
import { daysRemark, orToday } from '../../fields/both-days'
import { explainPayoff } from './explain'
import { PAYOFF_FIELDS } from './fields'
import { payOff, type Payoff } from './payoff'
import { payoffParts, payoffPlot } from './pictures'
import { payoffSchedule } from './schedule'
import { payoffSheet } from './sheet'

export default defineCalculator({
  topic: 'loan-payoff',
  name: 'Loan payoff',
  fields: PAYOFF_FIELDS,
  example: 'principal=12000&rate=8.5&start=2026-10-15&end=2027-07-01',
  exampleRows: 'payment=380',
  statements: {},
  results: {
    payoff: { label: 'Payoff figure', phrase: 'payoff figure', kind: 'money', best: CHEAPEST },
    balance: { label: 'Principal still owed', kind: 'money' },
    accruedInterest: { label: 'Interest not yet paid', kind: 'money' },
    interest: { label: 'Total interest', kind: 'money', best: CHEAPEST },
    perDiem: { label: 'Interest a day (per diem)', phrase: 'per diem', kind: 'money' },
  },
  headline: () => 'payoff',
  decidedBy: () => ['interest'],
  remarks: (inputs) => [orToday(daysRemark(inputs))],
  next: ({ rate, newRate }, { payoff }) =>
    payoff?.gte(100) && newRate.length === 0
      ? {
          question: 'What monthly payment would clear it in 2 years?',
          topic: 'loan',
          inputs: { principal: payoff, rate: { rate }, term: 2 },
        }
      : undefined,

  solve(inputs) {
    const payoff = payOff(inputs)
    const { last, perDiem, interest, rows, money } = payoff
    return {
      values: {
        payoff: money.amount(last.balance + last.unpaid),
        balance: money.amount(last.balance),
        accruedInterest: money.amount(last.unpaid),
        interest: money.amount(interest),
        perDiem,
      },
      shortcuts: [
        {
          result: 'payoff',
          value: byRoundedPerDiem(payoff),
          clause: 'they multiply a rounded per diem by the days',
        },
      ],
      effort: 1000 + rows.length * (20 + inputs.newRate.length / 10),
      explain: () => explainPayoff(payoff),
      glance: () => payoffParts(payoff),
      chart: () => payoffPlot(payoff),
      schedule: () => payoffSchedule(payoff),
      sheet: () => payoffSheet(payoff),
    }
  },
})

function byRoundedPerDiem({ last, perDiem, money }: Payoff): Decimal {
  return money.amount(
    last.balance + last.unpaid - last.charged + money.units(perDiem) * BigInt(last.days),
  )
}
