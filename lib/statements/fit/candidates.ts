import { present } from '../../format/words'
import { type Accrual, accrualsUnder } from './accruals'
import { roughCost } from './history'
import type { Observed } from './observed'
import { type Payment, paymentOf } from './payments'
import {
  type Basis,
  basesFor,
  type Costed,
  type Payout,
  payoutsFor,
  type Practice,
  type Told,
  byCost,
} from './practices'
import { bankRate, type BankRate, type Quoting, quotingOf, ROUNDEST } from './round-rates'

/** One practice, ready to be tried. */
export interface Candidate {
  basis: Basis
  payout: Payout
  cost: number
  times: Quoting
  accruals(): Accrual[]
  /** With the cost of the payments that it cannot check. */
  fullCost(): number
}

/** A practice gains nothing by leaving a payment out as partly covered. */
const UNCHECKED = 12
const MOST_FINALISTS = 16
/** Finalists × payments that fit in a fraction of a second. */
const MOST_STEPS = 2000
const MOST_ESTIMATED = 60
/** One that is two slips behind the leader does not catch up. */
const MOST_BEHIND = 32

const payableIn = ({ credits }: Observed): number => new Set(credits.map(({ day }) => day)).size

/** The cheapest first. */
export function candidatesFor(observed: Observed, told: Told): Candidate[] {
  const payouts = payoutsFor(observed, told)
  const payable = payableIn(observed)
  const candidates = basesFor(observed, told).flatMap((basis) => {
    let known: Accrual[] | undefined
    const accruals = (): Accrual[] => (known ??= accrualsUnder(observed, basis))
    return payouts.map((payout) => {
      const times = quotingOf(basis, payout.isYield, observed.perYear)
      const cost = basis.cost + payout.cost
      const fullCost = (): number => cost + (payable - accruals().length) * UNCHECKED
      return { basis, payout, cost, times, accruals, fullCost }
    })
  })
  return byCost(candidates)
}

export function toldRates(
  { rate, latestRate }: Told,
  times: Quoting,
): { first?: BankRate; latest?: BankRate } {
  const given = (percent?: number): BankRate | undefined =>
    percent === undefined ? undefined : bankRate(percent, times, 0)
  return { first: given(rate), latest: given(latestRate) }
}

export const paymentsOf = ({ accruals, payout }: Candidate, { unit }: Observed): Payment[] =>
  accruals().map((accrual) => paymentOf(accrual, payout, unit))

/** The few practices that one quick pass finds most promising. */
export function finalists(candidates: Candidate[], observed: Observed, told: Told): Candidate[] {
  const places = Math.max(2, Math.min(MOST_FINALISTS, Math.floor(MOST_STEPS / payableIn(observed))))
  const floor = told.rate === undefined ? ROUNDEST : 0
  let leaders: Costed<{ candidate: Candidate }>[] = []
  for (const candidate of candidates) {
    // No history costs less than one round rate.
    if (
      leaders[0] &&
      leaders[0].cost <= candidate.cost + floor &&
      leaders.length >= Math.min(places, 8)
    )
      break
    const { times, payout } = candidate
    const accruals = candidate.accruals()
    if (accruals.length === 0) continue
    const own = candidate.fullCost()
    const last = leaders[places - 1]?.cost ?? Infinity
    const bound = Math.min(last, (leaders[0]?.cost ?? Infinity) + MOST_BEHIND) - own
    const paymentAt = (at: number): Payment | undefined =>
      at < MOST_ESTIMATED && accruals[at]
        ? paymentOf(accruals[at], payout, observed.unit)
        : undefined
    const rough = roughCost(paymentAt, { times, bound, ...toldRates(told, times) })
    if (rough < bound)
      leaders = byCost([...leaders, { candidate, cost: own + rough }]).slice(0, places)
  }
  // Some rate always meets a payment under the plainest, so there is always a fit to improve on.
  const plainest = candidates.find(({ accruals }) => accruals().length > 0)
  return [...new Set(present([...leaders.map(({ candidate }) => candidate), plainest]))]
}

export const practiceOf = ({ basis, payout }: Candidate): Practice => ({ ...basis, ...payout })
