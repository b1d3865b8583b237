// What a table covers on the page.

import type { Line } from '../text/lines'
import { cellsOf, type DateToken, isDate, isWord, overlap, type Token } from '../text/tokens'
import { type Header, isDateRole, nearestHeading } from './headings'

export interface Table {
  /** Its own, or the last one's if its dates stand under that. */
  header?: Header
  /** The lines above it, folded, the nearest first. */
  titles: string[]
  lines: Line[]
  /** Where its rows begin. Anything further left is a panel beside it. */
  left: number
}

/** In font sizes. */
const SLACK = 1.5

const RANGE = /^(?:-|to|through|thru|until|bis|au|al)$/i

function isRangeStart(tokens: Token[], date: Token): boolean {
  const [word, next] = tokens.slice(tokens.indexOf(date) + 1)
  return Boolean(word && next && RANGE.test(word.text) && isDate(next) && next.cell === date.cell)
}

/** The date that makes a line a row: under a date's heading, or else first but for a number or two. */
export function rowDate({ tokens, size }: Line, header?: Header): DateToken | undefined {
  const dates = tokens.filter(isDate).filter((date) => !isRangeStart(tokens, date))
  return dates.find((date) => {
    const before = tokens.slice(0, tokens.indexOf(date))
    if (!header)
      return (
        before.length <= 2 && before.every(({ text }) => !/\p{L}{3}/u.test(text) || /\d/.test(text))
      )
    const heading = nearestHeading(header, date)
    const isInText = before.at(-1)?.cell === date.cell && isWord(before.at(-1)!)
    return isDateRole(heading.role) && overlap(heading, date) > -SLACK * size && !isInText
  })
}

/** What stands within a table's own width. */
export function within({ tokens, size }: Line, { left, header }: Table): Token[] {
  const right = header && header.headings.at(-1)!.role !== 'other' ? header.right : Infinity
  return cellsOf(tokens)
    .filter(
      (cell) =>
        cell.right > left - 2 * SLACK * size &&
        cell.left < Math.min(right + 4 * SLACK * size, (header?.panel ?? Infinity) - 1),
    )
    .flatMap((cell) => cell.tokens)
}

/** Text that starts where the dates do is no part of a description. */
export function isOutdented(line: Line, table: Table): boolean {
  const [first] = within(line, table)
  const isDescribedFirst =
    table.header &&
    !isDateRole(nearestHeading(table.header, { left: table.left, right: table.left + 1 }).role)
  return Boolean(first && first.left < table.left + SLACK * line.size && !isDescribedFirst)
}
