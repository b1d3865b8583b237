import type { Decimal } from '../interest/decimal'
import type { TermUnit } from '../interest/duration'
import type { Compounding, Frequency } from '../interest/frequency'
import type { Rate } from '../interest/rate'
import type { Format } from './format'

interface FrequencyWords {
  /** In a list of choices, and before a noun: "Monthly". */
  label: string
  /** After a verb: "paid monthly". */
  adverb: string
  /** After an amount: "$200 a month". */
  each: string
  /** One period. */
  period: string
}

export const FREQUENCY_WORDS: Record<Frequency, FrequencyWords> = {
  annually: { label: 'Yearly', adverb: 'once a year', each: 'a year', period: 'year' },
  semiannually: {
    label: 'Half-yearly',
    adverb: 'twice a year',
    each: 'every six months',
    period: 'half-year',
  },
  quarterly: { label: 'Quarterly', adverb: 'quarterly', each: 'a quarter', period: 'quarter' },
  bimonthly: {
    label: 'Every 2 months',
    adverb: 'every two months',
    each: 'every two months',
    period: 'two-month period',
  },
  monthly: { label: 'Monthly', adverb: 'monthly', each: 'a month', period: 'month' },
  fourweekly: {
    label: 'Every 4 weeks',
    adverb: 'every four weeks',
    each: 'every four weeks',
    period: 'four-week period',
  },
  semimonthly: {
    label: 'Twice a month',
    adverb: 'twice a month',
    each: 'twice a month',
    period: 'half-month',
  },
  biweekly: {
    label: 'Every 2 weeks',
    adverb: 'every two weeks',
    each: 'every two weeks',
    period: 'two-week period',
  },
  weekly: { label: 'Weekly', adverb: 'weekly', each: 'a week', period: 'week' },
  daily: { label: 'Daily', adverb: 'daily', each: 'a day', period: 'day' },
}

export function compoundingLabel(compounding: Compounding): string {
  if (compounding === 'simple') return 'None (simple interest)'
  return compounding === 'continuous' ? 'Continuous' : FREQUENCY_WORDS[compounding].label
}

/** "compounded quarterly", to follow a rate. */
export function compoundedWords(compounding: Compounding): string {
  if (compounding === 'simple') return 'simple interest'
  return `compounded ${compounding === 'continuous' ? 'continuously' : FREQUENCY_WORDS[compounding].adverb}`
}

/** "6%", "6% APY" or "6%, compounded monthly". Yearly compounding goes without saying. */
export function rateWords({ rate, format }: { rate: Rate; format: Format }): string {
  const percent = format.percent(rate.annual)
  if (rate.compounding === 'simple') return `${percent} simple interest`
  if (rate.type === 'effective') return `${percent} APY`
  return rate.compounding === 'annually'
    ? percent
    : `${percent}, ${compoundedWords(rate.compounding)}`
}

export function rateConvention({ type, compounding }: Omit<Rate, 'annual'>): string {
  if (compounding === 'simple') return 'Simple interest: interest earns no interest.'
  if (type === 'effective') return 'The rate already includes compounding.'
  return `It’s an annual rate, ${compoundedWords(compounding)}${compounding === 'daily' ? ' on a 365-day year' : ''}.`
}

export function termWords({
  term,
  termUnit,
  format,
}: {
  term: Decimal
  termUnit: TermUnit
  format: Format
}): string {
  return format.count(term, termUnit.slice(0, -1))
}

const UNIT_CONVENTIONS: Record<TermUnit, string | undefined> = {
  years: undefined,
  months: 'A month is a twelfth of a year.',
  weeks: 'A year is 52 weeks.',
  days: 'A year is 365 days.',
}

export const termConvention = (termUnit: TermUnit): string | undefined => UNIT_CONVENTIONS[termUnit]

export const ROUNDED_ONCE = 'Nothing is rounded until the end.'
