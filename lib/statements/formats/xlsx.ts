import { strFromU8, strToU8, zipSync } from 'fflate'
import type { CellValue } from 'hucre'
import { readXlsx } from 'hucre/xlsx'
import { Decimal } from '../../interest/decimal'
import { LIMITS } from '../../interest/limits'
import { StatementFault } from '../fault'
import { asCell, unmistakable } from './plain-rows'
import { boundedSheet, READ_RANGE } from './sheet-bounds'
import { DAMAGED_ARCHIVE, unpack } from './zip'

function cellText(value: CellValue): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10)
  if (typeof value !== 'number' || Number.isInteger(value)) return asCell(String(value ?? ''))
  // A float's last digits are noise: 0.1 + 0.2 is still thirty cents.
  return unmistakable(new Decimal(value.toPrecision(15)).toDecimalPlaces(8).toFixed())
}

/** The same workbook, with only what is read, and known to be small enough. */
function repacked(parts: Record<string, Uint8Array>): Uint8Array {
  const kept = Object.entries(parts)
    .filter(([name]) => /\.(?:xml|rels)$/.test(name))
    .map(([name, bytes]) => ({ name, bytes, xml: strFromU8(bytes) }))
  const listed = kept.reduce(
    (count, { xml }) => count + xml.split(/<(?:\w+:)?sheet /).length - 1,
    0,
  )
  // A sheet can be stored under any name, so it is known by what it holds.
  const bounded = kept.map(({ name, bytes, xml }) => [
    name,
    /sheetData[ >]/.test(xml) ? strToU8(boundedSheet(xml, { listed })) : bytes,
  ])
  return zipSync(Object.fromEntries(bounded), { level: 0 })
}

/** Every cell can point at one long text, so a small file can stand for a vast one. */
function refuseIfVast(rows: CellValue[][]): void {
  let characters = 0
  for (const row of rows)
    for (const value of row) if (typeof value === 'string') characters += value.length
  if (characters > LIMITS.statementBytes)
    throw new StatementFault('The workbook holds over 10 MB of text. Export a shorter period.')
}

/** The sheet with the most dated rows, as text with tabs between its cells. */
export async function workbookAsText(bytes: Uint8Array): Promise<string> {
  try {
    const { sheets } = await readXlsx(repacked(unpack(bytes)), {
      range: READ_RANGE,
    })
    refuseIfVast(sheets.flatMap(({ rows }) => rows))
    const tables = sheets.map(({ rows }) =>
      rows.map((row) => row.map(cellText).join('\t').trimEnd()),
    )
    const dated = (lines: string[]): number =>
      lines.filter((line) => /\d[-/.]\w+[-/.]\d/.test(line)).length
    return tables
      .sort((left, right) => dated(right) - dated(left) || right.length - left.length)[0]!
      .join('\n')
      .trimEnd()
  } catch (error) {
    throw error instanceof StatementFault ? error : new StatementFault(DAMAGED_ARCHIVE)
  }
}
