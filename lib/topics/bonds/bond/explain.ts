import type { Explanation } from '../../../calculator/calculator'
import type { Plot, Point } from '../../../chart/model'
import { point } from '../../../chart/points'
import { FREQUENCY_WORDS } from '../../../format/interest-words'
import { valueAtCoupon } from '../../../interest/bond'
import type { Decimal } from '../../../interest/decimal'
import { operand, precise, precisePercent } from '../../growth/working'
import { type Holding, priceAfter } from './holding'

export function explainBond(holding: Holding): Explanation {
  const {
    inputs: { format, faceValue, solve, couponFrequency },
    bond,
    price,
    rate,
    cost,
    accruedInterest,
  } = holding
  const { daysRun, periodDays, dates } = bond
  const growth = rate.div(bond.perYear).plus(1)
  const six = (value: Decimal): string => format.fixed(value, 6)
  const each = precisePercent({ value: growth.minus(1), format })
  const left = `${periodDays - daysRun} ÷ ${periodDays}`
  const worth = (points: number): Decimal => priceAfter(holding, points).times(faceValue).div(100)
  return {
    sentence:
      solve === 'rate'
        ? {
            before: `At a price of ${format.number(price, 6)}, this bond yields`,
            after: `to maturity, and ${format.amount(faceValue)} of it costs ${format.money(cost)}`,
          }
        : {
            before: `To yield ${format.percent(rate)}, ${format.amount(faceValue)} of this bond costs`,
            result: 'cost',
            after: `at a price of ${six(price)}${accruedInterest.isZero() ? '' : ', with accrued interest'}`,
          },
    notes: [
      solve === 'rate' &&
        price.gt(300) &&
        `The price is per 100 of face value. If you pay ${format.amount(price)} for each 1,000, enter ${format.number(price.div(10), 6)}.`,
      `If yields rose one point today, it would lose ${format.money(worth(0).minus(worth(1)))} of its value. Held to maturity, it still pays the same, unless it’s called or its issuer defaults.`,
    ],
    conventions: [
      `Coupons are paid ${FREQUENCY_WORDS[couponFrequency].adverb}, counted back from maturity, and the yield compounds as often. Every coupon is a whole one.`,
      `Days are counted ${bond.dayCount === 'act-act' ? 'as they are, within the coupon period' : '30/360 US'}. The part period before the next coupon ${bond.isSimple ? 'is at simple interest' : 'compounds'}.`,
      'The price is clean: accrued interest is paid on top.',
    ],
    steps: [
      {
        title: `Find the interest that has accrued since ${format.date(bond.previous)}, per 100`,
        lines: [
          `${precise({ value: bond.coupon, format })} × ${daysRun} ÷ ${periodDays} = ${six(bond.accrued)}`,
        ],
      },
      {
        title: `${solve === 'rate' ? 'Try yields until one fits. ' : ''}At ${each} a period, value the ${format.count(dates.length, 'coupon')} and the 100 as of ${format.date(dates[0]!)}`,
        lines: [six(valueAtCoupon(bond, growth))],
      },
      {
        title: 'Discount that to settlement, and take off the accrued interest',
        lines: [
          `${six(valueAtCoupon(bond, growth))} ÷ ${bond.isSimple ? `(1 + ${operand(each)} × ${left})` : `${precise({ value: growth, format })}^{${left}}`} − ${six(bond.accrued)} = ${six(price)}`,
        ],
      },
      {
        title: 'Scale it to your holding, with the accrued interest',
        lines: [
          `${format.figure(faceValue)} × ${six(price)} ÷ 100 + ${format.figure(accruedInterest)} = ${format.figure(cost)}`,
        ],
      },
    ],
    tables: () => [
      {
        title: 'If yields moved today',
        columns: ['Yield', 'Price', 'Gain or loss'],
        rows: [-2, -1, 0, 1, 2].map((points) => [
          format.rate(rate.plus(points / 100)),
          format.fixed(priceAfter(holding, points), 3),
          format.money(worth(points).minus(worth(0))),
        ]),
        current: 2,
      },
    ],
  }
}

export function pricePlot(holding: Holding): Plot {
  const {
    inputs: { format },
    rate,
    price,
  } = holding
  const at = (points: number): Point =>
    point(Number(rate) * 100 + points, priceAfter(holding, points))
  return {
    kind: 'plot',
    title: 'When yields rise, the price falls',
    summary: `From ${format.fixed(price, 2)}, one point more of yield takes the price to ${format.fixed(priceAfter(holding, 1), 2)}.`,
    across: 'yield',
    up: 'number',
    traces: [
      {
        name: 'Price per 100',
        tone: 'third',
        points: Array.from({ length: 13 }, (_, step) => at(step / 2 - 3)),
      },
    ],
    marks: [{ at: at(0), label: `${format.fixed(price, 2)} at ${format.rate(rate)}` }],
  }
}
