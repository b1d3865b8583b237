import { isCurrency } from '../../format/currencies'
import type { Format } from '../../format/format'
import { dateIn, isNothing, looksLikeAmount } from './cells'
import { chooseMoney } from './choose-money'
import type { GridRow } from './grid-row'
import type { Column, ColumnRole } from './roles'
import { sideOfMark } from './signs'
import { fold, foldHeading, has, is, saysOnly } from './vocabulary'

const SAMPLE_ROWS = 400

/** A row that names a date and some money, and holds neither. */
export function isHeader({ cells }: GridRow): boolean {
  if (
    cells.filter(Boolean).length < 2 ||
    cells.some((cell) => looksLikeAmount(cell) || dateIn(cell))
  )
    return false
  const headings = cells.map(foldHeading)
  const date = headings.findIndex((heading) => has(heading, 'date'))
  return (
    date >= 0 &&
    headings.some(
      (heading, index) =>
        index !== date && moneyRole(heading) !== undefined && moneyRole(heading) !== 'ignored',
    )
  )
}

function moneyRole(heading: string): ColumnRole | undefined {
  const isLedByAmount = /^(?:amount|betrag|montant|importe|importo|bedrag|valor)\b/.test(heading)
  if (has(heading, 'balance') && !/points?|rewards?|miles/.test(heading)) return 'balance'
  if (has(heading, 'notMoney') && !isLedByAmount) return 'ignored'
  const [isDebit, isCredit] = [has(heading, 'debit'), has(heading, 'credit')]
  if (isDebit !== isCredit) return isDebit ? 'debit' : 'credit'
  if (has(heading, 'fee')) return 'fee'
  if (saysOnly(heading, 'interest', ['besideInterest', 'amount']) || heading === 'rente')
    return 'interest'
  return has(heading, 'amount') || isDebit ? 'amount' : undefined
}

/** A column of types can have interest among its debits and credits, which is then money in. */
function isOfMarks(values: string[]): boolean {
  const marks = values.filter(sideOfMark)
  const isInterest = (value: string): boolean => is(fold(value), 'interest')
  return marks.length > 0 && values.every((value) => marks.includes(value) || isInterest(value))
}

function textRole(heading: string, cells: string[]): ColumnRole {
  const values = [...new Set(cells)]
  if (values.every((value) => isCurrency(value.toUpperCase())))
    return has(heading, 'notMoney') ? 'ignored' : 'currency'
  if (has(heading, 'status')) return 'status'
  // An account's own name can have "interest" in it, on every row.
  if (has(heading, 'account') && !/ (?:desc|text|memo)/.test(heading)) return 'ignored'
  if (values.length <= 6 && isOfMarks(values)) return 'direction'
  return values.length <= 6 && values.some((value) => is(fold(value), 'booked'))
    ? 'status'
    : 'label'
}

/** Undefined for numbers that no heading names. */
function roleOf(heading: string, all: string[]): ColumnRole | undefined {
  const cells = all.filter((cell) => !isNothing(cell))
  const mostly = (test: (cell: string) => unknown): boolean =>
    cells.filter(test).length > cells.length * 0.6
  const named = moneyRole(heading)
  const isDated = has(heading, 'date')
  if (cells.length === 0) {
    if (named && named !== 'amount' && named !== 'balance' && !isDated) return named
    return has(heading, 'status') ? 'status' : 'ignored'
  }
  if (
    mostly(dateIn) &&
    (isDated || !heading || !mostly(looksLikeAmount) || (!named && mostly(isBareDay)))
  )
    return has(heading, 'valueDate') ? 'valueDate' : 'date'
  if (mostly(looksLikeAmount)) return named
  // A column of money stays one with some bad cells in it, so that they are reported.
  const isSpoiled =
    cells.every((cell) => /\d|^#|^-?(?:nan|inf(?:inity)?)$/i.test(cell) && cell.length < 24) &&
    cells.some((cell) => looksLikeAmount(cell) || (cell.startsWith('#') && named !== 'balance'))
  return named && named !== 'ignored' && isSpoiled ? named : textRole(heading, all)
}

const isBareDay = (cell: string): boolean => /^20[0-3]\d{5}$/.test(cell)

/** What each column is: first by what it holds, then by its heading, and last by what adds up. */
export function findColumns({
  headings,
  rows,
  format,
}: {
  headings: string[]
  rows: GridRow[]
  format: Format
}): Column[] {
  const dated = rows
    .slice(0, SAMPLE_ROWS * 2)
    .filter(({ cells }) => cells.some(dateIn))
    .slice(0, SAMPLE_ROWS)
  const width =
    Math.max(
      headings.findLastIndex(Boolean),
      ...dated.map(({ cells }) => cells.findLastIndex(Boolean)),
    ) + 1
  const unnamed: number[] = []
  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = headings[index] ?? ''
    const cells = dated.map((row) => row.cells[index] ?? '').filter(Boolean)
    const role = roleOf(foldHeading(heading), cells)
    if (!role) unnamed.push(index)
    return { heading, role: role ?? 'ignored', sample: cells[0] ?? '' }
  })

  recastLoneSide(columns)
  keepOne(columns, 'date', (heading) => has(heading, 'bookingDate'))
  keepOne(
    columns,
    'balance',
    (heading) => !has(heading, 'opening') && !/avail|dispon/.test(heading),
  )
  for (const role of ['valueDate', 'currency', 'direction', 'debit', 'credit'] as const)
    keepOne(columns, role)
  chooseMoney({ columns, unnamed, rows: dated, format })
  return columns
}

/** One side with no other is just the amount, if a mark gives each row's side, or "in" only names a currency. */
function recastLoneSide(columns: Column[]): void {
  const sides = columns.filter(({ role }) => role === 'debit' || role === 'credit')
  if (new Set(sides.map(({ role }) => role)).size !== 1) return
  const isMarked = columns.some(({ role }) => role === 'direction')
  for (const side of sides)
    if (isMarked || /amount in \S/.test(foldHeading(side.heading))) side.role = 'amount'
}

function keepOne(
  columns: Column[],
  role: ColumnRole,
  isBetter: (heading: string) => boolean = () => false,
): void {
  const rivals = columns.filter((column) => column.role === role)
  const kept = rivals.find(({ heading }) => isBetter(foldHeading(heading))) ?? rivals[0]
  for (const column of rivals) if (column !== kept) column.role = 'ignored'
}
