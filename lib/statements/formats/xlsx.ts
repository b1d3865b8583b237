import { strFromU8, strToU8, zipSync } from 'fflate'
import type { CellValue, Sheet } from 'hucre'
import { readXlsx } from 'hucre/xlsx'
import { Decimal } from '../../interest/decimal'
import { LIMITS } from '../../interest/limits'
import { StatementFault } from '../fault'
import { unmistakable, UNSAVED_FORMULA } from '../table/cells'
import { boundedSheet, READ_RANGE } from './sheet-bounds'
import { DAMAGED_ARCHIVE } from './zip'

/** A formula that no spreadsheet has yet worked out. It would otherwise read as an empty cell. */
const UNSAVED = /<c ([^<>]*)>\s*<f(?: [^<>]*)?(?:\/>|>[^<]*<\/f>)\s*(?:<v ?\/>|<v><\/v>)?\s*<\/c>/g
const SIDE = /(?<![a-z])(dr|cr)(?![a-z])/i

function withUnsavedMarked(xml: string): string {
  return xml.replace(UNSAVED, (cell, attributes: string) =>
    // A formula that gives no text is saved in the same way, but with its type.
    /t="str"/.test(attributes)
      ? cell
      : `<c ${/r="\w+"/.exec(attributes)?.[0] ?? ''} t="str"><v>${UNSAVED_FORMULA}</v></c>`,
  )
}

/** A number's format can be all that says Dr or Cr. It has a section for each sign. */
function withSide(value: number, format = ''): string | undefined {
  const [positive = '', negative] = format.replaceAll('\\', '').split(';')
  const [, side] = SIDE.exec(value < 0 ? (negative ?? '') : positive) ?? []
  return side && `${cellText(Math.abs(value))} ${side}`
}

function cellText(value: CellValue): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10)
  if (typeof value !== 'number' || Number.isInteger(value))
    return String(value ?? '')
      .replace(/[\s"]+/g, ' ')
      .trim()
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
    /sheetData[ >]/.test(xml) ? strToU8(withUnsavedMarked(boundedSheet(xml, { listed }))) : bytes,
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

function linesOf({ rows, cells }: Sheet): string[] {
  const textAt = (value: CellValue, row: number, column: number): string =>
    (typeof value === 'number' && withSide(value, cells?.get(`${row},${column}`)?.style?.numFmt)) ||
    cellText(value)
  return rows.map((values, row) =>
    values
      .map((value, column) => textAt(value, row, column))
      .join('\t')
      .trimEnd(),
  )
}

const isDated = (line: string): boolean => /\d[-/.]\w+[-/.]\d/.test(line)
const headingsOf = (lines: string[]): string | undefined => lines[lines.findIndex(isDated) - 1]

/** The sheet with the most dated rows, and any others under the same headings, as text with tabs between the cells. */
export async function readWorkbook(parts: Record<string, Uint8Array>): Promise<string[]> {
  try {
    const styles = strFromU8(parts['xl/styles.xml'] ?? new Uint8Array())
    const { sheets } = await readXlsx(repacked(parts), {
      range: READ_RANGE,
      readStyles: /formatCode="[^"]*(?:[DC]\\?[Rr])/.test(styles),
    })
    refuseIfVast(sheets.flatMap(({ rows }) => rows))
    const dated = (lines: string[]): number => lines.filter(isDated).length
    const tables = sheets.map(linesOf)
    const [best] = tables.toSorted(
      (left, right) => dated(right) - dated(left) || right.length - left.length,
    )
    const headings = headingsOf(best!)
    return tables
      .filter((lines) => lines === best || (headings && headingsOf(lines) === headings))
      .map((lines) => lines.join('\n').trimEnd())
  } catch (error) {
    throw error instanceof StatementFault ? error : new StatementFault(DAMAGED_ARCHIVE)
  }
}
