import { present } from '../../format/words'
import { type Accrual, accrualsUnder } from './accruals'
import { fitHistories, type History, roughCost } from './history'
import type { Observed } from './observed'
import { meetAt, type Payment, paymentOf } from './payments'
import {
  type Basis,
  basesFor,
  type Costed,
  type Payout,
  payoutsFor,
  type Practice,
  type Told,
} from './practices'
import { bankRate, type BankRate, QUOTABLE, type Quoting, quotingOf, ROUNDEST } from './round-rates'
import { fitTier, supportOf, type Tier, TIER_COST, tierTrials } from './tiers'

export interface StatementFit extends History {
  practice: Practice
  tier?: Tier & { support: number }
  /** It leaves a slip, but another account that is nearly as simple leaves none. */
  hasRival?: boolean
  /** The bank kept to this one rate from the first day, and it is not the one that was promised. */
  paidInstead?: BankRate
}

/** One practice, ready to be tried. */
interface Candidate {
  basis: Basis
  payout: Payout
  cost: number
  times: Quoting
  accruals(): Accrual[]
}

/** A practice gains nothing by leaving a payment out as partly covered. */
const UNCHECKED = 4
/** An account with no slip is a rival to one that costs up to this much less. */
const RIVAL_MARGIN = 8
const MOST_FINALISTS = 16
/** Finalists × payments that fit in a fraction of a second. */
const MOST_STEPS = 2000
const MOST_ESTIMATED = 60
const MOST_TIER_TRIES = 20_000

function candidatesFor(observed: Observed, told: Told): Candidate[] {
  const payouts = payoutsFor(observed, told)
  const candidates = basesFor(observed, told).flatMap((basis) => {
    let known: Accrual[] | undefined
    const accruals = (): Accrual[] => (known ??= accrualsUnder(observed, basis))
    return payouts.map((payout) => {
      const times = quotingOf(basis, payout.isYield, observed.perYear)
      return { basis, payout, cost: basis.cost + payout.cost, times, accruals }
    })
  })
  return candidates.sort((left, right) => left.cost - right.cost)
}

function toldRates(
  { rate, latestRate }: Told,
  times: Quoting,
): { first?: BankRate; latest?: BankRate } {
  const given = (percent?: number): BankRate | undefined =>
    percent === undefined ? undefined : bankRate(percent, times, 0)
  return { first: given(rate), latest: given(latestRate) }
}

const paymentsOf = ({ accruals, payout }: Candidate, { unit }: Observed): Payment[] =>
  accruals().map((accrual) => paymentOf(accrual, payout, unit))

function costOf({ cost, accruals }: Candidate, payable: number): number {
  return cost + (payable - accruals().length) * UNCHECKED
}

/** The few practices that one quick pass finds most promising. */
function finalists(
  candidates: Candidate[],
  observed: Observed,
  told: Told,
  payable: number,
): Candidate[] {
  const places = Math.max(2, Math.min(MOST_FINALISTS, Math.floor(MOST_STEPS / payable)))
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
    const own = costOf(candidate, payable)
    const bound = (leaders[places - 1]?.cost ?? Infinity) - own
    const paymentAt = (at: number): Payment | undefined =>
      at < MOST_ESTIMATED && accruals[at]
        ? paymentOf(accruals[at], payout, observed.unit)
        : undefined
    const rough = roughCost(paymentAt, { times, bound, ...toldRates(told, times) })
    if (rough < bound)
      leaders = [...leaders, { candidate, cost: own + rough }]
        .sort((left, right) => left.cost - right.cost)
        .slice(0, places)
  }
  // Some rate always meets a payment under the plainest, so there is always a fit to improve on.
  const plainest = candidates.find(({ accruals }) => accruals().length > 0)
  return [...new Set(present([...leaders.map(({ candidate }) => candidate), plainest]))]
}

const practiceOf = ({ basis, payout }: Candidate): Practice => ({ ...basis, ...payout })

/** The cheapest two tiers that meet every payment, if they cost less than `bound`. */
function tiered(
  candidates: Candidate[],
  observed: Observed,
  told: Told,
  { bound, payable }: { bound: number; payable: number },
): StatementFit | undefined {
  const trials = new Map<Basis, ReturnType<typeof tierTrials>[]>()
  let best: StatementFit | undefined
  let tries = 0
  for (const candidate of candidates) {
    const { basis, payout, times } = candidate
    if (candidate.cost + ROUNDEST + TIER_COST >= (best?.cost ?? bound) || tries > MOST_TIER_TRIES)
      break
    if (payout.roundsDaily && payout.tax > 0) continue
    if (!trials.has(basis)) trials.set(basis, [])
    const noise = observed.unit * 1.2 + (payout.roundsDaily ? 15 : 0)
    const own = (trials.get(basis)![Number(payout.roundsDaily)] ??= tierTrials(
      candidate.accruals(),
      { scale: observed.scale, noise },
    ))
    const payments = own.length > 0 ? paymentsOf(candidate, observed) : []
    tries += own.length
    for (const trial of own) {
      const found = fitTier(payments, trial, times)
      if (!found) continue
      const promised = [found.base, found.tier.rate].find(({ percent }) => percent === told.rate)
      const cost = costOf(candidate, payable) + found.cost - (promised?.cost ?? 0)
      if (cost >= (best?.cost ?? bound) || (told.rate !== undefined && !promised)) continue
      best = {
        practice: practiceOf(candidate),
        spells: [{ from: payments[0]!.accrual.from, rate: found.base }],
        tier: { ...found.tier, support: supportOf(candidate.accruals(), found.tier) },
        slips: 0,
        cost,
      }
    }
  }
  return best
}

function search(observed: Observed, told: Told): StatementFit | undefined {
  const candidates = candidatesFor(observed, told)
  const payable = new Set(observed.credits.map(({ day }) => day)).size
  const fits: StatementFit[] = []
  const cheapest = (): StatementFit | undefined =>
    fits.sort((left, right) => left.cost - right.cost)[0]
  const bound = (): number => {
    const best = cheapest()
    return best ? best.cost + (best.slips > 0 ? RIVAL_MARGIN : 0) : Infinity
  }
  for (const candidate of finalists(candidates, observed, told, payable)) {
    const { times } = candidate
    const own = costOf(candidate, payable)
    const terms = { times, bound: bound() - own, ...toldRates(told, times) }
    for (const history of fitHistories(paymentsOf(candidate, observed), terms))
      fits.push({ ...history, cost: history.cost + own, practice: practiceOf(candidate) })
  }
  const plain = cheapest()
  if (
    !plain ||
    (plain.slips === 0 && plain.spells.length === 1 && plain.spells[0]!.rate.cost <= QUOTABLE)
  )
    return plain
  const inTiers = tiered(candidates, observed, told, { bound: bound(), payable })
  if (inTiers) fits.push(inTiers)
  const best = cheapest()!
  const hasRival = best.slips > 0 && fits.some(({ slips, cost }) => slips === 0 && cost <= bound())
  return { ...best, hasRival }
}

/** Whether a rate gives none of the payments under a practice. */
function missesAll(observed: Observed, practice: Practice, percent: number): boolean {
  const { nominal } = bankRate(percent, quotingOf(practice, practice.isYield, observed.perYear))
  return accrualsUnder(observed, practice).every(
    (accrual) => !meetAt(paymentOf(accrual, practice, observed.unit), nominal),
  )
}

/** Finds the practice and the rates that account for a bank's payments most simply. Undefined if none can be checked. */
export function fitStatement(observed: Observed, told: Told = {}): StatementFit | undefined {
  const fit = search(observed, told)
  if (!fit || told.rate === undefined || fit.slips === 0) return fit
  const free = search(observed, { tax: told.tax ?? 0 })
  const [only, second] = free?.spells ?? []
  const isOtherRate =
    free &&
    only &&
    !second &&
    !free.tier &&
    free.slips === 0 &&
    only.rate.cost <= QUOTABLE &&
    observed.credits.length > 1
  if (!isOtherRate || !missesAll(observed, free.practice, told.rate)) return fit
  const practice = { ...free.practice, isYield: told.isYield ?? free.practice.isYield }
  const rate = bankRate(told.rate, quotingOf(practice, practice.isYield, observed.perYear), 0)
  return {
    ...fit,
    practice,
    tier: undefined,
    spells: [{ from: only.from, rate }],
    paidInstead: only.rate,
  }
}
