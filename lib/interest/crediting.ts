import { addMonths, dayNumber } from './calendar'
import { Decimal } from './decimal'
import type { MinorUnits } from './minor-units'
import { dateOfDay } from './year-length'

/** `cycle` is a card's: every month from the start. */
export type Crediting = 'monthly' | 'quarterly' | 'annually' | 'end' | 'cycle'

export interface DayAmount {
  /** As `dayNumber` counts it. */
  day: number
  amount: MinorUnits
}

/** A row of interest. Tax that is taken with it leaves the balance as it arrives. */
export interface StatedCredit extends DayAmount {
  withheld?: MinorUnits
}

/** Days from `from` up to, and not counting, `to`. */
export interface CreditPeriod {
  from: number
  to: number
  /** Its interest is added as it closes. The last may be left open. */
  isCredited: boolean
  /** What the bank paid for it, and on which day. */
  stated?: StatedCredit
}

const MONTHS: Record<Exclude<Crediting, 'end'>, number> = {
  monthly: 1,
  cycle: 1,
  quarterly: 3,
  annually: 12,
}

export function calendarPeriods(
  crediting: Crediting,
  { start, end }: { start: number; end: number },
): CreditPeriod[] {
  if (crediting === 'end') return [{ from: start, to: end, isCredited: true }]
  const months = MONTHS[crediting]
  const { year, month, day } = dateOfDay(start)
  const opening = {
    year,
    month: month - ((month - 1) % months),
    day: crediting === 'cycle' ? day : 1,
  }
  const periods: CreditPeriod[] = []
  for (let from = start; from < end;) {
    const close = dayNumber(addMonths({ date: opening, months: months * (periods.length + 1) }))
    periods.push({ from, to: Math.min(close, end), isCredited: close <= end })
    from = close
  }
  return periods
}

/** Whether an interest row's own date is in the period that it pays for. */
export type CreditDay = 'included' | 'excluded'

/** The periods that a bank's own interest rows mark off. The first is empty if a row pays for days before `start`. */
export function statedPeriods(
  credits: StatedCredit[],
  { start, end, creditDay }: { start: number; end: number; creditDay: CreditDay },
): CreditPeriod[] {
  const periods: CreditPeriod[] = []
  for (const credit of credits) {
    const { day, amount } = credit
    const to = day + (creditDay === 'included' ? 1 : 0)
    const last = periods.at(-1)
    if (day < start || to > end) continue
    // A bonus on the same day is part of the same payment.
    if (last?.to === to) last.stated!.amount += amount
    else periods.push({ from: last?.to ?? start, to, isCredited: true, stated: { ...credit } })
  }
  const from = periods.at(-1)?.to ?? start
  return from < end ? [...periods, { from, to: end, isCredited: false }] : periods
}

/** How many times a year a bank credits, by the usual gap between its rows. Undefined with only one. */
export function creditsPerYear(credits: DayAmount[]): number | undefined {
  const gaps = credits
    .slice(1)
    .map(({ day }, index) => day - credits[index]!.day)
    .filter(Boolean)
    .sort((left, right) => left - right)
  const gap = gaps[Math.floor((gaps.length - 1) / 2)]
  return (
    gap &&
    [365, 52, 12, 4, 2, 1].reduce((best, count) =>
      Math.abs(Math.log((gap * count) / 365)) < Math.abs(Math.log((gap * best) / 365))
        ? count
        : best,
    )
  )
}

export function usualCredits(crediting: Crediting, days: number): Decimal {
  return crediting === 'end'
    ? new Decimal(365).div(Math.max(1, days))
    : new Decimal(12 / MONTHS[crediting])
}

/** Whether a first period is long enough to be the whole of one. */
export function isWholePeriod({ from, to }: CreditPeriod, perYear: number): boolean {
  if (perYear > 12) return to - from >= Math.round(365 / perYear)
  return from <= dayNumber(addMonths({ date: dateOfDay(to), months: -12 / perYear }))
}
