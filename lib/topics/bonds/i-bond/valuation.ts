import type { Inputs } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { formatPeriod } from '../../../format/dates'
import { periodField } from '../../../input/date-fields'
import { moneyField } from '../../../input/number-fields'
import { addMonths, fromIsoDate, toIsoDate } from '../../../interest/calendar'
import { Decimal } from '../../../interest/decimal'
import { compositeRate, I_BOND, monthsPaid, unitValues } from '../../../interest/i-bond'
import { round } from '../../../interest/rounding'
import { midpointMonths } from '../../../rates/price-index'
import type { Observation, Series } from '../../../rates/series'

export const I_BOND_FIELDS = {
  principal: moneyField({
    label: 'Amount bought',
    sign: 'positive',
    payable: true,
    slider: [25, 15_000],
  }),
  issued: periodField({ label: 'Month you bought it' }),
  on: periodField({ label: 'Show its value in', ifEmpty: 'Enter a month, like May 2026.' }),
}

export interface Valuation {
  inputs: Inputs<typeof I_BOND_FIELDS>
  fixed: Decimal
  /** Each six months, up to the one that it is valued in. */
  periods: { inflation: Decimal; composite: Decimal }[]
  /** In months. It stops short of `on` at 30 years, or where the rates are not yet announced. */
  age: number
  isCutShort: boolean
  units: Decimal[]
  /** `YYYY-MM`, so many months after issue. */
  monthAt(age: number): string
  scaled(unit: Decimal): Decimal
}

const monthsAfter = (month: string, months: number): string =>
  toIsoDate(addMonths({ date: fromIsoDate(month), months })).slice(0, 7)

export function valueIBond(inputs: Valuation['inputs'], { observations }: Series): Valuation {
  const { issued, on, principal } = inputs
  const [first, last] = [
    observations[0]!.period.slice(0, 7),
    monthsAfter(observations.at(-1)!.period, 5),
  ]
  for (const field of ['issued', 'on'] as const)
    if (inputs[field].length !== 7)
      throw new Refusal({
        field,
        message: 'Enter a month with its year, like 2022-05 or May 2022.',
      })
  if (issued < first || issued > last)
    throw new Refusal({
      field: 'issued',
      message: `Enter a month from ${formatPeriod(first)}, when I bonds began, to ${formatPeriod(last)}, the last with announced rates.`,
    })
  if (on < issued)
    throw new Refusal({ field: 'on', message: 'Enter the month you bought it, or a later one.' })
  if (principal.lt(I_BOND.unit))
    throw new Refusal({ field: 'principal', message: `The smallest I bond is $${I_BOND.unit}.` })

  const monthAt = (age: number): string => monthsAfter(issued, age)
  const announced = (month: string): Observation =>
    observations.findLast(({ period }) => period.slice(0, 7) <= month)!
  const fixed = new Decimal(announced(issued).value).div(100)
  const wanted = Math.min(I_BOND.lifeMonths, midpointMonths(on) - midpointMonths(issued))
  const periods: Valuation['periods'] = []
  for (
    let from = 0;
    from <= wanted && from < I_BOND.lifeMonths && monthAt(from) <= last;
    from += 6
  ) {
    const inflation = new Decimal(announced(monthAt(from)).others![0]!).div(100)
    periods.push({ inflation, composite: compositeRate({ fixed, inflation }) })
  }
  let age = wanted
  while (monthsPaid(age) > 6 * periods.length) age -= 1
  return {
    inputs,
    fixed,
    periods,
    age,
    monthAt,
    isCutShort: age < wanted,
    units: unitValues(periods.map(({ composite }) => composite)),
    scaled: (unit) => round({ value: unit.times(principal).div(I_BOND.unit), places: 2 }),
  }
}

/** As the Treasury shows it, after any penalty. */
export const valueAt = ({ units, scaled }: Valuation, age: number): Decimal =>
  scaled(units[monthsPaid(age)]!)
