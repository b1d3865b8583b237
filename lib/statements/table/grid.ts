import Papa from 'papaparse'
import { plainCharacters } from '../../input/characters'
import { Decimal } from '../../interest/decimal'
import { LIMITS } from '../../interest/limits'
import { StatementFault, TOO_MANY_ENTRIES } from '../fault'
import { dateIn, looksLikeAmount, unmistakable } from './cells'
import { isHeader } from './columns'
import type { GridRow } from './grid-row'
import { looseRows } from './loose-rows'

const DELIMITERS = ['\t', ';', '|', ',']
const SAMPLE_CHARACTERS = 12_000
/** Room for headings, totals and rows that are not counted. */
const MOST_ROWS = LIMITS.entries + 1000
const MOST_CELLS = 80
/** Nearly every cell: no exponent, single spaces, and printable ASCII but for the quotation mark. */
const TIDY = /^(?!\S+[Ee][-+])(?:[!#-~]+(?: [!#-~]+)*)?$/

/** A spreadsheet may save 355.93 as 3.5593E+02. */
function withoutExponent(cell: string): string {
  if (!/^-?\d[.,]\d{1,15}E[-+][01]\d$/i.test(cell)) return cell
  const number = new Decimal(cell.replace(',', '.'))
  const plain = number.isInteger() ? number.toFixed() : unmistakable(number.toFixed())
  return cell.includes(',') ? plain.replace('.', ',') : plain
}

function tidy(cell: string): string {
  const text = cell.slice(0, 500)
  if (TIDY.test(text)) return text
  return withoutExponent(plainCharacters(text).replace(/^=?"(.*)"$/, '$1'))
}

function isEntry(cells: string[]): boolean {
  const date = cells.findIndex(dateIn)
  return date >= 0 && cells.some((cell, index) => index !== date && looksLikeAmount(cell))
}

function cut(text: string, delimiter: string): GridRow[] {
  // A quotation mark that is never closed would swallow the rows after it, so it is then taken as text.
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(text, { delimiter, quoteChar, newline: '\n', preview: 3 * MOST_ROWS })
  const quoted = parse('"')
  let line = 1
  return (quoted.errors.length > 0 ? parse('\0') : quoted).data.map((cells) => {
    const row = { line, cells: cells.slice(0, MOST_CELLS).map(tidy) }
    line += 1
    for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1
    return row
  })
}

/** Any text as rows of cells: by its delimiter if it has one, and otherwise by what its words look like. */
export function toGrid(lines: string): GridRow[] {
  const text = lines.replace(/([,;]) +"/g, '$1"')
  const sample =
    text.length > SAMPLE_CHARACTERS
      ? text.slice(0, SAMPLE_CHARACTERS).replace(/\n[^\n]*$/, '')
      : text
  const scores = DELIMITERS.map((delimiter) =>
    sample.includes(delimiter)
      ? cut(sample, delimiter)
          .slice(0, 80)
          .filter((row) => isEntry(row.cells) || isHeader(row)).length
      : 0,
  )
  const best = Math.max(...scores)
  const loose = best < 3 ? looseRows(sample) : []
  const isDelimited = best > 0 && best >= loose.filter(({ cells }) => isEntry(cells)).length
  if (text.split('\n', 8 * MOST_ROWS).length === 8 * MOST_ROWS)
    throw new StatementFault(TOO_MANY_ENTRIES)
  const rows = isDelimited ? cut(text, DELIMITERS[scores.indexOf(best)]!) : looseRows(text)
  if (
    rows.filter(({ cells }) => cells.some(Boolean)).length > MOST_ROWS ||
    (isDelimited && rows.length >= 3 * MOST_ROWS)
  )
    throw new StatementFault(TOO_MANY_ENTRIES)
  return rows
}
