// The totals and counts that a statement prints, against its rows.

import { magnitude, total } from '../../../interest/minor-units'
import { groupBy } from '../../group-by'
import { fold } from '../../table/vocabulary'
import { type Figure, only, ownLabel } from '../layout/figures'
import { patternOf, says, sideNamed } from '../layout/labels'
import type { Mention } from '../layout/mentions'
import { isDated } from '../layout/row'
import type { Section } from '../layout/sections'
import type { Line } from '../text/lines'
import { type Money, overlap } from '../text/tokens'
import type { DatedRow } from './dating'
import { groupsOf, sidesOf, sizesOf } from './groups'
import { type Move, sumOfMoves } from './signs'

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

/** A total beside another figure has several columns of its own, such as the year's. */
const isOwnTotal = ({ claim, words }: DatedRow): boolean =>
  claim === 'total' &&
  !says(fold(words.join(' ')), 'yearToDate') &&
  !/\d[.,]\d\d\b/.test(words.join())

function unmetAt(feet: DatedRow[], sums: Sums, known: Set<bigint>): Unmet[] {
  return feet.slice(0, MOST_TOTALS).flatMap((row) => {
    const open = row.amounts.map(({ money }) => money.cents).filter((cents) => !known.has(cents))
    const above = open.length > 0 ? sumsAbove(row, sums) : []
    return open
      .filter((cents) => !above.includes(cents))
      .map((figure) => ({ line: row.line, figure }))
  })
}

/** In lines, and in points. */
const LONGEST_SUMMARY = 30
const OUT_OF_LINE = 12

/** What stands between two balances, down their column or along their line. */
function between(from: Mention, to: Mention, { figures, moves }: Sums): Figure<Money>[] {
  const [top, foot] = [from.line.at, to.line.at]
  const amounts = only(figures, 'money')
  if (top === foot)
    return amounts.filter(
      ({ line, token }) =>
        line.at === top && token.left > from.money.right && token.right < to.money.left,
    )
  const isBetween = ({ at }: Line, money: Money): boolean =>
    at > top && at < foot && Math.max(overlap(money, from.money), overlap(money, to.money)) > 0
  const isList = moves.some(
    ({ row }) => isDated(row) && isBetween(row.line, row.balance ?? row.amounts[0]!.money),
  )
  if (isList || foot - top > LONGEST_SUMMARY || overlap(from.money, to.money) < -OUT_OF_LINE)
    return []
  return amounts.filter(({ line, token }) => isBetween(line, token))
}

function summaryOf(sums: Sums): Figure<Money>[] {
  const summaries = sums.openings.flatMap((from) =>
    sums.closings.map((to) => between(from, to, sums)),
  )
  return summaries.find(({ length }) => length > 0)?.filter(({ token }) => token.cents > 0n) ?? []
}

const MOST_PARTS = 12

/** Whether some of the parts add up to the money in, and the rest to the money out. */
function splitsInto(parts: bigint[], moneyIn: bigint, moneyOut: bigint): boolean {
  if (parts.length > MOST_PARTS || total(parts) !== moneyIn + moneyOut) return false
  return parts
    .reduce((sums, part) => [...sums, ...sums.map((sum) => sum + part)], [0n])
    .includes(moneyIn)
}

/** These are totals wherever they stand. */
const SIDE_TOTAL =
  patternOf(`^(?:total|summe|sum of) (?:amount )?(?:of |des )?(?:deposits|credits|withdrawals|debits|gutschriften|belastungen)$,
  ^(?:total )?(?:money|paid|payments) (?:in|out)$`)

const isSideTotal = (figure: Figure): boolean =>
  !figure.isInProse && SIDE_TOTAL.test(ownLabel(figure))
const isOfSide = (figure: Figure): boolean =>
  Boolean(sideNamed(ownLabel(figure))) && !says(ownLabel(figure), 'yearToDate')
const centsOf = (figures: Figure<Money>[]): bigint[] => figures.map(({ token }) => token.cents)

export interface TotalsCheck {
  unmet: Unmet[]
  /** Printed totals bear out the money in and the money out, each by itself. */
  hasBothSides: boolean
}

export function checkTotals(sums: Sums): TotalsCheck {
  const [, moneyIn = 0n, moneyOut = 0n] = sizesOf(sidesOf(sums.moves))
  const summary = summaryOf(sums)
  const isSplit = summary.length > 0 && splitsInto(centsOf(summary), moneyIn, moneyOut)
  const known = new Set([
    0n,
    magnitude(sums.closing),
    ...sizesOf(groupsOf(sums.moves)),
    ...(isSplit ? centsOf(summary) : []),
  ])
  const labeled = [...summary.filter(isOfSide), ...only(sums.figures, 'money').filter(isSideTotal)]
  const unmet = labeled
    .filter(({ token }) => !known.has(token.cents))
    .map(({ line, token }) => ({ line, figure: token.cents }))
  const feet = sums.sections.flatMap(({ rows }) => rows.filter(isOwnTotal))
  const printed = [
    0n,
    ...centsOf(labeled),
    ...feet.flatMap(({ amounts }) => amounts.map(({ money }) => money.cents)),
  ]
  return {
    unmet: [...unmet, ...unmetAt(feet, sums, known)],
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
