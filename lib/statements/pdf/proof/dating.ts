// Gives each row its day: which order the dates are in, what year they have, and what period they fall in.

import type { Role } from '../layout/headings'
import type { Part } from '../layout/parts'
import { isDatedEntry, type Row, type RowDate } from '../layout/row'
import type { Section } from '../layout/sections'
import type { Order } from '../text/printed-date'
import { dayNear, type Period, periodsOf } from './period'

export interface DatedRow extends Row {
  /** One for each of its dates, or of the row above if it has none. Empty if nothing dates it. */
  days: number[]
  /** The day that it was booked, and the day from which it counts. */
  booked: number
  valued: number
  /** Its date is no real day, or has no year that we could find. */
  isUndatable: boolean
}

/** With no first day, rows with no year are taken to be in the year up to the last. */
function spanOf({ first, last, near }: Period): [number, number] | undefined {
  const end = last ?? (near === undefined ? undefined : near + 45)
  return end === undefined ? undefined : [first ?? end - 360, end]
}

function dayOf(
  { date }: RowDate,
  order: Order,
  span?: [number, number],
  after?: number,
): number | undefined {
  const own = date[order]
  if (!own || !span) return own?.year ? dayNear(own, 0) : undefined
  const [first, last] = span
  const day = dayNear(own, first, last)
  if (own.year && !(date.hasLooseYear && (day! < first - 366 || day! > last + 366))) return day
  // In a statement of more than a year, a day comes round twice, and the rows' order says which.
  const isLong = last - first > 364 && after !== undefined
  return dayNear({ ...own, year: undefined }, isLong ? Math.min(last, after - 20) : first, last)
}

function datedRow(row: Row, days: number[]): DatedRow {
  const under = (role: Role): number | undefined =>
    days[row.dates.findLastIndex((own) => own.role === role)]
  const booked = under('bookingDate') ?? under('bothDates') ?? days[0] ?? NaN
  const isUndatable = days.length < row.dates.length
  return {
    ...row,
    days,
    booked,
    valued: under('valueDate') ?? under('bookingDate') ?? under('date') ?? booked,
    isUndatable,
  }
}

/** A row with no date has that of the entry above it in its section. */
export function datedSection(section: Section, order: Order, period: Period): Section<DatedRow> {
  const span = spanOf(period)
  const isLedger = section.rows.some(({ balance }) => balance)
  let above: DatedRow | undefined
  const rows = section.rows.map((row) => {
    const days = row.dates.flatMap((date) => dayOf(date, order, span, above?.booked) ?? [])
    if (row.dates.length === 0 && above) return { ...above, ...row }
    const dated = datedRow(row, days)
    if (days.length > 0 && (isLedger || !row.claim)) above = dated
    return dated
  })
  return { ...section, rows, skipped: [] }
}

export const isWithin = (day: number, { first = -Infinity, last = Infinity }: Period): boolean =>
  day >= first && day <= last

export interface Dating {
  order: Order
  period: Period
  /** How badly the rows fit. */
  misfit: number
}

const MOST_PERIODS = 8
const SHORTEST_PERIOD = 7

function stepsBack(rows: DatedRow[]): number {
  const steps = rows.slice(1).map(({ booked }, at) => Math.sign(booked - rows[at]!.booked))
  return Math.min(...[1, -1].map((way) => steps.filter((step) => step === way).length))
}

type Tried = Dating & { holdsMost: boolean }

const isWhole = ({ period }: Dating): boolean =>
  period.first !== undefined && period.last !== undefined
const hasEnd = ({ period }: Dating): boolean => period.last !== undefined

function datingIn(period: Period, sections: Section[], order: Order): Tried {
  const lists = sections.map((section) =>
    datedSection(section, order, period).rows.filter(isDatedEntry),
  )
  const rows = lists.flat()
  const outside = rows.filter(
    (row) => row.isUndatable || !row.days.some((day) => isWithin(day, period)),
  ).length
  const { first, last } = period
  const flaws = [first === undefined, last === undefined, last! - first! < SHORTEST_PERIOD].filter(
    Boolean,
  ).length
  const misfit = lists.reduce((sum, own) => sum + stepsBack(own), outside + flaws)
  return { order, period, misfit, holdsMost: outside <= rows.length / 2 }
}

/**
 * The first printed period that holds most of the rows. A later one that holds them all may be the
 * year to date, which would hide a date that is wrong. `inherited` is that of the file's last account.
 */
export function datingOf(part: Part, order: Order, inherited: Period = {}): Dating {
  const sections = part.layouts[0]!.filter(({ holds }) => holds !== 'pending')
  const tried: Tried[] = []
  for (const period of [...periodsOf(part, order).slice(0, MOST_PERIODS), inherited]) {
    const dating = datingIn(period, sections, order)
    if (dating.holdsMost && isWhole(dating)) return dating
    tried.push(dating)
  }
  const holding = tried.filter(({ holdsMost }) => holdsMost)
  return holding.find(hasEnd) ?? tried.find(isWhole) ?? holding[0] ?? tried[0]!
}
