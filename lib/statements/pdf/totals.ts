// The totals and counts that a statement prints, against its rows.

import { magnitude, total } from '../../interest/minor-units'
import { groupBy } from '../group-by'
import { fold, has } from '../table/vocabulary'
import type { DatedRow } from './dating'
import { type Figure, only, ownLabel } from './figures'
import { says, sideNamed } from './labels'
import type { Line } from './lines'
import type { Mention } from './mentions'
import type { Section } from './sections'
import { type Move, sumOfMoves } from './signs'
import { type Money, overlap } from './tokens'

export interface Sums {
  moves: Move[]
  sections: Section<DatedRow>[]
  figures: Figure[]
  /** Where the two ends are printed. */
  openings: Mention[]
  closings: Mention[]
  opening: bigint
  closing: bigint
}

/** A printed figure that the rows do not give. */
export interface Unmet {
  line: Line
  figure: bigint
}

const isIn = ({ cents }: Move): boolean => cents > 0n
const sidesOf = (moves: Move[]): Move[][] => [
  moves,
  moves.filter(isIn),
  moves.filter((move) => !isIn(move)),
]
const isNamed = (move: Move, pattern: RegExp): boolean =>
  pattern.test(fold(move.row.words.join(' ')))
const isInterest = (move: Move): boolean =>
  Boolean(move.isInterest) || has(fold(move.row.words.join(' ')), 'interest')

/** The sets of rows that a bank might add up: a side, a section or a column, with or without interest, fees and checks. */
function groupsOf(moves: Move[]): Move[][] {
  const kinds = [
    isInterest,
    (move: Move) => isNamed(move, /\b(?:fees?|charges?)\b/),
    (move: Move) => isNamed(move, /\b(?:check|cheque)s?\b/),
    (move: Move) => isNamed(move, /\b(?:payments?|pymt)\b/),
  ]
  const named = kinds.map((isOne) => new Set(moves.filter(isOne)))
  const without = [[0], [1], [2], [3], [0, 1], [1, 2], [0, 1, 2]].map((some) =>
    moves.filter((move) => some.every((at) => !named[at]!.has(move))),
  )
  const sections = [...groupBy(moves, ({ section }) => section).values()]
  const columns = groupBy(moves, ({ column }) => column).values()
  const titled = groupBy(moves, ({ section }) => section.side).values()
  return [
    moves,
    ...named.map((own) => [...own]),
    ...without,
    ...sections,
    ...columns,
    ...titled,
  ].flatMap(sidesOf)
}

const sizesOf = (groups: Move[][]): bigint[] => groups.map((own) => magnitude(sumOfMoves(own)))

/** What a total at the foot of a table may be of: the rows since the start of a page, a section or another total. */
function sumsAbove(row: DatedRow, { moves, sections, opening }: Sums): bigint[] {
  const above = moves.filter((move) => move.row.line.at <= row.line.at)
  const totals = sections.flatMap(({ rows }) => rows.filter(({ claim }) => claim === 'total'))
  const starts = [...sections.map(({ rows }) => rows[0]!), ...totals]
    .map(({ line }) => line.at)
    .filter((at) => at < row.line.at)
  const stretches = [
    above.filter((move) => move.row.line.page === row.line.page),
    ...starts
      .sort((one, other) => other - one)
      .slice(0, 12)
      .map((at) => above.filter((move) => move.row.line.at >= at)),
  ]
  const columns = stretches.flatMap((own) => [...groupBy(own, ({ column }) => column).values()])
  const withOpening = sidesOf(above).map((own) => magnitude(sumOfMoves(own) + opening))
  return [...sizesOf([...stretches.flatMap(sidesOf), ...columns]), ...withOpening]
}

const MOST_TOTALS = 400

function unmetAtFeet(sums: Sums, known: Set<bigint>): Unmet[] {
  const rows = sums.sections.flatMap((section) =>
    section.rows.filter(
      ({ claim, words }) =>
        claim === 'total' &&
        !says(fold(words.join(' ')), 'yearToDate') &&
        !/\d[.,]\d\d\b/.test(words.join()),
    ),
  )
  return rows.slice(0, MOST_TOTALS).flatMap((row) => {
    const open = row.amounts.map(({ money }) => money.cents).filter((cents) => !known.has(cents))
    const above = open.length > 0 ? sumsAbove(row, sums) : []
    return open
      .filter((cents) => !above.includes(cents))
      .map((figure) => ({ line: row.line, figure }))
  })
}

const LONGEST_SUMMARY = 30

/** The figures of a summary: those that stand between its two balances, down a column or along a line. */
function summaryOf({ figures, openings, closings, moves }: Sums): Figure<Money>[] {
  for (const from of openings)
    for (const to of closings) {
      const [top, foot] = [from.line.at, to.line.at]
      const isAbreast = top === foot
      const hasRows = moves.some(
        ({ row }) =>
          row.dates.length > 0 &&
          row.line.at > top &&
          row.line.at < foot &&
          overlap(row.balance ?? row.amounts[0]!.money, to.money) > 0,
      )
      if (
        top > foot ||
        foot - top > LONGEST_SUMMARY ||
        hasRows ||
        (!isAbreast && overlap(from.money, to.money) < -12)
      )
        continue
      const parts = only(figures, 'money').filter(({ line, token }) =>
        isAbreast
          ? line.at === top && token.left > from.money.right && token.right < to.money.left
          : line.at > top &&
            line.at < foot &&
            Math.max(overlap(token, to.money), overlap(token, from.money)) > 0,
      )
      if (parts.length > 0) return parts.filter(({ token }) => token.cents > 0n)
    }
  return []
}

const MOST_PARTS = 12

/** Whether some of the parts add up to the money in, and the rest to the money out. */
function splitsInto(parts: bigint[], moneyIn: bigint, moneyOut: bigint): boolean {
  if (parts.length > MOST_PARTS || total(parts) !== moneyIn + moneyOut) return false
  return parts
    .reduce((sums, part) => [...sums, ...sums.map((sum) => sum + part)], [0n])
    .includes(moneyIn)
}

/** "Total deposits" or "Money out", wherever it stands. */
function isSideTotal(figure: Figure<Money>): boolean {
  const label = ownLabel(figure)
  return (
    !figure.isInProse &&
    /^(?:(?:total|summe|sum of) (?:amount )?(?:of |des )?(?:deposits|credits|withdrawals|debits|gutschriften|belastungen)|(?:total )?(?:money|paid|payments) (?:in|out))$/.test(
      label,
    )
  )
}

export interface TotalsCheck {
  unmet: Unmet[]
  /** Printed totals bear out the money in and the money out, each by itself. */
  hasBothSides: boolean
}

export function checkTotals(sums: Sums): TotalsCheck {
  const [, moneyIn = 0n, moneyOut = 0n] = sizesOf(sidesOf(sums.moves))
  const known = new Set([0n, magnitude(sums.closing), ...sizesOf(groupsOf(sums.moves))])
  const summary = summaryOf(sums)
  const isSplit =
    summary.length > 0 &&
    splitsInto(
      summary.map(({ token }) => token.cents),
      moneyIn,
      moneyOut,
    )
  const sided = summary.filter(
    (figure) => sideNamed(ownLabel(figure)) && !says(ownLabel(figure), 'yearToDate'),
  )
  const totals = only(sums.figures, 'money').filter(
    (figure) => isSideTotal(figure) && !(isSplit && summary.includes(figure)),
  )
  const labeled = [...(isSplit ? [] : sided), ...totals]
  const unmet = labeled
    .filter(({ token }) => !known.has(token.cents))
    .map(({ line, token }) => ({ line, figure: token.cents }))
  const feet = sums.sections
    .flatMap(({ rows }) => rows.filter(({ claim }) => claim === 'total'))
    .flatMap(({ amounts }) => amounts)
  const printed = [
    0n,
    ...[...labeled.map(({ token }) => token), ...feet.map(({ money }) => money)].map(
      ({ cents }) => cents,
    ),
  ]
  const inSummary = isSplit ? summary.map(({ token }) => token.cents) : []
  return {
    unmet: [...unmet, ...unmetAtFeet(sums, new Set([...known, ...inSummary]))],
    hasBothSides: isSplit || (printed.includes(moneyIn) && printed.includes(moneyOut)),
  }
}

const COUNTED =
  /^(?:items?|credits?|debits?|deposits?|withdrawals?|checks?)(?: s)? (?:totall?ing|this period)/
const COUNT_OF =
  /^(?:(?:total )?(?:no|number) of (?:deposits?|dep|credits|debits|withdrawals)(?: paid)?|[cd]r count)$/

/** "8 items totaling", "No. of deposits 84". */
export function unmetCounts({ figures, moves }: Sums): Unmet[] {
  const counts = new Set(groupsOf(moves).map(({ length }) => length))
  return only(figures, 'number')
    .filter((figure) => COUNTED.test(figure.after) || COUNT_OF.test(ownLabel(figure)))
    .filter(({ token }) => !counts.has(Number(token.value)) && token.value !== '0')
    .map(({ line, token }) => ({ line, figure: BigInt(token.value) }))
}
