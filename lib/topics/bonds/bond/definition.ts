import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import { groupNeighbours, type ScheduleSource, type SourceRow } from '../../../calculator/schedule'
import { rounded, type Sheet } from '../../../calculator/sheet'
import { bars, moneyAmounts } from '../../../chart/amounts'
import type { CalendarDate } from '../../../interest/calendar'
import { ZERO } from '../../../interest/decimal'
import { daysRemark } from '../../fields/both-days'
import { afterInflation } from '../../next-questions'
import { PRICE_RESULT } from '../fields'
import { explainBond, pricePlot } from './explain'
import { BOND_FIELDS, holdBond, type Holding } from './holding'

export default defineCalculator({
  topic: 'bond',
  name: 'Bond',
  fields: BOND_FIELDS,
  example: 'faceValue=10000&couponRate=4&rate=4.5&start=2026-12-15&end=2036-08-15',
  results: {
    price: PRICE_RESULT,
    rate: { label: 'Yield to maturity', kind: 'rate', best: BEST_PAYING },
    accruedInterest: { label: 'Accrued interest', kind: 'money' },
    cost: { label: 'You pay', phrase: 'cost', kind: 'money' },
    coupon: { label: 'Each coupon', phrase: 'coupon', kind: 'money' },
  },
  headline: ({ solve }) => (solve === 'rate' ? 'rate' : 'price'),
  remarks: (inputs) => [daysRemark(inputs)],
  next: (_, { rate }) => afterInflation(rate),

  solve(inputs) {
    const holding = holdBond(inputs)
    const { price, rate, accruedInterest, cost, coupon, bond } = holding
    const amount = moneyAmounts(inputs.format)
    return {
      values: { price, rate, accruedInterest, cost, coupon },
      effort: 2500 + bond.dates.length * 10,
      explain: () => explainBond(holding),
      glance: () =>
        bars('Out and back', [
          amount('You pay', cost, 'third'),
          amount(
            'You get back in total',
            inputs.faceValue.plus(coupon.times(bond.dates.length)),
            'accent',
          ),
        ]),
      chart: () => pricePlot(holding),
      schedule: () => couponSchedule(holding),
      sheet: () => bondSheet(holding),
    }
  },
})

function couponSchedule({ inputs, bond: { dates }, coupon }: Holding): ScheduleSource {
  const summed = (label: string, due: CalendarDate[]): SourceRow => ({
    label,
    values: [coupon.times(due.length), due.at(-1) === dates.at(-1) ? inputs.faceValue : ZERO],
  })
  return {
    title: 'What it pays',
    yearHeading: 'Year',
    periodHeading: 'Coupon',
    columns: [
      { key: 'paid', label: 'Coupons', kind: 'money' },
      { key: 'repaid', label: 'Face value', kind: 'money' },
    ],
    years: groupNeighbours({ items: dates, keyOf: ({ year }) => String(year) }).map(
      ({ key, items }) => ({
        ...summed(key, items),
        periods: {
          size: items.length,
          rows: () =>
            items.map((date) => ({ ...summed(String(dates.indexOf(date) + 1), [date]), date })),
        },
      }),
    ),
    totals: summed('Total', dates),
  }
}

function bondSheet({ inputs: { solve, format }, bond }: Holding): Sheet {
  const { perYear, daysRun, periodDays, dates } = bond
  const cents = (formula: string): string => rounded({ formula, digits: format.digits })
  const [coupon, each, run] = [
    `100*{couponRate}/${perYear}`,
    `{rate}/${perYear}`,
    `${daysRun}/${periodDays}`,
  ]
  const later = dates.length === 1 ? '100' : `PV(${each},${dates.length - 1},-${coupon},-100)`
  const growth = bond.isSimple ? `(1+${each}*(1-${run}))` : `(1+${each})^(1-${run})`
  return {
    formulas: {
      price:
        solve === 'price' ? `ROUND((${coupon}+${later})/${growth}-${coupon}*${run},6)` : '{price}',
      rate: solve === 'price' ? '{rate}' : undefined,
      accruedInterest: cents(`{faceValue}*{couponRate}/${perYear}*${run}`),
      cost: `${cents('{faceValue}*{price}/100')}+{accruedInterest}`,
      coupon: cents(`{faceValue}*{couponRate}/${perYear}`),
    },
    standalone:
      solve === 'rate'
        ? {
            note: 'The yield is found by trial. A spreadsheet’s YIELD function does the same, with a part period that compounds.',
          }
        : undefined,
    row: (number) => ({ paid: '{coupon}', repaid: number === dates.length ? '{faceValue}' : '0' }),
  }
}
