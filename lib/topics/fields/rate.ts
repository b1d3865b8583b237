import { compoundedWords, compoundingLabel } from '../../format/interest-words'
import { type ChoiceDescription, choiceField } from '../../input/choice-fields'
import type { Benchmark, Field, Option, Placement } from '../../input/field'
import { percentField } from '../../input/number-fields'
import type { Decimal } from '../../interest/decimal'
import type { Compounding } from '../../interest/frequency'
import type { Rate, RateType } from '../../interest/rate'
import { COUNTED } from './frequency'

type RatePlacement = Placement & { benchmark?: Benchmark; usualUpTo?: number }

/** In percent. Past these, a decimal point has probably been left out. */
const USUAL_UP_TO: Record<Benchmark, number> = {
  saving: 30,
  cd: 20,
  bill: 20,
  borrowing: 60,
  car: 36,
  student: 20,
  mortgage: 20,
  card: 60,
  inflation: 30,
}

/** In percent. Statements in India and Britain print a card's rate for a month. */
const CARD_MONTHLY = [1, 4] as const

const RATE = { label: 'Interest rate', slider: [0, 15], takesYield: true } as const

export function rateField(placement: RatePlacement = {}): Field<Decimal> {
  const usualUpTo = USUAL_UP_TO[placement.benchmark ?? 'saving']
  return percentField({ ...RATE, usualUpTo, ...placement })
}

export function loanRateField(placement: RatePlacement = {}): Field<Decimal> {
  const usualUpTo = USUAL_UP_TO[placement.benchmark ?? 'borrowing']
  const monthly = placement.benchmark === 'card' ? CARD_MONTHLY : undefined
  return percentField({ ...RATE, usualUpTo, monthly, isUnsigned: true, ...placement })
}

/** The rate in a row of rate changes. */
export function newRateField(placement: Placement): Field<Decimal> {
  const described = { label: 'New rate', offerTerm: 'rate changes' }
  return percentField({
    ...described,
    isUnsigned: true,
    usualUpTo: USUAL_UP_TO.borrowing,
    ...placement,
  })
}

/** A borrower's rate is no yield, so a loan gives it another name. */
export function rateTypeField(placement: Placement, effective = 'An APY'): Field<RateType> {
  return choiceField({
    label: 'The rate is',
    convention: true,
    options: [
      {
        value: 'nominal',
        label: 'An annual rate, before compounding',
        clause: 'the rate is quoted before compounding',
      },
      {
        value: 'effective',
        label: `${effective} (compounding included)`,
        clause: 'the rate already includes compounding (an APY, AER or UK APR)',
        overrides: 'compounding',
      },
    ],
    ...placement,
  })
}

export function compoundingOption<Value extends Compounding>(value: Value): Option<Value> {
  return {
    value,
    label: compoundingLabel(value),
    clause: value === 'simple' ? 'interest is simple' : `interest is ${compoundedWords(value)}`,
  }
}

export const COMPOUNDING_OPTIONS = [...COUNTED, 'continuous' as const, 'simple' as const].map(
  compoundingOption,
)

export function compoundingField(
  placement: Partial<ChoiceDescription<Compounding>> = {},
): Field<Compounding> {
  return choiceField({
    label: 'Compounding',
    convention: true,
    options: COMPOUNDING_OPTIONS,
    ...placement,
  })
}

export function taxField(placement: Placement = {}): Field<Decimal> {
  return percentField({ label: 'Tax on interest', optional: true, range: [0, 100], ...placement })
}

export function inflationField(placement: Placement = {}): Field<Decimal> {
  return percentField({
    label: 'Inflation rate',
    optional: true,
    benchmark: 'inflation',
    usualUpTo: USUAL_UP_TO.inflation,
    ...placement,
  })
}

export function rateOf(inputs: {
  rate: Decimal
  rateType: RateType
  compounding: Compounding
}): Rate {
  return { annual: inputs.rate, type: inputs.rateType, compounding: inputs.compounding }
}
