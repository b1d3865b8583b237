// A card's table, and a loan's bill, print a balance, a rate and the interest on them. Each line can be checked by itself.

import { dayNumber, isLeapYear } from '../../interest/calendar'
import { Decimal } from '../../interest/decimal'
import { daysIn, isCharge, type Printed } from '../printed'

/** The balance times the rate over `divisor`, for some days, or for a month if there are none. */
export interface Method {
  divisor: number
  days?: number
  /** In percent, where the bank rounds it. */
  dailyRate?: Decimal
}

/** What a correct bank might have done, that its statement does not show. */
export type ChargeExcuse =
  | 'rounding'
  | 'minimum'
  | 'days'
  | 'compounding'
  | 'other-balance'
  | 'last-payment'
  | 'notice'
  | 'far'

export interface Charge {
  printed: Printed
  balance: Decimal
  rate: Decimal
  theirs: Decimal
  ours: Decimal
  /** The one that gives their figure, or else the usual one. */
  method: Method
  isMet: boolean
  excuse?: ChargeExcuse
}

type Terms = Pick<Charge, 'balance' | 'rate'>

function interestBy({ divisor, days = 1, dailyRate }: Method, { balance, rate }: Terms): Decimal {
  const exact = dailyRate
    ? balance.times(dailyRate).times(days)
    : balance.times(rate).times(days).div(divisor)
  return exact.div(100).toDecimalPlaces(2)
}

const TWELFTH: Method = { divisor: 12 }
const ROUNDINGS = [Decimal.ROUND_HALF_UP, Decimal.ROUND_DOWN]

/** The law fixes no rounding of the daily rate, so each usual one is tried. */
function dailyMethods(
  days: number,
  { figures, firstDay, lastDay }: Printed,
  rate: Decimal,
): Method[] {
  const isLeap = isLeapYear(firstDay.year) || isLeapYear(lastDay.year)
  const exact = [365, ...(isLeap ? [366] : []), 360].map((divisor) => ({ divisor, days }))
  const rounded = exact.flatMap((method) =>
    [5, 4].flatMap((places) =>
      ROUNDINGS.map((rounding) => ({
        ...method,
        dailyRate: rate.div(method.divisor).toDecimalPlaces(places, rounding),
      })),
    ),
  )
  const printed =
    figures.dailyRate &&
    rate
      .div(365)
      .minus(figures.dailyRate)
      .abs()
      .lt(rate.div(365 * 50))
  return [
    ...exact,
    ...(printed ? [{ divisor: 365, days, dailyRate: figures.dailyRate }] : []),
    ...rounded,
  ]
}

function daysOf(printed: Printed): number | undefined {
  return printed.figures.days?.toNumber() ?? (daysIn(printed) > 1 ? daysIn(printed) : undefined)
}

function methodsFor(printed: Printed, rate: Decimal): Method[] {
  const days = daysOf(printed)
  return [...(days ? dailyMethods(days, printed, rate) : []), TWELFTH]
}

const isNear = (one: Decimal, other: Decimal, cents: number): boolean =>
  one
    .minus(other)
    .abs()
    .lte(cents / 100)
const counts = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at)

/** A whole number of days that gives their figure. */
export function daysFor(charge: Charge, [least, most] = [1, 62]): number | undefined {
  return counts(least, most).find((days) =>
    [365, 360].some((divisor) => isNear(interestBy({ divisor, days }, charge), charge.theirs, 1)),
  )
}

const HIGHEST_MINIMUM = 3

function cardExcuse(charge: Charge, others: Charge[]): ChargeExcuse | undefined {
  const { balance, rate, theirs, ours, method, printed } = charge
  const { days } = method
  const tried = methodsFor(printed, rate).map((own) => interestBy(own, charge))
  if (theirs.gt(ours) && theirs.lte(HIGHEST_MINIMUM) && theirs.times(4).isInteger())
    return 'minimum'
  // Each day's interest may be rounded by itself.
  if (isNear(theirs, ours, (days ?? 30) / 2) || tried.some((own) => isNear(theirs, own, 2)))
    return 'rounding'
  // A rate that changed has a line for each part of the cycle.
  if (!days || (others.length > 0 && daysFor(charge, [1, days]))) return 'days'
  // A period may be printed from the last statement's closing date.
  if (!printed.figures.days && daysFor(charge, [days - 1, days + 1])) return 'days'
  // The rate is compounded again, or already has its compounding in it, as a UK card's does.
  const year = rate.div(100).plus(1)
  const daily = year.pow(new Decimal(1).div(365)).minus(1)
  const growths = [
    rate.div(36_500).plus(1).pow(days),
    daily.plus(1).pow(days),
    daily.times(days).plus(1),
    year.pow(new Decimal(1).div(12)),
  ]
  return growths.some((growth) => isNear(theirs, balance.times(growth.minus(1)), 3))
    ? 'compounding'
    : undefined
}

/** A bill can go out before the last one was paid, or after a payment that it does not show. */
function isOnOtherBalance({ balance, rate, theirs, printed }: Charge): boolean {
  const level = theirs.plus(printed.figures.principal ?? 0)
  const after = (owed: Decimal): Decimal =>
    owed.plus(interestBy(TWELFTH, { balance: owed, rate })).minus(level)
  const before = balance.plus(level).div(rate.div(1200).plus(1))
  const balances = [before, after(balance), after(after(balance)), after(after(after(balance)))]
  return balances.some((own) => isNear(interestBy(TWELFTH, { balance: own, rate }), theirs, 1))
}

function billExcuse(charge: Charge, others: Charge[]): ChargeExcuse | undefined {
  const { rate, theirs, ours, printed, method } = charge
  // A rate of 6.125% may be printed as 6.12%.
  if (isNear(theirs, ours, 2) || theirs.minus(ours).abs().times(rate).lte(ours.times(0.0051)))
    return 'rounding'
  // The rate may have changed since, or extra principal may have come first.
  if (printed.of === 'paid')
    return method.days && !daysFor(charge) ? undefined : daysFor(charge) ? 'days' : 'last-payment'
  if (daysFor(charge)) return 'days'
  // A bill may have been made out before extra principal was paid.
  const isPrepaid = others.some(
    (last) =>
      last.printed.figures.principal?.gt(printed.figures.principal?.times(1.1) ?? 0) &&
      theirs.gt(ours) &&
      theirs.lte(last.ours),
  )
  if (isPrepaid) return 'other-balance'
  // Part of the principal may bear no interest.
  return isOnOtherBalance(charge) || (theirs.lt(ours) && !others.some(({ isMet }) => isMet))
    ? 'other-balance'
    : undefined
}

function chargeOf(printed: Printed, rate: Decimal): Charge | undefined {
  const { balance, interest: theirs } = printed.figures
  if (!balance || !theirs) return undefined
  const methods = methodsFor(printed, rate)
  const met = methods.find((method) => interestBy(method, { balance, rate }).eq(theirs))
  const method = met ?? methods[0]!
  return {
    printed,
    balance,
    rate,
    theirs,
    method,
    ours: interestBy(method, { balance, rate }),
    isMet: Boolean(met),
  }
}

/** A charge this many times ours is likelier to be two payments' worth, or misread. */
const FAR = 1.5

const isSameDay = (one: Printed, other: Printed): boolean =>
  dayNumber(one.lastDay) === dayNumber(other.lastDay)

/** `givenRate` stands in where none is printed. */
export function checkCharges(all: Printed[], givenRate?: Decimal): Charge[] {
  const charges = all.flatMap((printed) => {
    const rate = printed.figures.rate ?? givenRate
    return (rate && isCharge(printed) && chargeOf(printed, rate)) || []
  })
  return charges.map((charge) => {
    if (charge.isMet) return charge
    const { theirs, ours, printed } = charge
    const others = charges.filter((own) => own !== charge && isSameDay(own.printed, printed))
    const excuse = (printed.of === 'balance' ? cardExcuse : billExcuse)(charge, others)
    const isFar = theirs.gt(ours.times(FAR)) || ours.gt(theirs.times(FAR))
    const isNoticed = all.some((own) => own.of === 'notice' && isSameDay(own, printed))
    return { ...charge, excuse: excuse ?? (isNoticed ? 'notice' : isFar ? 'far' : undefined) }
  })
}
