// Where a statement dates its own changes of rate, only the practice is left to find, and perhaps the first rate.

import { earnedDayByDay } from './accruals'
import { type Candidate, candidatesFor, paymentsOf, practiceOf } from './candidates'
import { COSTS, type Spell } from './history'
import type { Observed } from './observed'
import { ANY_CARRY, meet, meetAt, type Payment } from './payments'
import type { Told } from './practices'
import { bankRate, type BankRate, QUOTABLE, roundRates } from './round-rates'
import type { Fit } from './search'

/** Over all the practices tried, the commonest first. */
const MOST_DAYS_WORKED = 2_000_000

function firstRates(
  payments: Payment[],
  { times }: Candidate,
  { rate, changes = [] }: Told,
): BankRate[] {
  if (rate !== undefined) return [bankRate(rate, times, 0)]
  const earlier = payments.filter(({ accrual }) => accrual.to <= changes[0]!.from)
  return earlier.slice(0, 2).flatMap((payment) => {
    const fits = ({ nominal }: BankRate): boolean => Boolean(meetAt(payment, nominal))
    return roundRates({ ...payment, times, most: 2, dearest: QUOTABLE, fits })
  })
}

function slipsUnder(spells: Spell[], payments: Payment[]): number {
  const rateOn = (day: number): number =>
    (spells.findLast(({ from }) => from <= day) ?? spells[0]!).rate.nominal
  let [carry, slips] = [ANY_CARRY, 0]
  for (const payment of payments) {
    const met = meet(
      payment,
      earnedDayByDay(payment.accrual, rateOn, payment.payout.roundsDaily),
      carry,
    )
    carry = met ?? ANY_CARRY
    slips += Number(!met)
  }
  return slips
}

/** A new rate may count from its own day, or from the next. */
function fitsUnder(candidate: Candidate, observed: Observed, told: Told): Fit[] {
  const payments = paymentsOf(candidate, observed)
  if (payments.length === 0) return []
  return firstRates(payments, candidate, told).flatMap((rate) =>
    [0, 1].map((delay) => {
      const later = told.changes!.map(({ from, percent }) => ({
        from: from + delay,
        rate: bankRate(percent, candidate.times, 0),
      }))
      const spells = [{ from: observed.start, rate }, ...later]
      const slips = slipsUnder(spells, payments)
      const cost = candidate.fullCost() + rate.cost + delay + slips * COSTS.slip
      return { practice: practiceOf(candidate), spells, slips, cost }
    }),
  )
}

export function fitToChanges(observed: Observed, told: Told): Fit | undefined {
  const most = MOST_DAYS_WORKED / (observed.end - observed.start) / told.changes!.length
  let best: Fit | undefined
  for (const candidate of candidatesFor(observed, told).slice(0, Math.max(4, most))) {
    if (best && best.cost <= candidate.cost) break
    for (const fit of fitsUnder(candidate, observed, told))
      if (fit.cost < (best?.cost ?? Infinity)) best = fit
  }
  return best
}
