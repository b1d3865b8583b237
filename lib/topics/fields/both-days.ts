import type { Format } from '../../format/format'
import { choiceField } from '../../input/choice-fields'
import type { Field, Placement } from '../../input/field'
import type { FieldMessage } from '../../input/read-fields'
import { addDays, type CalendarDate, daysBetween } from '../../interest/calendar'

export type BothDays = 'no' | 'yes'

/** Between two dates, banks count one end and not the other. People often expect both. */
export function bothDaysField(placement: Placement = {}): Field<BothDays> {
  return choiceField({
    label: 'Days counted',
    isByButton: true,
    options: [
      { value: 'no', label: 'One end left out' },
      { value: 'yes', label: 'Both ends' },
    ],
    ...placement,
  })
}

/** The day after the last one that counts. */
export function endOf({ end, bothDays }: { end: CalendarDate; bothDays?: BothDays }): CalendarDate {
  return bothDays === 'yes' ? addDays({ date: end, days: 1 }) : end
}

interface Span {
  start?: CalendarDate
  end?: CalendarDate
  /** Missing where a law or a market fixes the count, so that there is no choice to offer. */
  bothDays?: BothDays
  format: Format
}

/** Under two dates: how many days they make, which end is left out, and a button to change that. */
export function daysRemark(
  { start, end, bothDays, format }: Span,
  leftOut: 'start' | 'end' = 'end',
): FieldMessage | undefined {
  if (!start || !end || daysBetween({ start, end }) < 0) return undefined
  const day = (date: CalendarDate): string =>
    start.year === end.year ? format.date(date).replace(/,? \d{4}$/, '') : format.date(date)
  const odd = day(leftOut === 'end' ? end : start)
  const days = format.count(daysBetween({ start, end: endOf({ end, bothDays }) }), 'day')
  const [message, label, value] =
    bothDays === 'yes'
      ? [`${days}, from ${day(start)} through ${day(end)}.`, `Leave out ${odd}`, 'no']
      : [`${days}, not counting ${odd}.`, `Count ${odd} too`, 'yes']
  return {
    field: 'end',
    tone: 'aside',
    message,
    offers: bothDays ? [{ label, parameter: 'bothDays', value }] : [],
  }
}

/** Adds a button for what is owed now. Whichever side is answering writes the day out. */
export function orToday(days?: FieldMessage): FieldMessage {
  const offers = [...(days?.offers ?? []), { label: 'Use today', value: 'today' }]
  return { field: 'end', tone: 'aside', message: days?.message ?? '', offers }
}
