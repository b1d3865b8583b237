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

type Order = 'dmy' | 'mdy'
const ORDERS: Order[] = ['dmy', 'mdy']
/** A row further than this from every full date could as well be of another year. */
const MOST_DAYS_OUTSIDE = 100

function dayOf(text: string, order: Order): number | undefined {
  const date = dateIn(text)?.readings[order]
  return date && dayNumber(date)
}

/** A way to give each day its year. `strays` is how far the days then fall outside the full dates. */
interface Dating {
  dated: Map<string, string>
  strays: number[]
  length: number
}

function datingUnder(order: Order, fullDates: string[], days: string[]): Dating | undefined {
  const known = present(fullDates.map((date) => dayOf(date, order)))
  const [first, last] = [Math.min(...known), Math.max(...known)]
  if (known.length === 0 || last - first > 366) return undefined
  const around = 1970 + Math.floor(last / 365.2425)
  const distance = (date: string): number => {
    const day = dayOf(date, order)
    return day === undefined ? Infinity : Math.max(0, first - day, day - last)
  }
  const dated = days.map((day): [string, string] => [
    day,
    [around, around - 1, around + 1]
      .map((year) => withYear(day, year))
      .sort((left, right) => distance(left) - distance(right) || 0)[0]!,
  ])
  const unread = Array<number>(fullDates.length - known.length).fill(Infinity)
  return {
    dated: new Map(dated),
    strays: [...dated.map(([, date]) => distance(date)), ...unread],
    length: last - first,
  }
}

/** The full dates and the rows are written in one order: that which puts the rows most nearly between them. */
function bestDating(fullDates: string[], days: string[]): Dating | undefined {
  const misfit = ({ strays }: Dating): number =>
    strays.reduce((sum, days) => sum + Math.min(days, 1000), 0)
  const [best] = present(ORDERS.map((order) => datingUnder(order, fullDates, days))).sort(
    (left, right) => misfit(left) - misfit(right) || left.length - right.length,
  )
  return best?.strays.some((days) => days > MOST_DAYS_OUTSIDE && days < Infinity) ? undefined : best
}

const isDay = (day: string): boolean =>
  ORDERS.some((order) => dayOf(withYear(day, 2000), order) !== undefined)

/** The one or two days that a line starts with. */
function daysIn(line: string): string[] {
  const [, , first, , second] = TWO_DAYS.exec(line) ?? ONE_DAY.exec(line) ?? []
  return first && isDay(first) ? present([first, second]) : []
}

export const startsWithDay = (line: string): boolean => daysIn(line.slice(0, 80)).length > 0

/** A printed statement dates its rows by day and month, and gives the year only around them. Undefined for any other text. */
export function withYears(text: string): string | undefined {
  const sample = text.split('\n', 80).map((line) => line.slice(0, 80))
  const short = sample.filter(startsWithDay).length
  if (short === 0 || short < sample.filter((line) => line.search(FULL_DATE) === 0).length - 2)
    return undefined
  const lines = text.split('\n', MOST_LINES)
  const fullDates = lines.flatMap((line) =>
    startsWithDay(line) ? [] : (line.slice(0, 200).match(FULL_DATE) ?? []),
  )
  const dating = bestDating(fullDates.slice(0, 40), [...new Set(lines.flatMap(daysIn))])
  if (!dating || lines.length === MOST_LINES) return undefined

  const dated = (day: string): string => dating.dated.get(day) ?? day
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
