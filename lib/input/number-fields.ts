import type { Format } from '../format/format'
import { LOCALES } from '../format/locales'
import { quote } from '../format/words'
import { Decimal, ZERO } from '../interest/decimal'
import { type TermUnit, UNITS_PER_YEAR } from '../interest/duration'
import { LIMITS } from '../interest/limits'
import type { Benchmark, Field, FieldContext, FieldDescription } from './field'
import { type NumberStyle, readNumber, writeNumber } from './number'
import { currencyHint } from './other-currency'
import { accept, type Reading, reject } from './reading'
import { splitTerm } from './term-text'
import { likelyRate, likelyTerm, type UsualRate, type UsualTerm } from './unlikely'

interface NumberDescription extends FieldDescription {
  optional?: boolean
  /** What an empty optional field stands for, if not zero. */
  fallback?: number
}

export function numberStyle({
  kind,
  format,
}: {
  kind: NumberStyle['kind']
  format: Format
}): NumberStyle {
  return {
    kind,
    marks: LOCALES[format.locale],
    digits: format.digits,
    hasCrores: format.currency === 'INR' || format.locale === 'en-IN',
  }
}

const EXAMPLES = { money: 2500.5, percent: 4.5, plain: 12 }

/** A number and the decimals that it was typed with, or a message in the field's own words. */
export function readLabelled(typed: {
  label: string
  text: string
  style: NumberStyle
  format: Format
}): Reading<{ value: Decimal; places: number }> {
  const { label, text, style, format } = typed
  const write = (value: Decimal | number): string =>
    writeNumber({ value: new Decimal(value), style })
  const number = readNumber({ text, style })
  if (number.is === 'number') return accept(number)
  if (number.is === 'ambiguous') {
    return reject(
      `${label}: ${quote(text)} can be read two ways. If its mark separates thousands, type ${write(number.grouped)}; ` +
        `if it’s a decimal mark, type ${write(number.decimal)}.`,
    )
  }
  if (style.kind === 'money' && text.includes('%'))
    return reject(`${label} must be an amount of money here, and not a percentage.`)
  return reject(
    `${label} must be a number, like ${format.number(Math.floor(EXAMPLES[style.kind]))}${style.kind === 'percent' ? ` or ${write(EXAMPLES.percent)}` : ''}.`,
  )
}

interface NumberRules {
  kind: NumberStyle['kind']
  /** How the value breaks a rule, to follow "<label> must". */
  check(value: Decimal, context: FieldContext): string | undefined
}

function numberField(
  { optional = false, fallback, ...description }: NumberDescription,
  rules: NumberRules,
): Field<Decimal> {
  const styleOf = ({ format }: FieldContext): NumberStyle =>
    numberStyle({ kind: rules.kind, format })
  return {
    ...description,
    kind: 'number',
    required: !optional,
    neutral: fallback === undefined ? ZERO : new Decimal(fallback),
    read: (text, context) => {
      const { label } = description
      const reading = readLabelled({ label, text, style: styleOf(context), format: context.format })
      if (!reading.ok) return reading
      const fault = rules.check(reading.value.value, context)
      return fault ? reject(`${label} must ${fault}.`) : accept(reading.value.value)
    },
    write: (value, context) => writeNumber({ value, style: styleOf(context) }),
    show: (value, { format }) => format.number(value),
  }
}

interface MoneyDescription extends NumberDescription {
  sign?: 'any' | 'positive'
  /** It goes into a ledger, so it must be a whole number of cents. */
  payable?: boolean
}

export function moneyField({ sign, payable, ...description }: MoneyDescription): Field<Decimal> {
  const check: NumberRules['check'] = (value, { format }) => {
    if (sign === 'positive' && value.lte(0)) return 'be more than zero'
    if (sign !== 'any' && value.lt(0)) return 'be zero or more. Take off the minus sign'
    if (value.abs().gt(LIMITS.amount)) return `be ${format.number(LIMITS.amount)} or less`
    if (!payable || value.decimalPlaces() <= format.digits) return undefined
    return format.digits === 0
      ? `be a whole number of ${format.currency}`
      : `have no more than ${format.digits} decimal places`
  }
  const field = numberField(description, { kind: 'money', check })
  return {
    ...field,
    kind: 'money',
    read: (text, context) => {
      const reading = field.read(text, context)
      return reading.ok ? { ...reading, ...currencyHint(text, context.format) } : reading
    },
    signed: sign === 'any',
    show: (value, { format }) => format.amount(value),
  }
}

interface PercentDescription extends NumberDescription, UsualRate {
  /** In percent. The default is every rate that the site takes. */
  range?: readonly [lowest: number, highest: number]
  benchmark?: Benchmark
  /** "4.5% APY" sets `rateType`, where the calculator has one. */
  takesYield?: boolean
  /** Nobody is lent money at less than nothing, so it has no button for a minus. One can still be typed. */
  isUnsigned?: boolean
}

const YIELD = /(?:apy|aer)\s*$/i

/** Typed in percent; its value is a fraction. */
export function percentField({ range, ...description }: PercentDescription): Field<Decimal> {
  const [lowest, highest] = range ?? [LIMITS.lowestRatePercent, LIMITS.highestRatePercent]
  const inPercent = numberField(description, {
    kind: 'percent',
    check: (value, { format }) =>
      value.lt(lowest) || value.gt(highest)
        ? `be between ${format.number(lowest)}% and ${format.number(highest)}%`
        : undefined,
  })
  return {
    ...inPercent,
    kind: 'percent',
    signed: lowest < 0 && !description.isUnsigned,
    neutral: inPercent.neutral.div(100),
    implies: (text) =>
      description.takesYield && YIELD.test(text) ? { rateType: 'effective' } : undefined,
    read: (text, context) => {
      if (YIELD.test(text) && !(description.takesYield && context.choices.rateType === 'effective'))
        return reject(
          `${description.label} can’t include compounding here. Enter the rate before compounding.`,
        )
      const reading = inPercent.read(text, context)
      if (!reading.ok) return reading
      const write = (rate: Decimal): string => inPercent.write(rate, context)
      const likely = likelyRate(reading.value, { ...description, text, write }, context)
      return likely.ok ? { ...likely, value: reading.value.div(100) } : likely
    },
    write: (value, context) => inPercent.write(value.times(100), context),
    show: (value, { format }) => format.percent(value),
  }
}

interface CountDescription extends NumberDescription {
  range: readonly [lowest: number, highest: number]
  whole?: boolean
  unit?: string
}

export function countField({
  range: [lowest, highest],
  whole,
  unit,
  ...description
}: CountDescription): Field<Decimal> {
  const check: NumberRules['check'] = (value, { format }) =>
    value.lt(lowest) || value.gt(highest) || (whole && !value.isInteger())
      ? `be a ${whole ? 'whole ' : ''}number from ${format.number(lowest)} to ${format.number(highest)}`
      : undefined
  return {
    ...numberField(description, { kind: 'plain', check }),
    unit: () => unit,
    signed: lowest < 0,
  }
}

/** A length of time in whatever `termUnit` is chosen. */
export function termField({
  usual,
  ...description
}: NumberDescription & { usual?: UsualTerm }): Field<Decimal> {
  const check: NumberRules['check'] = (value, { format, choices }) => {
    const unit = (choices.termUnit ?? 'years') as TermUnit
    const longest = LIMITS.years * UNITS_PER_YEAR[unit]
    if (value.lt(0)) return 'be zero or more'
    return value.gt(longest) ? `be ${format.number(longest)} ${unit} or less` : undefined
  }
  const field = numberField(description, { kind: 'plain', check })
  return {
    ...field,
    implies: (text) => {
      const typed = splitTerm(text)
      return typed && { termUnit: typed.unit }
    },
    read: (text, context) => {
      const typed = splitTerm(text)
      const reading = field.read(typed?.number ?? text, context)
      // Someone who has typed the unit means it.
      return reading.ok && usual && !typed ? likelyTerm(reading.value, usual, context) : reading
    },
  }
}

/** A second term, beside one that has the unit: it is in years, unless its text says otherwise. */
export function yearsField(description: CountDescription): Field<Decimal> {
  const field = countField({ ...description, unit: 'years' })
  const anyCount = countField({ ...description, range: [0, LIMITS.scheduleRows] })
  return {
    ...field,
    read: (text, context) => {
      const typed = splitTerm(text)
      const count = typed && anyCount.read(typed.number, context)
      if (!count?.ok)
        return orAsMonths(field.read(text, context), anyCount.read(text, context), context)
      const years = count.value.div(UNITS_PER_YEAR[typed!.unit]).toDecimalPlaces(6)
      return field.read(field.write(years, context), context)
    },
  }
}

/** Too many years may be a number of months. */
function orAsMonths(
  years: Reading<Decimal>,
  count: Reading<Decimal>,
  { format }: FieldContext,
): Reading<Decimal> {
  if (years.ok || !count.ok || count.value.lte(12)) return years
  const months = `${format.number(count.value)} months`
  return { ...years, offers: [{ label: `Use ${months}`, value: months }] }
}
