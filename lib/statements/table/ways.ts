import type { Decimal } from '../../interest/decimal'
import { type Claim, isBalanceClaim } from './claims'

/** A row's figures, in whole units so small that every amount has a whole number of them. */
export interface Figures {
  /** The day it was booked, which is the order of a running balance. */
  day: number
  amount: bigint
  /** From a column of its own, beside the amount. */
  interest: bigint
  balance?: bigint
  claim?: Claim
}

export const PLACES = 8
export const toUnits = (value: Decimal): bigint => BigInt(value.toFixed(PLACES).replace('.', ''))

/** One way to read a table. */
export interface Way {
  /** `by-day` keeps each day's rows as they stand, and `by-day-reversed` turns them. */
  order: 'as-written' | 'reversed' | 'by-day' | 'by-day-reversed'
  /** 1 where an amount raises the balance, −1 where it lowers it, and 0 where amounts have no signs of their own. */
  direction: 1 | -1 | 0
  interestSign: 1 | -1
  /** `of-day`: only a day's last balance can be placed. */
  balanceIs: 'after' | 'before' | 'of-day'
  /** Rows among the entries that are named like summaries are entries. */
  ignoresNames: boolean
}

/** By most of the steps from one row to the next, since a summary or a late entry can stand anywhere. */
function runsNewestFirst(rows: Figures[]): boolean {
  const entries = rows.filter(({ claim }) => !claim)
  const steps = entries.slice(1).map(({ day }, index) => Math.sign(day - entries[index]!.day))
  return (
    (steps.reduce((lead, step) => lead + step, 0) ||
      (rows.at(-1)?.day ?? 0) - (rows[0]?.day ?? 0)) < 0
  )
}

/** Every plausible way, the likeliest first. */
export function* waysFor(rows: Figures[]): Generator<Way> {
  const hasBalances = rows.some(({ balance }) => balance !== undefined)
  const [withDates, against] = runsNewestFirst(rows)
    ? (['reversed', 'as-written'] as const)
    : (['as-written', 'reversed'] as const)
  const isUnsigned = hasBalances && rows.every(({ amount, claim }) => claim || amount >= 0n)
  // A balance before its row reads like one after it in the other order, so the dates must agree.
  const placings: [Way['order'], Way['balanceIs']][] = [
    [withDates, 'after'],
    [withDates, 'before'],
    [against, 'after'],
    ['by-day', 'after'],
    ['by-day-reversed', 'after'],
    [withDates === 'reversed' ? 'by-day-reversed' : 'by-day', 'of-day'],
  ]
  const isOneDay = rows.every(({ day }) => day === rows[0]!.day)
  const tried = isOneDay ? [placings[0]!, placings[2]!] : placings
  for (const direction of isUnsigned ? ([1, -1, 0] as const) : ([1, -1] as const))
    for (const [order, balanceIs] of hasBalances ? tried : tried.slice(0, 1))
      for (const ignoresNames of rows.some(({ claim }) => claim) ? [false, true] : [false])
        for (const sign of rows.some(({ interest }) => interest)
          ? ([1, -1] as const)
          : ([1] as const))
          if (direction !== 0 || balanceIs === 'after')
            yield {
              order,
              direction,
              interestSign: direction < 0 ? (-sign as 1 | -1) : sign,
              balanceIs,
              ignoresNames,
            }
}

/** Oldest first. A balance that is printed at the wrong end of the entries goes to the right one, as its date shows. */
export function inOrder<Row extends Figures>(rows: Row[], { order }: Way): Row[] {
  const turned = order.endsWith('reversed') ? rows.toReversed() : rows
  const ordered = order.startsWith('by-day')
    ? turned.toSorted((left, right) => left.day - right.day)
    : turned
  const isEntry = ({ claim }: Row): boolean => !isBalanceClaim(claim)
  const [start, end] = [ordered.findIndex(isEntry), ordered.findLastIndex(isEntry)]
  if (start < 0 || (start === 0 && end === ordered.length - 1)) return ordered
  const [first, last] = [ordered[start]!.day, ordered[end]!.day]
  const placeOf = ({ day, claim }: Row, index: number): number => {
    if (index >= start && index <= end) return 0
    const isOpening = claim!.to === 'opening'
    if (day <= first && (day < last || isOpening)) return -1
    return day >= last && (day > first || !claim!.isAlsoName) ? 1 : Math.sign(index - start)
  }
  return [-1, 0, 1].flatMap((place) => ordered.filter((row, at) => placeOf(row, at) === place))
}
