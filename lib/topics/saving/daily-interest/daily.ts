import { monthName } from '../../../format/dates'
import type { Format } from '../../../format/format'
import { isMonthEnd } from '../../../interest/calendar'
import type { CreditDay, CreditPeriod } from '../../../interest/crediting'
import type { AccountDay, AccountRun, DailyAccount } from '../../../interest/daily-account'
import type { Decimal } from '../../../interest/decimal'
import { type MinorUnits, toDecimal, total } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import type { StatementFit } from '../../../statements/fit/fit-statement'
import type { Observed } from '../../../statements/fit/observed'
import type { Told } from '../../../statements/fit/practices'
import type { Money } from '../../borrowing/money'
import type { DatedRate } from '../../fields/dated-rates'
import type { DailyInputs } from './fields'

export interface CheckedPeriod extends CreditPeriod {
  interest: MinorUnits
  tax: MinorUnits
  /** The statement covers all of it, so the bank's figure can be set against ours. */
  isChecked: boolean
}

/** An account worked through day by day: what this topic explains, charts and exports. */
export interface Daily {
  inputs: DailyInputs
  told: Told
  observed: Observed
  account: DailyAccount
  rates: DatedRate[]
  creditDay: CreditDay
  run: AccountRun
  periods: CheckedPeriod[]
  checked: CheckedPeriod[]
  /** The checked periods whose figure is not ours. */
  odd: CheckedPeriod[]
  /** How closely a payment must match to agree. */
  agreesTo: string
  start: number
  end: number
  /** Present where the rates were found from the statement. */
  fit?: StatementFit
  leftOut: number
  format: Format
  money: Money
}

export function daysOf({ run, start }: Daily, { from, to }: CreditPeriod): AccountDay[] {
  return run.days.slice(from - start, to - start)
}

/** Of the balances that earned. */
export function averageOf({ format }: Daily, days: AccountDay[]): Decimal {
  return toDecimal(total(days.map(({ earning }) => earning)))
    .div(Math.max(1, days.length))
    .div(10 ** format.digits)
}

export const isCalendarMonth = ({ from, to }: Pick<CreditPeriod, 'from' | 'to'>): boolean =>
  dateOfDay(from).day === 1 && isMonthEnd(dateOfDay(Math.max(from, to - 1))) && to - from <= 31

/** "May 2026" for a calendar month, and otherwise its first and last days. */
export function periodName({ format }: Daily, period: CreditPeriod): string {
  const { from, to } = period
  const [first, last] = [dateOfDay(from), dateOfDay(Math.max(from, to - 1))]
  if (isCalendarMonth(period)) return `${monthName({ ...first, short: true })} ${first.year}`
  return to - from <= 1
    ? format.date(first)
    : `${format.date(first).replace(first.year === last.year ? /,? \d{4}$/ : /$^/, '')} to ${format.date(last)}`
}
