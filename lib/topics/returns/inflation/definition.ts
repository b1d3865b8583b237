import { type Calculator, defineCalculator } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { periodField } from '../../../input/date-fields'
import type { Choices } from '../../../input/field'
import { moneyField } from '../../../input/number-fields'
import { type IndexName, PRICE_INDEXES } from '../../../rates/catalog/price-indexes'
import { indexFor } from '../../../rates/price-index'
import type { DatedSeries } from '../../../rates/series'
import { rateField } from '../../fields/rate'
import { termFields } from '../../fields/term'
import { byFlatRate } from './by-flat-rate'
import { byPriceIndex } from './by-price-index'

const byIndex = ({ basis }: Choices): boolean => basis === 'cpi'
const byRate = ({ basis }: Choices): boolean => basis === 'rate'

/** Takes the price series as an argument, so that no other page has to load it. */
export default function inflationCalculator(...indexes: DatedSeries[]): Calculator {
  const seriesOf = (name: IndexName): DatedSeries => indexes.find((series) => series.name === name)!
  return defineCalculator({
    topic: 'inflation',
    name: 'Inflation',
    fields: {
      basis: choiceField({
        label: 'Based on',
        isTabs: true,
        options: [
          { value: 'cpi', label: 'Past prices' },
          { value: 'rate', label: 'A steady rate' },
        ],
      }),
      amount: moneyField({ label: 'Amount' }),
      from: periodField({
        label: 'From (year or month)',

        applies: byIndex,
      }),
      to: periodField({ label: 'To (year or month)', applies: byIndex }),
      index: choiceField({
        label: 'Whose prices',
        applies: byIndex,
        options: (Object.keys(PRICE_INDEXES) as IndexName[]).map((value) => ({
          value,
          label: PRICE_INDEXES[value].shortName,
        })),
      }),
      rate: rateField({ label: 'Inflation rate', benchmark: 'inflation', applies: byRate }),
      ...termFields({ applies: byRate }),
    },
    example: `amount=100&from=2000&to=${seriesOf('us-cpi-u').asOf}&rate=3&term=20`,
    // One country's prices say nothing of another's currency.
    exampleIn: ({ currency }) => {
      const index = indexFor(currency)
      return index ? `index=${index}&to=${seriesOf(index).asOf}` : 'basis=rate'
    },
    choicesIn: (currency) => {
      const index = indexFor(currency)
      return index && { index: [index] }
    },
    results: {
      value: { label: 'Equivalent amount', kind: 'money' },
      buyingPower: {
        label: 'What it will buy, in today’s money',
        phrase: 'buying power',
        kind: 'money',
      },
      change: { label: 'Change in prices', kind: 'rate' },
      annualRate: { label: 'Average annual inflation', kind: 'rate' },
    },
    headline: () => 'value',
    isBankless: true,
    next: (_, { annualRate }) =>
      annualRate?.gt(0)
        ? {
            question: 'Would 4% on savings beat that inflation?',
            topic: 'real-return',
            inputs: { rate: 4, inflation: { rate: annualRate } },
          }
        : undefined,
    solve: (inputs) =>
      inputs.basis === 'cpi'
        ? byPriceIndex({ ...inputs, series: seriesOf(inputs.index) })
        : byFlatRate(inputs),
  })
}
