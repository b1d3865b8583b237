import type { Step } from '../../calculator/answer'
import type { Format } from '../../format/format'
import { FREQUENCY_WORDS } from '../../format/interest-words'
import { daysInLeapYears, fractionAsDuration, yearFraction } from '../../interest/day-count'
import { type Decimal, ONE } from '../../interest/decimal'
import { type Duration, periodsIn, yearsIn } from '../../interest/duration'
import { type Compounding, type Frequency, isCounted, PER_YEAR } from '../../interest/frequency'
import { growthFactor, periodRate, type Rate } from '../../interest/rate'

/** Enough digits that a reader who keys the working into a calculator lands on the same cent. */
export function precise({ value, format }: { value: Decimal; format: Format }): string {
  return format.number(value.toSignificantDigits(12), 14)
}

export function precisePercent({ value, format }: { value: Decimal; format: Format }): string {
  return `${format.number(value.times(100).toSignificantDigits(10), 14)}%`
}

/** "(1 + 6%)" or "(1 − 0.5%)", from text that may begin with a minus. */
export function onePlus(text: string): string {
  return text.startsWith('−') ? `(1 − ${text.slice(1)})` : `(1 + ${text})`
}

/** A negative number in brackets, for the right of an operator. */
export function operand(text: string): string {
  return text.startsWith('−') ? `(${text})` : text
}

/** "5", or "18 ÷ 12". */
export function yearsText({ term, format }: { term: Duration; format: Format }): string {
  const count = format.number(term.count, 8)
  return term.perYear === 1 ? count : `${count} ÷ ${format.number(term.perYear)}`
}

interface Growth {
  rate: Rate
  term: Duration
  format: Format
}

/** The growth factor, written out with the visitor's numbers. */
export function growthText({ rate, term, format }: Growth): string {
  const annual = precisePercent({ value: rate.annual, format })
  const years = yearsText({ term, format })
  if (rate.compounding === 'simple') return onePlus(`${annual} × ${years}`)
  if (rate.type === 'effective') return `${onePlus(annual)}^{${years}}`
  if (rate.compounding === 'continuous') return `e^{${annual} × ${years}}`
  const perYear = PER_YEAR[rate.compounding]
  const each = precisePercent({ value: rate.annual.div(perYear), format })
  return `${onePlus(each)}^{${format.number(periodsIn({ term, perYear }), 8)}}`
}

/** From the yearly rate and the term, to the factor that money grows by. */
export function growthSteps({ rate, term, format }: Growth): Step[] {
  const factor = precise({ value: growthFactor({ rate, term }), format })
  const factorStep = {
    title: `Find what each ${format.amount(ONE)} grows to`,
    lines: [`${growthText({ rate, term, format })} = ${factor}`],
  }
  if (rate.type === 'effective' || !isCounted(rate.compounding)) return [factorStep]
  const perYear = PER_YEAR[rate.compounding]
  const { period } = FREQUENCY_WORDS[rate.compounding]
  const periods = format.count(periodsIn({ term, perYear }), period)
  return [
    ...(perYear === 1
      ? []
      : [
          {
            title: `Find the rate for one ${period}, and count the ${period}s`,
            lines: [
              periodRateLine({ rate, frequency: rate.compounding, format }),
              term.perYear === perYear
                ? periods
                : `${yearsText({ term, format })} × ${perYear} = ${periods}`,
            ],
          },
        ]),
    factorStep,
  ]
}

/** The rate for one period of a frequency that need not be the rate's own. */
export function periodRateLine({
  rate,
  frequency,
  format,
}: {
  rate: Rate
  frequency: Frequency
  format: Format
}): string {
  const perYear = PER_YEAR[frequency]
  const annual = precisePercent({ value: rate.annual, format })
  const result = precisePercent({ value: periodRate({ rate, perYear }), format })
  const { compounding } = rate
  if (compounding === 'simple' || (rate.type === 'nominal' && compounding === frequency))
    return perYear === 1 ? result : `${annual} ÷ ${perYear} = ${result}`
  if (rate.type === 'effective' || compounding === 'annually')
    return `${onePlus(annual)}^{1 ÷ ${perYear}} − 1 = ${result}`
  if (compounding === 'continuous') return `e^{${annual} ÷ ${perYear}} − 1 = ${result}`
  const credits = PER_YEAR[compounding]
  return `${onePlus(`${annual} ÷ ${credits}`)}^{${credits} ÷ ${perYear}} − 1 = ${result}`
}

/** The nominal rate that makes 1 grow to `factor`. */
export function rateFromGrowthLine(growth: {
  factor: string
  term: Duration
  compounding: Compounding
  annual: Decimal
  format: Format
}): string {
  const { factor, term, compounding, annual, format } = growth
  const result = precisePercent({ value: annual, format })
  const years = format.number(yearsIn(term), 8)
  if (compounding === 'simple') return `(${factor} − 1) ÷ ${years} = ${result}`
  if (compounding === 'continuous') return `ln(${factor}) ÷ ${years} = ${result}`
  const perYear = PER_YEAR[compounding]
  const each = `${factor}^{1 ÷ ${format.number(periodsIn({ term, perYear }), 8)}} − 1`
  return `${perYear === 1 ? each : `${perYear} × (${each})`} = ${result}`
}

export function daysStep({
  dates,
  format,
}: {
  dates: Parameters<typeof yearFraction>[0]
  format: Format
}): Step {
  const fraction = yearFraction(dates)
  const leapDays = daysInLeapYears(dates)
  const sum =
    dates.dayCount === 'act-act'
      ? `${format.number(fraction.days - leapDays)} ÷ 365 + ${format.number(leapDays)} ÷ 366`
      : `${format.number(fraction.days)} ÷ ${fraction.denominator}`
  return {
    title: 'Turn the days into years',
    lines: [`${sum} = ${precise({ value: yearsIn(fractionAsDuration(fraction)), format })}`],
  }
}
