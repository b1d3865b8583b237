// A table's lines as rows: each with a date, an amount or a balance, and a description.

import type { Line } from '../text/lines'
import { cellsOf, type DateToken, isDate, isMoney, isWord, type Token } from '../text/tokens'
import { withClaim } from './claims'
import { type Column, columnsIn, type Unheaded, withoutForeign, withWholeAmounts } from './columns'
import { type Header, isDateRole, nearestHeading, type Role } from './headings'
import { type Amount, hasFigure, isDated, type Row, type RowDate } from './row'
import { rowDate, type Table, within } from './table'
import { unwrapped } from './wrapping'

const hasBoth = (tokens: Token[]): boolean => tokens.some(isDate) && tokens.some(isMoney)

/** Checks and daily balances are set two or three abreast. Each pane is a date and an amount, alike in having words or none. */
function panesOf(tokens: Token[]): Token[][] {
  const panes: Token[][] = [[]]
  for (const [at, token] of tokens.entries()) {
    const isFirstOfPane = token.is === tokens.find((own) => isDate(own) || isMoney(own))?.is
    if (isFirstOfPane && hasBoth(panes.at(-1)!) && hasBoth(tokens.slice(at))) panes.push([])
    panes.at(-1)!.push(token)
  }
  const shapes = new Set(
    panes.map((pane) => pane.some(({ is, text }) => is === 'word' && /\p{L}{3}/u.test(text))),
  )
  return shapes.size === 1 ? panes : [tokens]
}

/** A line, or one pane of it. */
type Pane = Line

function datesIn(pane: Pane, header?: Header): RowDate[] {
  const { tokens } = pane
  const first = rowDate(pane, header) ?? (tokens[0]?.cell ? rowDate(pane) : undefined)
  if (!first) return []
  const roleOf = (token: DateToken): Role => (header ? nearestHeading(header, token).role : 'date')
  const isOwn = (token: DateToken, at: number): boolean =>
    token === first ||
    tokens[at - 1] === first ||
    (isDateRole(roleOf(token)) && tokens[at - 1]?.cell !== token.cell)
  return tokens.flatMap((token, at) =>
    isDate(token) && isOwn(token, at) ? { date: token.date, role: roleOf(token) } : [],
  )
}

interface Grid {
  header?: Header
  columnOf: Map<Token, Column>
  /** Where descriptions end. Past that there may be another panel. */
  right: number
}

function gridOf(panes: Pane[], header: Header | undefined, way: Unheaded): Grid {
  const columns = columnsIn(withoutForeign(panes.map(({ tokens }) => tokens)), header, way)
  const columnOf = new Map(
    columns.flatMap((column) => column.amounts.map((money): [Token, Column] => [money, column])),
  )
  const isDescribedBefore = panes.some(
    ({ tokens }) =>
      tokens.some((token) => columnOf.has(token)) &&
      tokens.some((token) => isWord(token) && token.right < columns[0]!.left),
  )
  return { header, columnOf, right: isDescribedBefore ? columns.at(-1)!.right : Infinity }
}

function rowOf(line: Line, pane: Pane, { header, columnOf, right }: Grid): Row {
  const dates = datesIn(pane, header)
  const placed = pane.tokens.filter(isMoney).flatMap((money) => {
    const column = columnOf.get(money)
    return column ? { money, role: column.role, isHeaded: column.isHeaded } : []
  })
  const isUsed = (token: Token): boolean =>
    columnOf.has(token) || (isDate(token) && dates.some(({ date }) => date === token.date))
  const cells = cellsOf(pane.tokens.filter((token) => !isUsed(token) && token.left < right))
  // Of a gross amount and a net one, the net is last.
  const isGross = ({ role, isHeaded }: Amount, at: number): boolean =>
    role === 'amount' && isHeaded && placed[at + 1]?.role === role
  return {
    line,
    dates,
    amounts: placed.filter((own, at) => own.role !== 'balance' && !isGross(own, at)),
    balance: placed.findLast(({ role }) => role === 'balance')?.money,
    words: cells.map(({ text }) => text).filter((text) => /[\p{L}\d]/u.test(text)),
    moreWords: [],
  }
}

/** No dated amount may be left over, so one that is out of line with every column is an entry all the same. */
function withLooseAmount(row: Row, { tokens }: Pane, next?: Row): Row {
  const isWrapped = next && !isDated(next) && hasFigure(next) && !row.balance
  const isNotice = tokens.some(({ is }) => is === 'percent')
  if (!isDated(row) || row.amounts.length > 0 || isWrapped || isNotice) return row
  const loose = row.balance
    ? tokens.slice(tokens.indexOf(row.balance) - 1, tokens.indexOf(row.balance))
    : cellsOf(tokens).flatMap((cell) => (cell.tokens.length === 1 ? cell.tokens : []))
  const money = loose.findLast(isMoney)
  return money ? { ...row, amounts: [{ money, role: 'amount', isHeaded: false }] } : row
}

export function rowsIn(table: Table, way: Unheaded): Row[] {
  const { header } = table
  const panes = table.lines.flatMap((line) =>
    panesOf(withWholeAmounts(within(line, table), header)).map((tokens) => ({
      line,
      pane: { ...line, tokens },
    })),
  )
  const grid = gridOf(
    panes.map(({ pane }) => pane),
    header,
    way,
  )
  const pieces = panes.map(({ line, pane }) => rowOf(line, pane, grid))
  const whole = pieces.map((piece, at) => withLooseAmount(piece, panes[at]!.pane, pieces[at + 1]))
  return unwrapped(whole).map((row) => withClaim(row, header))
}
