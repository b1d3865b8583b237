import { Refusal } from '../../calculator/refusal'
import type { Format } from '../../format/format'
import { termConvention, termWords } from '../../format/interest-words'
import { choiceField } from '../../input/choice-fields'
import { dateField } from '../../input/date-fields'
import type { Choices, Field, Placement } from '../../input/field'
import type { FieldMessage } from '../../input/read-fields'
import type { UsualTerm } from '../../input/unlikely'
import { type CalendarDate, daysBetween } from '../../interest/calendar'
import { type DayCount, fractionAsDuration, yearFraction } from '../../interest/day-count'
import type { Decimal } from '../../interest/decimal'
import type { Duration, TermUnit } from '../../interest/duration'
import { LIMITS } from '../../interest/limits'
import { type BothDays, bothDaysField, daysRemark, endOf } from './both-days'
import { DAY_COUNT_OPTIONS, dayCountLabel } from './day-count'
import { termFields, termOf } from './term'

/** A number of days has no months or leap days in it, so only the length of a year is left to choose. */
const YEAR_LENGTHS = { 'act-365': 365, 'act-360': 360, 'act-366': 366 } as const

type YearBasis = DayCount | keyof typeof YEAR_LENGTHS

interface TimeFields extends ReturnType<typeof termFields> {
  span: Field<'term' | 'dates'>
  start: Field<CalendarDate | undefined>
  end: Field<CalendarDate | undefined>
  bothDays: Field<BothDays>
  dayCount: Field<YearBasis>
}

/** A term, or two dates in its place, and how their days are counted. */
export function timeFields({
  group,
  applies = () => true,
  infer,
  usual,
}: Placement & Pick<Field, 'infer'> & { usual?: UsualTerm }): TimeFields {
  const byTerm = (choices: Choices): boolean => applies(choices) && choices.span === 'term'
  const byDates = (choices: Choices): boolean => applies(choices) && choices.span === 'dates'
  const counting = { label: 'How days are counted', convention: true, group }
  const lengths = Object.entries(YEAR_LENGTHS).map(([value, days]) => ({
    value: value as YearBasis,
    label: `A ${days}-day year`,
    clause: `a year has ${days} days`,
  }))
  const dayCount = choiceField<YearBasis>({ ...counting, options: DAY_COUNT_OPTIONS })
  const yearLength = choiceField({ ...counting, options: lengths })
  return {
    span: choiceField({
      label: 'Time is given as',
      isByButton: true,
      applies,
      options: [
        { value: 'term', label: 'A length of time' },
        { value: 'dates', label: 'Two dates' },
      ],
      infer: infer ?? ((has) => (!has('term') && (has('start') || has('end')) ? 'dates' : 'term')),
    }),
    ...termFields({ applies: byTerm, usual }),
    start: dateField({ label: 'Start date', applies: byDates }),
    end: dateField({ label: 'End date', applies: byDates }),
    bothDays: bothDaysField({ applies: byDates }),
    dayCount: {
      ...choiceField({ ...counting, options: [...DAY_COUNT_OPTIONS, lengths.at(-1)!] }),
      applies: (choices) => byDates(choices) || (byTerm(choices) && choices.termUnit === 'days'),
      variant: (choices) => (byDates(choices) ? dayCount : yearLength),
    },
  }
}

/** The count of days under two dates, and the button that swaps dates and a term. */
export function timeRemarks(inputs: TimeInputs): (FieldMessage | undefined)[] {
  const swap = (field: string, label: string, value: string): FieldMessage => ({
    field,
    tone: 'aside',
    message: '',
    offers: [{ label, parameter: 'span', value }],
  })
  return [
    swap('term', 'Use dates instead', 'dates'),
    daysRemark(inputs),
    swap('end', 'Use a length of time instead', 'term'),
  ]
}

export interface Dates {
  start: CalendarDate
  end: CalendarDate
  dayCount: DayCount
}

/** How long money grows for, and how to say so. */
export interface Time {
  term: Duration
  dates?: Dates
  /** "in 5 years". */
  words: string
  convention?: string
}

interface TimeInputs extends Partial<Pick<Dates, 'start' | 'end'>> {
  term: Decimal
  termUnit: TermUnit
  bothDays?: BothDays
  dayCount?: YearBasis
  format: Format
}

export function timeOf(inputs: TimeInputs): Time {
  const { start, end, bothDays, dayCount = 'act-365', termUnit, format } = inputs
  if (start && end) {
    checkDates({ start, end })
    const dates = { start, end: endOf({ end, bothDays }), dayCount: dayCount as DayCount }
    return {
      term: fractionAsDuration(yearFraction(dates)),
      dates,
      words: `in the ${format.count(daysBetween(dates), 'day')} from ${format.date(start)} ${bothDays === 'yes' ? 'through' : 'to'} ${format.date(end)}`,
      convention: `Days are counted ${dayCountLabel(dates.dayCount)}. ${bothDays === 'yes' ? 'The first and last days both count' : 'The first day counts, and the last doesn’t'}.`,
    }
  }
  const words = `in ${termWords(inputs)}`
  if (termUnit !== 'days')
    return { term: termOf(inputs), words, convention: termConvention(termUnit) }
  const perYear = YEAR_LENGTHS[dayCount as keyof typeof YEAR_LENGTHS]
  return { term: { count: inputs.term, perYear }, words, convention: `A year is ${perYear} days.` }
}

function checkDates(dates: Pick<Dates, 'start' | 'end'>): void {
  const days = daysBetween(dates)
  if (days < 0)
    throw new Refusal({ field: 'end', message: 'End date must be on or after the start date.' })
  if (days > LIMITS.years * 365.25)
    throw new Refusal({
      field: 'end',
      message: 'End date must be within 1,000 years of the start date.',
    })
}
