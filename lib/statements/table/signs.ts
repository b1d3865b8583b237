import { present } from '../../format/words'
import type { NumberStyle } from '../../input/number'
import { type Decimal, ZERO } from '../../interest/decimal'
import { StatementFault } from '../fault'
import { type Note, note } from '../notes'
import { readableAmount, withSideSpelled } from './cells'
import type { GridRow } from './grid-row'
import type { ColumnRole } from './roles'
import { amountIn, type RowCells } from './row-cells'
import { fold, is } from './vocabulary'

/** How a table says which way its money goes. */
export interface Signing {
  /** Money in is positive, where the table says which that is. */
  amountOf(row: GridRow): Decimal
  /** It does say: by columns of debits and credits, or by marks. */
  hasSides: boolean
  notes: Note[]
}

type Side = 'in' | 'out' | undefined

export function sideOfMark(mark: string): Side {
  const text = fold(mark)
  return mark === '-' || is(text, 'out') ? 'out' : is(text, 'in') ? 'in' : undefined
}

/** The sign that an ordinary debit, and an ordinary credit, is written with. The other sign then marks a reversal. */
function usualSigns(debits: number[], credits: number[]): { debit: number; credit: number } {
  const lead = debits.reduce((total, sign) => total + sign, 0)
  if (lead === 0 && debits.length > 0)
    throw new StatementFault(
      'Half of the debits have a minus sign, so it is not clear which are refunds. Move the refunds to the column of credits.',
    )
  // Some cards write every credit with a minus, beside debits that have none.
  return { debit: lead < 0 ? -1 : 1, credit: lead >= 0 && !credits.includes(1) ? -1 : 1 }
}

/** For amounts with no minus signs: whether each is money out, by a mark in its own cell or in a column. */
function marksOf(
  cells: RowCells,
  entries: GridRow[],
  hasHeader: boolean,
): ((row: GridRow) => boolean) | undefined {
  const textOf = (row: GridRow): string => withSideSpelled(cells.first(row, 'amount'))
  if (entries.some((row) => /^[^\d]*[-(]|-$/.test(textOf(row)))) return undefined
  const written = (row: GridRow): Side =>
    /dr\W*$/i.test(textOf(row)) ? 'out' : /cr\W*$|^\+/i.test(textOf(row)) ? 'in' : undefined
  const sideOf = (row: GridRow): Side =>
    written(row) ?? sideOfMark(cells.all(row, 'direction')[0] ?? '')
  const sides = new Set(entries.map(sideOf))
  if (!sides.has('out') && !(sides.has('in') && hasHeader)) return undefined
  const isBlank = (row: GridRow): boolean => !cells.all(row, 'direction')[0]
  // Where only the credits are marked, the rest are debits. A "Dr" in the cell has signed it already.
  return (row) =>
    written(row) !== 'out' &&
    (sideOf(row) === 'out' || (!sides.has('out') && !sideOf(row) && isBlank(row)))
}

/** `entries` are the rows that plainly count, which alone decide what is usual. */
export function signingOf(
  cells: RowCells,
  { entries, style, hasHeader }: { entries: GridRow[]; style: NumberStyle; hasHeader: boolean },
): Signing {
  const signsIn = (role: ColumnRole): number[] =>
    cells.hasColumn(role)
      ? entries
          .map((row) => readableAmount(cells.first(row, role), style)?.cmp(0) ?? 0)
          .filter(Boolean)
      : []
  const credits = signsIn('credit')
  const usual = usualSigns(signsIn('debit'), credits)
  const isOut = cells.hasColumn('amount') ? marksOf(cells, entries, hasHeader) : undefined
  const times: [ColumnRole, (row: GridRow) => number][] = [
    ['amount', (row) => (isOut?.(row) ? -1 : 1)],
    ['moneyIn', () => 1],
    ['moneyOut', () => -1],
    ['credit', () => usual.credit],
    ['debit', () => -usual.debit],
  ]
  const used = times.filter(([role]) => cells.hasColumn(role))
  return {
    amountOf: (row) => {
      const fee = amountIn(row, cells.first(row, 'fee'), style)
      return used.reduce((sofar, [role, sign]) => {
        const figure = amountIn(row, cells.first(row, role), style)
        return figure ? sofar.plus(sign(row) < 0 ? figure.neg() : figure) : sofar
      }, fee?.abs().neg() ?? ZERO)
    },
    hasSides: Boolean(isOut) || !cells.hasColumn('amount'),
    notes: present([
      !cells.hasColumn('balance') && signsIn('fee').length > 0 && note('fees'),
      usual.credit < 0 && credits.length > 0 && note('minus-credits'),
    ]),
  }
}
