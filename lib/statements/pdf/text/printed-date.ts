import { readDate } from '../../../input/date'
import { monthFromName } from '../../../input/month-names'

export const ORDERS = ['dmy', 'mdy'] as const
export type Order = (typeof ORDERS)[number]

export interface MonthDay {
  year?: number
  month: number
  day: number
}

/** Under each order in which it is a real day. */
export type PrintedDate = Partial<Record<Order, MonthDay>> & {
  /** Its year is two digits after a space, which could as well begin a description. */
  hasLooseYear?: boolean
}

const MONTH = String.raw`(?<month>\p{L}{3,10})\.?`
const DAY = String.raw`\d\d?(?:st|nd|rd|th|er)?`
const YEAR = String.raw`(?:19|20)\d\d`
const WEEKDAY = String.raw`(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?,? )?`
const END = String.raw`(?![\p{L}\d%]|[.,/:]\d)`

const shape = (source: string): RegExp => new RegExp(`${WEEKDAY}(?<date>${source})${END}`, 'iuy')

const WITH_YEAR = [
  shape(String.raw`${YEAR}[-/.]\d\d?[-/.]\d\d?|\d\d?(?<mark>[-/.])\d\d?\k<mark>(?:${YEAR}|\d\d)`),
  shape(String.raw`${DAY}[-/.]? ?(?:de )?${MONTH}[-/,]? ?(?:de )?${YEAR}`),
  shape(String.raw`${DAY}[-/]?${MONTH}[-/]?\d\d`),
  shape(String.raw`${MONTH}[ -]?${DAY}(?:(?:, ?|[ -])${YEAR}|/\d\d)`),
]
/** In "12 Jan 13 Jan", the 13 is no year. */
const LOOSE_YEAR = shape(String.raw`${DAY} ${MONTH},? '?\d\d`)
const NO_YEAR = [
  shape(String.raw`\d\d?/\d\d?|\d\d?-\d\d?(?!-\d| \p{L}+ \d{4})|\d\d?\.\d\d?\.`),
  shape(String.raw`${DAY}(?:[-/.]? ?|\t(?=\p{L}+(?! \d)))${MONTH}`),
  shape(String.raw`${MONTH}[\s-]?${DAY}`),
]
/** Only where amounts have a decimal comma. */
const DOTTED = shape(String.raw`\d\d\.\d\d`)

/** So that February 29 is a day. */
const LEAP_YEAR = 2000

function matchAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start
  const { date, month } = pattern.exec(text)?.groups ?? {}
  return month === undefined || monthFromName(month) ? date : undefined
}

function read(text: string, hasYear: boolean): PrintedDate | undefined {
  const written = text.replace(/['\t]/g, ' ')
  const { dmy, mdy } = readDate(hasYear ? written : `${written} ${LEAP_YEAR}`)?.readings ?? {}
  if (!dmy && !mdy) return undefined
  const yearless = (date?: MonthDay): MonthDay | undefined => date && { ...date, year: undefined }
  return hasYear ? { dmy, mdy } : { dmy: yearless(dmy), mdy: yearless(mdy) }
}

const COULD_START = /\d|\p{L}{3,10}[.,]?[\s-]?\d|\p{L}{3,9},? \p{L}{3,9} \d/uy
const NEXT_WORD = / (\p{L}+)/uy

function isMonthAt(text: string, start: number): boolean {
  NEXT_WORD.lastIndex = start
  return Boolean(monthFromName(NEXT_WORD.exec(text)?.[1] ?? ''))
}

/** The date that starts at this point in a line, and where it ends. */
export function dateAt(
  text: string,
  start: number,
  decimalMark: string,
): { date: PrintedDate; end: number } | undefined {
  COULD_START.lastIndex = start
  if (!COULD_START.test(text)) return undefined
  for (const pattern of [...WITH_YEAR, LOOSE_YEAR, ...NO_YEAR, DOTTED]) {
    const written = (pattern !== DOTTED || decimalMark === ',') && matchAt(pattern, text, start)
    const [end, hasLooseYear] = [pattern.lastIndex, pattern === LOOSE_YEAR]
    if (!written || (hasLooseYear && isMonthAt(text, end))) continue
    const date = read(written, hasLooseYear || WITH_YEAR.includes(pattern))
    if (date) return { date: { ...date, hasLooseYear }, end }
  }
  return undefined
}
