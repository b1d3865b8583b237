import { quote } from '../../format/words'
import { type NumberStyle, readNumber } from '../../input/number'
import type { Decimal } from '../../interest/decimal'
import { LIMITS } from '../../interest/limits'
import { StatementFault } from '../fault'
import { isNothing, UNSAVED_FORMULA, withSideSpelled } from './cells'
import type { GridRow } from './grid-row'
import { type Column, type ColumnRole, ROLES } from './roles'

export const AMOUNTS: ColumnRole[] = ['amount', 'moneyIn', 'moneyOut', 'debit', 'credit']
export const MONEY: ColumnRole[] = [...AMOUNTS, 'interest', 'fee']

/** A table's cells, by the roles of their columns. */
export interface RowCells {
  hasColumn(role: ColumnRole): boolean
  all(row: GridRow, role: ColumnRole): string[]
  /** The first with anything in it. */
  first(row: GridRow, role: ColumnRole): string
  hasMoney(row: GridRow): boolean
}

export function cellsByRole(columns: Column[]): RowCells {
  const positions = Object.fromEntries(
    Object.keys(ROLES).map((role) => [
      role,
      [...columns.keys()].filter((index) => columns[index]!.role === role),
    ]),
  )
  const all: RowCells['all'] = ({ cells }, role) =>
    positions[role]!.map((index) => cells[index] ?? '')
  const first: RowCells['first'] = ({ cells }, role) => {
    for (const index of positions[role]!)
      if (cells[index] && !isNothing(cells[index])) return cells[index]
    return ''
  }
  return {
    all,
    first,
    hasColumn: (role) => positions[role]!.length > 0,
    hasMoney: (row) => MONEY.some((role) => /\d|^#/.test(first(row, role))),
  }
}

export function faultAt({ line, cells }: GridRow, message: string): StatementFault {
  return new StatementFault(`Line ${line} (${quote(cells.filter(Boolean).join(' '))}) ${message}`)
}

/** Nothing for an empty cell, and a fault for one that is not plainly an amount. */
export function amountIn(row: GridRow, text: string, style: NumberStyle): Decimal | undefined {
  if (!text) return undefined
  if (text === UNSAVED_FORMULA)
    throw faultAt(
      row,
      'has a formula with no result saved. Open the workbook, save it, and try again.',
    )
  const number = readNumber({ text: withSideSpelled(text), style })
  if (number.is === 'ambiguous')
    throw faultAt(row, `has ${quote(text)}, which can be read two ways. Give it its cents.`)
  if (number.is !== 'number' || number.value.abs().gt(LIMITS.amount))
    throw faultAt(row, `has ${quote(text)}, which is not an amount that can be read.`)
  return number.value
}
