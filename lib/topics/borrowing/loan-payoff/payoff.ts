import { Refusal } from '../../../calculator/refusal'
import type { Format } from '../../../format/format'
import { dayNumber } from '../../../interest/calendar'
import type { Decimal } from '../../../interest/decimal'
import { LIMITS } from '../../../interest/limits'
import { larger, type MinorUnits, total } from '../../../interest/minor-units'
import { NoAnswer } from '../../../interest/no-answer'
import {
  type PaymentRow,
  rateRuns,
  runSimpleLoan,
  type SimpleLoan,
} from '../../../interest/simple-interest-loan'
import { dateOfDay } from '../../../interest/year-length'
import { daysCovered, isInterest } from '../../../statements/statement'
import { type DatedRate, datedRates } from '../../fields/dated-rates'
import { spanOf } from '../../fields/statement-span'
import { datesOf } from '../dates'
import { type Money, moneyIn } from '../money'
import type { PayoffInputs } from './fields'

export interface Payoff {
  inputs: PayoffInputs
  loan: SimpleLoan & { rates: DatedRate[] }
  rows: PaymentRow[]
  /** The payoff day. */
  last: PaymentRow
  /** A day's interest then, before rounding. */
  perDiem: Decimal
  interest: MinorUnits
  leftOut: number
  format: Format
  money: Money
}

export function payOff(inputs: PayoffInputs): Payoff {
  const { entries: statement, format } = inputs
  const money = moneyIn(format)
  const principal = inputs.principal ?? statement.opening?.value
  if (!principal) throw new Refusal({ field: 'principal', message: 'Enter what you owed.' })
  const asked = spanOf({ ...inputs, bothDays: 'no' })
  // The statement's balance is of its own first day, so the payments since then still count.
  const opened = inputs.principal ? undefined : daysCovered(statement)?.first
  const span = { ...asked, start: Math.min(asked.start, opened ?? Infinity) }
  const all = statement.entries
    .filter((entry) => !isInterest(entry))
    .map(({ date, amount }) => ({ day: dayNumber(date), amount: money.units(amount) }))
  const made = all.filter(({ day }) => day >= span.start && day <= span.end)
  const payments = [...regularPayments(inputs, span, money.units(inputs.payment)), ...made].sort(
    (left, right) => left.day - right.day,
  )
  const loan = {
    start: span.start,
    end: span.end + (inputs.bothDays === 'yes' ? 1 : 0),
    principal: money.units(principal),
    yearLength: inputs.dayCount,
    rates: datedRates(inputs),
    payments,
  }
  const rows = runSimpleLoan(loan)
  const last = rows.at(-1)!
  const [today] = rateRuns(loan, { from: span.end, to: span.end + 1 })
  const perDiem = money
    .amount(larger(0n, last.balance))
    .times(loan.rates[today!.index]!.annual)
    .div(today!.yearDays)
  return {
    inputs,
    loan,
    rows,
    last,
    perDiem,
    interest: total(rows.map(({ charged }) => charged)),
    leftOut: all.length - made.length,
    format,
    money,
  }
}

function regularPayments(
  { firstDue, paymentFrequency: frequency }: PayoffInputs,
  { start, end }: { start: number; end: number },
  amount: MinorUnits,
): SimpleLoan['payments'] {
  if (amount === 0n) return []
  const dates = datesOf({ start: dateOfDay(start), firstDue, frequency })!
  const payments = []
  for (let number = 1; dayNumber(dates.of(number)) < end; number += 1)
    payments.push({ day: dayNumber(dates.of(number)), amount, isRegular: true })
  if (payments.length > LIMITS.entries) throw new NoAnswer({ reason: 'too-many-rows' })
  return payments
}
