import { LOCALES } from '../../format/locales'
import { present } from '../../format/words'
import { DATE_ORDERS, type DateOrder, dependsOnOrder, type TypedDate } from '../../input/date'
import type { FieldContext } from '../../input/field'
import { dayNumber } from '../../interest/calendar'
import { StatementFault } from '../fault'
import { type Note, note } from '../notes'
import { dateIn } from './cells'
import type { Layout } from './layout'

export const ORDER_WORDS = { dmy: 'day', mdy: 'month', ymd: 'year' }

const realIn = (dates: TypedDate[], order: DateOrder): number =>
  dates.filter(({ readings }) => readings[order]).length

/** The order under which more of them are real days. */
function likelierOrder(dates: TypedDate[]): DateOrder | undefined {
  const lead = realIn(dates, 'dmy') - realIn(dates, 'mdy')
  return lead === 0 ? undefined : lead > 0 ? 'dmy' : 'mdy'
}

export function orderShownBy({ columns, rows }: Layout): DateOrder | undefined {
  const column = columns.findIndex(({ role }) => role === 'date' || role === 'valueDate')
  return likelierOrder(present(rows.map(({ cells }) => dateIn(cells[column] ?? ''))))
}

/**
 * The visitor's choice; or the only order that makes every date real; or the one that keeps a long
 * list in sequence; or their country's, if that is day first. Failing those, it asks.
 */
export function chooseOrder(dates: TypedDate[], { choices, format }: FieldContext): DateOrder {
  const chosen = DATE_ORDERS.find((order) => order === choices.dateOrder)
  if (chosen) return chosen
  const local = LOCALES[format.locale].dateOrder
  if (local === 'ymd' && realIn(dates, 'ymd') === dates.length) return 'ymd'
  const likelier = likelierOrder(dates)
  if (likelier) return likelier
  const unclear = dates.find(dependsOnOrder)
  if (!unclear) return 'dmy'

  const isInSequence = (order: DateOrder): boolean => {
    const days = present(dates.map(({ readings }) => readings[order])).map(dayNumber)
    return [1, -1].some((way) =>
      days.every((day, index) => index === 0 || way * (day - days[index - 1]!) >= 0),
    )
  }
  if (dates.length >= 6 && isInSequence('dmy') !== isInSequence('mdy'))
    return isInSequence('dmy') ? 'dmy' : 'mdy'
  if (local === 'dmy') return 'dmy'
  const { dmy, mdy } = unclear.readings
  throw new StatementFault(
    `A date could be ${format.date(dmy!)} or ${format.date(mdy!)}. Choose the date order below.`,
    'dateOrder',
  )
}

/** Says which order was used, where another would have made real dates too. */
export function orderNotes(dates: TypedDate[], order: DateOrder): Note[] {
  const isOpen =
    dates.some(dependsOnOrder) && dates.every(({ readings }) => readings.dmy && readings.mdy)
  return isOpen ? [note(order)] : []
}
