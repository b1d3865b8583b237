import { CHEAPEST, defineCalculator, QUICKEST } from '../../../calculator/calculator'
import { Decimal, sum } from '../../../interest/decimal'
import { aLittleMore } from '../next-questions'
import { ledgerSchedule } from '../schedule'
import { clearDebts } from './clear-debts'
import { explainDebts } from './explain'
import { DEBT_FIELDS } from './fields'
import { debtsPlot, waysAsBars } from './pictures'
import { debtsSheet } from './sheet'

export default defineCalculator({
  topic: 'debt-payoff',
  name: 'Debt payoff',
  fields: DEBT_FIELDS,
  example: '',
  exampleRows: [
    'extra=200',
    'debtName=Credit+card&debtBalance=6500&debtRate=23&debtMinimum=180',
    'debtName=Store+card&debtBalance=1200&debtRate=17&debtMinimum=40',
    'debtName=Car+loan&debtBalance=9000&debtRate=7.5&debtMinimum=280',
  ].join('&'),
  results: {
    paymentCount: {
      label: 'Months to go',
      phrase: 'number of months',
      kind: 'count',
      best: QUICKEST,
    },
    interest: { label: 'Total interest', kind: 'money', best: CHEAPEST },
    totalPaid: { label: 'Total repaid', kind: 'money' },
  },
  headline: () => 'paymentCount',
  decidedBy: () => ['interest'],
  next: ({ extra, debtMinimum, format }, { paymentCount }) => {
    const more = aLittleMore(sum([extra, ...debtMinimum]), format)
    return paymentCount?.gt(6)
      ? {
          question: `What if you paid ${format.amount(more)} more a month?`,
          topic: 'debt-payoff',
          inputs: { extra: extra.plus(more) },
          keeps: Object.keys(DEBT_FIELDS).filter((name) => name !== 'extra'),
        }
      : undefined
  },

  solve(inputs) {
    const clearing = clearDebts(inputs)
    const { plan, debts, dateOf, money } = clearing
    const dates = inputs.firstDue && { of: (month: number) => dateOf(month)! }
    return {
      values: {
        paymentCount: new Decimal(plan.rows.length),
        interest: money.amount(plan.interest),
        totalPaid: money.amount(plan.totalPaid),
      },
      effort: 500 + debts.length * (300 + plan.rows.length),
      explain: () => explainDebts(clearing),
      glance: () => waysAsBars(clearing),
      chart: () => debtsPlot(clearing),
      schedule: () => ledgerSchedule({ ledger: plan, timetable: { frequency: 'monthly', dates } }),
      sheet: () => debtsSheet(clearing),
    }
  },
})
