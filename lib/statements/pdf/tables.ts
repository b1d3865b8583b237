// Finds the stretches of lines that list dated amounts. A page's end, a title or a total ends each.

import { fold } from '../table/vocabulary'
import { type Header, headerAt, isDateRole, isMoneyRole, nearestHeading } from './headings'
import { balanceNamed, isPlain, says, sideNamed } from './labels'
import { type Line, spacing } from './lines'
import {
  cellsOf,
  type DateToken,
  isDate,
  isMoney,
  isWord,
  overlap,
  textOf,
  type Token,
} from './tokens'

export interface Table {
  /** Its own, or the last one's if its dates stand under that. */
  header?: Header
  hasOwnHeader: boolean
  /** The lines above it, folded, the nearest first. */
  titles: string[]
  lines: Line[]
  /** Where its rows begin. Anything further left is a panel beside it. */
  left: number
}

/** In font sizes. */
const LONGEST_BREAK = 6
const SLACK = 1.5
const MOST_TITLES = 4
const LONGEST_TITLE = 12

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

export const labelOf = (tokens: Token[]): string => fold(textOf(tokens.filter(isWord)))

function isLastLine(line: Line, table: Table): boolean {
  const label = labelOf(within(line, table))
  const isNamed = says(label, 'total') || balanceNamed(label) === 'closing'
  return isNamed && (isPlain(label) || (isOutdented(line, table) && !rowDate(line, table.header)))
}

/** Text that starts where the dates do is no part of a description. */
function isOutdented(line: Line, table: Table): boolean {
  const [first] = within(line, table)
  const isDescribedFirst =
    table.header &&
    !isDateRole(nearestHeading(table.header, { left: table.left, right: table.left + 1 }).role)
  return Boolean(first && first.left < table.left + SLACK * line.size && !isDescribedFirst)
}

function goesOn(table: Table, line: Line, last: Line): boolean {
  if (spacing(last, line) > LONGEST_BREAK) return false
  if (rowDate(line, table.header)) return true
  // What we took for a header is not this row's.
  if (
    rowDate(line) === line.tokens[0] &&
    line.tokens.some(isMoney) &&
    !table.lines.some((own) => rowDate(own, table.header))
  )
    return false
  if (!isOutdented(line, table)) return true
  const own = within(line, table)
  // The next section's title may have its own total beside it.
  const [first = '', label = ''] = [cellsOf(own)[0]!.tokens, own].map(labelOf)
  const isTotal = says(label, 'total') && (says(first, 'total') || !sideNamed(first))
  return own.some(isMoney) && (isTotal || Boolean(balanceNamed(label)))
}

/** Rows can run on over a page, or past a note, with neither headings nor a date. */
function resumes(before: Table, line: Line, isNewPage: boolean): boolean {
  const last = before.lines.at(-1)
  const hasBalance = before.header?.headings.some(({ role }) => role === 'balance')
  const isList = before.header || before.lines.filter((own) => rowDate(own)).length > 1
  if (!last || !isList || !(isNewPage || hasBalance) || isLastLine(last, before)) return false
  const edges = before.lines
    .flatMap(({ tokens }) => tokens.filter(isMoney))
    .map(({ right }) => right)
  return (
    !isOutdented(line, before) &&
    line.tokens.some(
      (token) => isMoney(token) && edges.some((edge) => Math.abs(edge - token.right) < 2),
    )
  )
}

function titlesIn(lines: Line[], left: number): string[] {
  return lines
    .slice(-MOST_TITLES)
    .reverse()
    .flatMap(({ tokens }, distance) => {
      // Further up, words with an amount are the end of a summary.
      if (distance > 0 && tokens.some(isMoney) && !/total+ing/.test(labelOf(tokens))) return []
      const cells = cellsOf(tokens).filter(
        ({ right, tokens: own }) => right > left && own.some(isWord),
      )
      const [first] = cells.filter(({ tokens: own }) => own.length <= LONGEST_TITLE)
      return first && first === cells[0] ? labelOf(first.tokens) : []
    })
}

function fits(line: Line, header: Header): boolean {
  const amounts = line.tokens.filter(isMoney)
  const isUnder = (amount: Token): boolean =>
    header.headings.some(
      (heading) => isMoneyRole(heading.role) && overlap(heading, amount) > -4 * line.size,
    )
  return Boolean(rowDate(line, header)) && (amounts.length === 0 || amounts.some(isUnder))
}

/** A table that starts at a row. It takes the last header if its date and its amount stand under that. */
function startedBy(line: Line, before: Table | undefined, above: Line[]): Table | undefined {
  const header = before?.header && fits(line, before.header) ? before.header : undefined
  const date = rowDate(line, header)
  const isLinedUp = date && before && Math.abs(date.left - before.left) < 2
  const isRow = date && (line.tokens.some(isMoney) || (isLinedUp && line.tokens.some(isWord)))
  const isNewPage = line.page === (before?.lines.at(-1)?.page ?? NaN) + 1
  if (!isRow)
    return before && resumes(before, line, isNewPage)
      ? { ...before, hasOwnHeader: false, titles: [], lines: [line] }
      : undefined
  const left = header?.left ?? line.tokens[0]!.left
  return { header, hasOwnHeader: false, titles: titlesIn(above, left), lines: [line], left }
}

/** A title in the description's column, as "Purchases" under one header for several sections. */
function isSubtitle(line: Line, table: Table, last: Line): boolean {
  const own = within(line, table)
  const isShort = own.length <= 5 && own.every(({ is }) => is === 'word')
  return (
    isShort &&
    spacing(last, line) > 1.8 &&
    Boolean(sideNamed(labelOf(own))) &&
    !table.header?.headings.some(
      ({ role }) => role !== 'amount' && role !== 'other' && !isDateRole(role),
    )
  )
}

export function tablesIn(lines: Line[]): Table[] {
  const tables: Table[] = []
  let open: Table | undefined
  let above: Line[] = []
  for (let at = 0; at < lines.length; at += 1) {
    const [line, last] = [lines[at]!, lines[at - 1] ?? lines[at]!]
    if (line.page !== last.page) above = []
    const header = headerAt(lines, line)
    if (header) {
      const spare = open?.lines.slice(-2).filter(({ tokens }) => !tokens.some(isMoney)) ?? []
      const titles = titlesIn(open && line.page === last.page ? spare : above, header.left)
      tables.push((open = { header, hasOwnHeader: true, titles, lines: [], left: header.left }))
      at = header.at
    } else if (open && goesOn(open, line, last) && !isSubtitle(line, open, last)) {
      open.lines.push(line)
      if (
        line.tokens.some(isMoney) &&
        !rowDate(line, open.header) &&
        says(labelOf(within(line, open)), 'total') &&
        isOutdented(line, open)
      )
        open = undefined
    } else {
      open = startedBy(line, tables.at(-1), above)
      if (open) tables.push(open)
      else {
        above.push(line)
        continue
      }
    }
    above = []
  }
  return tables
}
