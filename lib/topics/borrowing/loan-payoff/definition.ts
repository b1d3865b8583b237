import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import type { Decimal } from '../../../interest/decimal'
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
  example: new URLSearchParams({
    principal: '12000',
    rate: '8.5',
    start: '2026-01-15',
    end: '2026-07-01',
    entries: '2026-02-15 380\n2026-03-24 380\n2026-04-15 380\n2026-05-12 1500\n2026-06-15 380',
  }).toString(),
  statements: {},
  results: {
    payoff: { label: 'To pay it off', phrase: 'payoff figure', kind: 'money', best: CHEAPEST },
    balance: { label: 'Principal still owed', kind: 'money' },
    accruedInterest: { label: 'Interest not yet paid', kind: 'money' },
    interest: { label: 'Interest in all', kind: 'money', best: CHEAPEST },
    perDiem: { label: 'Interest a day (per diem)', phrase: 'per diem', kind: 'money' },
  },
  headline: () => 'payoff',
  decidedBy: () => ['interest'],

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
