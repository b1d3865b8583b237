// The figures that stand outside a table's rows, each with what the page calls it.

import { isCurrency } from '../../../format/currencies'
import { fold } from '../../table/vocabulary'
import { type Line, spacing } from '../text/lines'
import type { PrintedDate } from '../text/printed-date'
import { cellsOf, isDate, isWord, overlap, type Span, textOf, type Token } from '../text/tokens'

export interface Figure<Own extends Token = Token> {
  token: Own
  line: Line
  /** Folded, and empty where there is none. */
  labels: {
    beside: string
    /** With the line that wraps above it. */
    wrapped: string
    /** Over the figure, or under it. */
    stacked: string
    /** All the words on its line since the figure before it. */
    whole: string
  }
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

const isName = (token: Token): boolean =>
  isWord(token) && /\p{L}{3}/u.test(token.text) && !isCurrency(token.text)

/** From the last cell that has a name in it, with any date just before that. */
function lastLabelIn(tokens: Token[]): Token[] {
  const cells = cellsOf(tokens)
  const at = Math.max(
    0,
    cells.findLastIndex((cell) => cell.tokens.some(isName)),
  )
  const isAfterDate = at > 0 && isDate(cells[at - 1]!.tokens[0]!)
  return cells.slice(isAfterDate ? at - 1 : at).flatMap((cell) => cell.tokens)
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
  // Under a row, it is the rest of that row's description.
  return own.some(isFigure) || isDate(above.tokens[0]!) ? [] : own
}

const MOST_AFTER = 6

function figureAt(lines: Line[], line: Line, at: number): Figure {
  const { tokens } = line
  const token = tokens[at]!
  const whole = tokens.slice(tokens.slice(0, at).findLastIndex(isFigure) + 1, at)
  const label = lastLabelIn(whole)
  const beside = label.slice(-LONGEST_LABEL)
  const wrap = wrappedAbove(lines, line, label, token)
  const cell = tokens.filter((other) => other.cell === token.cell)
  const stacked = !cell.some(isWord) || cell.length <= 3 ? overOrUnder(lines, line, token) : []
  const rest = cell.slice(cell.indexOf(token) + 1).slice(0, MOST_AFTER)
  return {
    token,
    line,
    labels: {
      beside: wordsOf(beside),
      wrapped: wrap.length > 0 ? wordsOf([...wrap, ...label].slice(-2 * LONGEST_LABEL)) : '',
      stacked: wordsOf(stacked),
      whole: whole.length <= 2 * LONGEST_LABEL ? wordsOf(whole) : '',
    },
    after: wordsOf(rest.some(isFigure) ? rest.slice(0, rest.findIndex(isFigure)) : rest),
    date: [...beside, ...(beside.some(isWord) ? [] : stacked)].findLast(isDate)?.date,
    isInProse: cell.filter(isWord).length > LONGEST_LABEL,
  }
}

/** Every amount, rate, date and number on some of a file's lines. */
export function figuresOn(lines: Line[], own: Line[]): Figure[] {
  return own.flatMap((line) =>
    line.tokens.flatMap(({ is }, at) => (is === 'word' ? [] : figureAt(lines, line, at))),
  )
}

export const only = <Is extends Token['is']>(
  figures: Figure[],
  is: Is,
): Figure<Token & { is: Is }>[] =>
  figures.filter((figure): figure is Figure<Token & { is: Is }> => figure.token.is === is)

/** Those that it has, the likeliest first. */
export const labelsOf = ({ labels: { beside, wrapped, stacked, whole } }: Figure): string[] =>
  [beside, wrapped, stacked, whole].filter(Boolean)

/** The label beside it if it has one, and otherwise the one over or under it. */
export const ownLabel = ({ labels }: Figure): string => labels.beside || labels.stacked
