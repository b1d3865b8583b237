// Every amount and balance is turned to the holder's side: money in is positive, and a debt is negative.

import { groupBy } from '../../group-by'
import type { MoneyRole } from '../layout/headings'
import type { Side } from '../layout/labels'
import type { Amount } from '../layout/row'
import type { Section } from '../layout/sections'
import type { Mark, Money } from '../text/tokens'
import type { DatedRow } from './dating'

/** How a statement writes its signs. */
export interface Convention {
  /** A balance with no sign is what is owed. */
  isOwed: boolean
  /** An amount with a minus is money in, as a payment to a card is. */
  isMinusIn: boolean
}

export interface Move {
  row: DatedRow
  section: Section<DatedRow>
  cents: bigint
  /** The moves of one column of one section owe their signs to the same words, and make a `group`. */
  column: MoneyRole
  group: string
  /** No mark, heading or title says which way it goes. */
  isOpen?: boolean
  isInterest?: boolean
  /** Only a summary has it. */
  isUnlisted?: boolean
}

type Sign = 1n | -1n
const sign = (isPositive: boolean): Sign => (isPositive ? 1n : -1n)

function signOf(mark: Mark | undefined, isMinusIn: boolean): Sign {
  if (mark === 'cr' || mark === 'dr') return sign(mark === 'cr')
  return sign((mark === 'minus') === isMinusIn)
}

export const balanceOf = ({ cents, mark }: Money, { isOwed }: Convention): bigint =>
  cents * signOf(mark, isOwed)

type Listed = Amount & { row: DatedRow }

/** Where only credits are marked, as with CR or a plus, the rest are debits. */
function unmarkedSign(marks: Set<Mark | undefined>, { isMinusIn }: Convention): Sign {
  if (marks.has('minus')) return signOf(undefined, isMinusIn)
  if (marks.has('cr') !== marks.has('dr')) return sign(marks.has('dr'))
  return marks.has('plus') ? (-signOf('plus', isMinusIn) as Sign) : signOf(undefined, isMinusIn)
}

/** In a column or a section for one side, the less common sign is a refund. */
function signsIn(
  amounts: Listed[],
  title: Side | undefined,
  convention: Convention,
  unmarked: Sign,
): Sign[] {
  const { role } = amounts[0]!
  const minuses = amounts.filter(({ money }) => money.mark === 'minus').length
  const isMostlyMinus = minuses * 2 > amounts.length
  const named = title === 'payments' ? (convention.isOwed ? 'in' : 'out') : title
  const isTitled =
    role === 'amount' &&
    named &&
    !isMostlyMinus &&
    !amounts.some(({ money }) => money.mark === 'plus')
  const side = isTitled ? named : role
  return amounts.map(({ money: { mark } }) => {
    if (mark === 'cr' || mark === 'dr') return signOf(mark, false)
    if (side === 'in' || side === 'out')
      return sign((side === 'in') === ((mark === 'minus') === isMostlyMinus))
    return mark ? signOf(mark, convention.isMinusIn) : unmarked
  })
}

/** A payment that is split goes in whole, and its interest comes out. What went to escrow is neither. */
function splitPayment(row: DatedRow, section: Section<DatedRow>): Move[] {
  const [principal = 0n, interest = 0n] = (['principal', 'interest'] as const).map(
    (name) => row.amounts.find(({ role }) => role === name)?.money.cents,
  )
  return [
    {
      row,
      section,
      cents: -interest,
      column: 'principal' as const,
      group: 'split',
      isInterest: true,
    },
    { row, section, cents: principal + interest, column: 'principal' as const, group: 'split' },
  ].filter(({ cents }) => cents !== 0n)
}

export const isSplit = ({ rows }: Section): boolean =>
  rows.some(({ amounts }) => amounts.some(({ role }) => role === 'principal'))

/** In the order of the page. */
export function movesIn(
  sections: Section<DatedRow>[],
  convention: Convention,
  { isTitled } = { isTitled: true },
): Move[] {
  const listed = sections.map(({ rows }) =>
    rows.flatMap((row) =>
      row.claim
        ? []
        : row.amounts.filter(({ money }) => money.cents > 0n).map((amount) => ({ ...amount, row })),
    ),
  )
  const unmarked = unmarkedSign(new Set(listed.flat().map(({ money }) => money.mark)), convention)
  return sections.flatMap((section, index) => {
    if (isSplit(section))
      return section.rows.flatMap((row) => (row.claim ? [] : splitPayment(row, section)))
    const signs = new Map<Listed, Sign>()
    for (const amounts of groupBy(listed[index]!, ({ role }) => role).values())
      signsIn(amounts, isTitled ? section.side : undefined, convention, unmarked).forEach(
        (own, at) => signs.set(amounts[at]!, own),
      )
    return listed[index]!.map((amount) => ({
      row: amount.row,
      section,
      cents: amount.money.cents * signs.get(amount)!,
      column: amount.role,
      group: `${index} ${amount.role}`,
      isOpen: !amount.money.mark && (amount.role === 'amount' ? !section.side : !amount.isHeaded),
    }))
  })
}

export const sumOfMoves = (moves: Move[]): bigint =>
  moves.reduce((sum, { cents }) => sum + cents, 0n)

const MOST_GROUPS = 16

/** Which one, two or three groups, if turned around, would bring the sum to one of some targets. */
export function turnsFor(moves: Move[], isTarget: (sum: bigint) => boolean): string[][] {
  const sums = [...groupBy(moves, ({ group }) => group)]
    .slice(0, MOST_GROUPS)
    .map(([group, own]) => ({ group, sum: sumOfMoves(own) }))
  const choose = (from: number, sum: bigint, turned: string[]): string[][] => [
    ...(turned.length > 0 && isTarget(sum) ? [turned] : []),
    ...(turned.length < 3
      ? sums
          .slice(from)
          .flatMap((own, at) => choose(from + at + 1, sum - 2n * own.sum, [...turned, own.group]))
      : []),
  ]
  return choose(0, sumOfMoves(moves), []).sort((one, other) => one.length - other.length)
}
