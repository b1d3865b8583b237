// Floats are enough to choose among practices and rates. The choice is then worked exactly.

import { dayShares } from '../../interest/day-shares'
import { type Observed, periodsOf } from './observed'
import type { Basis } from './practices'

/** How interest builds up over one period that can be checked. */
export interface Accrual {
  from: number
  to: number
  /** What the bank paid for it. */
  stated: number
  /** For each day: the balance that earns, and the day's share of a year. */
  balances: Float64Array
  shares: Float64Array
  compoundsDaily: boolean
  /** What it earns at one rate, as a series in that rate. Without compounding it has one term. */
  terms: number[]
}

/** The next term is under a millionth of the sum, even for a year at 25%. */
const TERMS = 6

function seriesOf(balances: Float64Array, shares: Float64Array, length: number): number[] {
  const terms = Array<number>(length).fill(0)
  for (let at = 0; at < balances.length; at += 1) {
    for (let power = length - 1; power > 0; power -= 1)
      terms[power]! += terms[power - 1]! * shares[at]!
    terms[0]! += balances[at]! * shares[at]!
  }
  return terms
}

export function accrualsUnder(observed: Observed, basis: Basis): Accrual[] {
  const { start, end, entries } = observed
  const { compoundsDaily } = basis
  const periods = periodsOf(observed, basis.creditDay)
  if (periods.length === 0) return []
  const { counted, lengths } = dayShares(basis.yearLength, periods)
  const [allBalances, allShares] = [new Float64Array(end - start), new Float64Array(end - start)]
  let balance = Number(observed.opening)
  let next = 0
  return periods.flatMap(({ from, to, stated: paid, isWhole }) => {
    for (let at = from - start; at < to - start; at += 1) {
      const before = balance
      while (entries[next]?.day === start + at) balance += Number(entries[next++]!.amount)
      const isHeld = basis.yearLength === 'twelfths' && at > from - start
      allBalances[at] = isHeld
        ? allBalances[at - 1]!
        : Math.max(0, basis.earnsNextDay ? before : balance)
      allShares[at] = counted[at]! / lengths[at]!
    }
    const stated = Number(paid?.amount ?? 0)
    balance += stated + Number(paid?.withheld ?? 0)
    if (!isWhole) return []
    const [balances, shares] = [allBalances, allShares].map((all) =>
      all.subarray(from - start, to - start),
    ) as [Float64Array, Float64Array]
    const terms = seriesOf(balances, shares, compoundsDaily ? TERMS : 1)
    return terms[0]! > 0 ? { from, to, stated, balances, shares, compoundsDaily, terms } : []
  })
}

export function earnedAt({ terms }: Accrual, rate: number): number {
  let earned = 0
  for (let power = terms.length - 1; power >= 0; power -= 1)
    earned = (earned + terms[power]!) * rate
  return earned
}

/** The one rate at which it earns this much. */
export function rateFor(accrual: Accrual, earned: number): number {
  let rate = earned / accrual.terms[0]!
  if (!accrual.compoundsDaily || rate === 0 || Math.abs(rate) > 2) return rate
  for (let step = 0; step < 8; step += 1) {
    const ratio = earned / earnedAt(accrual, rate)
    rate *= ratio
    if (Math.abs(ratio - 1) < 1e-10) break
  }
  return rate
}

export function earnedDayByDay(
  { from, balances, shares, compoundsDaily }: Accrual,
  rateOn: (day: number) => number,
  roundsDaily: boolean,
): number {
  let accrued = 0
  for (let at = 0; at < balances.length; at += 1) {
    const interest =
      (balances[at]! + (compoundsDaily ? accrued : 0)) * rateOn(from + at) * shares[at]!
    accrued += roundsDaily ? Math.round(interest + 1e-9) : interest
  }
  return accrued
}
