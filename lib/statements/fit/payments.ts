import { type Accrual, earnedAt, earnedDayByDay, rateFor } from './accruals'
import type { Payout } from './practices'

/** One of the bank's payments, under one practice. */
export interface Payment {
  accrual: Accrual
  payout: Payout
  /** It is met by interest from `least` up to `most`, with any fraction that was carried in. */
  least: number
  most: number
  /** The nominal rates that could give it, if one rate held throughout. */
  low: number
  high: number
}

/** The least and the most that a carried fraction can be. */
export type Carry = readonly [number, number]
export const ANY_CARRY: Carry = [0, 1]

/** Keeps an exact half, or an exact cent, on the side that exact arithmetic puts it. */
const NUDGE = 1e-6

/** The least and the greatest credit that leave this much once a rounded tax is off. */
function beforeTax(net: number, percent: number): [number, number] {
  if (percent === 0 || net <= 0) return [net, net]
  const kept = 1 - percent / 100
  // Half a cent of tax is rounded up.
  return [Math.floor((net - 0.5) / kept + NUDGE) + 1, Math.floor((net + 0.5) / kept + NUDGE)]
}

export function paymentOf(accrual: Accrual, payout: Payout, unit: number): Payment {
  const [smallest, greatest] = beforeTax(accrual.stated, payout.tax)
  const below = payout.creditRounding === 'nearest' ? unit / 2 : Number(accrual.stated < 0)
  const [least, most] = [smallest - below, greatest - below + unit]
  // Rounding each day can move the sum by half a cent a day.
  const slack = payout.roundsDaily ? (accrual.to - accrual.from - 1) / 2 : 0
  const carried = Number(payout.creditRounding === 'carry')
  const [low, high] = [least - slack - carried, most + slack].map((earned) =>
    rateFor(accrual, earned - NUDGE),
  )
  return { accrual, payout, least, most, low: low!, high: high! }
}

/** What is carried on, if this much interest gives the payment. */
export function meet(
  { least, most, payout }: Payment,
  interest: number,
  carry = ANY_CARRY,
): Carry | undefined {
  const earned = interest + NUDGE
  if (payout.creditRounding !== 'carry') return earned >= least && earned < most ? carry : undefined
  const [from, to] = [Math.max(least, earned + carry[0]), Math.min(most, earned + carry[1])]
  if (from >= to) return undefined
  const credit = Math.floor(from)
  return to <= credit + 1 ? [from - credit, to - credit] : ANY_CARRY
}

export function meetAt(payment: Payment, rate: number, carry?: Carry): Carry | undefined {
  const { accrual, payout, low, high } = payment
  if (rate < low || rate > high) return undefined
  const earned = payout.roundsDaily
    ? earnedDayByDay(accrual, () => rate, true)
    : earnedAt(accrual, rate)
  return meet(payment, earned, carry)
}

const MOST_DAYS_TRIED = 7

/** The day within its period on which one rate must have given way to another. */
export function changeDayIn(
  payment: Payment,
  before: number,
  after: number,
  carry?: Carry,
): number | undefined {
  const { accrual, payout, low, high } = payment
  const { from, to, balances, shares, terms } = accrual
  if (Math.min(before, after) > high || Math.max(before, after) < low) return undefined
  // The part of the period, by weight, that must have been at the earlier rate.
  let weight = (terms[0]! * ((low + high) / 2 - after)) / (before - after)
  let guess = from
  for (; guess < to && weight > (balances[guess - from]! * shares[guess - from]!) / 2; guess += 1)
    weight -= balances[guess - from]! * shares[guess - from]!
  for (let tried = 0; tried < (payout.roundsDaily ? 4 : 1) * MOST_DAYS_TRIED; tried += 1) {
    const changeDay = guess + (tried % 2 ? -1 : 1) * Math.ceil(tried / 2)
    if (changeDay <= from || changeDay >= to) continue
    const rateOn = (day: number): number => (day < changeDay ? before : after)
    if (meet(payment, earnedDayByDay(accrual, rateOn, payout.roundsDaily), carry)) return changeDay
  }
  return undefined
}
