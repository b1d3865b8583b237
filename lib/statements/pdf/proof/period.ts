// The days that a statement covers, as `dayNumber` counts them.

import { present } from '../../../format/words'
import { monthFromName } from '../../../input/month-names'
import { addMonths, dayNumber, isMonthEnd, isRealDate } from '../../../interest/calendar'
import { dateOfDay } from '../../../interest/year-length'
import { type Figure, labelsOf, only, ownLabel } from '../layout/figures'
import { says } from '../layout/labels'
import type { Mention } from '../layout/mentions'
import type { Part } from '../layout/parts'
import type { MonthDay, Order, PrintedDate } from '../text/printed-date'
import { type DateToken, isDate, textOf, type Token } from '../text/tokens'

export interface Period {
  first?: number
  last?: number
  /** A day of the statement's own, which gives a year to dates that have none. */
  near?: number
}

/** A date with no year takes the one that puts it nearest to a span. Undefined if there is no such day. */
export function dayNear(
  date: MonthDay | undefined,
  first: number,
  last = first,
): number | undefined {
  if (!date) return undefined
  if (date.year) return dayNumber({ ...date, year: date.year })
  const distance = (day: number): number => Math.max(0, first - day, day - last)
  let nearest: number | undefined
  for (let year = dateOfDay(first).year - 1; year <= dateOfDay(last).year + 1; year += 1) {
    const own = { year, month: date.month, day: date.day }
    if (isRealDate(own) && (nearest === undefined || distance(dayNumber(own)) < distance(nearest)))
      nearest = dayNumber(own)
    if (nearest !== undefined && nearest >= first) break
  }
  return nearest
}

const YEAR = 365
const fullDay = (date?: MonthDay): number | undefined => (date?.year ? dayNear(date, 0) : undefined)
const dayUpTo = (date: MonthDay | undefined, last: number): number | undefined =>
  dayNear(date, last - YEAR + 1, last)

const TO =
  /^(?:-|to|through|thru|until|till|and|bis(?: zum)?|au|al?|t\/m|tot(?: en met)?)(?: date)? ?:?$/i
const END = /^(?:period )?(?:end(?:ing)?|to|closing)(?: date)? ?:?$/i

/** "Jan 1 - Jan 31, 2026", or "1 to 31 January 2026", or "January 1 - 31, 2026". */
function rangeEndingAt(
  { token, line: { tokens } }: Figure<DateToken>,
  order: Order,
): [MonthDay?, MonthDay?] {
  const at = tokens.indexOf(token)
  const own = token.date[order]
  const start = tokens.slice(0, at).findLast((other) => isDate(other) || other.is === 'number')
  const between = start && textOf(tokens.slice(tokens.indexOf(start) + 1, at))
  if (start && (TO.test(between!) || END.test(between!)))
    return [isDate(start) ? start.date[order] : own && { ...own, day: Number(start.text) }, own]
  const [, day, year] = /^- ?(\d\d?),? (\d{4})/.exec(textOf(tokens.slice(at + 1))) ?? []
  return own && year ? [own, { ...own, day: Number(day), year: Number(year) }] : []
}

const wordsBefore = ({ token, line }: Figure): string =>
  textOf(line.tokens.slice(0, line.tokens.indexOf(token)).slice(-9))
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, ' ')
    .trim()

/** A label may also stand over the range's first date. */
function rankOf(figure: Figure<DateToken>, dates: Figure<DateToken>[]): number {
  const start = dates[dates.indexOf(figure) - 1]
  const labels = [wordsBefore(figure), start?.line === figure.line ? ownLabel(start) : '']
  if (labels.some((label) => says(label, 'otherPeriod')) || figure.isInProse) return 2
  return labels.some((label) => says(label, 'period')) ? 0 : 1
}

/** The ranges of dates that are printed, the likeliest to be the statement's first. */
function rangesIn(
  dates: Figure<DateToken>[],
  order: Order,
  near?: number,
): (Period & { rank: number })[] {
  return dates
    .flatMap((figure) => {
      const [from, to] = rangeEndingAt(figure, order)
      const last = fullDay(to) ?? (near === undefined ? undefined : dayNear(to, near - 20))
      const first = last === undefined ? undefined : dayUpTo(from, last)
      const isRange = first !== undefined && last !== undefined && first <= last
      return isRange ? { first, last, near: last, rank: rankOf(figure, dates) } : []
    })
    .sort((one, other) => one.rank - other.rank)
}

/** "March 2026", for a statement that has no full date at all. */
function monthNamed(tokens: Token[]): number | undefined {
  const at = tokens.findIndex(
    ({ text }, index) => /^20\d\d$/.test(tokens[index + 1]?.text ?? '') && monthFromName(text),
  )
  const month = at >= 0 && monthFromName(tokens[at]!.text)
  return month ? dayNumber({ year: Number(tokens[at + 1]!.text), month, day: 28 }) : undefined
}

/** The dates beside its two balances. Of two that are called only "balance", the first is the opening one. */
function datesOfEnds({ mentions }: Part): { opening?: PrintedDate; closing?: PrintedDate } {
  const dated = (name: Mention['name']): Mention[] =>
    mentions.filter((own) => own.name === name && own.date)
  const plain = dated('balance')
  const [first, last] = plain.length > 1 ? [plain[0], plain.at(-1)] : []
  return {
    opening: (dated('opening')[0] ?? first)?.date,
    closing: (dated('closing').at(-1) ?? last)?.date,
  }
}

const FIRST_DAY = /^(?:statement |period )?(?:starts?|begins|beginning|from)(?: date)?$/
const LAST_DAY = /^(?:statement |period )?(?:ends?|to)(?: date)?$/

const isStatementDate = (figure: Figure): boolean =>
  labelsOf(figure).some(
    (label) => says(label, 'statementDate') && !/last|previous|next/.test(label),
  )

/** From dates that are labeled as its first and last, or stand beside its balances. */
function fromLabels(part: Part, dates: Figure<DateToken>[], order: Order, near: number): Period {
  const labeled = (pattern: RegExp): PrintedDate | undefined =>
    dates.find((figure) => pattern.test(ownLabel(figure)))?.token.date
  const { opening, closing } = datesOfEnds(part)
  const start = (labeled(FIRST_DAY) ?? opening)?.[order]
  const end = (labeled(LAST_DAY) ?? closing ?? dates.find(isStatementDate)?.token.date)?.[order]
  // Any full date but the first day's own is at the end, or a little after it.
  const last =
    fullDay(start) === near
      ? dayNear(end, near, near + YEAR - 1)
      : dayNear(end, near - 300, near + 45)
  const first = dayUpTo(start, last ?? near + 20)
  return {
    first: last !== undefined && first! > last ? undefined : first,
    last,
    near: last ?? near,
  }
}

/** The periods that a part could have, the likeliest first. */
export function periodsOf(part: Part, order: Order): Period[] {
  const dates = only(part.figures, 'date')
  const full = [...dates.filter(isStatementDate), ...dates.filter(({ isInProse }) => !isInProse)]
  const near =
    present(full.map(({ token }) => fullDay(token.date[order])))[0] ??
    present(part.lines.map(({ tokens }) => monthNamed(tokens)))[0]
  const ranges = rangesIn(dates, order, near)
  if (near === undefined) return ranges
  const labeled = fromLabels(part, dates, order, near)
  // A range that is not called the statement's own must start where its opening balance does.
  const isLikely = ({ rank, first }: (typeof ranges)[number]): boolean =>
    rank === 0 || (rank === 1 && Math.abs((labeled.first ?? first!) - first!) % YEAR < 5)
  return [...ranges.filter(isLikely), labeled, ...ranges.filter((range) => !isLikely(range))]
}

/** A period from one month's end to another's starts with the close of that first day, and not with the day itself. */
export function startsADayEarly({ first, last }: Period): boolean {
  if (first === undefined || last === undefined || last - first < 27) return false
  const [from, to] = [dateOfDay(first), dateOfDay(last)]
  const months = Math.round((last - first) / 30.44)
  return isMonthEnd(from)
    ? isMonthEnd(to) || from.day > 29
    : dayNumber(addMonths({ date: from, months })) === last
}
