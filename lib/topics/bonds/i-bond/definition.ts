import { type Calculator, defineCalculator, RICHEST } from '../../../calculator/calculator'
import { groupNeighbours, type ScheduleSource, type SourceRow } from '../../../calculator/schedule'
import { rounded, type Sheet } from '../../../calculator/sheet'
import { moneyAmounts, parts } from '../../../chart/amounts'
import { formatPeriod } from '../../../format/dates'
import { type Decimal, ZERO } from '../../../interest/decimal'
import { I_BOND, monthsPaid } from '../../../interest/i-bond'
import { midpointMonths } from '../../../rates/price-index'
import type { Series } from '../../../rates/series'
import { explainIBond, periodRatesPlot } from './explain'
import { I_BOND_FIELDS, type Valuation, valueAt, valueIBond } from './valuation'

/** Takes the Treasury's rates as an argument, so that no other page has to load them. */
export default function iBondCalculator(rates: Series): Calculator {
  return defineCalculator({
    topic: 'i-bond',
    name: 'I bond',
    fields: I_BOND_FIELDS,
    example: `principal=10000&issued=2022-05&on=${rates.observations.at(-1)!.period.slice(0, 7)}`,

    results: {
      value: { label: 'Value', kind: 'money', best: RICHEST },
      interest: { label: 'Interest', kind: 'money' },
      compositeRate: { label: 'Its rate that month', phrase: 'composite rate', kind: 'rate' },
      fixedRate: { label: 'Its fixed rate', phrase: 'fixed rate', kind: 'rate' },
    },
    headline: () => 'value',
    next: ({ issued, on }, { value }) =>
      midpointMonths(on) - midpointMonths(issued) >= I_BOND.lockedMonths
        ? {
            question: 'If you cashed it, what would a 12-month CD at 4% pay?',
            topic: 'cd',
            inputs: { principal: value, rate: 4, rateType: 'effective', term: 1 },
          }
        : undefined,

    solve(inputs) {
      const valuation = valueIBond(inputs, rates)
      const { age, periods, fixed, units, scaled } = valuation
      const value = valueAt(valuation, age)
      const interest = value.minus(inputs.principal)
      const amount = moneyAmounts(inputs.format)
      const compositeRate =
        age === I_BOND.lifeMonths ? ZERO : periods[Math.floor(age / 6)]?.composite
      return {
        values: { value, interest, compositeRate, fixedRate: fixed },
        shortcuts: units[age]
          ? [
              {
                result: 'value',
                value: scaled(units[age]),
                clause: 'the three-month penalty is left out',
              },
            ]
          : [],
        effort: 500 + periods.length * 400,
        explain: () => explainIBond(valuation),
        glance: () =>
          parts('What it is worth', [
            amount('Bought for', inputs.principal, 'third'),
            amount('Interest', interest, 'accent'),
          ]),
        chart: () => periodRatesPlot(valuation),
        schedule: () => monthlyValues(valuation),
        sheet: () => iBondSheet(valuation),
      }
    },
  })
}

function monthlyValues(valuation: Valuation): ScheduleSource {
  const { age, monthAt } = valuation
  const summed = (label: string, ages: number[]): SourceRow => {
    const value = valueAt(valuation, ages.at(-1)!)
    return { label, values: [value.minus(valueAt(valuation, Math.max(0, ages[0]! - 1))), value] }
  }
  const ages = Array.from({ length: age + 1 }, (_, months) => months)
  return {
    title: 'Its value, month by month',
    yearHeading: 'Year',
    periodHeading: 'Month',
    columns: [
      { key: 'added', label: 'Interest', kind: 'money' },
      { key: 'worth', label: 'Value', kind: 'money' },
    ],
    years: groupNeighbours({ items: ages, keyOf: (months) => monthAt(months).slice(0, 4) }).map(
      ({ key, items }) => ({
        ...summed(key, items),
        periods: {
          size: items.length,
          rows: () =>
            items.map((months) => summed(formatPeriod(monthAt(months), { short: true }), [months])),
        },
      }),
    ),
    totals: summed('Total', ages),
    note: 'Values are after the penalty, so the month in which it ends adds four months’ interest.',
  }
}

function iBondSheet({ age, units, periods }: Valuation): Sheet {
  const scaled = (unit: string): string => rounded({ formula: `{principal}/25*${unit}`, digits: 2 })
  // Rows start at issue. The penalty can put the last few past the announced rates, where they are not used.
  const known = (months: number): number => Math.min(months, units.length - 1)
  const periodOf = (months: number): number => Math.max(0, Math.ceil(known(months) / 6) - 1)
  const column = (of: (months: number) => Decimal) => (): number[] =>
    Array.from({ length: age + 1 }, (_, months) => Number(of(months)))
  return {
    formulas: { value: '{last:worth}', interest: '{value}-{principal}' },
    standalone: {
      formula: scaled(units[monthsPaid(age)]!.toFixed(2)),
      note: 'The last number is the value of a $25 bond, which the workbook works out month by month.',
    },
    workings: [
      {
        key: 'rate',
        label: 'Composite rate',
        kind: 'rate',
        values: column((months) => periods[periodOf(months)]!.composite),
      },
      {
        key: 'unit',
        label: 'A $25 bond, before any penalty',
        kind: 'number',
        values: column((months) => units[known(months)]!),
      },
    ],
    row: (number) => {
      const months = number - 1
      const from = 6 * periodOf(months)
      return {
        unit:
          months === 0
            ? '25'
            : rounded({
                formula: `{${from + 1}:unit}*(1+{row:rate}/2)^(${known(months) - from}/6)`,
                digits: 2,
              }),
        worth: scaled(`{${monthsPaid(months) + 1}:unit}`),
        added: months === 0 ? '0' : '{row:worth}-{previous:worth}',
      }
    },
  }
}
