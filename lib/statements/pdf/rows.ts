// A table's lines as rows: each with a date, an amount or a balance, and a description.

import { foldHeading } from '../table/vocabulary'
import { type Column, columnsIn, type Unheaded, withWholeAmounts } from './columns'
import { isDateRole, type MoneyRole, nearestHeading, type Role } from './headings'
import { type BalanceName, balanceNamed, isPlain, says, sideNamed } from './labels'
import { type Line, spacing } from './lines'
import type { PrintedDate } from './printed-date'
import { rowDate, type Table, within } from './tables'
import { cellsOf, type DateToken, isDate, isMoney, isWord, type Money, type Token } from './tokens'

export interface RowDate {
  date: PrintedDate
  role: Role
}

export interface Amount {
  money: Money
  role: MoneyRole
  isHeaded: boolean
}

export interface Row {
  line: Line
  /** Empty where it has the date of the row above. */
  dates: RowDate[]
  amounts: Amount[]
  balance?: Money
  /** The description's cells down to the line of its amount, and any lines after that. */
  words: string[]
  moreWords: string[]
  /** What it says that it is, if no entry. */
  claim?: BalanceName | 'total'
}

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

function datesIn(tokens: Token[], line: Line, { header }: Table): RowDate[] {
  const first =
    rowDate({ ...line, tokens }, header) ??
    (tokens[0]?.cell ? rowDate({ ...line, tokens }) : undefined)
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

/** What is neither its dates nor its amounts. Past the last column there may be another panel. */
function wordsIn(
  tokens: Token[],
  dates: RowDate[],
  columns: Map<Token, Column>,
  right: number,
): string[] {
  const isUsed = (token: Token): boolean =>
    columns.has(token) || (isDate(token) && dates.some(({ date }) => date === token.date))
  return cellsOf(tokens.filter((token) => !isUsed(token) && token.left < right))
    .filter(({ text }) => /[\p{L}\d]/u.test(text))
    .map(({ text }) => text)
}

function rowOf(
  tokens: Token[],
  line: Line,
  table: Table,
  columns: Map<Token, Column>,
  right: number,
): Row {
  const placed = tokens.flatMap((token) => {
    const column = columns.get(token)
    return column && isMoney(token)
      ? { money: token, role: column.role, isHeaded: column.isHeaded }
      : []
  })
  const dates = datesIn(tokens, line, table)
  return {
    line,
    dates,
    // Of a gross amount and a net one, the net is last.
    amounts: placed.filter(
      ({ role, isHeaded }, at) =>
        role !== 'balance' && !(role === 'amount' && isHeaded && placed[at + 1]?.role === role),
    ),
    balance: placed.findLast(({ role }) => role === 'balance')?.money,
    words: wordsIn(tokens, dates, columns, right),
    moreWords: [],
  }
}

export const hasFigure = ({ amounts, balance }: Row): boolean =>
  amounts.length > 0 || Boolean(balance)

const labelIn = (text: string): string => foldHeading(text.replace(/\S*\d\S*/g, ''))

/** A row with an amount of its own sums up only if its words can mean nothing else: "Total Wine" is a shop. */
function claimBy({ words, amounts, balance, dates }: Row): Row['claim'] {
  const [first, whole] = [labelIn(words[0] ?? ''), labelIn(words.join(' '))]
  const label = balanceNamed(first) && isPlain(first) ? first : whole
  const isDated = dates.length > 0
  const named = balanceNamed(label) ?? (says(label, 'total') ? 'total' : undefined)
  if (amounts.length === 0) return named === 'total' && isDated ? undefined : named
  if (named === 'total') {
    const isOfSide = !isDated && sideNamed(label) && !balance
    return isOfSide || amounts.length > 1 || (isPlain(label) && !(isDated && label === 'total'))
      ? named
      : undefined
  }
  const isAlsoName = isDated && /^(?:new balance|ubertrag)$/.test(label)
  const isShop = !isPlain(label) && (isDated || /^new balance/.test(label))
  return isAlsoName || isShop || (balance && !isPlain(label)) ? undefined : named
}

const LONGEST_WRAP = 2.2

/**
 * A description's other lines may come before its amount's or after it, and its date may be on the
 * first. `pieces` has one row for each line.
 */
function joined(pieces: Row[]): Row[] {
  const isDated = ({ dates }: Row): boolean => dates.length > 0
  const isWaiting = (piece: Row, at: number): boolean => {
    const next = pieces[at + 1]
    return isDated(piece) && !hasFigure(piece) && Boolean(next && !isDated(next) && hasFigure(next))
  }
  const amountsComeLast = pieces.some((piece, at) => isWaiting(piece, at) && piece.words.length > 0)
  const rows: Row[] = []
  let held: Row[] = []
  for (const [at, piece] of pieces.entries()) {
    const [last, next] = [rows.at(-1), pieces[at + 1]]
    if (isDated(piece) && held.some(isDated)) held = []
    if (hasFigure(piece)) {
      const isSummary = !isDated(piece) && held.length > 0 && claimBy(piece)
      const own = isSummary ? [piece] : [...held, piece]
      rows.push({
        ...piece,
        dates: own.find(isDated)?.dates ?? [],
        words: own.flatMap(({ words }) => words),
      })
      held = []
    } else if (
      piece.dates[0]?.role === 'bothDates' &&
      last?.dates.length === 1 &&
      held.length === 0
    ) {
      last.dates.push({ ...piece.dates[0], role: 'valueDate' })
      last.moreWords.push(...piece.words)
    } else {
      const above = spacing(pieces[at - 1]?.line ?? piece.line, piece.line)
      const isNearerNext = next && hasFigure(next) && spacing(piece.line, next.line) < above - 0.2
      const leadsOn = amountsComeLast && next && !isDated(next)
      if (isDated(piece) || held.length > 0 || !last || isNearerNext || leadsOn) held.push(piece)
      else if (above < LONGEST_WRAP) last.moreWords.push(...piece.words)
    }
  }
  return rows
}

/** No dated amount may be left over, so one that is out of line with every column is an entry all the same. */
function withLooseAmount(row: Row, tokens: Token[], next?: Row): Row {
  const isWrapped = next && next.dates.length === 0 && hasFigure(next) && !row.balance
  if (
    row.dates.length === 0 ||
    row.amounts.length > 0 ||
    isWrapped ||
    tokens.some(({ is }) => is === 'percent')
  )
    return row
  const money = tokens.filter(isMoney).findLast((token) => {
    const at = tokens.indexOf(token)
    const isAlone = cellsOf(tokens).some(
      (cell) => cell.tokens.length === 1 && cell.tokens[0] === token,
    )
    return row.balance ? tokens[at + 1] === row.balance : isAlone
  })
  return money ? { ...row, amounts: [{ money, role: 'amount', isHeaded: false }] } : row
}

export function rowsIn(table: Table, way: Unheaded): Row[] {
  const panes = table.lines.flatMap((line) =>
    panesOf(withWholeAmounts(within(line, table), table.header)).map((tokens) => ({
      line,
      tokens,
    })),
  )
  const columns = columnsIn(
    panes.map(({ tokens }) => tokens),
    table.header,
    way,
  )
  const placed = new Map(
    columns.flatMap((column) => column.amounts.map((money): [Token, Column] => [money, column])),
  )
  const last = columns.at(-1)
  const isDescribedBefore =
    last &&
    panes.some(
      ({ tokens }) =>
        tokens.some((token) => placed.has(token)) &&
        tokens.some((token) => isWord(token) && token.right < columns[0]!.left),
    )
  const right = isDescribedBefore ? last.right : Infinity
  const pieces = panes.map(({ line, tokens }) => rowOf(tokens, line, table, placed, right))
  const rows = joined(
    pieces.map((piece, at) => withLooseAmount(piece, panes[at]!.tokens, pieces[at + 1])),
  )
  const hasBalances = table.header?.headings.some(({ role }) => role === 'balance')
  return rows.map((row) => {
    const claim = claimBy(row)
    const isAstray =
      hasBalances && claim && claim !== 'total' && !row.balance && row.amounts.length === 1
    return isAstray
      ? { ...row, claim, amounts: [], balance: row.amounts[0]!.money }
      : { ...row, claim }
  })
}
