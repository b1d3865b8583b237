import type { ReadForm } from '../input/read-fields'
import { Decimal } from '../interest/decimal'
import type { ScheduleColumn, ValueKind } from './answer'

/**
 * A calculation as spreadsheet formulas, written once for both the page and the workbook.
 *
 * Formulas have no leading `=`, and name cells in braces:
 * - `{rate}`: an input; failing that, a helper; failing that, a result. A repeated input is
 *   numbered from 1, as `{lump1}`.
 * - `{row:interest}`, `{previous:balance}`, `{above:interest}`: in a schedule row, its own cell,
 *   the one before it, or the range of all before it.
 * - `{all:interest}`, `{12:balance}`, `{last:balance}`: a column, or one row of it. The dates are `date`.
 *
 * Square brackets, which `rounded` writes, mark a sum that could fall exactly on half a cent.
 */
export interface Sheet {
  /** By result name. A result with none is a fixed value, and the workbook says so. */
  formulas: Record<string, string | undefined>
  helpers?: Helper[]
  /** By column key, for a row counted from 1. A column with none holds fixed values. */
  row(number: number): Record<string, string | undefined>
  /** Columns that formulas need and the page does not show. `row` gives their formulas too. */
  workings?: WorkingColumn[]
  /** More rows than the schedule has, where new inputs could make it run longer. */
  rowCount?: number
  /** For the page, where the headline's own formula needs the schedule or does not exist. */
  standalone?: { formula?: string; note?: string }
  notes?: (string | false | undefined)[]
}

export interface WorkingColumn extends ScheduleColumn {
  /** One for each row. */
  values(): number[]
}

export interface Helper {
  name: string
  label: string
  kind: ValueKind
  value: Decimal
  formula?: string
}

export interface InputCell extends Helper {
  /** The text that the page shows for it. */
  text: string
}

export const PLACEHOLDER = /\{([\w:]+)\}/g

/** Every numeric input, under the name that formulas know it by. */
export function inputCells({ entries, context }: ReadForm): InputCell[] {
  const rowsSeen = new Map<string, number>()
  return entries.flatMap(({ name, field, reading }) => {
    if (!reading.ok || !['money', 'percent', 'number'].includes(field.kind)) return []
    const row = (rowsSeen.get(name) ?? 0) + 1
    rowsSeen.set(name, row)
    const value = new Decimal((reading.value as Decimal | undefined) ?? 0)
    const label = field.units?.plainLabel ?? field.label
    return {
      name: field.rows ? `${name}${row}` : name,
      label: field.rows ? `${label} (${row})` : label,
      kind: field.kind === 'percent' ? 'rate' : field.kind === 'money' ? 'money' : 'number',
      value,
      text: field.show(value, context),
    }
  })
}

export function rounded({ formula, digits }: { formula: string; digits: number }): string {
  return `ROUND([${formula}],${digits})`
}

/** A float holds 71.225 as 71.22499…, which rounds the wrong way unless it is first settled. */
export function withTiesSettled({ formula, digits }: { formula: string; digits: number }): string {
  return formula.replaceAll('[', 'ROUND(').replaceAll(']', `,${digits + 7})`)
}
