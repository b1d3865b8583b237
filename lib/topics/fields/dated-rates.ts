import { Refusal } from '../../calculator/refusal'
import { choiceField } from '../../input/choice-fields'
import { dateField } from '../../input/date-fields'
import { type Field, type Option, type Placement, repeated, type RowSet } from '../../input/field'
import { type CalendarDate, dayNumber } from '../../interest/calendar'
import type { DailyCount } from '../../interest/day-shares'
import type { Decimal } from '../../interest/decimal'
import type { YearLength } from '../../interest/year-length'
import { newRateField } from './rate'

const NEW_RATES: RowSet = { name: 'newRates', legend: 'Rate changes', noun: 'rate change' }

export function rateChangeFields(placement: Placement): {
  newRateOn: Field<CalendarDate | undefined> & { rows: RowSet }
  newRate: Field<Decimal> & { rows: RowSet }
} {
  return {
    newRateOn: repeated(
      dateField({
        label: 'Rate changes on',
        ifEmpty: 'Enter the day the new rate starts.',
        ...placement,
      }),
      NEW_RATES,
    ),
    newRate: repeated(newRateField(placement), NEW_RATES),
  }
}

export const YEAR_WORDS: Record<DailyCount, string> = {
  'act-365': 'a 365-day year',
  'act-360': 'a 360-day year',
  'act-act': 'a year of 365 days, or 366 in a leap year',
  'act-365.25': 'a 365.25-day year',
  '30e-360': 'a year of twelve 30-day months',
  twelfths: 'a twelfth of the rate each month, on the balance that opened it',
}

export function yearLengthField(placement: Placement): Field<YearLength> {
  const labels = {
    'act-365': '365 days',
    'act-360': '360 days',
    'act-act': '366 in a leap year',
    'act-365.25': '365.25 days',
  }
  const options = Object.entries(labels).map(([value, label]) => ({
    value: value as YearLength,
    label,
    clause: `interest runs on ${YEAR_WORDS[value as YearLength]}`,
  }))
  return choiceField({ label: 'Days in a year', convention: true, options, ...placement })
}

/** For an account, which can also count in equal months. */
export function dailyCountField(placement: Placement): Field<DailyCount> {
  const equal = [
    ['30e-360', '360, with 30 in every month'],
    ['twelfths', 'A twelfth of the rate each month'],
  ] as const
  const options = [
    ...(yearLengthField(placement).options as Option<DailyCount>[]),
    ...equal.map(([value, label]) => ({
      value,
      label,
      clause: `interest runs on ${YEAR_WORDS[value]}`,
    })),
  ]
  return choiceField({ label: 'Days in a year', convention: true, options, ...placement })
}

export interface DatedRate {
  from: number
  annual: Decimal
  /** Its cell in a workbook. */
  cell: string
}

/** The first rate and its changes, in order. */
export function datedRates({
  rate,
  newRateOn,
  newRate,
}: {
  rate: Decimal
  newRateOn: (CalendarDate | undefined)[]
  newRate: Decimal[]
}): DatedRate[] {
  const days = newRateOn.map((date) => dayNumber(date!))
  const repeat = days.findIndex((day, index) => days.indexOf(day) < index)
  if (repeat >= 0)
    throw new Refusal({
      field: 'newRateOn',
      index: repeat,
      message: 'Two new rates start on this day. Remove one.',
    })
  const changes = days.map((from, index) => ({
    from,
    annual: newRate[index]!,
    cell: `{newRate${index + 1}}`,
  }))
  return [
    { from: -Infinity, annual: rate, cell: '{rate}' },
    ...changes.sort((left, right) => left.from - right.from),
  ]
}
