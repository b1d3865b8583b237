import type { Field, FieldContext, FieldDescription } from '../../input/field'
import { countField } from '../../input/number-fields'
import { accept, question, type Reading } from '../../input/reading'
import { splitTerm } from '../../input/term-text'
import { isLikeMonths } from '../../input/unlikely'
import type { Decimal } from '../../interest/decimal'
import { type TermUnit, UNITS_PER_YEAR } from '../../interest/duration'
import { type Frequency, PER_YEAR } from '../../interest/frequency'
import { LIMITS } from '../../interest/limits'

interface Description extends FieldDescription {
  /** What a link's number is. */
  plainLabel: string
  /** The lowest number that a link can have. */
  least: 0 | 1
  /** 1 where the number is that of the first payment after the time, and not the last within it. */
  offset?: 0 | 1
}

const UNITS = Object.keys(UNITS_PER_YEAR) as TermUnit[]

/** Accelerated payments are not in the table, and come every two weeks. */
const paymentsAYear = ({ choices }: FieldContext): number =>
  PER_YEAR[choices.paymentFrequency as Frequency] ?? PER_YEAR.biweekly

function askMonths(value: Decimal, count: string): Reading<Decimal> {
  const months = `${count} months`
  const hint = `That’s ${count} years into the loan. Did you mean ${months}?`
  return question(value, hint, { label: `Use ${months}`, value: 'months', isUnit: true })
}

/** A point in a loan: a payment's number in a link, and years or months in the form. */
export function timeIntoLoanField({
  plainLabel,
  least,
  offset = 0,
  ...description
}: Description): Field<Decimal> {
  const number = countField({ ...description, range: [least, LIMITS.scheduleRows], whole: true })
  const time = countField({ ...description, range: [0, LIMITS.scheduleRows] })

  function split(value: Decimal, context: FieldContext): { count: Decimal; unit: TermUnit } {
    const countIn = (unit: TermUnit): Decimal =>
      value.minus(offset).times(UNITS_PER_YEAR[unit]).div(paymentsAYear(context))
    const unit = UNITS.find((candidate) => countIn(candidate).isInteger()) ?? 'months'
    return { count: countIn(unit), unit }
  }

  function show(value: Decimal, context: FieldContext): string {
    const { count, unit } = split(value, context)
    return context.format.count(count, unit.slice(0, -1))
  }

  function readTime(text: string, chosen: string, context: FieldContext): Reading<Decimal> {
    const typed = splitTerm(text)
    const unit = typed?.unit ?? UNITS.find((known) => known === chosen)
    if (!unit) return number.read(text, context)
    const reading = time.read(typed?.number ?? text, context)
    if (!reading.ok) return reading
    const exact = reading.value.times(paymentsAYear(context)).div(UNITS_PER_YEAR[unit]).plus(offset)
    const value = exact.round().clamp(least, LIMITS.scheduleRows)
    // Any year is a fair one to ask a balance for, and someone who has typed the unit means it.
    if (least > 0 && !typed && unit === 'years' && isLikeMonths(reading.value))
      return askMonths(value, context.format.number(reading.value))
    if (value.eq(exact)) return accept(value)
    return {
      ok: true,
      value,
      hint: `We took that as ${show(value, context)}, when a payment is due.`,
    }
  }

  return {
    ...number,
    read: (text, context) => readTime(text, '', context),
    show,
    units: {
      plainLabel,
      options: UNITS.map((unit) => ({ value: unit, label: unit })),
      read: ({ text, unit }, context) => readTime(text, unit, context),
      split: (value, context) => {
        const { count, unit } = split(value, context)
        return { text: time.write(count, context), unit }
      },
    },
  }
}
