import type { Solution } from '../../../calculator/calculator'
import { toIsoDate } from '../../../interest/calendar'
import { nominalDaily, yieldEarned } from '../../../interest/daily-account'
import { Decimal } from '../../../interest/decimal'
import { type MinorUnits, total } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import type { DatedRate } from '../../fields/dated-rates'
import { averageOf, type CheckedPeriod, type Daily } from './daily'

export function ourInterest({ periods }: Daily): MinorUnits {
  return total(periods.map(({ interest }) => interest))
}

export function gapOf(periods: CheckedPeriod[]): MinorUnits {
  return total(periods.map(({ stated, interest }) => stated!.amount - interest))
}

export function figuresOf(daily: Daily): Solution['values'] {
  const { account, run, periods, checked, odd, fit, rates, start, end, money } = daily
  const interest = money.amount(ourInterest(daily))
  const average = averageOf(daily, run.days)
  const days = run.days.length
  const paid = periods.flatMap(({ stated }) => stated?.amount ?? [])
  const nominalOn = (day: number, { annual }: DatedRate): Decimal =>
    nominalDaily(annual, account, run.days[day - start]?.length ?? 365)
  const effectiveRate = yieldEarned({ interest, average, days })
  return {
    interest,
    tax: account.tax && money.amount(total(periods.map(({ tax }) => tax))),
    balance: money.amount(run.balance),
    averageBalance: average,
    days: new Decimal(days),
    effectiveRate: effectiveRate?.lt(1e18) ? effectiveRate : undefined,
    ...(paid.length > 0 && {
      statedInterest: money.amount(total(paid)),
      periodsChecked: new Decimal(checked.length),
      periodsAgreeing: new Decimal(checked.length - odd.length),
      difference: money.amount(gapOf(checked)),
    }),
    ...(fit && {
      rate: nominalOn(start, rates[0]!),
      latestRate: nominalOn(end - 1, rates.at(-1)!),
    }),
  }
}

/** What was found, as the fields that would give it, for a visitor who goes on to change them. */
export function inputsFound({
  account,
  rates,
  creditDay,
  fit,
  money,
}: Daily): ReturnType<NonNullable<Solution['asInputs']>> {
  if (!fit) return {}
  const changes = rates.slice(1)
  return {
    rate: rates[0]!.annual,
    rateType: account.creditsPerYear ? 'effective' : 'nominal',
    dayCount: account.yearLength,
    compounding: account.compoundsDaily ? 'daily' : 'each-credit',
    earnsFrom: account.earnsNextDay ? 'next-day' : 'same-day',
    dailyRounding: account.roundsDaily ? 'cent' : 'none',
    creditRounding: fit.practice.creditRounding,
    creditDay,
    ...(account.tax && { tax: account.tax }),
    tierFrom: account.tiers.map(({ from }) => money.amount(from)),
    tierRate: account.tiers.map(({ annual }) => annual),
    tiering: account.isBanded ? 'banded' : 'whole',
    newRateOn: changes.map(({ from }) => toIsoDate(dateOfDay(from))),
    newRate: changes.map(({ annual }) => annual),
  }
}
