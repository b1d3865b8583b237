import { isCurrency } from '../../format/currencies'
import type { Format } from '../../format/format'
import { dateIn, isNothing, looksLikeAmount } from './cells'
import { chooseMoney } from './choose-money'
import type { GridRow } from './grid-row'
import type { Column, ColumnRole } from './roles'
import { fold, HEADINGS, IN_MARK, isInterestCell, OUT_MARK } from './vocabulary'

const SAMPLE_ROWS = 400

/** A row that names a date and some money, and holds neither. */
export function isHeader({ cells }: GridRow): boolean {
  if (
    cells.filter(Boolean).length < 2 ||
    cells.some((cell) => looksLikeAmount(cell) || dateIn(cell))
  )
    return false
  const headings = cells.map(fold)
  const date = headings.findIndex((heading) => HEADINGS.date.test(heading))
  return (
    date >= 0 &&
    headings.some(
      (heading, index) =>
        index !== date && moneyRole(heading) !== undefined && moneyRole(heading) !== 'ignored',
    )
  )
}

function moneyRole(heading: string): ColumnRole | undefined {
  const has = (name: keyof typeof HEADINGS): boolean => HEADINGS[name].test(heading)
  if (has('balance')) return 'balance'
  if (has('notMoney') && !/^(?:amount|betrag|montant|importe|importo|bedrag|valor)\b/.test(heading))
    return 'ignored'
  if (has('debit') !== has('credit')) return has('debit') ? 'debit' : 'credit'
  if (has('fee')) return 'fee'
  if (isInterestCell(heading, { isDutch: true })) return 'interest'
  return has('amount') || has('debit') ? 'amount' : undefined
}

function textRole(heading: string, cells: string[]): ColumnRole {
  const values = [...new Set(cells)]
  if (values.every((value) => isCurrency(value.toUpperCase())))
    return HEADINGS.notMoney.test(heading) ? 'ignored' : 'currency'
  if (HEADINGS.status.test(heading)) return 'status'
  const isMark = (value: string): boolean =>
    value === '-' || OUT_MARK.test(fold(value)) || IN_MARK.test(fold(value))
  if (values.every(isMark) && !HEADINGS.account.test(heading)) return 'direction'
  if (
    values.length <= 6 &&
    values.some((value) =>
      /^(?:completed?|cleared|posted|settled|booked|gebucht|umsatz (?:gebucht|vorgemerkt))$/i.test(
        value,
      ),
    )
  )
    return 'status'
  // An account's own name can have "interest" in it, on every row.
  return HEADINGS.account.test(heading) ? 'ignored' : 'label'
}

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
    const folded = fold(heading)
    const all = dated.map(({ cells }) => cells[index] ?? '').filter(Boolean)
    const cells = all.filter((cell) => !isNothing(cell))
    const mostly = (test: (cell: string) => unknown): boolean =>
      cells.filter(test).length > cells.length * 0.6
    const named = moneyRole(folded)
    const column = (role: ColumnRole): Column => ({ heading, role, sample: all[0] ?? '' })
    if (cells.length === 0)
      return column(
        named && named !== 'amount' && !HEADINGS.date.test(folded)
          ? named
          : HEADINGS.status.test(folded)
            ? 'status'
            : 'ignored',
      )
    if (mostly(dateIn) && (HEADINGS.date.test(folded) || !heading || !mostly(looksLikeAmount)))
      return column(HEADINGS.valueDate.test(folded) ? 'valueDate' : 'date')
    if (!mostly(looksLikeAmount)) {
      // A column of money stays one with some bad cells in it, so that they are reported.
      return column(
        named &&
          named !== 'ignored' &&
          cells.some(looksLikeAmount) &&
          cells.every((cell) => /\d|^#/.test(cell) && cell.length < 24)
          ? named
          : textRole(folded, all),
      )
    }
    if (!named) unnamed.push(index)
    return column(named ?? 'ignored')
  })

  keepOne(columns, 'date', ({ heading }) => HEADINGS.bookingDate.test(fold(heading)))
  for (const role of ['valueDate', 'balance', 'currency', 'direction'] as const)
    keepOne(columns, role)
  for (const role of ['debit', 'credit'] as const) keepOne(columns, role)
  chooseMoney({ columns, unnamed, rows: dated, format })
  return columns
}

function keepOne(
  columns: Column[],
  role: ColumnRole,
  isBetter: (column: Column) => boolean = () => false,
): void {
  const rivals = columns.filter((column) => column.role === role)
  const kept = rivals.find(isBetter) ?? rivals[0]
  for (const column of rivals) if (column !== kept) column.role = 'ignored'
}
