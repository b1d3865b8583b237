import { daysInMonth } from './calendar'
import { dateOfDay, type YearLength, yearLengths } from './year-length'

/** `twelfths` is a lender's: a twelfth of the rate for each month, on the balance that opened the period. */
export type DailyCount = YearLength | '30e-360' | 'twelfths'

/** For each day of a span, its share of a year: `counted` ÷ `lengths`. */
export interface DayShares {
  counted: Uint8Array
  lengths: Float64Array
}

type Span = { from: number; to: number }

const MONTH = 365.25 / 12

/** The 30E/360 count from each day to the next: none from a 30th to a 31st, and the rest of 30 from February's last. */
function countEqualMonths(counted: Uint8Array, start: number): void {
  const first = dateOfDay(start)
  let { year, month } = first
  for (let at = 1 - first.day; at < counted.length; month = (month % 12) + 1) {
    const days = daysInMonth({ year, month })
    // A place before the span or after it is no part of the array, and is passed over.
    if (days === 31) counted[at + 29] = 0
    else counted[at + days - 1] = 31 - days
    at += days
    if (month === 12) year += 1
  }
}

/** A period of whole months has a twelfth for each, spread over its days. Any other goes by the day. */
function countTwelfths({ counted, lengths }: DayShares, periods: Span[]): void {
  const start = periods[0]!.from
  for (const { from, to } of periods) {
    const months = Math.round((to - from) / MONTH)
    if (months === 0 || months > 12 || Math.abs(to - from - months * MONTH) > 4) continue
    counted.fill(months, from - start, to - start)
    lengths.fill(12 * (to - from), from - start, to - start)
  }
}

/** `periods` follow one another without a break. */
export function dayShares(count: DailyCount, periods: Span[]): DayShares {
  const span = { start: periods[0]!.from, end: periods.at(-1)!.to }
  const year = count === '30e-360' ? 'act-360' : count === 'twelfths' ? 'act-365' : count
  const shares = {
    counted: new Uint8Array(span.end - span.start).fill(1),
    lengths: yearLengths(year, span),
  }
  if (count === '30e-360') countEqualMonths(shares.counted, span.start)
  if (count === 'twelfths') countTwelfths(shares, periods)
  return shares
}
