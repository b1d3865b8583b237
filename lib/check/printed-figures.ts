// The days, the average balance and the yield that a bank account's statement prints, against its own rows.

import { type CalendarDate, dayNumber } from '../interest/calendar'
import { Decimal } from '../interest/decimal'
import { checkAverage } from '../statements/average'
import { daysIn, type Printed } from '../statements/printed'
import { isInterest, type Statement, sumOf } from '../statements/statement'

export const FIGURE_NAMES = ['days', 'averageBalance', 'yieldEarned'] as const

export interface FigureCheck {
  name: (typeof FIGURE_NAMES)[number]
  firstDay: CalendarDate
  lastDay: CalendarDate
  printed: Decimal
  ours: Decimal
  isMet: boolean
}

type Result = Pick<FigureCheck, 'printed' | 'ours' | 'isMet'>

/** In percentage points. Regulation DD, § 1030.3(f), allows this much. */
const YIELD_TOLERANCE = 0.05
const MOST_CHECKED = 120

function checkDays(period: Printed): Result | undefined {
  const { days } = period.figures
  return (
    days && { printed: days, ours: new Decimal(daysIn(period)), isMet: days.eq(daysIn(period)) }
  )
}

function interestIn({ entries }: Statement, { firstDay, lastDay }: Printed): Decimal {
  const isWithin = (day: number): boolean => day >= dayNumber(firstDay) && day <= dayNumber(lastDay)
  return sumOf(entries.filter((entry) => isInterest(entry) && isWithin(dayNumber(entry.date))))
}

/** Regulation DD, appendix A, part II: (1 + interest / average balance)^(365 / days) − 1. */
function checkYield(statement: Statement, period: Printed): Result | undefined {
  const {
    yieldEarned: printed,
    balance,
    collected,
    interest,
    days = new Decimal(daysIn(period)),
  } = period.figures
  const unprinted = { ...period, figures: { balance: new Decimal(0), days } }
  const average = printed && (collected ?? balance ?? checkAverage(statement, unprinted)?.ours)
  const earned = interest ?? interestIn(statement, period)
  if (!printed || !average?.gt(earned) || earned.lte(0) || days.lt(1)) return undefined
  const ours = earned
    .div(average)
    .plus(1)
    .pow(new Decimal(365).div(days))
    .minus(1)
    .times(100)
    .toDecimalPlaces(2)
  return { printed, ours, isMet: ours.minus(printed).abs().lte(YIELD_TOLERANCE) }
}

export function checkFigures(statement: Statement): FigureCheck[] {
  const periods = statement.printed?.filter(({ of }) => of === 'period') ?? []
  return periods.slice(-MOST_CHECKED).flatMap((period) => {
    const { firstDay, lastDay } = period
    const results = {
      days: checkDays(period),
      averageBalance: checkAverage(statement, period),
      yieldEarned: checkYield(statement, period),
    }
    return FIGURE_NAMES.flatMap((name) =>
      results[name] ? { name, firstDay, lastDay, ...results[name] } : [],
    )
  })
}
