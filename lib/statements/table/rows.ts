import { present } from '../../format/words'
import type { DateOrder, TypedDate } from '../../input/date'
import type { NumberStyle } from '../../input/number'
import { type CalendarDate, dayNumber } from '../../interest/calendar'
import { CELL_BREAK } from '../kinds'
import { type Note, note } from '../notes'
import { dateIn, looksLikeAmount } from './cells'
import { type Claim, claimOf } from './claims'
import { isHeader } from './columns'
import { ORDER_WORDS } from './date-order'
import type { GridRow } from './grid-row'
import type { Layout } from './layout'
import type { Column } from './roles'
import { amountIn, faultAt, MONEY, type RowCells } from './row-cells'
import { type Signing, signingOf } from './signs'
import { fold, has } from './vocabulary'
import { type Figures, toUnits } from './ways'

/** One row of a table that moves money, or states a balance or a total. */
export interface TableRow extends Figures {
  line: number
  /** The value date. */
  date: CalendarDate
  description: string
}

/** A row of the grid, before its figures are read. */
export interface Sighted {
  row: GridRow
  valued?: TypedDate
  booked?: TypedDate
  description: string
  claim?: Claim
  /** Its status says that it is pending or canceled. */
  isUncounted: boolean
}

/** Descriptive cells past this many on a row are passed over, which bounds the work of a wide file. */
const MOST_LABELS = 16

/** What each row says of itself. Most cells come again and again, so each text is looked at once. */
export function sight(rows: GridRow[], cells: RowCells): Sighted[] {
  const [dates, claims] = [
    new Map<string, TypedDate | undefined>(),
    new Map<string, Claim | undefined>(),
  ]
  const dateOf = (text: string): TypedDate | undefined =>
    (dates.has(text) ? dates : dates.set(text, dateIn(text))).get(text)
  return rows.map((row) => {
    const [valued, booked] = [
      dateOf(cells.first(row, 'valueDate')),
      dateOf(cells.first(row, 'date')),
    ]
    // A column of marks may be all that names the interest.
    const labels = [
      ...cells.all(row, 'label'),
      ...cells.all(row, 'direction').filter((mark) => mark.length > 3),
    ]
      .filter(Boolean)
      .slice(0, MOST_LABELS)
    const description = labels.join(CELL_BREAK)
    const caption = valued || booked ? undefined : fold(cells.first(row, 'date'))
    const key = `${caption}|${description}`
    if (!claims.has(key)) claims.set(key, claimOf(labels.map(fold), caption))
    const statuses = [...cells.all(row, 'status').map(fold), caption ?? '']
    // A card lists a purchase on the day it is made, and leaves its booking date empty until it clears.
    const isUnbooked =
      caption === '' && !cells.first(row, 'balance') && cells.all(row, 'ignored').some(dateOf)
    return {
      row,
      valued: valued ?? booked,
      booked: booked ?? valued,
      description,
      claim: claims.get(key),
      isUncounted: isUnbooked || statuses.some((status) => status && has(status, 'uncounted')),
    }
  })
}

/** An unquoted 1,000.00 becomes two cells, and pushes an amount out past the last heading. */
function overrunsHeadings({ cells }: GridRow, columns: Column[]): boolean {
  const { heading, role } = columns.at(-1)!
  if (heading || role !== 'ignored') return false
  return cells.slice(columns.findLastIndex((column) => column.heading) + 1).some(looksLikeAmount)
}

interface Reader {
  layout: Layout
  cells: RowCells
  order: DateOrder
  style: NumberStyle
}

function refuseIfMalformed({ row, description }: Sighted, { layout, cells }: Reader): void {
  if (layout.hasHeader && overrunsHeadings(row, layout.columns))
    throw faultAt(
      row,
      'has more cells than there are headings. Put quotation marks around any amount with a comma in it.',
    )
  const hasFigure = [...MONEY, 'balance' as const].some((role) => cells.first(row, role))
  if (!hasFigure && !(layout.hasHeader && description))
    throw faultAt(
      row,
      'has no amount that can be read. Write one like -250.00, or remove the line.',
    )
}

function rowOf(sighted: Sighted, dated: Sighted, reader: Reader, signing: Signing): TableRow {
  const { row, description, claim } = sighted
  const { cells, order, style } = reader
  const date = dated.valued!.readings[order]
  if (!date)
    throw faultAt(
      row,
      `is not a real date with the ${ORDER_WORDS[order]} first. Check it, or choose the date order.`,
    )
  if (!claim) refuseIfMalformed(sighted, reader)
  const balance = amountIn(row, cells.first(row, 'balance'), style)
  const interest = amountIn(row, cells.first(row, 'interest'), style)
  return {
    line: row.line,
    date,
    day: dayNumber(dated.booked!.readings[order] ?? date),
    description,
    claim,
    amount: toUnits(signing.amountOf(row)),
    interest: interest ? toUnits(interest) : 0n,
    balance: balance && toUnits(balance),
  }
}

/** The rows with figures, from the first that has a date. Undated balances at either end are the table's surroundings. */
export function readRows(
  sighted: Sighted[],
  reader: Reader,
): { rows: TableRow[]; hasSides: boolean; notes: Note[] } {
  const { layout, cells, style } = reader
  const counted = sighted.filter(({ isUncounted }) => !isUncounted)
  const entries = counted.filter(({ valued, claim }) => valued && !claim).map(({ row }) => row)
  const signing = signingOf(cells, { entries, style, hasHeader: layout.hasHeader })
  const last = counted.findLastIndex(({ valued }) => valued)
  const rows: TableRow[] = []
  let dated: Sighted | undefined
  for (const [index, own] of counted.entries()) {
    const { row, valued, claim } = own
    const hasMoney = cells.hasMoney(row)
    if (valued) dated = own
    // Under the table, a line with no money ends it: what follows is about the account.
    else if (!hasMoney && index > last) break
    else if (!hasMoney || isHeader(row)) continue
    // Some statements print a day's date only once, and the balance then shows whether that was so.
    const isSameDay =
      !cells.first(row, 'date') &&
      (index < last ? cells.hasColumn('balance') : Boolean(cells.first(row, 'balance')))
    if (!valued && claim && (!dated || (!isSameDay && claim.to !== 'total'))) continue
    if (!dated || (!valued && !claim && !isSameDay))
      throw faultAt(
        row,
        'has no date that can be read. Write one in full, like 2026-03-31, or remove the line.',
      )
    if (!claim || hasMoney || cells.first(row, 'balance'))
      rows.push(rowOf(own, dated, reader, signing))
  }
  const pending = sighted.filter(
    ({ isUncounted, row }) => isUncounted && cells.hasMoney(row),
  ).length
  const blank = counted.filter(
    ({ row, valued, claim }) =>
      valued && !claim && !cells.hasMoney(row) && !cells.first(row, 'balance'),
  ).length
  return {
    rows,
    hasSides: signing.hasSides,
    notes: present([
      ...signing.notes,
      pending > 0 && note('pending', pending),
      blank > 0 && note('blank', blank),
    ]),
  }
}
