import { Decimal } from './decimal'
import { round } from './rounding'

/** A whole number of cents, pence or yen. Ledgers count in these, so their rows always add up. */
export type MinorUnits = bigint

/** An exact fraction with a positive denominator: 4%/12 stays exact where a decimal would not. */
export interface Ratio {
  numerator: bigint
  denominator: bigint
}

export function toRatio(value: Decimal): Ratio {
  const [whole = '', fraction = ''] = value.toFixed().split('.')
  return { numerator: BigInt(whole + fraction), denominator: 10n ** BigInt(fraction.length) }
}

export function fromRatio({ numerator, denominator }: Ratio): Decimal {
  return toDecimal(numerator).div(toDecimal(denominator))
}

export function multiplyRatios(left: Ratio, right: Ratio): Ratio {
  return {
    numerator: left.numerator * right.numerator,
    denominator: left.denominator * right.denominator,
  }
}

/** amount × ratio, rounded half away from zero. It multiplies first, so that ties survive. */
export function share({ amount, ratio }: { amount: MinorUnits; ratio: Ratio }): MinorUnits {
  const doubled = 2n * amount * ratio.numerator
  const half = doubled < 0n ? -ratio.denominator : ratio.denominator
  return (doubled + half) / (2n * ratio.denominator)
}

export function toDecimal(whole: bigint): Decimal {
  return new Decimal(whole.toString())
}

export function roundToWhole(value: Decimal): bigint {
  return BigInt(round({ value, places: 0 }).toFixed())
}

export function toMinorUnits({ amount, digits }: { amount: Decimal; digits: number }): MinorUnits {
  return roundToWhole(amount.times(10 ** digits))
}

export function fromMinorUnits({ units, digits }: { units: MinorUnits; digits: number }): Decimal {
  return new Decimal(`${units}e-${digits}`)
}

/** As a plain decimal: 1234n with two digits is "12.34". */
export function minorUnitsText({ units, digits }: { units: MinorUnits; digits: number }): string {
  if (units < 0n) return `-${minorUnitsText({ units: -units, digits })}`
  const text = units.toString().padStart(digits + 1, '0')
  return digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`
}

export function total(amounts: readonly MinorUnits[]): MinorUnits {
  return amounts.reduce((running, amount) => running + amount, 0n)
}

export const smaller = (left: bigint, right: bigint): bigint => (left < right ? left : right)
export const larger = (left: bigint, right: bigint): bigint => (left > right ? left : right)
export const magnitude = (whole: bigint): bigint => (whole < 0n ? -whole : whole)
