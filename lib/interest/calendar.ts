/** A day on the Gregorian calendar, with no time or zone. January is month 1. */
export interface CalendarDate {
  year: number
  month: number
  day: number
}

const MILLISECONDS_A_DAY = 86_400_000
const MEAN_DAYS_A_YEAR = 365.2425
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
}

/** Zero for a month that does not exist. */
export function daysInMonth({ year, month }: { year: number; month: number }): number {
  return month === 2 && isLeapYear(year) ? 29 : (MONTH_LENGTHS[month - 1] ?? 0)
}

export function isRealDate(date: CalendarDate): boolean {
  return date.day >= 1 && date.day <= daysInMonth(date)
}

export function isMonthEnd(date: CalendarDate): boolean {
  return date.day === daysInMonth(date)
}

/** Days since 1 January 1970. */
export function dayNumber({ year, month, day }: CalendarDate): number {
  return Date.UTC(year, month - 1, day) / MILLISECONDS_A_DAY
}

/** Counts the first day and not the last. */
export function daysBetween({ start, end }: { start: CalendarDate; end: CalendarDate }): number {
  return dayNumber(end) - dayNumber(start)
}

/** A daily schedule asks for 40,000 dates, so this makes no `Date`. */
export function addDays({ date, days }: { date: CalendarDate; days: number }): CalendarDate {
  const number = dayNumber(date) + Math.floor(days)
  // An estimate that is never early, and at most a year late.
  let year = 1970 + Math.floor((number + 2) / MEAN_DAYS_A_YEAR)
  if (firstDayOf(year) > number) year -= 1
  let day = number - firstDayOf(year) + 1
  let month = 1
  for (; month < 12 && day > daysInMonth({ year, month }); month += 1)
    day -= daysInMonth({ year, month })
  return { year, month, day }
}

function firstDayOf(year: number): number {
  return 365 * (year - 1970) + leapYearsUpTo(year - 1) - leapYearsUpTo(1969)
}

function leapYearsUpTo(year: number): number {
  return Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
}

/** A day that the new month lacks becomes its last: 31 January plus a month is 28 February. */
export function addMonths({ date, months }: { date: CalendarDate; months: number }): CalendarDate {
  const index = date.year * 12 + date.month - 1 + months
  const year = Math.floor(index / 12)
  const month = index - year * 12 + 1
  return { year, month, day: Math.min(date.day, daysInMonth({ year, month })) }
}

export function toIsoDate({ year, month, day }: CalendarDate): string {
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`
}

/** For `YYYY-MM-DD` text that is known to be well formed. A bare `YYYY-MM` is its first day. */
export function fromIsoDate(text: string): CalendarDate {
  const [year = 0, month = 1, day = 1] = text.split('-').map(Number)
  return { year, month, day }
}
