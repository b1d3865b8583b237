import type { Format } from '../../format/format'
import { toIsoDate } from '../../interest/calendar'
import { dateOfDay } from '../../interest/year-length'
import { StatementFault } from '../fault'
import { type Note, note } from '../notes'
import { dateIn, looksLikeAmount } from './cells'
import { findColumns, isHeader } from './columns'
import { toGrid } from './grid'
import type { GridRow } from './grid-row'
import { type Column, type ColumnRole, ROLES } from './roles'
import { fold, foldHeading, has } from './vocabulary'
import { startsWithDay, withYears } from './years'

/** Where a table is in a text, and what its columns are. */
export interface Layout {
  columns: Column[]
  hasHeader: boolean
  above: GridRow[]
  rows: GridRow[]
  notes: Note[]
}

/** Files of one bank have the same. */
export const headingsOf = ({ columns }: Layout): string =>
  fold(columns.map(({ heading }) => heading).join(' '))

/** A spreadsheet counts days from the end of 1899. These are 1954 to 2091. */
const SERIAL_DAY = /^[2-6]\d{4}(?:[.,]\d+)?$/
const SERIAL_OF_1970 = 25_569

/** Under a heading for dates, a spreadsheet's bare day numbers are dates. */
function withSerialDates(rows: GridRow[], headings: string[]): GridRow[] {
  const isSerial = (column: number): boolean => {
    const cells = rows.slice(0, 50).flatMap((row) => row.cells[column] || [])
    return cells.filter((cell) => SERIAL_DAY.test(cell)).length > cells.length * 0.6
  }
  const serial = headings.map(
    (heading, column) =>
      /dat|fecha|tag|日/i.test(heading) && has(foldHeading(heading), 'date') && isSerial(column),
  )
  if (!serial.includes(true)) return rows
  const dated = (cell: string, column: number): string =>
    serial[column] && SERIAL_DAY.test(cell)
      ? toIsoDate(dateOfDay(parseInt(cell) - SERIAL_OF_1970))
      : cell
  return rows.map((row) => ({ ...row, cells: row.cells.map(dated) }))
}

/** `corrections` has the visitor's own role for any column, by position. */
export function findLayout(
  text: string,
  { format, corrections = [] }: { format: Format; corrections?: readonly string[] },
): Layout {
  const lines = text.replace(/^\ufeff/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n')
  const dated = withYears(lines)
  const grid = toGrid(dated ?? lines)
  const named = grid.slice(0, 200).findIndex(isHeader)
  const isEntry = ({ cells }: GridRow): boolean =>
    cells.some(dateIn) && cells.some((cell) => looksLikeAmount(cell) && !dateIn(cell))
  // A line about the account can have a date and a balance too, but not where the entries have theirs.
  const isAboutAccount = (at: number): boolean => {
    const [own, next, later] = grid.slice(at, at + 3).map(({ cells }) => cells.findIndex(dateIn))
    return next === 0 && later === 0 && own! > 1
  }
  // A line that starts like a date is an entry gone wrong, and is not passed over as a title.
  const first =
    named >= 0
      ? named + 1
      : grid.findIndex(
          (row, at) =>
            (isEntry(row) && !isAboutAccount(at)) ||
            /^\d+[-/.]\w+[-/.]\w+$/.test(row.cells[0] ?? ''),
        )
  if (first < 0)
    throw new StatementFault(
      lines.split('\n', 80).some(startsWithDay)
        ? 'The dates have no year. Add the statement’s dates as a first line, like “2026-01-01 to 2026-03-31”.'
        : 'No dated entries were found. Each needs a date and an amount, like 2026-03-31 250.00.',
    )
  const before = grid[first - 1]?.cells ?? []
  const hasHeader = named >= 0 || (before.filter(Boolean).length > 1 && !/\d/.test(before.join()))
  const rows = withSerialDates(grid.slice(first), hasHeader ? before : [])
  const columns = findColumns({ headings: hasHeader ? before : [], rows, format }).map(
    (column, index) => {
      const role = corrections[index]
      return role && Object.hasOwn(ROLES, role) ? { ...column, role: role as ColumnRole } : column
    },
  )
  return {
    columns,
    hasHeader,
    above: grid.slice(0, first),
    rows,
    notes: dated ? [note('years')] : [],
  }
}
