import { Refusal } from '../../calculator/refusal'
import { dateField } from '../../input/date-fields'
import { type CalendarDate, daysBetween } from '../../interest/calendar'
import { type DueDates, dueDates } from '../../interest/due-dates'
import type { Frequency } from '../../interest/frequency'
import { LIMITS } from '../../interest/limits'
import { LENDERS_RULES } from '../fields/folds'

export const dateFields = {
  start: dateField({ label: 'Date the loan starts', optional: true, group: LENDERS_RULES }),
  firstDue: dateField({
    label: 'First payment date',
    hint: 'If you leave it empty, a monthly payment starts a month into the loan.',
    optional: true,
    group: LENDERS_RULES,
  }),
}

export function datesOf(timetable: {
  start?: CalendarDate
  firstDue?: CalendarDate
  frequency: Frequency
}): DueDates | undefined {
  const { start, firstDue } = timetable
  const wait = start && firstDue ? daysBetween({ start, end: firstDue }) : 1
  if (wait <= 0)
    throw new Refusal({
      field: 'firstDue',
      message: 'First payment date must be after the loan starts.',
    })
  if (wait > LIMITS.years * 365)
    throw new Refusal({
      field: 'firstDue',
      message: 'First payment date must be within 1,000 years of the start.',
    })
  return dueDates(timetable)
}
