import type { ScheduleSource, SourceRow } from '../../../calculator/schedule'
import type { AccountDay } from '../../../interest/daily-account'
import { type Decimal, sum } from '../../../interest/decimal'
import { type MinorUnits, total } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { averageOf, type CheckedPeriod, type Daily, daysOf, periodName } from './daily'
import { ourInterest } from './figures'
import { fineAmount } from './working'

export const DAY_PLACES = 2

/** What is added to the balance as a period closes. */
export function creditOf({ isCredited, stated, interest }: CheckedPeriod): MinorUnits {
  return isCredited ? (stated?.amount ?? interest) + (stated?.withheld ?? 0n) : 0n
}

/** In percent. */
function averageRate(days: AccountDay[]): Decimal {
  return sum(days.map(({ rate }) => rate))
    .times(100)
    .div(days.length)
    .toDecimalPlaces(4)
}

/** A row for each period, which opens out into its days. */
export function dailySchedule(daily: Daily): ScheduleSource {
  const { run, periods, start, format } = daily
  const moved = (days: AccountDay[]): MinorUnits => total(days.map((day) => day.moved))
  return {
    title: 'Day by day',
    yearHeading: 'Period',
    periodHeading: 'Day',
    columns: [
      { key: 'moved', label: 'In or out', kind: 'money' },
      { key: 'balance', label: 'Balance', kind: 'money' },
      { key: 'rate', label: 'Rate, %', kind: 'number' },
      { key: 'interest', label: 'Interest', kind: 'number' },
      { key: 'credited', label: 'Credited', kind: 'money' },
    ],
    years: periods
      .filter(({ from, to }) => to > from)
      .map((period) => {
        const days = daysOf(daily, period)
        const rows = (): SourceRow[] =>
          days.map(({ moved: amount, earning, rate, interest }, index) => ({
            label: String(period.from - start + index + 1),
            date: dateOfDay(period.from + index),
            values: [
              amount,
              earning,
              rate.times(100).toDecimalPlaces(4),
              fineAmount(daily, interest).toDecimalPlaces(format.digits + DAY_PLACES),
              index === days.length - 1 ? creditOf(period) : 0n,
            ],
          }))
        return {
          label: periodName(daily, period),
          values: [
            moved(days),
            averageOf(daily, days),
            averageRate(days),
            period.interest,
            creditOf(period),
          ],
          periods: { size: days.length, rows },
        }
      }),
    totals: {
      label: 'Total',
      values: [
        moved(run.days),
        averageOf(daily, run.days),
        undefined,
        ourInterest(daily),
        total(periods.map(creditOf)),
      ],
    },
    note: 'The balance is the one that earned; a period’s balance and rate are its averages.',
  }
}
