import type { Explanation } from '../../../calculator/calculator'
import type { Plot, Point } from '../../../chart/model'
import { calendarPosition, point } from '../../../chart/points'
import { formatPeriod } from '../../../format/dates'
import { fromIsoDate } from '../../../interest/calendar'
import type { Decimal } from '../../../interest/decimal'
import { I_BOND, monthsPaid } from '../../../interest/i-bond'
import { operand } from '../../growth/working'
import { type Valuation, valueAt } from './valuation'

export function explainIBond(valuation: Valuation): Explanation {
  const {
    inputs: { format, principal, issued },
    fixed,
    periods,
    age,
    units,
    monthAt,
    scaled,
  } = valuation
  const month = (months: number): string => formatPeriod(monthAt(months))
  const value = valueAt(valuation, age)
  const paid = monthsPaid(age)
  const position = Math.max(0, Math.ceil(paid / 6) - 1)
  const { inflation, composite } = periods[position]!
  const penalty = units[age] && scaled(units[age]).minus(value)
  const six = operand(format.rate(inflation))
  return {
    sentence: {
      before: `${format.amount(principal)} from ${formatPeriod(issued)} is worth`,
      after: `in ${month(age)}${age < I_BOND.lockedMonths ? `, but can’t be cashed until ${month(I_BOND.lockedMonths)}` : age === I_BOND.lifeMonths ? ', when it stops earning' : ', if you cash it then'}`,
    },
    notes: [
      valuation.isCutShort &&
        `Its later rates aren’t yet in our table, so the answer stops at ${month(age)}.`,
      age < I_BOND.penaltyUntil &&
        `The value leaves out the last three months’ interest${penalty ? `, ${format.money(penalty)}` : ''}, which you give up if you cash it before ${month(I_BOND.penaltyUntil)}.`,
      format.currency !== 'USD' && 'I bonds are in US dollars. Nothing here is converted.',
    ],
    conventions: [
      `The fixed rate of ${format.rate(fixed)} is the issue month’s. Each six months from issue takes the inflation rate in force as they begin (31 CFR 359).`,
      'A $25 bond is valued to the cent on the first of each month, and then scaled to your amount. Tax is left out.',
    ],
    steps: [
      {
        title: `Combine the rates for the six months from ${month(6 * position)}; it’s never below zero`,
        lines: [
          `${format.rate(fixed)} + 2 × ${six} + ${format.rate(fixed)} × ${six} → ${format.rate(composite)}`,
        ],
      },
      {
        title: `Grow a $25 bond from where the earlier periods left it, to ${format.count(paid, 'month')} of interest`,
        lines: [
          `${format.fixed(units[6 * position]!, 2)} × (1 + ${format.rate(composite)} ÷ 2)^{${paid - 6 * position} ÷ 6} = ${format.fixed(units[paid]!, 2)}`,
        ],
      },
      {
        title: 'Scale it to your amount',
        lines: [
          `${format.fixed(units[paid]!, 2)} × ${format.figure(principal)} ÷ 25 = ${format.figure(value)}`,
        ],
      },
    ],
    tables: () => [
      {
        title: 'Its rate in each period',
        columns: ['Six months from', 'Inflation in six months', 'Annual rate'],
        rows: periods
          .map((period, index) => [
            formatPeriod(monthAt(6 * index), { short: true }),
            format.rate(period.inflation),
            format.rate(period.composite),
          ])
          .reverse(),
        current: 0,
      },
    ],
  }
}

export function periodRatesPlot({ inputs: { format }, periods, fixed, monthAt }: Valuation): Plot {
  const at = (index: number, rate: Decimal): Point =>
    point(calendarPosition(fromIsoDate(monthAt(6 * index))), rate.times(100))
  const last = periods.at(-1)!.composite
  const points = [
    ...periods.map(({ composite }, index) => at(index, composite)),
    at(periods.length, last),
  ]
  return {
    kind: 'plot',
    title: 'Its rate, reset every six months',
    summary: `It began at ${format.rate(periods[0]!.composite)}, and is ${format.rate(last)} in the last period shown.`,
    across: 'calendar',
    up: 'percent',
    isStepped: true,
    traces: [
      { name: 'Annual rate', tone: 'accent', style: 'area', points },
      {
        name: 'Fixed part',
        tone: 'third',
        style: 'dashed',
        points: [at(0, fixed), at(periods.length, fixed)],
      },
    ],
    marks: [{ at: points.at(-1)!, label: format.rate(last) }],
  }
}
