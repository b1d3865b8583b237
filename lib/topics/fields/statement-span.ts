import { Refusal } from '../../calculator/refusal'
import type { Format } from '../../format/format'
import { type CalendarDate, dayNumber } from '../../interest/calendar'
import { LIMITS } from '../../interest/limits'
import { daysCovered, type Statement } from '../../statements/statement'
import { type BothDays, endOf } from './both-days'

/** The days to work over: as typed, or else the statement's own. The `end` that it gives is not counted. */
export function spanOf({
  start,
  end,
  bothDays,
  entries: statement,
}: {
  start?: CalendarDate
  end?: CalendarDate
  bothDays?: BothDays
  entries: Statement
}): { start: number; end: number } {
  const days = daysCovered(statement)
  if (!start && !days)
    throw new Refusal({ field: 'start', message: 'Enter the start date, or a statement.' })
  if (!end && !days)
    throw new Refusal({ field: 'end', message: 'Enter the end date, or a statement.' })
  const span = {
    start: start ? dayNumber(start) : days!.first,
    end: end ? dayNumber(endOf({ end, bothDays })) : days!.last + 1,
  }
  if (span.end < span.start)
    throw new Refusal({
      field: end ? 'end' : 'start',
      message: 'The end must be on or after the start. Check both dates.',
    })
  if (span.end - span.start > LIMITS.accountYears * 365.25)
    throw new Refusal({
      field: 'end',
      message: `The end must be within ${LIMITS.accountYears} years of the start. Check both dates.`,
    })
  return span
}

export function outsideNote(count: number, format: Format): string | false {
  return (
    count > 0 &&
    `${format.number(count)} ${count === 1 ? 'entry falls outside these dates, and was' : 'entries fall outside these dates, and were'} left out.`
  )
}
