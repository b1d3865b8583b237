import { formatDate, monthName } from '../format/dates'
import type { Locale } from '../format/locales'
import { daysInMonth } from '../interest/calendar'
import type { Notation, Plot } from './model'
import { roundTicks } from './ticks'

export type Range = [low: number, high: number]

export interface Axis {
  range: Range
  ticks: { value: number; label: string }[]
}

const formatters = new Map<string, Intl.NumberFormat>()

/** Writes a value on the upright axis: briefly for a tick, or in full for a read-out. */
export function valueWriter({
  up = 'money',
  locale,
  currency,
  isBrief,
}: Pick<Plot, 'up'> & Notation & { isBrief?: boolean }): (value: number) => string {
  return (value) => {
    const notation = !isBrief ? 'standard' : Math.abs(value) >= 1e15 ? 'scientific' : 'compact'
    const key = [up, locale, currency, notation].join()
    const formatter =
      formatters.get(key) ??
      new Intl.NumberFormat(locale, {
        notation,
        ...(up === 'money' && { style: 'currency', currency }),
        ...(isBrief && { maximumSignificantDigits: 3 }),
      })
    formatters.set(key, formatter)
    return formatter.format(value).replace('-', '−') + (up === 'percent' ? '%' : '')
  }
}

/** It always takes in zero, so that heights can be compared. */
export function uprightAxis(values: number[], write: (value: number) => string): Axis {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)]
  const ticks = roundTicks({ low, high, count: 6 })
  // It ends just past the data, and not at the next round number, which can waste a third of it.
  // The margin is room for one line of text over the highest point.
  const margin = (high - low) * 0.13
  const range: Range = [low < 0 ? low - margin : 0, high + margin || 1]
  return {
    range,
    ticks: ticks
      .filter((value) => isWithin(value, range))
      .map((value) => ({ value, label: write(value) })),
  }
}

export function timeAxis(
  values: number[],
  across: Plot['across'] = 'years',
  locale?: Locale,
): Axis {
  if (across === 'age' || across === 'yield') {
    const range: Range = [Math.min(...values), Math.max(...values)]
    const labelOf = (value: number, index: number): string =>
      across === 'yield' ? `${value}%`.replace('-', '−') : `${index === 0 ? 'Age ' : ''}${value}`
    return {
      range,
      ticks: wholeTicks(range, across === 'age' ? 7 : undefined).map((value, index) => ({
        value,
        label: labelOf(value, index),
      })),
    }
  }
  const low = across === 'calendar' ? Math.min(...values) : 0
  const last = Math.max(low + 1 / 365, ...values)
  // A line that stops just short of a round number still gets that number on its axis.
  const range: Range = [
    low,
    across === 'calendar' || Math.ceil(last) > last * 1.02 ? last : Math.ceil(last),
  ]
  if (across === 'calendar') return { range, ticks: calendarTicks(range, locale) }
  const { perYear, noun } =
    across === 'periods' ? { perYear: 1, noun: 'Period' } : unitFor(range[1])
  const counts = wholeTicks([0, range[1] * perYear])
  return {
    range,
    ticks: counts.map((count) => ({
      value: count / perYear,
      label: count === 0 ? `${noun} 0` : String(count),
    })),
  }
}

function unitFor(years: number): { perYear: number; noun: string } {
  if (years > 2) return { perYear: 1, noun: 'Year' }
  return years > 0.2 ? { perYear: 12, noun: 'Month' } : { perYear: 365, noun: 'Day' }
}

function calendarTicks([low, high]: Range, locale?: Locale): Axis['ticks'] {
  if (high - low < 0.15) return [low, high].map((value) => ({ value, label: dayOf(value, locale) }))
  if (high - low > 2.5)
    return wholeTicks([low, high]).map((value) => ({ value, label: String(value) }))
  const first = Math.ceil(low * 12 - 0.01)
  const months = Array.from(
    { length: Math.floor(high * 12 + 0.01) - first + 1 },
    (_, index) => first + index,
  )
  const stride = [1, 2, 4, 6].find((size) => months.length <= size * 3 + 1) ?? 12
  return months
    .filter((month) => month % stride === 0)
    .map((month) => ({ value: month / 12, label: monthOf(month / 12) }))
}

/** A year of the calendar with its fraction, as "Mar 2026". */
export function monthOf(year: number): string {
  const months = Math.floor(year * 12 + 0.002)
  return `${monthName({ month: (months % 12) + 1, short: true })} ${Math.floor(months / 12)}`
}

function wholeTicks([low, high]: Range, count = low === 0 ? 6 : 5): number[] {
  return roundTicks({ low, high, count }).filter(
    (value) => Number.isInteger(value) && isWithin(value, [low, high + 0.02]),
  )
}

function isWithin(value: number, [low, high]: Range): boolean {
  return value >= low && value <= high
}

/** How far along a range a value is, from 0 to 100. */
export function percentAlong(value: number, [low, high]: Range): number {
  return Number((((value - low) / (high - low || 1)) * 100).toFixed(2))
}

/** The same as "Mar 18, 2026". */
export function dayOf(position: number, locale?: Locale): string {
  const months = Math.floor(position * 12 + 0.002)
  const month = { year: Math.floor(months / 12), month: (months % 12) + 1 }
  return formatDate({
    date: { ...month, day: 1 + Math.round((position * 12 - months) * daysInMonth(month)) },
    locale,
  })
}
