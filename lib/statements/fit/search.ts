import {
  type Candidate,
  candidatesFor,
  finalists,
  paymentsOf,
  practiceOf,
  toldRates,
} from './candidates'
import { fitHistories, type History } from './history'
import type { Observed } from './observed'
import { type Basis, byCost, type Practice, type Told } from './practices'
import { QUOTABLE, ROUNDEST } from './round-rates'
import { fitTier, isUsualStep, supportOf, type Tier, TIER_COST, tierTrials } from './tiers'

export interface Fit extends History {
  practice: Practice
  tier?: Tier & { support: number }
  /** It leaves a slip, but another account that is nearly as simple leaves none. */
  hasRival?: boolean
}

/** An account with no slip is a rival to one that costs up to this much less. */
const RIVAL_MARGIN = 8
const MOST_TIER_TRIES = 4000
/** Practices that cost less than this are tried first, by themselves. */
const COMMONEST = 1
/** In minor units. A payment this large is not met by chance. */
const TELLING = 500

/** The cheapest two tiers that meet every payment, if they cost less than `bound`. */
function tiered(
  candidates: Candidate[],
  observed: Observed,
  told: Told,
  bound: number,
): Fit | undefined {
  const trials = new Map<Basis, ReturnType<typeof tierTrials>[]>()
  let best: Fit | undefined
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
      const cost = candidate.fullCost() + found.cost - (promised?.cost ?? 0)
      if (cost >= (best?.cost ?? bound) || (told.rate !== undefined && !promised)) continue
      const support = supportOf(candidate.accruals(), found.tier)
      if (support < 2 && !isUsualStep(found.base, found.tier.rate)) continue
      best = {
        practice: practiceOf(candidate),
        spells: [{ from: payments[0]!.accrual.from, rate: found.base }],
        tier: { ...found.tier, support },
        slips: 0,
        cost,
      }
    }
  }
  return best
}

/** A fit that costs more is neither the best of these nor a rival to it. */
function boundOf([best]: Fit[]): number {
  return best ? best.cost + (best.slips > 0 ? RIVAL_MARGIN : 0) : Infinity
}

/** The histories under the most promising of some practices, the cheapest first. */
function historiesUnder(candidates: Candidate[], observed: Observed, told: Told): Fit[] {
  const fits: Fit[] = []
  for (const candidate of finalists(candidates, observed, told)) {
    const { times } = candidate
    const own = candidate.fullCost()
    const terms = { times, bound: boundOf(byCost(fits)) - own, ...toldRates(told, times) }
    for (const history of fitHistories(paymentsOf(candidate, observed), terms))
      fits.push({ ...history, cost: history.cost + own, practice: practiceOf(candidate) })
  }
  return byCost(fits)
}

/** Round rates give a dozen large payments each, and nearly all of them, so no rarer practice could do better. */
function isConvincing({ spells, slips }: Fit, { credits }: Observed): boolean {
  const telling = credits.filter(({ amount }) => amount >= TELLING).length
  return (
    slips <= 1 &&
    spells.every(({ rate }) => rate.cost < QUOTABLE) &&
    telling >= 12 * (spells.length + slips)
  )
}

/** The practice and the rates that account for the payments most simply, taking what was told as exact. */
export function search(observed: Observed, told: Told): Fit | undefined {
  const candidates = candidatesFor(observed, told)
  const commonest = candidates.filter(({ cost }) => cost < COMMONEST)
  const quick = historiesUnder(commonest, observed, told)
  const isSettled = quick[0] !== undefined && isConvincing(quick[0], observed)
  const fits = isSettled ? quick : historiesUnder(candidates, observed, told)
  const [plain] = fits
  if (!plain) return undefined
  // Two tiers can pass for two rates taken in turn, but not for one round rate, or for three.
  const rates = new Set(plain.spells.map(({ rate }) => rate.percent)).size
  const isRound = isSettled || (rates === 1 && plain.spells[0]!.rate.cost <= QUOTABLE)
  if (plain.slips === 0 && isRound && rates !== 2) return plain

  const inTiers = tiered(isSettled ? commonest : candidates, observed, told, boundOf(fits))
  // A tier that one payment shows is no likelier than a slip in that payment, and only its rival.
  const isThin = plain.slips === 1 && inTiers?.tier!.support === 1
  const best = byCost(inTiers && !isThin ? [...fits, inTiers] : fits)[0]!
  const isRival = (fit?: Fit): boolean => fit?.slips === 0 && fit.cost <= boundOf([best])
  return { ...best, hasRival: best.slips > 0 && [...fits, inTiers].some(isRival) }
}
