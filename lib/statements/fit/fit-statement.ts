import { accrualsUnder } from './accruals'
import type { Observed } from './observed'
import { meetAt, paymentOf } from './payments'
import type { Told } from './practices'
import { bankRate, type BankRate, percentOf, QUOTABLE, quotingOf } from './round-rates'
import { fitToChanges } from './scheduled'
import { type Fit, search } from './search'

export interface StatementFit extends Fit {
  /** What was told, as the bank's own rates, where that was a rounded way to quote them. */
  exactlyTold?: Told
  /** The bank kept to this one rate from the first day, and it is worse than the one that was promised. */
  paidInstead?: BankRate
  /** These rates give every payment, and the ones that were told do not. */
  isUnlikeTold?: boolean
}

/** Banks advertise a yield to a hundredth of a point, and set the rate behind it to a thousandth at most. */
const HALF_A_DIGIT = 0.005 + 1e-9
const THOUSANDTHS = 14

/** Whether a rate that was told could be how the bank advertises one that was fitted. */
function isQuotedAs(
  rate: BankRate,
  percent: number | undefined,
  { practice }: Fit,
  observed: Observed,
  told: Told,
): boolean {
  if (percent === undefined || rate.cost > (observed.credits.length > 1 ? THOUSANDTHS : QUOTABLE))
    return false
  if (rate.percent === percent) return told.isYield !== !practice.isYield
  // Either a round yield and the rate that it comes to, or a round rate and its yield.
  const compoundings = practice.isYield ? [1] : [quotingOf(practice, true, observed.perYear), 365]
  return (
    told.isYield !== practice.isYield &&
    compoundings.some((times) => Math.abs(percentOf(rate.nominal, times) - percent) <= HALF_A_DIGIT)
  )
}

/** 4.07% is advertised as 4.15% APY, though that is not exactly what it yields. */
function exactlyTold(free: Fit, observed: Observed, told: Told): Told | undefined {
  const [first, last] = [free.spells[0]!.rate, free.spells.at(-1)!.rate]
  const exact = (rate: BankRate, percent?: number): number | undefined =>
    isQuotedAs(rate, percent, free, observed, told) ? rate.percent : undefined
  const rate = exact(first, told.rate)
  const latestRate = exact(last, told.latestRate) ?? exact(first, told.latestRate)
  const isWhole =
    (rate === undefined) === (told.rate === undefined) &&
    (latestRate === undefined) === (told.latestRate === undefined)
  const isNew = rate !== told.rate || latestRate !== told.latestRate
  return isWhole && isNew
    ? { ...told, rate, latestRate, isYield: free.practice.isYield }
    : undefined
}

/** The promised rate set against the one that was paid, if that was one worse rate throughout. */
function againstPromise(free: Fit, observed: Observed, told: Told): StatementFit | undefined {
  const [only, second] = free.spells
  if (told.rate === undefined || second || free.tier || observed.kind === 'card') return undefined
  const practice = { ...free.practice, isYield: told.isYield ?? free.practice.isYield }
  const times = quotingOf(practice, practice.isYield, observed.perYear)
  const rate = bankRate(told.rate, times, 0)
  const isWorse = only!.rate.nominal < rate.nominal === (observed.kind === 'savings')
  const payments = accrualsUnder(observed, practice).map((accrual) =>
    paymentOf(accrual, practice, observed.unit),
  )
  if (!isWorse || payments.some((payment) => meetAt(payment, rate.nominal))) return undefined
  const paidInstead = bankRate(
    Number(percentOf(only!.rate.nominal, times).toFixed(practice.isYield ? 2 : 3)),
    times,
  )
  return {
    ...free,
    practice,
    spells: [{ from: only!.from, rate }],
    slips: payments.length,
    paidInstead,
  }
}

/** It needs nothing that was not told. */
const isAsTold = (
  { slips, tier, spells, practice }: Fit,
  { rate, latestRate, tax = 0 }: Told,
): boolean =>
  slips === 0 &&
  !tier &&
  practice.tax === tax &&
  spells.every((spell) => spell.rate.percent === rate || spell.rate.percent === latestRate)

/** Finds the practice and the rates behind a bank's payments, allowing for what the visitor knows. Undefined if none can be checked. */
export function fitStatement(observed: Observed, told: Told = {}): StatementFit | undefined {
  if (told.changes) return fitToChanges(observed, told)
  const fit = search(observed, told)
  if (!fit || (told.rate ?? told.latestRate) === undefined || isAsTold(fit, told)) return fit
  const free = search(observed, { tax: told.tax ?? 0 })
  if (!free) return fit
  const exact = exactlyTold(free, observed, told)
  if (exact) return { ...(search(observed, exact) ?? free), exactlyTold: exact }

  const isTelling =
    free.slips === 0 &&
    free.spells.every(({ rate }) => rate.cost <= QUOTABLE) &&
    observed.credits.length >= 2 * free.spells.length
  // Changes that only serve to get from the promised rate to the one that was paid were invented.
  const isStrained = fit.slips > 0 || fit.spells.length > free.spells.length + 1
  if (!isTelling || !isStrained || told.rate === undefined) return fit
  const instead = againstPromise(free, observed, told)
  if (instead) return instead
  const isSlip = fit.slips === 1 && free.spells[0]!.rate.percent === told.rate
  return isSlip ? fit : { ...free, isUnlikeTold: true }
}
