// The figures that stand outside a table's rows, each with what the page calls it.

import { fold } from '../../table/vocabulary'
import { type Line, spacing } from '../text/lines'
import type { PrintedDate } from '../text/printed-date'
import { cellsOf, isDate, isWord, overlap, type Span, textOf, type Token } from '../text/tokens'

export interface Figure<Own extends Token = Token> {
  token: Own
  line: Line
  /** Folded, the likeliest first. Any of them may be empty. */
  labels: [beside: string, withWrap: string, overOrUnder: string, wholeLine: string]
  /** The few words that follow it in its cell, as in "4.10% APY". */
  after: string
  /** A date in its label, as in "Balance on 1/31". */
  date?: PrintedDate
  /** It is part of a sentence. */
  isInProse: boolean
}

const LONGEST_LABEL = 9
/** In font sizes. */
const SPACING = { wrap: 1.5, toLabel: 4.2 }

const isFigure = ({ is }: Token): boolean => is === 'money' || is === 'percent'
/** A year stays, since "Interest paid in 2025" is not this period's. */
const wordsOf = (tokens: Token[]): string =>
  fold(textOf(tokens.filter((token) => isWord(token) || /^20\d\d$/.test(token.text))))

/** Back to the figure before it, and no further than the nearest cell that has a name in it. */
function before(tokens: Token[], at: number): Token[] {
  const start = tokens.slice(0, at).findLastIndex(isFigure) + 1
  const cells = cellsOf(tokens.slice(start, at))
  const named = cells.findLastIndex(({ tokens: own }) =>
    own.some(
      (token) =>
        isWord(token) &&
        /\p{L}{3}/u.test(token.text) &&
        !/^(?:EUR|USD|GBP|INR|CHF|AUD|CAD|SGD)$/.test(token.text),
    ),
  )
  return cells
    .slice(
      Math.max(0, named - Number(isDate(cells[named - 1]?.tokens[0] ?? tokens[at]!) && named > 0)),
    )
    .flatMap((cell) => cell.tokens)
}

/** The cells that are stacked over a span, or under it, nearest first, up to another figure. */
function stackFrom(
  lines: Line[],
  line: Line,
  span: Span,
  step: 1 | -1,
): { tokens: Token[]; distance: number } {
  const stack: Token[][] = []
  let [last, distance] = [line, Infinity]
  for (let at = line.at + step; lines[at] && stack.length < 3; at += step) {
    const next = lines[at]!
    if (spacing(last, next) > (stack.length === 0 ? SPACING.toLabel : SPACING.wrap)) break
    const tokens = cellsOf(next.tokens)
      .filter((cell) => overlap(cell, span) > -2)
      .flatMap((cell) => cell.tokens)
    if (tokens.some(isFigure) || tokens.length > LONGEST_LABEL) break
    if (tokens.length === 0) continue
    distance = Math.min(distance, spacing(line, next))
    stack.push(tokens)
    last = next
  }
  return { tokens: (step < 0 ? stack.reverse() : stack).flat(), distance }
}

function overOrUnder(lines: Line[], line: Line, span: Span): Token[] {
  const [over, under] = [stackFrom(lines, line, span, -1), stackFrom(lines, line, span, 1)]
  return under.distance < over.distance - 0.1 ? under.tokens : over.tokens
}

/** The first line of a label that wraps: it starts at the same place, and has no figure of its own. */
function wrappedAbove(lines: Line[], line: Line, [first]: Token[], figure: Token): Token[] {
  const above = lines[line.at - 1]
  if (!first || !above || spacing(above, line) > SPACING.wrap) return []
  const own = above.tokens.filter(
    ({ left }) => left > first.left - 2 * line.size && left < figure.right,
  )
  return own.some(isFigure) ? [] : own
}

function figureAt(lines: Line[], line: Line, at: number): Figure {
  const { tokens } = line
  const token = tokens[at]!
  const own = before(tokens, at)
  const beside = own.slice(-LONGEST_LABEL)
  const cell = tokens.filter((other) => other.cell === token.cell)
  const rest = cell.slice(cell.indexOf(token) + 1)
  const isAlone = !cell.some(isWord) || cell.length <= 3
  const wrap = wrappedAbove(lines, line, own, token)
  const named = [
    beside,
    wrap.length > 0 ? [...wrap, ...own].slice(-2 * LONGEST_LABEL) : [],
    isAlone ? overOrUnder(lines, line, token) : [],
  ]
  const since = tokens.slice(tokens.slice(0, at).findLastIndex(isFigure) + 1, at)
  const end = rest.findIndex(isFigure)
  return {
    token,
    line,
    labels: [...named, since.length <= 2 * LONGEST_LABEL ? since : []].map(
      wordsOf,
    ) as Figure['labels'],
    after: wordsOf(rest.slice(0, end < 0 ? 6 : Math.min(6, end))),
    date: [...beside, ...(wordsOf(beside) ? [] : named[2]!)].findLast(isDate)?.date,
    isInProse: cell.filter(isWord).length > LONGEST_LABEL,
  }
}

/** Every amount, rate, date and number on some of a file's lines. */
export function figuresOn(lines: Line[], own: Line[]): Figure[] {
  return own.flatMap((line) =>
    line.tokens.flatMap(({ is }, at) => (is === 'word' ? [] : figureAt(lines, line, at))),
  )
}

type Of<Is extends Token['is']> = Token extends infer Own
  ? Own extends { is: infer Name }
    ? Is extends Name
      ? Own
      : never
    : never
  : never

export const only = <Is extends Token['is']>(figures: Figure[], is: Is): Figure<Of<Is>>[] =>
  figures.filter(({ token }) => token.is === is) as Figure<Of<Is>>[]

/** What the first of its labels to name anything names. */
export function named<Name>(
  { labels }: Figure,
  name: (label: string) => Name | undefined | false,
): Name | undefined {
  for (const label of labels) {
    const found = label && name(label)
    if (found) return found
  }
  return undefined
}

/** The label beside it if it has one, and otherwise the one over or under it. */
export const ownLabel = ({ labels: [beside, , stacked] }: Figure): string => beside || stacked || ''
