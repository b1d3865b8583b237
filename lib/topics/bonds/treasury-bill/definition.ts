import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import { rounded, type Sheet } from '../../../calculator/sheet'
import { bars, rateAmounts } from '../../../chart/amounts'
import { calendarPosition, point } from '../../../chart/points'
import { SHORT_BILL_DAYS } from '../../../interest/treasury-bill'
import { daysRemark } from '../../fields/both-days'
import { afterInflation } from '../../next-questions'
import { PRICE_RESULT } from '../fields'
import { type Bill, BILL_FIELDS, explainBill, priceBill } from './bill'

export default defineCalculator({
  topic: 'treasury-bill',
  name: 'Treasury bill',
  fields: BILL_FIELDS,
  example: 'faceValue=10000&rate=4&start=2026-07-02&end=2026-12-31',
  results: {
    price: PRICE_RESULT,
    cost: { label: 'You pay', phrase: 'cost', kind: 'money' },
    interest: { label: 'Interest', kind: 'money' },
    investmentRate: { label: 'Investment rate', kind: 'rate', best: BEST_PAYING },
    effectiveRate: { label: 'APY', kind: 'rate', best: BEST_PAYING },
    rate: { label: 'Discount rate', kind: 'rate' },
  },
  headline: ({ solve }) => (solve === 'rate' ? 'rate' : 'price'),
  decidedBy: () => ['effectiveRate'],
  remarks: (inputs) => [daysRemark(inputs)],
  next: (_, { effectiveRate }) => afterInflation(effectiveRate),

  solve(inputs) {
    const bill = priceBill(inputs)
    const { price, rate, investmentRate, effectiveRate, cost, interest, start, end } = bill
    const { format, faceValue } = inputs
    const amount = rateAmounts(format)
    return {
      values: { price, rate, investmentRate, effectiveRate, cost, interest },
      explain: () => explainBill(bill),
      glance: () =>
        bars('One bill, three rates', [
          amount('Discount rate', rate, 'muted'),
          amount('Investment rate', investmentRate, 'third'),
          amount('APY', effectiveRate, 'accent'),
        ]),
      chart: () => {
        const points = [point(calendarPosition(start), 0), point(calendarPosition(end), interest)]
        return {
          kind: 'plot',
          title: 'The discount is your interest',
          summary: `It builds to ${format.money(interest)}, all paid on ${format.date(end)}.`,
          across: 'calendar',
          traces: [{ name: 'Earned so far', tone: 'accent', style: 'area', points }],
          marks: [{ at: points[1]!, label: `${format.money(interest)}, paid at maturity` }],
        }
      },
      schedule: () => ({
        title: 'The two payments',
        yearHeading: 'When',
        periodHeading: 'Payment',
        columns: [{ key: 'cash', label: 'To you', kind: 'money' }],
        years: [
          { label: 'Issue', date: start, values: [cost.neg()] },
          { label: 'Maturity', date: end, values: [faceValue] },
        ],
        totals: { label: 'Total', values: [interest] },
      }),
      sheet: () => billSheet(bill),
    }
  },
})

function billSheet({ inputs: { solve, format }, days, yearDays }: Bill): Sheet {
  const [gain, years] = ['(100/{price}-1)', `(${days}/${yearDays})`]
  return {
    formulas: {
      price: solve === 'price' ? `ROUND(100*(1-{rate}*${days}/360),6)` : '{price}',
      rate: solve === 'rate' ? `(1-{price}/100)*360/${days}` : '{rate}',
      cost: rounded({ formula: '{faceValue}*{price}/100', digits: format.digits }),
      interest: '{faceValue}-{cost}',
      investmentRate:
        days <= SHORT_BILL_DAYS
          ? `${gain}/${years}`
          : `2*${gain}/(${years}+SQRT(${years}^2+(2*${years}-1)*${gain}))`,
      effectiveRate: `(100/{price})^(365/${days})-1`,
    },
    row: (number) => ({ cash: number === 1 ? '-{cost}' : '{faceValue}' }),
  }
}
