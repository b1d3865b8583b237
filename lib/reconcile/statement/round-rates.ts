import { LIMITS } from '../../interest/limits'
import type { Payment } from './period-rates'

/** A rate that a bank might have set. */
export interface BankRate {
  /** As it would be advertised, in percent. */
  percent: number
  isYield: boolean
  nominal: number
  /** How much it takes to state it, in bits. A rounder rate takes less. */
  cost: number
}

/** Steps in percent, roundest first, with the cost of a rate on each. */
const GRIDS = [
  [0.25, 5],
  [0.05, 7],
  [0.125, 8],
  [0.01, 10],
  [0.001, 14],
  [0.0001, 17],
  [0.000001, 24],
] as const
const YIELD_COST = 0.5
const MOST_TRIED = 8

/** Rates as round as this are worth believing on one payment. */
export const ROUND_ENOUGH = 8.5

/** Roundest first, and only as far as they are asked for. `times` is how often a year the nominal rate compounds. */
function* ratesWithin({
  low,
  high,
  times,
}: {
  low: number
  high: number
  times: number
}): Generator<BankRate> {
  const asYield = (nominal: number): number => (1 + nominal / times) ** times - 1
  const kinds = (times === 1 ? [false] : [false, true]).map((isYield) => ({
    isYield,
    least: 100 * (isYield ? asYield(low) : low),
    most: 100 * (isYield ? asYield(high) : high),
  }))
  for (const [step, cost] of GRIDS) {
    for (const { isYield, least, most } of kinds) {
      const count = Math.floor(most / step) - Math.ceil(least / step) + 1
      const first = Math.ceil(least / step) + Math.max(0, Math.floor((count - MOST_TRIED) / 2))
      for (let index = 0; index < Math.min(MOST_TRIED, count); index += 1) {
        const percent = Number(((first + index) * step).toFixed(6))
        const nominal = isYield ? times * ((1 + percent / 100) ** (1 / times) - 1) : percent / 100
        if (percent > -99 && percent <= LIMITS.highestRatePercent)
          yield { percent, isYield, nominal, cost: cost + (isYield ? YIELD_COST : 0) }
      }
    }
  }
}

/** The roundest rate that gives every one of some payments. */
export function roundestFor(payments: Payment[], times: number): BankRate | undefined {
  const low = Math.max(...payments.map((payment) => payment.low))
  const high = Math.min(...payments.map((payment) => payment.high))
  if (low > high) return undefined
  for (const rate of ratesWithin({ low, high, times }))
    if (payments.every((payment) => payment.isGiven(rate.nominal))) return rate
  return undefined
}
