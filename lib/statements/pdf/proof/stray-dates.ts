// A sum proves no date.

import { type DatedRow, isWithin } from './dating'
import type { Balanced, Trial } from './trial'

/** In days: a card's purchase before its period, a value date outside it, and the newest row from a full date. */
const STRAY = { purchase: 14, valueDate: 10, fullDate: 100 }

function isStray(row: DatedRow, { dating: { period }, isCard }: Trial): boolean {
  const widened = (before: number, after: number): typeof period => ({
    first: (period.first ?? -Infinity) - before,
    last: (period.last ?? Infinity) + after,
  })
  const isPosted = row.days.length > 1 || row.dates[0]?.role === 'bookingDate'
  const hasValueDate = row.dates.some(({ role }) => role === 'valueDate') && row.days.length > 1
  if (row.isUndatable) return true
  if (!hasValueDate)
    return !isWithin(row.valued, widened(isCard && !isPosted ? STRAY.purchase : 0, 0))
  return (
    !row.days.some((day) => isWithin(day, period)) ||
    !row.days.every((day) => isWithin(day, widened(STRAY.valueDate, STRAY.valueDate)))
  )
}

/** A running balance is kept in the order of one of the rows' dates. */
function outOfOrder({ moves, met, isEveryDayPrinted }: Balanced): DatedRow | undefined {
  const rows = moves.map(({ row }) => row).filter(({ dates }) => dates.length > 0)
  if (met === 0 || isEveryDayPrinted || !rows.some(({ balance }) => balance)) return undefined
  const backward = ([0, -1] as const).map((column) =>
    rows.find((row, at) => at > 0 && row.days.at(column)! < rows[at - 1]!.days.at(column)!),
  )
  return backward.every(Boolean) ? backward[0] : undefined
}

/** With no first day, rows with no year could be of another, unless the newest is near a full date. */
function ofOpenYear({ moves, trial: { dating } }: Balanced): DatedRow | undefined {
  const { first, near = Infinity } = dating.period
  const rows = moves.map(({ row }) => row)
  const isYearless = rows.every(({ dates }) => dates.every(({ date }) => !date[dating.order]?.year))
  const isFar = rows.every(({ booked }) => Math.abs(near - booked) > STRAY.fullDate)
  return first === undefined && isYearless && isFar ? rows[0] : undefined
}

/** The first row whose date is in doubt. */
export function strayDate(reading: Balanced): DatedRow | undefined {
  const outside = reading.moves.find(({ row }) => isStray(row, reading.trial))?.row
  return outside ?? reading.unlisted ?? outOfOrder(reading) ?? ofOpenYear(reading)
}
