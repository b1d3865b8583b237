import { LIMITS } from '../../interest/limits'
import { StatementFault, TOO_MANY_ENTRIES } from '../fault'

const MOST_ROWS = LIMITS.entries + 500
const MOST_COLUMNS = 78
/** The reader fills in each sheet's whole rectangle, however empty. */
const MOST_CELLS = 3_000_000
const CHARACTERS_A_CELL = 30

const EMPTY_CELL = /<(?:\w+:)?c(?: [^<>]*)?(?:\/>|><\/(?:\w+:)?c>)/g
const EMPTY_ROW = /<(?:\w+:)?row(?: [^<>]*)?(?:\/>|>\s*<\/(?:\w+:)?row>)/g
const CELL = /<(?:\w+:)?c(?: [^<>]*)?>/g
const ROW = /<(?:\w+:)?row[ >]/g

export const READ_RANGE = `A1:BZ${MOST_ROWS}`

/**
 * A sheet's XML without the cells and rows that only have a format, once it is known to be small
 * enough. A workbook can list one sheet many times, so each is held to its share of the limit.
 */
export function boundedSheet(xml: string, { listed }: { listed: number }): string {
  const trimmed = xml.replace(EMPTY_CELL, keepPlace).replace(EMPTY_ROW, '')
  if (listed * Math.max(areaOf(trimmed), trimmed.length / CHARACTERS_A_CELL) > MOST_CELLS)
    throw new StatementFault(
      'The workbook has too many cells to read. Save the sheet with the statement as CSV.',
    )
  return trimmed
}

/** A cell with no address of its own holds the place of those after it. */
const keepPlace = (cell: string): string => (/ r=/.test(cell) ? '' : cell)

function areaOf(xml: string): number {
  let [height, width] = [0, 1]
  while (ROW.test(xml)) height += 1
  for (const [cell] of xml.matchAll(CELL)) {
    const [, letters = '', row = 0] = / r=["']([A-Z]+)(\d+)/.exec(cell) ?? []
    const column = [...letters].reduce((sofar, letter) => sofar * 26 + letter.charCodeAt(0) - 64, 0)
    height = Math.max(height, Number(row))
    width = Math.max(width, letters ? Math.min(column, MOST_COLUMNS) : MOST_COLUMNS)
    if (height > MOST_ROWS) throw new StatementFault(TOO_MANY_ENTRIES)
  }
  return height * width
}
