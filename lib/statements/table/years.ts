import { present } from '../../format/words'
import { dayNumber } from '../../interest/calendar'
import { dateIn } from './cells'
import { FULL_DATE } from './surroundings'

const DAY = String.raw`\d\d?\.\d\d?\.|\d\d?/\d\d?|\d\d?[ -]\p{L}{3,9}\.?|\p{L}{3,9}\.? \d\d?`
const NO_YEAR = String.raw`(?![\p{L}\d/]|[.,]\d\d(?!\d)(?![.,]\d))`
/** A second date, for the value, can follow the first. */
const TWO_DAYS = new RegExp(String.raw`^(\s*"?)(${DAY})("?[\s;,]+"?)(${DAY})${NO_YEAR}`, 'u')
const ONE_DAY = new RegExp(
  String.raw`^(\s*"?)(${DAY})(?![\p{L}\d/])(?!(?<![./]\d?\d?)(?:[ -]|, )(?:\d\d|\d{4})(?![\d.,]*\d))`,
  'u',
)
const MOST_LINES = 12_000

const withYear = (day: string, year: number): string =>
  /\d\.$/.test(day) ? `${day}${year}` : `${day}${day.includes('/') ? '/' : ' '}${year}`

const daysOf = (text: string): number[] => {
  const { dmy, mdy } = dateIn(text)?.readings ?? {}
  return present([dmy, mdy]).map(dayNumber)
}

/** The days that the full dates in a text span. Dates that could be read two ways are read as the closer. */
function spanOf(texts: string[]): { first: number; last: number } | undefined {
  const dates = texts.flatMap((text) => text.match(FULL_DATE) ?? []).slice(0, 40)
  const spans = (['dmy', 'mdy'] as const)
    .map((order) => present(dates.map((date) => dateIn(date)?.readings[order])).map(dayNumber))
    .filter(({ length }) => length > 0)
    .map((days) => ({ first: Math.min(...days), last: Math.max(...days), count: days.length }))
    .sort(
      (left, right) =>
        right.count - left.count || left.last - left.first - (right.last - right.first),
    )
  return spans[0] && spans[0].last - spans[0].first <= 366 ? spans[0] : undefined
}

/** A printed statement dates its rows by day and month, and gives the year only around them. Undefined for any other text. */
export function withYears(text: string): string | undefined {
  const isShort = (line: string): boolean => {
    const day = (TWO_DAYS.exec(line) ?? ONE_DAY.exec(line))?.[2]
    return day !== undefined && daysOf(withYear(day, 2000)).length > 0
  }
  const sample = text.split('\n', 80).map((line) => line.slice(0, 80))
  const short = sample.filter(isShort).length
  if (short === 0 || short < sample.filter((line) => line.search(FULL_DATE) === 0).length - 2)
    return undefined
  const lines = text.split('\n', MOST_LINES)
  const span = spanOf(lines.filter((line) => !isShort(line)).map((line) => line.slice(0, 200)))
  if (!span || lines.length === MOST_LINES) return undefined

  const around = 1970 + Math.floor(span.last / 365.2425)
  const dated = (day: string): string => {
    const distance = (date: string): number =>
      Math.min(...daysOf(date).map((own) => Math.max(0, span.first - own, own - span.last)))
    const [nearest] = [around, around - 1, around + 1]
      .map((year) => withYear(day, year))
      .sort((left, right) => distance(left) - distance(right) || 0)
    return Number.isFinite(distance(nearest!)) ? nearest! : day
  }
  return lines
    .map((line) =>
      TWO_DAYS.test(line)
        ? line.replace(
            TWO_DAYS,
            (_, lead, one, between, two) => lead + dated(one) + between + dated(two),
          )
        : line.replace(ONE_DAY, (_, lead, day) => lead + dated(day)),
    )
    .join('\n')
}
