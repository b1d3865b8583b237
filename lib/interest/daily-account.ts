import {
  ANYTHING_CARRIED,
  creditFor,
  type CreditRounding,
  FINE,
  fromFine,
  NOTHING_CARRIED,
} from './credit-rounding'
import type { CreditPeriod, DayAmount } from './crediting'
import { type DailyCount, dayShares } from './day-shares'
import { Decimal, ONE } from './decimal'
import { type FixedPoint, multiplyFixed, toFixedPoint } from './fixed-point'
import { LIMITS } from './limits'
import { larger, type MinorUnits, smaller, toRatio, total } from './minor-units'
import { NoAnswer } from './no-answer'
import { power } from './power'

export { FINE, fromFine }

export interface DailyConventions {
  yearLength: DailyCount
  /** Interest that is not yet credited earns too. */
  compoundsDaily: boolean
  /** An entry counts from the day after its date. */
  earnsNextDay: boolean
  roundsDaily: boolean
  creditRounding?: CreditRounding
}

export interface DailyAccount extends DailyConventions {
  opening: MinorUnits
  /** In order, within the periods, and without the bank's interest. */
  entries: DayAmount[]
  periods: CreditPeriod[]
  /** In order. The first holds from the start. */
  rates: { from: number; annual: Decimal }[]
  /** Present if the rates are effective ones: how often a year interest is credited. */
  creditsPerYear?: Decimal
  /** In order, each for a balance of at least `from`. Below the first, `rates` holds. */
  tiers: { from: MinorUnits; annual: Decimal }[]
  /** Each slice of the balance earns its own tier's rate. */
  isBanded: boolean
  /** The share of each credit that is taken before it is paid. */
  tax?: Decimal
}

export interface AccountDay {
  moved: MinorUnits
  /** The balance that earned, without interest that is only accrued. */
  earning: MinorUnits
  /** The nominal rate, or under bands that of the top one. */
  rate: Decimal
  /** It earned `counted` ÷ `length` of a year's interest. */
  counted: number
  length: number
  /** In `FINE` units. */
  interest: bigint
}

export interface AccountRun {
  days: AccountDay[]
  /** Each with our own figure for it, rounded, and after any tax. */
  periods: (CreditPeriod & { interest: MinorUnits; tax: MinorUnits })[]
  /** At the end, with what was credited and without what is only accrued. */
  balance: MinorUnits
}

/** The nominal rate that gives an effective one, compounded at each credit or over a year's days. */
export function nominalDaily(
  annual: Decimal,
  { compoundsDaily, creditsPerYear }: Pick<DailyAccount, 'compoundsDaily' | 'creditsPerYear'>,
  yearDays: number,
): Decimal {
  if (!creditsPerYear) return annual
  const times = compoundsDaily ? new Decimal(yearDays) : creditsPerYear
  const base = annual.plus(1)
  const root = times.isInteger()
    ? power({ base, numerator: ONE, denominator: times.toNumber() })
    : base.pow(ONE.div(times))
  return root.minus(1).times(times)
}

const LARGEST = BigInt(LIMITS.result) * 10_000n * FINE

type DailyRate = (annual: Decimal, length: number) => { rate: Decimal; daily: FixedPoint }

/** A root is slow to take, and an account has few rates. */
function dailyRates(account: DailyAccount): DailyRate {
  const known = new Map<Decimal, Record<number, ReturnType<DailyRate>>>()
  return (annual, length) => {
    const byLength = known.get(annual) ?? {}
    known.set(annual, byLength)
    if (byLength[length]) return byLength[length]
    const rate = nominalDaily(annual, account, length)
    return (byLength[length] = { rate, daily: toFixedPoint(rate.div(length)) })
  }
}

/** One day's interest, which it adds to `accrued`. That is kept by band, since a slice's interest earns that slice's rate until it is credited. */
function accrueDay(
  { tiers, isBanded, compoundsDaily, roundsDaily }: DailyAccount,
  accrued: bigint[],
  { earning, counted }: Pick<AccountDay, 'earning' | 'counted'>,
  rateOf: (tier: number) => ReturnType<DailyRate>,
): Pick<AccountDay, 'rate' | 'interest'> {
  const top = tiers.findLastIndex(({ from }) => earning >= from)
  const earned = accrued.map((unpaid, band) => {
    const slice = isBanded
      ? larger(0n, smaller(earning, tiers[band]?.from ?? earning) - (tiers[band - 1]?.from ?? 0n))
      : earning
    const base = (slice * FINE + (compoundsDaily ? unpaid : 0n)) * BigInt(counted)
    return base && multiplyFixed(base, rateOf(isBanded ? band - 1 : top).daily)
  })
  const exact = total(earned)
  if (exact > LARGEST || exact < -LARGEST) throw new NoAnswer({ reason: 'too-large' })
  const interest = roundsDaily ? fromFine(exact) * FINE : exact
  earned.forEach(
    (amount, band) => (accrued[band]! += band === 0 ? amount + interest - exact : amount),
  )
  return { rate: rateOf(top).rate, interest }
}

/** Regulation DD's daily balance method: each day's closing balance earns, and a credit is rounded once. */
export function runAccount(account: DailyAccount): AccountRun {
  const { entries, periods, rates, tiers, creditRounding: rounding = 'nearest' } = account
  const shares = dayShares(account.yearLength, periods)
  const dailyRate = dailyRates(account)
  const tax = account.tax && toRatio(account.tax)
  const days: AccountDay[] = []
  let balance = account.opening
  let [nextEntry, nextRate] = [0, 0]
  let carried = periods.some(({ stated }) => stated) ? ANYTHING_CARRIED : NOTHING_CARRIED

  const closed = periods.map((period) => {
    const accrued = Array<bigint>(account.isBanded ? tiers.length + 1 : 1).fill(0n)
    const firstRate = nextRate
    for (let day = period.from; day < period.to; day += 1) {
      let moved = 0n
      while (entries[nextEntry]?.day === day) moved += entries[nextEntry++]!.amount
      while (rates[nextRate + 1] && rates[nextRate + 1]!.from <= day) nextRate += 1
      const isHeld = account.yearLength === 'twelfths' && day > period.from
      const earning = isHeld
        ? days.at(-1)!.earning
        : larger(0n, account.earnsNextDay ? balance : balance + moved)
      balance += moved
      const [counted, length] = [shares.counted[days.length]!, shares.lengths[days.length]!]
      const earned = accrueDay(account, accrued, { earning, counted }, (tier) =>
        dailyRate((tiers[tier] ?? rates[nextRate]!).annual, length),
      )
      days.push({ moved, earning, counted, length, ...earned })
    }
    const { stated, isCredited } = period
    const credit = creditFor(total(accrued), { rounding, tax, carried, stated: stated?.amount })
    // The day of a change of rate is known no more closely than the fraction is.
    carried = !isCredited || (stated && nextRate > firstRate) ? ANYTHING_CARRIED : credit.carried
    // The bank's own figure goes into the balance, so that one slip does not spoil the rest.
    if (isCredited) balance += stated ? stated.amount + (stated.withheld ?? 0n) : credit.interest
    return { ...period, interest: credit.interest, tax: credit.tax }
  })
  return { days, periods: closed, balance }
}

/** Regulation DD's annual percentage yield earned. */
export function yieldEarned({
  interest,
  average,
  days,
}: {
  interest: Decimal
  average: Decimal
  days: number
}): Decimal | undefined {
  const growth = interest.div(average).plus(1)
  return average.gt(0) && growth.gt(0) && days > 0
    ? power({ base: growth, numerator: new Decimal(365), denominator: days }).minus(1)
    : undefined
}
