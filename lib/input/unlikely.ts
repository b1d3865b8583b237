import type { Decimal } from '../interest/decimal'
import type { FieldContext } from './field'
import { accept, question, type Reading } from './reading'

/** What is usual for one kind of rate, in percent. */
export interface UsualRate {
  /** A higher rate has probably lost its decimal point. */
  usualUpTo?: number
  /** Within this range, it is more likely a month's rate than a year's. */
  monthly?: readonly [least: number, most: number]
}

/** A rate, in percent, that may have lost its decimal point, or be a fraction or a month's. */
export function likelyRate(
  value: Decimal,
  { text, usualUpTo, monthly, write }: UsualRate & { text: string; write(rate: Decimal): string },
  { format }: FieldContext,
): Reading<Decimal> {
  const ask = (reason: string, meant: Decimal): Reading<Decimal> =>
    question(value, `${reason} Did you mean ${write(meant)}%?`, {
      label: `Use ${write(meant)}%`,
      value: write(meant),
    })
  if (value.gte(0.005) && value.lt(0.25) && !text.includes('%'))
    return ask(`We read that as ${format.number(value)}%.`, value.times(100))
  if (monthly && value.gte(monthly[0]) && value.lte(monthly[1]))
    return ask(
      `${format.number(value)}% a year is unusually low, and may be a month’s rate.`,
      value.times(12),
    )
  if (usualUpTo === undefined || value.lte(usualUpTo) || format.country?.hasHighRates)
    return accept(value)
  let meant = value.div(10)
  while (meant.gt(usualUpTo)) meant = meant.div(10)
  return ask(`${format.number(value)}% is unusually high.`, meant)
}

/** 12, 18, 24 and so on: lenders count months so, and hardly ever years. */
export const isLikeMonths = (count: Decimal): boolean => count.gte(12) && count.mod(6).isZero()

/** What is usual for one kind of term. */
export interface UsualTerm {
  /** Beyond this, a term was probably meant in months, or if that is as long, in days. */
  mostYears: number
  /** Shorter terms that are far more often said in months. */
  oddYears?: readonly number[]
  /** Within this range, a number of months was probably a number of years. */
  oddMonths?: readonly [least: number, most: number]
}

/** A term whose unit may have been left as it was. */
export function likelyTerm(
  value: Decimal,
  { mostYears, oddYears = [], oddMonths }: UsualTerm,
  { format, choices: { termUnit = 'years' } }: FieldContext,
): Reading<Decimal> {
  const ask = (how: string, unit: string): Reading<Decimal> => {
    const number = format.number(value)
    return question(
      value,
      `${number} ${termUnit} is unusually ${how}. Did you mean ${number} ${unit}?`,
      { label: `Use ${number} ${unit}`, parameter: 'termUnit', value: unit },
    )
  }
  if (termUnit === 'years' && (value.gt(mostYears) || oddYears.some((years) => value.eq(years))))
    return ask('long', value.gt(mostYears * 12) ? 'days' : 'months')
  if (termUnit === 'months' && value.gt(mostYears * 12)) return ask('long', 'days')
  if (termUnit === 'months' && oddMonths && value.gte(oddMonths[0]) && value.lte(oddMonths[1]))
    return ask('short', 'years')
  return accept(value)
}
