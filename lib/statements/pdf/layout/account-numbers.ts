import { fold } from '../../table/vocabulary'
import type { Line } from '../text/lines'
import { type Cell, cellsOf, overlap } from '../text/tokens'
import { says } from './labels'

export interface AccountNumber {
  at: number
  number: string
}

const NUMBER = /(?:[A-Z]{2}\d\d ?)?[\dXx*•][\dXx*• .-]{2,34}\d/
const BEFORE_LABEL = /^.*?(?=acc|a\/c|iban|konto|ending|compte)/i
const LONGEST_LABEL = 12

function numberIn(text: string): string | undefined {
  const number = NUMBER.exec(text)?.[0].replace(/[\s.-]/g, '')
  return number && number.replace(/\D/g, '').length >= 4 ? number : undefined
}

const isWordless = (cell?: Cell): cell is Cell =>
  cell !== undefined && !/[^\P{L}x]{3}/iu.test(cell.text)

const cellsWithoutFigures = (line?: Line): Cell[] =>
  cellsOf(line?.tokens.filter(({ is }) => is === 'word' || is === 'number') ?? [])

/** After a label such as "Account no.": in its cell, in the next, or under it. */
function numberOn(line: Line, below?: Line): string | undefined {
  const cells = cellsWithoutFigures(line)
  for (const [at, cell] of cells.entries()) {
    if (cell.tokens.length > LONGEST_LABEL || !says(fold(cell.text), 'accountNumber')) continue
    const under = cellsWithoutFigures(below).find((other) => overlap(other, cell) > 0)
    const others = [cells[at + 1], under].filter(isWordless).map(({ text }) => text)
    const found = [cell.text.replace(BEFORE_LABEL, ''), ...others].map(numberIn).find(Boolean)
    if (found) return found
  }
  return undefined
}

/** A row's description may name another account, so `rows` are passed over. */
export function accountNumbers(lines: Line[], rows: Set<Line>): AccountNumber[] {
  return lines.flatMap((line) => {
    const number = !rows.has(line) && numberOn(line, lines[line.at + 1])
    return number ? { at: line.at, number } : []
  })
}

export const numberAt = (numbers: AccountNumber[], line: number): string | undefined =>
  numbers.findLast(({ at }) => at <= line)?.number
