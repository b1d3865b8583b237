import { choiceField } from '../../input/choice-fields'
import type { Field, Placement } from '../../input/field'
import { termField } from '../../input/number-fields'
import type { UsualTerm } from '../../input/unlikely'
import type { Decimal } from '../../interest/decimal'
import {
  type Duration,
  duration,
  periodsIn,
  type TermUnit,
  UNITS_PER_YEAR,
} from '../../interest/duration'

/** A hundred years is longer than anyone saves for. */
const A_LIFETIME: UsualTerm = { mostYears: 100 }

export function termFields({
  label = 'Term',
  usual = A_LIFETIME,
  ...placement
}: Placement & { usual?: UsualTerm } = {}): {
  term: Field<Decimal>
  termUnit: Field<TermUnit>
} {
  const options = Object.keys(UNITS_PER_YEAR).map((unit) => ({
    value: unit as TermUnit,
    label: unit,
  }))
  return {
    term: termField({ label, usual, ...placement }),
    termUnit: choiceField({
      label: 'Unit of time',
      beside: true,
      options,
      applies: placement.applies,
    }),
  }
}

export function termOf({ term, termUnit }: { term: Decimal; termUnit: TermUnit }): Duration {
  return duration({ count: term, perYear: UNITS_PER_YEAR[termUnit] })
}

/** The other way: in the largest unit that makes it a whole number, or else in years. */
export function termInputs(term: Duration): { term: Decimal; termUnit: TermUnit } {
  const units = Object.keys(UNITS_PER_YEAR) as TermUnit[]
  const countIn = (unit: TermUnit): Decimal => periodsIn({ term, perYear: UNITS_PER_YEAR[unit] })
  const termUnit = units.find((unit) => countIn(unit).isInteger()) ?? 'years'
  return { term: countIn(termUnit), termUnit }
}
