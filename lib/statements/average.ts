import { dayNumber } from '../interest/calendar'
import { Decimal } from '../interest/decimal'
import { groupBy } from './group-by'
import { daysIn, type Printed } from './printed'
import { type Entry, type Statement, sumOf } from './statement'

/** The balance as a period opens: from the statement's start, or from the end of the last gap before it. */
function openingOf({ opening, gaps, entries }: Statement, first: number): Decimal | undefined {
  const gap = gaps.findLast(({ lastDay }) => dayNumber(lastDay) < first)
  const since = gap ? dayNumber(gap.lastDay) : -Infinity
  const earlier = entries.filter(({ date }) => dayNumber(date) > since && dayNumber(date) < first)
  return (gap ? gap.balanceAfter : opening?.value)?.plus(sumOf(earlier))
}

/** Banks differ on whether the last day's balance has its interest in it, and on whether an overdraft counts as nothing. */
function averagesOver(statement: Statement, period: Printed): Decimal[] {
  const [first, length] = [dayNumber(period.firstDay), daysIn(period)]
  const opening = openingOf(statement, first)
  if (!opening) return []
  const byDay = groupBy(statement.entries, ({ date }) => dayNumber(date) - first)
  const averageOf = (counts: (entry: Entry, day: number) => boolean, floor: number): Decimal => {
    let [balance, sum] = [opening, new Decimal(0)]
    for (let day = 0; day < length; day += 1) {
      const moves = byDay.get(day)?.filter((entry) => counts(entry, day))
      if (moves) balance = balance.plus(sumOf(moves))
      sum = sum.plus(Decimal.max(balance, floor))
    }
    return sum.div(length).toDecimalPlaces(2)
  }
  return [0, -Infinity].flatMap((floor) => [
    averageOf(({ kind }, day) => kind === 'other' || day < length - 1, floor),
    averageOf(() => true, floor),
  ])
}

export interface AverageCheck {
  printed: Decimal
  ours: Decimal
  isMet: boolean
}

const LONGEST_AVERAGED = 370

/** A printed average balance against the rows'. Undefined if there is none, or if it is for other days than the statement's. */
export function checkAverage(statement: Statement, period: Printed): AverageCheck | undefined {
  const { balance, collected, days } = period.figures
  const printed = balance ?? collected
  if (!printed || days?.eq(daysIn(period)) === false || daysIn(period) > LONGEST_AVERAGED)
    return undefined
  const averages = averagesOver(statement, period)
  // Some banks cut it off at the cent, and some at the dollar.
  const met = averages.find((own) =>
    own
      .minus(printed)
      .abs()
      .lte(printed.isInteger() ? 1 : 0.01),
  )
  return averages[0] && { printed, ours: met ?? averages[0], isMet: Boolean(met) }
}
