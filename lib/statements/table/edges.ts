import type { DateOrder } from '../../input/date'
import type { NumberStyle } from '../../input/number'
import { type CalendarDate, dayNumber } from '../../interest/calendar'
import { LIMITS } from '../../interest/limits'
import { readableAmount } from './cells'
import { isBalanceClaim } from './claims'
import type { Edges, Followed } from './follow'
import type { TableRow } from './rows'
import type { EdgeBalance, Surroundings } from './surroundings'
import { toUnits } from './ways'

interface Reader {
  order: DateOrder
  style: NumberStyle
}

const MOST_BALANCES = 4

/**
 * The opening and closing balances that the lines around a table might give: first as they are
 * named, and then any other pair, since a bare "Balance" can be either.
 */
export function edgesFor(
  rows: TableRow[],
  around: Surroundings,
  { order, style }: Reader,
): Edges[] {
  if (rows.some(({ balance, claim }) => balance !== undefined && !claim)) return [{}]
  const days = rows.map(({ day }) => day)
  const [first, last] = [Math.min(...days), Math.max(...days)]
  const end = around.period?.[1].readings[order]
  const balances = around.balances.slice(0, MOST_BALANCES).flatMap(({ side, text, date }) => {
    const amount = readableAmount(text, style)
    const dated = date?.readings[order]
    const day = dated && dayNumber(dated)
    // The balance on the day of the download says nothing of a period that ended before it.
    const isLate = day && end && day > Math.max(last, dayNumber(end)) + 1
    if (!amount?.abs().lte(LIMITS.amount) || isLate) return []
    const isEarly = day !== undefined && day <= first && day < last
    return { side: isEarly ? 'opening' : side, units: toUnits(amount) }
  })
  const named = (side: EdgeBalance['side']): bigint | undefined =>
    balances.find((balance) => balance.side === side)?.units
  const pairs = balances.flatMap((opening) =>
    balances
      .filter((closing) => closing !== opening && closing.side === 'closing')
      .map((closing) => ({ opening: opening.units, closing: closing.units })),
  )
  return [{ opening: named('opening'), closing: named('closing') }, ...pairs]
}

/** The period that is stated, or else the dates of the opening and closing balances. */
export function periodOf(
  { stops, postings }: Followed<TableRow>,
  around: Surroundings,
  order: DateOrder,
): { firstDay?: CalendarDate; lastDay?: CalendarDate } {
  const dateOf = (side: EdgeBalance['side']): CalendarDate | undefined =>
    around.balances.find((balance) => balance.side === side)?.date?.readings[order]
  const [firstDay, lastDay] = around.period?.map(({ readings }) => readings[order]) ?? [
    dateOf('opening'),
    dateOf('closing'),
  ]
  if (firstDay && lastDay && dayNumber(firstDay) <= dayNumber(lastDay)) return { firstDay, lastDay }
  const [opened] = stops
  const isOpening = opened?.after === 0 && isBalanceClaim(opened.row?.claim) && postings.length > 0
  return { firstDay: isOpening ? opened.row!.date : undefined }
}
