import type { Solution } from '../../../calculator/calculator'
import { once } from '../../../calculator/once'
import { moneyAmounts, parts } from '../../../chart/amounts'
import { FEW_STEPS } from '../../../chart/steps'
import { Decimal, ONE } from '../../../interest/decimal'
import { type FixedPoint, multiplyFixed, toFixedPoint } from '../../../interest/fixed-point'
import {
  type DiscountedRow,
  discountedSchedule,
  discountFurther,
  runningTotals,
} from '../../discounted-flows'
import { yearOfPayment } from '../schedule'
import { explain, type SolvedCredit } from './explain'
import { sheetOf } from './sheet'

export function presentApr(
  solved: SolvedCredit,
): Pick<Solution, 'explain' | 'glance' | 'chart' | 'schedule' | 'sheet'> {
  const { apr, format } = solved
  const rows = once(() => discountPayments(solved))
  return {
    explain: () => explain(solved),
    glance: () => {
      const amount = moneyAmounts(format)
      const { credit, principal, fees, totalPaid } = solved
      return parts('What you repay', [
        amount('You receive', credit.amountFinanced, 'third'),
        amount('Interest', totalPaid.minus(principal), 'second'),
        amount('Fees', fees, 'fourth'),
      ])
    },
    chart: () => {
      const firstPeriod = apr.wait.whole + apr.wait.odd / apr.wait.outOf
      const { amount, worth } = runningTotals({
        rows: rows(),
        positionOf: (index) => (firstPeriod + index) / Number(apr.periodsPerYear),
      })
      const received = format.money(solved.credit.amountFinanced)
      return {
        kind: 'plot',
        isStepped: rows().length <= FEW_STEPS,
        title: 'What you pay, and what that is worth at the APR',
        summary: `You pay ${format.money(solved.totalPaid)}. Discounted at the APR, that is the ${received} that you receive.`,
        traces: [
          { name: 'Paid so far', tone: 'second', points: [[0, 0], ...amount] },
          { name: 'Worth at the start', tone: 'third', style: 'area', points: [[0, 0], ...worth] },
        ],
        marks: [{ at: worth.at(-1)!, label: `The ${received}\nthat you receive` }],
      }
    },
    schedule: () =>
      discountedSchedule({
        title: 'Each payment, discounted at the APR',
        yearHeading: 'Year',
        periodHeading: 'Payment',
        amountLabel: 'Paid',
        digits: format.digits,
        rows: rows(),
        note: 'At the APR, the payments are worth exactly the amount financed.',
      }),
    sheet: () => sheetOf(solved),
  }
}

function discountPayments({ credit, apr }: SolvedCredit): DiscountedRow[] {
  const { frequency, dates } = credit
  const by = toFixedPoint(ONE.div(apr.periodRate.plus(1)))
  let factor = toFixedPoint(Decimal.min(ONE.div(apr.firstDivisor), 1e50))
  const amounts = credit.runs.flatMap(({ amount, count }) =>
    Array<FixedPoint>(count).fill(toFixedPoint(amount)),
  )
  return amounts.map((amount, index) => {
    const number = index + 1
    const worth = multiplyFixed(amount, factor)
    factor = discountFurther({ factor, by })
    return {
      label: String(number),
      group: yearOfPayment({ frequency, dates, number }),
      date: dates?.of(number),
      amount,
      worth,
    }
  })
}
