import type { Explanation, Inputs } from '../../../calculator/calculator'
import { dateField } from '../../../input/date-fields'
import { percentField } from '../../../input/number-fields'
import type { CalendarDate } from '../../../interest/calendar'
import { Decimal } from '../../../interest/decimal'
import { power } from '../../../interest/power'
import { round } from '../../../interest/rounding'
import {
  billDiscount,
  billPrice,
  billYearDays,
  investmentRate,
  SHORT_BILL_DAYS,
} from '../../../interest/treasury-bill'
import { solveField, whenSolving } from '../../fields/solve'
import { checkedSpan } from '../../fields/span'
import { operand, precise, precisePercent } from '../../growth/working'
import { faceValueField, priceField } from '../fields'

export const BILL_FIELDS = {
  solve: solveField({ price: 'From the discount rate', rate: 'From the price' }),
  faceValue: faceValueField,
  rate: percentField({
    label: 'Discount rate',
    range: [-50, 95],
    slider: [0, 10],
    usualUpTo: 20,
    benchmark: 'bill',
    applies: whenSolving('price'),
  }),
  price: priceField([1, 200]),
  start: dateField({ label: 'Issue or purchase date' }),
  end: dateField({ label: 'Maturity date' }),
}

export interface Bill extends Record<
  'price' | 'rate' | 'investmentRate' | 'effectiveRate' | 'cost' | 'interest',
  Decimal
> {
  inputs: Inputs<typeof BILL_FIELDS>
  start: CalendarDate
  end: CalendarDate
  days: number
  yearDays: number
}

export function priceBill(inputs: Bill['inputs']): Bill {
  const span = checkedSpan(inputs, {
    after: 'issue date',
    mostDays: 366,
    tooLong: 'A bill matures within a year. For anything longer, use the bond calculator.',
  })
  const { days } = span
  const isPriced = inputs.solve === 'rate'
  const price = isPriced ? inputs.price : billPrice({ discount: inputs.rate, days })
  const yearDays = billYearDays(span.start)
  const cost = round({
    value: inputs.faceValue.times(price).div(100),
    places: inputs.format.digits,
  })
  return {
    inputs,
    ...span,
    yearDays,
    price,
    cost,
    rate: isPriced ? billDiscount({ price, days }) : inputs.rate,
    investmentRate: investmentRate({ price, days, yearDays }),
    effectiveRate: power({
      base: new Decimal(100).div(price),
      numerator: new Decimal(365),
      denominator: days,
    }).minus(1),
    interest: inputs.faceValue.minus(cost),
  }
}

export function explainBill(bill: Bill): Explanation {
  const {
    inputs: { format, faceValue, solve },
    days,
    yearDays,
    cost,
  } = bill
  const price = format.fixed(bill.price, 6)
  const percent = (value: Decimal): string => precisePercent({ value, format })
  const gain = precise({ value: new Decimal(100).div(bill.price).minus(1), format })
  return {
    sentence: {
      before: `You pay ${format.money(cost)} and get ${format.amount(faceValue)} in ${format.count(days, 'day')}, like savings at`,
      result: 'effectiveRate',
      after: `APY. The Treasury calls it an investment rate of ${format.rate(bill.investmentRate, 3)}`,
    },
    notes: [
      'The APY assumes you could reinvest at the same price for a year. US Treasury interest is free of state and local income tax, which isn’t counted here.',
    ],
    conventions: [
      'The discount is taken on the face value, over a 360-day year. The price is rounded to six places (31 CFR 356, Appendix B).',
      `The investment rate is on the price, over a ${yearDays}-day year, ${days <= SHORT_BILL_DAYS ? 'without compounding' : 'compounded once after half a year'}. The APY is over 365 days.`,
    ],
    steps: [
      solve === 'price'
        ? {
            title: 'Take the discount off 100',
            lines: [`100 × (1 − ${operand(percent(bill.rate))} × ${days} ÷ 360) = ${price}`],
          }
        : {
            title: 'State the discount as an annual rate',
            lines: [`(100 − ${price}) ÷ 100 × 360 ÷ ${days} = ${percent(bill.rate)}`],
          },
      {
        title: 'Scale it to your bill',
        lines: [`${format.figure(faceValue)} × ${price} ÷ 100 = ${format.figure(cost)}`],
      },
      {
        title: 'Find the gain on the price, and state it for a year',
        lines: [
          `g = (100 − ${price}) ÷ ${price} = ${gain}`,
          days <= SHORT_BILL_DAYS
            ? `Investment rate: g × ${yearDays} ÷ ${days} = ${percent(bill.investmentRate)}`
            : `Investment rate, with u = ${days} ÷ ${yearDays}: 2g ÷ (u + √(u^{2} + (2u − 1)g)) = ${percent(bill.investmentRate)}`,
          `APY: (1 + g)^{365 ÷ ${days}} − 1 = ${percent(bill.effectiveRate)}`,
        ],
      },
    ],
  }
}
