import type { Accrual } from './accruals'
import { ANY_CARRY, type Carry, meet, type Payment } from './payments'
import type { Costed } from './practices'
import {
  bankRate,
  type BankRate,
  percentOf,
  QUOTABLE,
  type Quoting,
  roundRates,
} from './round-rates'

/** A second rate, for a balance of at least `threshold` minor units, or with `isBanded` for the part above it. */
export interface Tier {
  threshold: number
  isBanded: boolean
  rate: BankRate
}

type Split = Omit<Tier, 'rate'>

/** A split that the payments roughly bear out: each sampled period's weight at either rate, and the upper rate that fits them best. */
export interface Trial extends Split {
  rows: { at: number; lower: number; upper: number; slack: number }[]
  upperRate: number
  spread: number
}

export const TIER_COST = 5
const MOST_THRESHOLDS = 300
const MOST_SAMPLED = 10
const MOST_UPPER_RATES = 7

function rangeOf({ balances }: Accrual): [number, number] {
  let [least, most] = [Infinity, 0]
  for (const balance of balances)
    [least, most] = [Math.min(least, balance), Math.max(most, balance)]
  return [least, most]
}

/** Whole thousands, and only the roundest of them where there are many. */
function thousandsWithin(least: number, most: number, scale: number): number[] {
  const step = [1, 5, 10, 50, 100, 1000, 1e4, 1e6, 1e9, 1e12]
    .map((thousands) => thousands * 1000 * scale)
    .find((size) => (most - least) / size <= MOST_THRESHOLDS)
  if (!step) return []
  const first = Math.floor(least / step) + 1
  return Array.from(
    { length: Math.max(0, Math.floor(most / step) - first + 1) },
    (_, index) => (first + index) * step,
  )
}

const upperPart = (balance: number, { threshold, isBanded }: Split): number =>
  balance < threshold ? 0 : isBanded ? balance - threshold : balance

/** Least squares for the two rates. Undefined unless it leaves every payment within its slack. */
function trialOf(
  accruals: Accrual[],
  sampled: number[],
  split: Split,
  noise: number,
): Trial | undefined {
  let [ll, lu, uu, ly, uy] = [0, 0, 0, 0, 0]
  const rows = sampled.map((at) => {
    const { balances, shares, terms, stated } = accruals[at]!
    let above = 0
    for (let day = 0; day < balances.length; day += 1)
      above += upperPart(balances[day]!, split) * shares[day]!
    // Compounding adds nearly the same share to both parts.
    const added = ((terms[1] ?? 0) * stated) / terms[0]! ** 2
    const [lower, upper] = [Math.max(0, terms[0]! - above) * (1 + added), above * (1 + added)]
    ;[ll, lu, uu, ly, uy] = [
      ll + lower * lower,
      lu + lower * upper,
      uu + upper * upper,
      ly + lower * stated,
      uy + upper * stated,
    ]
    return { at, lower, upper, slack: noise + Math.abs(stated * added) / 2 }
  })
  const determinant = ll * uu - lu * lu
  if (!(determinant > 1e-9 * ll * uu)) return undefined
  const [lowerRate, upperRate] = [
    (ly * uu - uy * lu) / determinant,
    (uy * ll - ly * lu) / determinant,
  ]
  const isClose = rows.every(
    ({ at, lower, upper, slack }) =>
      Math.abs(lower * lowerRate + upper * upperRate - accruals[at]!.stated) <= 1.5 * slack,
  )
  return isClose
    ? { ...split, rows, upperRate, spread: rows[0]!.slack * Math.sqrt(ll / determinant) }
    : undefined
}

/** The thresholds under which two rates come within `noise` of some of the payments: those of the highest and lowest balances, and others evenly. */
export function tierTrials(
  accruals: Accrual[],
  { scale, noise }: { scale: number; noise: number },
): Trial[] {
  if (accruals.length < 3) return []
  const ranges = accruals.map(rangeOf)
  const [lows, highs] = [ranges.map(([low]) => low), ranges.map(([, high]) => high)]
  const [least, most] = [Math.min(...lows), Math.max(...highs)]
  const evenly = Array.from({ length: MOST_SAMPLED }, (_, index) =>
    Math.floor((index * accruals.length) / MOST_SAMPLED),
  )
  const sampled = [...new Set([lows.indexOf(least), highs.indexOf(most), ...evenly])]
  const crossed = thousandsWithin(least, most, scale)
  const splits = [
    ...crossed.map((threshold) => ({ threshold, isBanded: false })),
    ...[...crossed, ...thousandsWithin(0, least, scale)].map((threshold) => ({
      threshold,
      isBanded: true,
    })),
  ]
  return splits.flatMap((split) => trialOf(accruals, sampled, split, noise) ?? [])
}

/** As the exact arithmetic has it: a slice's interest earns that slice's rate until it is credited. */
function earnedInTiers({ accrual, payout }: Payment, base: number, tier: Tier): number {
  const { balances, shares, compoundsDaily } = accrual
  let [low, high] = [0, 0]
  for (let day = 0; day < balances.length; day += 1) {
    const balance = balances[day]!
    const above = tier.isBanded ? upperPart(balance, tier) : 0
    const rate = tier.isBanded || balance < tier.threshold ? base : tier.rate.nominal
    const upper = (above + (compoundsDaily ? high : 0)) * tier.rate.nominal * shares[day]!
    const whole = upper + (balance - above + (compoundsDaily ? low : 0)) * rate * shares[day]!
    low += (payout.roundsDaily ? Math.round(whole + 1e-9) : whole) - upper
    high += upper
  }
  return low + high
}

function meetsAll(payments: Payment[], base: BankRate, tier: Tier): boolean {
  let carry: Carry | undefined = ANY_CARRY
  return payments.every(
    (payment) => (carry = meet(payment, earnedInTiers(payment, base.nominal, tier), carry)),
  )
}

/** The roundest two rates near a trial's that give every payment. */
export function fitTier(
  payments: Payment[],
  trial: Trial,
  times: Quoting,
): Costed<{ base: BankRate; tier: Tier }> | undefined {
  const { threshold, isBanded, rows } = trial
  const kept = 1 - payments[0]!.payout.tax / 100
  const centre = percentOf(trial.upperRate / kept, times)
  const reach = (200 * trial.spread) / kept + 0.002
  const near = Array.from(
    { length: MOST_UPPER_RATES },
    (_, index) => Math.round(centre / 0.05 + (index % 2 ? -1 : 1) * Math.ceil(index / 2)) * 0.05,
  )
  const uppers = [...near, Math.round(centre * 100) / 100]
    .filter((percent) => percent >= 0 && Math.abs(percent - centre) <= reach)
    .map((percent) => bankRate(percent, times))
    .sort((left, right) => left.cost - right.cost)
  for (const rate of uppers) {
    let [low, high] = [0, 1]
    for (const { at, lower, upper, slack } of rows) {
      const rest = (payments[at]!.least + payments[at]!.most) / 2 - upper * rate.nominal
      const room = slack / kept
      if (lower > 0)
        [low, high] = [Math.max(low, (rest - room) / lower), Math.min(high, (rest + room) / lower)]
      else if (Math.abs(rest) > room) high = -1
    }
    const tier = { threshold, isBanded, rate }
    const fits = (base: BankRate): boolean =>
      base.percent !== rate.percent && meetsAll(payments, base, tier)
    const [base] =
      low <= high ? roundRates({ low, high, times, most: 1, dearest: QUOTABLE, fits }) : []
    if (base) return { base, tier, cost: base.cost + rate.cost + TIER_COST }
  }
  return undefined
}

/** The fewest payments that either rate of a tier is seen in. */
export function supportOf(accruals: Accrual[], { threshold, isBanded }: Split): number {
  const ranges = accruals.map(rangeOf)
  const above = ranges.filter(([, most]) => most >= threshold).length
  return isBanded ? above : Math.min(above, ranges.filter(([least]) => least < threshold).length)
}

/** A round step, and not far down. Any other tier that only one payment shows was probably found by chance. */
export function isUsualStep(base: BankRate, upper: BankRate): boolean {
  const step = upper.percent - base.percent
  return step >= -1 && bankRate(step, 1).cost < QUOTABLE
}
