// Finds the stretches of lines that list dated amounts. A page's end, a title or a total ends each.

import { type Line, spacing } from '../text/lines'
import { cellsOf, isMoney, isWord, overlap, type Token } from '../text/tokens'
import { hasColumn, type Header, headerAt, isMoneyRole } from './headings'
import { balanceNamed, isPlain, labelOf, says, sideNamed } from './labels'
import { isOutdented, rowDate, type Table, within } from './table'

/** In font sizes. */
const LONGEST_BREAK = 6
const TITLE_SPACING = 1.8

const MOST_TITLES = 4
const LONGEST_TITLE = 12

function isLastLine(line: Line, table: Table): boolean {
  const label = labelOf(within(line, table))
  const isNamed = says(label, 'total') || balanceNamed(label) === 'closing'
  return isNamed && (isPlain(label) || (isOutdented(line, table) && !rowDate(line, table.header)))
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
  const hasBalance = hasColumn(before.header, 'balance')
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
      ? { ...before, titles: [], lines: [line] }
      : undefined
  const left = header?.left ?? line.tokens[0]!.left
  return { header, titles: titlesIn(above, left), lines: [line], left }
}

/** A title in the description's column, as "Purchases" under one header for several sections. */
function isSubtitle(line: Line, table: Table, last: Line): boolean {
  if (spacing(last, line) <= TITLE_SPACING) return false
  const own = within(line, table)
  const isShort = own.length <= 5 && own.every(({ is }) => is === 'word')
  const isOneColumn = (['in', 'out', 'balance'] as const).every(
    (role) => !hasColumn(table.header, role),
  )
  return isShort && isOneColumn && Boolean(sideNamed(labelOf(own)))
}

const isFoot = (line: Line, table: Table): boolean =>
  line.tokens.some(isMoney) &&
  !rowDate(line, table.header) &&
  says(labelOf(within(line, table)), 'total') &&
  isOutdented(line, table)

/** A title that is not set out to the left has been taken into the table above. */
const lastWordsOf = ({ lines }: Table): Line[] =>
  lines.slice(-2).filter(({ tokens }) => !tokens.some(isMoney))

export function tablesIn(lines: Line[]): Table[] {
  const tables: Table[] = []
  let open: Table | undefined
  let above: Line[] = []
  for (let at = 0; at < lines.length; at += 1) {
    const [line, last] = [lines[at]!, lines[at - 1] ?? lines[at]!]
    if (line.page !== last.page) [open, above] = [undefined, []]
    const header = headerAt(lines, line)
    if (!header && open && goesOn(open, line, last) && !isSubtitle(line, open, last)) {
      open.lines.push(line)
      if (isFoot(line, open)) open = undefined
      continue
    }
    const titles = header && titlesIn(open ? lastWordsOf(open) : above, header.left)
    open = header
      ? { header, titles: titles!, lines: [], left: header.left }
      : startedBy(line, tables.at(-1), above)
    if (open) tables.push(open)
    above = open ? [] : [...above.slice(-MOST_TITLES), line]
    at = header?.at ?? at
  }
  return tables
}
