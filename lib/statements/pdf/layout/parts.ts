// One file may hold several accounts, or several months of one.

import type { Line } from '../text/lines'
import { refuseIfTooMany } from '../../fault'
import { accountNumbers, numberAt } from './account-numbers'
import { type Contents, startsIn } from './boundaries'
import { UNHEADED } from './columns'
import { type Figure, figuresOn } from './figures'
import { type Mention, mentionsIn } from './mentions'
import { isDatedEntry, isEntry, type Row } from './row'
import { isList, type Section, sectionsIn } from './sections'
import { tablesIn } from './tables'

/** All that a file says of one account over one period. */
export interface Part {
  lines: Line[]
  /** As each way of taking tables with no headings has them, where those differ. The likeliest is first. */
  layouts: Section[][]
  figures: Figure[]
  mentions: Mention[]
  account?: string
}

type Whole = Contents & Part

/** A row's own figures have no labels, but a panel beside it may have. */
function figuresBeside(lines: Line[], rows: Row[]): Figure[] {
  const edges = new Map(
    rows.map(({ line, amounts, balance }) => [line, (balance ?? amounts.at(-1)!.money).right]),
  )
  const isBeside = (line: Line, left: number): boolean => left > (edges.get(line) ?? -Infinity)
  const own = lines.filter((line) => isBeside(line, line.tokens.at(-1)!.left))
  return figuresOn(lines, own).filter(({ line, token }) => isBeside(line, token.left))
}

function layoutsOf(lines: Line[]): Section[][] {
  const tables = tablesIn(lines)
  const likeliest = sectionsIn(tables, UNHEADED[0])
  const isGuessed = likeliest.some(
    ({ hasHeadings, rows }) =>
      !hasHeadings &&
      rows.some(({ line }) => line.tokens.filter(({ is }) => is === 'money').length > 1),
  )
  return [likeliest, ...(isGuessed ? UNHEADED.slice(1).map((way) => sectionsIn(tables, way)) : [])]
}

function wholeOf(lines: Line[]): Whole {
  const layouts = layoutsOf(lines)
  const rowsOf = (holds: Section['holds']): Row[] =>
    layouts[0]!.filter((own) => own.holds === holds && isList(own)).flatMap(({ rows }) => rows)
  const rows = rowsOf('entries')
  const entries = rows.filter(isDatedEntry)
  refuseIfTooMany(entries.length)
  const days = rowsOf('daily-balances').filter(({ claim }) => !claim)
  // An amount with no date, in a plain column of amounts, may yet be a labeled charge.
  const sided = layouts[0]!
    .flatMap(({ rows: own }) => own.slice(0, own.findLastIndex(isDatedEntry) + 2))
    .filter(
      (row) =>
        isEntry(row) &&
        /\p{L}/u.test(row.words.join('')) &&
        (row.balance || row.amounts[0]!.role !== 'amount'),
    )
  const figures = figuresBeside(lines, [...entries, ...sided, ...days])
  const numbers = accountNumbers(lines, new Set(rows.filter(isEntry).map(({ line }) => line)))
  return { lines, layouts, entries, figures, numbers, mentions: mentionsIn(rows, figures) }
}

function partOf(whole: Whole, from: number, to: number): Part {
  const { lines, layouts, figures, mentions, entries, numbers } = whole
  const isOwn = ({ line }: { line: Line }): boolean => line.at >= from && line.at < to
  const firstRow = entries.find(isOwn)?.line.at ?? to
  const opened = mentions.findLast(
    (own) => isOwn(own) && own.name === 'opening' && own.line.at < firstRow,
  )
  return {
    lines: lines.slice(from, to),
    layouts: layouts.map((sections) =>
      sections
        .map((section) => ({ ...section, rows: section.rows.filter(isOwn) }))
        .filter(({ rows }) => rows.length > 0),
    ),
    figures: figures.filter(isOwn),
    mentions: mentions.filter(isOwn),
    account: numberAt(numbers, opened?.line.at ?? firstRow) ?? numbers[0]?.number,
  }
}

/** The file as one part, and cut wherever another account or month may begin. */
export function partsOf(lines: Line[]): { whole: Part; parts: Part[] } {
  const whole = wholeOf(lines)
  const starts = startsIn(whole)
  return {
    whole: partOf(whole, 0, lines.length),
    parts: starts.map((from, at) => partOf(whole, from, starts[at + 1] ?? lines.length)),
  }
}
