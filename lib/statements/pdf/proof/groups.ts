// The sets of rows that a bank might add up, or count.

import { magnitude } from '../../../interest/minor-units'
import { groupBy } from '../../group-by'
import { fold, has } from '../../table/vocabulary'
import { type Move, sumOfMoves } from './signs'

const isIn = ({ cents }: Move): boolean => cents > 0n

/** All of them, the money in, and the money out. */
export const sidesOf = (moves: Move[]): Move[][] => [
  moves,
  moves.filter(isIn),
  moves.filter((move) => !isIn(move)),
]

export const sizesOf = (groups: Move[][]): bigint[] =>
  groups.map((own) => magnitude(sumOfMoves(own)))

const KINDS = {
  interest: (words: string) => has(words, 'interest'),
  fees: (words: string) => /\b(?:fees?|charges?)\b/.test(words),
  checks: (words: string) => /\b(?:check|cheque)s?\b/.test(words),
  payments: (words: string) => /\b(?:payments?|pymt)\b/.test(words),
}
type Kind = keyof typeof KINDS

/** A summary may give these their own lines, and leave them out of its totals. */
const SET_APART: Kind[][] = [
  ['interest'],
  ['fees'],
  ['checks'],
  ['payments'],
  ['interest', 'fees'],
  ['fees', 'checks'],
  ['interest', 'fees', 'checks'],
]

/** A side, a section, a column, or one kind of entry, or all but some kinds. */
export function groupsOf(moves: Move[]): Move[][] {
  const words = new Map(
    moves.map((move) => [move, move.isInterest ? 'interest' : fold(move.row.words.join(' '))]),
  )
  const ofKind = new Map(
    Object.entries(KINDS).map(([kind, is]) => [
      kind,
      new Set(moves.filter((move) => is(words.get(move)!))),
    ]),
  )
  const others = SET_APART.map((kinds) =>
    moves.filter((move) => kinds.every((kind) => !ofKind.get(kind)!.has(move))),
  )
  // Only these are ever given net of their refunds.
  const netted = [
    ...[...ofKind.values()].map((own) => [...own]),
    ...groupBy(moves, ({ section }) => section).values(),
    ...groupBy(moves, ({ section }) => section.side).values(),
    ...groupBy(moves, ({ column }) => column).values(),
  ]
  return [...netted.flatMap(sidesOf), ...[moves, ...others].flatMap((own) => sidesOf(own).slice(1))]
}
