// Some statements are set like a newspaper: down the left half of the page, and then down the right.

import { isDate, isMoney, isWord, type Token } from './tokens'

const isWholeRow = (tokens: Token[]): boolean =>
  isDate(tokens[0]!) && isMoney(tokens.at(-1)!) && tokens.filter(isWord).length > 1

/** Where a second row starts on a line, if it has two, each with a date, a description and an amount. */
function gutterOf(tokens: Token[]): number[] {
  const at = tokens.findIndex(
    (token, index) => index > 2 && isDate(token) && isMoney(tokens[index - 1]!),
  )
  return at > 0 && isWholeRow(tokens.slice(0, at)) && isWholeRow(tokens.slice(at))
    ? [tokens[at]!.left - 2]
    : []
}

/** A page's lines in the order of reading. */
export function columnByColumn<Line extends { tokens: Token[] }>(lines: Line[]): Line[] {
  const [gutter] = lines.flatMap(({ tokens }) => gutterOf(tokens))
  if (gutter === undefined) return lines
  const halves = (isRight: boolean): Line[] =>
    lines.map((line) => ({
      ...line,
      tokens: line.tokens.filter(({ left }) => left > gutter === isRight),
    }))
  const hasRow = ({ tokens }: Line): boolean => tokens.length > 0 && isWholeRow(tokens)
  const [left, right] = [halves(false), halves(true)]
  const top = Math.min(left.findIndex(hasRow), right.findIndex(hasRow))
  const foot = Math.max(left.findLastIndex(hasRow), right.findLastIndex(hasRow)) + 1
  const columns = [...left.slice(top, foot), ...right.slice(top, foot)]
  return [
    ...lines.slice(0, top),
    ...columns.filter(({ tokens }) => tokens.length > 0),
    ...lines.slice(foot),
  ]
}
