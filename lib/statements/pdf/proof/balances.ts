// Follows the balance from the opening one, through every one that is printed, to the closing one.

import { magnitude } from '../../../interest/minor-units'
import { groupBy } from '../../group-by'
import { balanceOn } from '../layout/mentions'
import type { Section } from '../layout/sections'
import type { Line } from '../text/lines'
import type { DatedRow } from './dating'
import { balanceOf, type Convention, type Move, sumOfMoves } from './signs'

/** A printed balance that the rows do not give. */
export interface Break {
  line: Line
  ours: bigint
  theirs: bigint
}

export interface Followed {
  /** Oldest first. */
  moves: Move[]
  opening?: bigint
  breaks: Break[]
  /** How many printed balances the rows do give. */
  met: number
  /** Every day's last entry is followed by a balance. */
  isEveryDay: boolean
}

/** The rows from the first entry to the last. A balance outside those is one of the ends. */
function stretchOf(moves: Move[]): DatedRow[] {
  const sections = [...new Set(moves.map(({ section }) => section))]
  const moved = new Set(moves.map(({ row }) => row))
  const rows = sections.flatMap((section) => section.rows)
  const [first, last] = [
    rows.findIndex((row) => moved.has(row)),
    rows.findLastIndex((row) => moved.has(row)),
  ]
  const isPoint = ({ claim, balance, amounts }: DatedRow): boolean =>
    claim !== 'total' &&
    (balance ? true : Boolean(claim) && sections.length === 1 && amounts.length === 1)
  const end = rows[last + 1]?.balance && !rows[last + 1]!.claim ? last + 1 : last
  return rows.slice(first, end + 1).filter((row) => moved.has(row) || isPoint(row))
}

/** A list may run newest first, by its rows or only by its days. */
function ordersOf(rows: DatedRow[]): DatedRow[][] {
  const isNewestFirst = rows[0]!.booked > rows.at(-1)!.booked
  const [likely, other] = isNewestFirst ? [rows.toReversed(), rows] : [rows, rows.toReversed()]
  return [likely, other.toSorted((one, next) => one.booked - next.booked)]
}

/** One column with no signs and no title shows which way an amount goes only by the balance beside it. */
const isUnsigned = (moves: Move[]): boolean =>
  moves.every(
    ({ row }) =>
      row.amounts.length === 1 && row.amounts[0]!.role === 'amount' && !row.amounts[0]!.money.mark,
  )

function follow(
  rows: DatedRow[],
  moves: Move[],
  convention: Convention,
  opening?: bigint,
): Followed {
  const byRow = groupBy(moves, ({ row }) => row)
  const followed: Followed = { moves: [], opening, breaks: [], met: 0, isEveryDay: true }
  const isByBalance = isUnsigned(moves)
  let balance = opening
  let uncheckedDay: number | undefined
  for (const row of rows) {
    const printed = row.claim ? balanceOn(row) : row.balance
    const theirs = printed && balanceOf(printed, convention)
    let own = byRow.get(row) ?? []
    const step = balance !== undefined && theirs !== undefined && theirs - balance
    if (isByBalance && own[0] && step && magnitude(step) === magnitude(own[0].cents))
      own = [{ ...own[0], cents: step }]
    if (own[0] && uncheckedDay !== undefined && uncheckedDay !== row.booked)
      followed.isEveryDay = false
    if (own[0]) uncheckedDay = row.booked
    followed.moves.push(...own)
    if (balance !== undefined) balance += sumOfMoves(own)
    if (theirs === undefined) continue
    if (balance === undefined) followed.opening = theirs - sumOfMoves(followed.moves)
    else if (balance === theirs) followed.met += 1
    else followed.breaks.push({ line: row.line, ours: balance, theirs })
    ;[balance, uncheckedDay] = [theirs, undefined]
  }
  return { ...followed, isEveryDay: followed.isEveryDay && uncheckedDay === undefined }
}

export function followBalances(moves: Move[], convention: Convention, opening?: bigint): Followed {
  if (moves.length === 0) return { moves, opening, breaks: [], met: 0, isEveryDay: false }
  const [likely, other] = ordersOf(stretchOf(moves))
  const first = follow(likely!, moves, convention, opening)
  const second = first.breaks.length > 0 ? follow(other!, moves, convention, opening) : first
  return second.breaks.length < first.breaks.length ? second : first
}

/** A balance that a list has above its first entry, or below its last, must be one of the two ends. */
export function strayEnds({ moves, opening }: Followed, convention: Convention): Break[] {
  if (moves.length === 0 || opening === undefined) return []
  const inner = new Set(stretchOf(moves))
  const closing = opening + sumOfMoves(moves)
  return [...new Set(moves.map(({ section }) => section))]
    .flatMap(({ rows }) =>
      rows.filter((row) => row.claim === 'carried' && row.balance && !inner.has(row)),
    )
    .map(({ line, balance }) => ({ line, ours: opening, theirs: balanceOf(balance!, convention) }))
    .filter(({ theirs }) => theirs !== opening && theirs !== closing)
}

/** A table of daily balances against the rows. It alone can prove their dates. `unlisted` is a row on a day that it lacks. */
export function checkDays(
  rows: DatedRow[],
  { moves, opening = 0n }: Pick<Followed, 'moves' | 'opening'>,
  convention: Convention,
): Pick<Followed, 'breaks' | 'met'> & { unlisted?: DatedRow } {
  const byDay = groupBy(moves, ({ row }) => row.booked)
  const printed = groupBy(
    rows.filter(({ dates }) => dates.length > 0),
    ({ booked }) => booked,
  )
  const breaks: Break[] = []
  let [balance, met] = [opening, 0]
  for (const day of [...new Set([...byDay.keys(), ...printed.keys()])].sort(
    (one, other) => one - other,
  )) {
    const before = balance
    balance += sumOfMoves(byDay.get(day) ?? [])
    const own = (printed.get(day) ?? []).map((row) => ({
      line: row.line,
      ours: balance,
      theirs: balanceOf(balanceOn(row)!, convention),
    }))
    // The first day may be listed with its opening balance as well.
    const wrong = own.filter(
      ({ theirs }) => theirs !== balance && !(met === 0 && own.length > 1 && theirs === before),
    )
    breaks.push(...wrong)
    met += own.length - wrong.length
  }
  const [, unlisted] =
    [...byDay].find(([day, own]) => !printed.has(day) && sumOfMoves(own) !== 0n) ?? []
  return { breaks, met, unlisted: printed.size > 0 ? unlisted?.[0]!.row : undefined }
}

export const dailyRows = (sections: Section<DatedRow>[]): DatedRow[] =>
  sections
    .filter(({ holds }) => holds === 'daily-balances')
    .flatMap(({ rows }) => rows.filter(({ claim }) => !claim))
