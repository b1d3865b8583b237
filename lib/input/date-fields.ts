import { formatPeriod } from '../format/dates'
import { LOCALES } from '../format/locales'
import { quote } from '../format/words'
import { type CalendarDate, toIsoDate } from '../interest/calendar'
import { dependsOnOrder, readDate, readPeriod } from './date'
import type { Field, FieldDescription } from './field'
import { accept, type Reading, reject } from './reading'

const EXAMPLES = {
  mdy: '3/31/2026 or March 31, 2026',
  dmy: '31/3/2026 or 31 March 2026',
  ymd: '2026-03-31 or 31 March 2026',
}

export function dateField({
  optional = false,
  ...description
}: FieldDescription & { optional?: boolean }): Field<CalendarDate | undefined> {
  const { label } = description
  return {
    ...description,
    kind: 'date',
    required: !optional,
    neutral: undefined,
    read: (text, { format }) => {
      const typed = readDate(text)
      const { dateOrder } = LOCALES[format.locale]
      if (!typed) return reject(`${label} must be a date, like ${EXAMPLES[dateOrder]}.`)
      if (typed.couldLeadWithYear && dateOrder === 'ymd')
        return reject(`${label} needs all four digits of its year.`)
      const { dmy, mdy } = typed.readings
      if (!dmy && !mdy)
        return reject(
          `${label}: there is no such day as ${quote(text)}. Check the day, month and year.`,
        )
      if (!dmy || !mdy || !dependsOnOrder(typed))
        return {
          ok: true,
          value: dmy ?? mdy,
          hint: typed.shortYear ? `Read as ${format.date((dmy ?? mdy)!)}.` : undefined,
        }

      // Dates with points are day-first nearly everywhere, so they are not the US way of writing one.
      const echoed = (taken: CalendarDate, other: CalendarDate): Reading<CalendarDate> => ({
        ok: true,
        value: taken,
        hint: `Read as ${format.date(taken)}.`,
        offers: [{ label: `I meant ${format.date(other)}`, value: toIsoDate(other) }],
      })
      if (dateOrder === 'dmy') return echoed(dmy, mdy)
      if (dateOrder === 'mdy' && !text.includes('.')) return echoed(mdy, dmy)
      return reject(
        `${label} could be ${format.date(dmy)} or ${format.date(mdy)}. Type ${toIsoDate(dmy)} or ${toIsoDate(mdy)}.`,
      )
    },
    write: (date) => (date ? toIsoDate(date) : ''),
    show: (date, { format }) => (date ? format.date(date) : ''),
  }
}

/** A year, as `YYYY`, or one month of it, as `YYYY-MM`. */
export function periodField(description: FieldDescription): Field<string> {
  return {
    ...description,
    kind: 'period',
    required: true,
    neutral: '',
    read: (text) => {
      const period = readPeriod(text)
      return period
        ? accept(period)
        : reject(`${description.label} must be a year or a month, like 1990, 1990-06 or June 1990.`)
    },
    write: (period) => period,
    show: (period) => formatPeriod(period),
  }
}
