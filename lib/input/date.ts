import { type CalendarDate, isRealDate } from '../interest/calendar'
import { plainCharacters } from './characters'
import { monthFromName } from './month-names'

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export interface TypedDate {
  /** The date under each order, where that is a real one. All are equal if order does not matter. */
  readings: Partial<Record<DateOrder, CalendarDate>>
  /** The year had two digits: 69 to 99 are the 1900s and the rest the 2000s, as in POSIX. */
  shortYear: boolean
  /** 20/01/15 is in 2020 in Japan, and in 2015 in Britain. */
  couldLeadWithYear?: boolean
}

const EARLIEST_YEAR = 1000
const LATEST_YEAR = 8999

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i
const TIME =
  /(?:T|,? )\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:Z|UTC|GMT|[A-Z]{1,3}T)?(?:[+-]\d{2}:?\d{2})?)?$/i
const FILLER = /(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b|[年月日]/gi

/** Undefined if the text is not shaped like a date; no readings if it is, but no such day exists. */
export function readDate(text: string): TypedDate | undefined {
  const parts = splitParts(plainCharacters(text).replace(WEEKDAY, '').replace(TIME, ''))
  if (parts.length !== 3) return undefined
  const [first = '', second = '', third = ''] = parts
  const isYearFirst = /^\d{4}$/.test(first)
  const yearText = isYearFirst ? first : third
  if (!/^(?:\d{2}|\d{4})$/.test(yearText)) return undefined
  const shortYear = yearText.length === 2

  const isNumber = (part: string): boolean => /^\d{1,2}$/.test(part)
  const toDate = (
    monthText: string,
    dayText: string,
    digits = yearText,
  ): CalendarDate | undefined => {
    const year = Number(digits) + (shortYear ? (Number(digits) < 69 ? 2000 : 1900) : 0)
    const month = isNumber(monthText) ? Number(monthText) : (monthFromName(monthText) ?? 0)
    const date = { year, month, day: Number(dayText) }
    return isRealDate(date) && year >= EARLIEST_YEAR && year <= LATEST_YEAR ? date : undefined
  }

  const [left, right] = isYearFirst ? [second, third] : [first, second]
  if (!isYearFirst && isNumber(left) && isNumber(right)) {
    const ymd = shortYear && first.length === 2 ? toDate(second, third, first) : undefined
    const readings = { dmy: toDate(right, left), mdy: toDate(left, right), ymd }
    return { readings, shortYear, couldLeadWithYear: ymd !== undefined }
  }
  const [month, day] = isNumber(right) ? [left, right] : [right, left]
  if (!isNumber(day) || !(isNumber(month) || monthFromName(month))) return undefined
  const date = toDate(month, day)
  return { readings: { dmy: date, mdy: date, ymd: date }, shortYear }
}

/** True where 03/04 could be in March or in April. */
export function dependsOnOrder({ readings: { dmy, mdy } }: TypedDate): boolean {
  return dmy !== undefined && mdy !== undefined && dmy.month !== mdy.month
}

/** A year as `YYYY`, or a month as `YYYY-MM`. */
export function readPeriod(text: string): string | undefined {
  const parts = splitParts(plainCharacters(text))
  const year = parts.find((part) => /^[1-9]\d{3}$/.test(part))
  if (!year || parts.length > 2) return undefined
  if (parts.length === 1) return year
  const monthText = (parts[0] === year ? parts[1] : parts[0]) ?? ''
  const month = /^\d{1,2}$/.test(monthText) ? Number(monthText) : monthFromName(monthText)
  return month && month <= 12 ? `${year}-${String(month).padStart(2, '0')}` : undefined
}

function splitParts(text: string): string[] {
  return text
    .replace(/^((?:19|20)\d{2})(\d{2})(\d{2})$/, '$1-$2-$3')
    .replace(FILLER, ' ')
    .replace(/(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/gu, ' ')
    .split(/[ ./,-]+/)
    .filter((part, index) => part !== '' || index === 0)
}
