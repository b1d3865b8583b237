import type { Format } from '../../format/format'
import { FREQUENCY_WORDS, termWords } from '../../format/interest-words'
import { daysBetween } from '../../interest/calendar'
import type { Decimal } from '../../interest/decimal'
import { periodsIn, type TermUnit } from '../../interest/duration'
import { partOfPeriod } from '../../interest/first-period'
import { PER_YEAR } from '../../interest/frequency'
import type { Timetable } from '../../interest/loan-rates'
import { termOf } from '../fields/term'

type TypedTerm = { term: Decimal; termUnit: TermUnit }

/** A two-week loan is repaid after two weeks, whatever its frequency. Dates, if given, say when. */
export function withShortTerm({
  timetable,
  inputs,
}: {
  timetable: Timetable
  inputs: TypedTerm
}): Timetable {
  const shortTerm = !timetable.dates && partOfPeriod({ term: termOf(inputs), ...timetable })
  return shortTerm ? { ...timetable, shortTerm } : timetable
}

export interface TermAsTaken {
  words: string
  /** Present where the term that was typed had to be rounded. */
  note?: string
}

/** The term that the payments really cover, so that no sentence repeats one that was not used. */
export function termAsTaken({
  inputs,
  loan: { timetable, count },
  format,
}: {
  inputs: TypedTerm
  loan: { timetable: Timetable; count: number }
  format: Format
}): TermAsTaken {
  const { frequency, dates, shortTerm } = timetable
  const typed = termWords({ ...inputs, format })
  if (count === 1 && dates && !dates.isRegular)
    return { words: format.count(daysBetween({ start: dates.start, end: dates.of(1) }), 'day') }
  if (shortTerm || periodsIn({ term: termOf(inputs), perYear: PER_YEAR[frequency] }).eq(count))
    return { words: typed }
  const { period } = FREQUENCY_WORDS[frequency]
  return {
    words: format.count(count, period),
    note: `A term of ${typed} isn’t a whole number of ${period}s, so it’s taken as ${format.count(count, 'payment')}.`,
  }
}
