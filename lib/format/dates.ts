import { type CalendarDate, fromIsoDate } from '../interest/calendar'
import type { Locale } from './locales'

const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
]

export function monthName({ month, short = false }: { month: number; short?: boolean }): string {
  const name = MONTH_NAMES[month - 1] ?? ''
  return short ? name.slice(0, 3) : name
}

/** The month is always a word, so that no reader has to wonder which number is the day. */
export function formatDate({
  date,
  locale = 'en-US',
}: {
  date: CalendarDate
  locale?: Locale
}): string {
  const month = monthName({ month: date.month, short: true })
  return locale === 'en-US'
    ? `${month} ${date.day}, ${date.year}`
    : `${date.day} ${month} ${date.year}`
}

/** `2025`, `2025-10` or `2025-10-30`, in words and as precise as it was given. */
export function formatPeriod(period: string, { short = false } = {}): string {
  const date = fromIsoDate(period)
  if (period.length === 4) return period
  return period.length === 7
    ? `${monthName({ ...date, short })} ${date.year}`
    : formatDate({ date })
}
