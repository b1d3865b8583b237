import type { Explanation, Solution } from '../../../calculator/calculator'
import { once } from '../../../calculator/once'
import { Refusal } from '../../../calculator/refusal'
import { groupNeighbours, type SourceRow } from '../../../calculator/schedule'
import { rounded } from '../../../calculator/sheet'
import type { Point } from '../../../chart/model'
import { point, thinOut } from '../../../chart/points'
import { formatPeriod } from '../../../format/dates'
import type { Format } from '../../../format/format'
import { listInWords } from '../../../format/words'
import { Decimal } from '../../../interest/decimal'
import { CATALOG } from '../../../rates/catalog'
import { PRICE_INDEXES } from '../../../rates/catalog/price-indexes'
import { annualLevels, periodCovering } from '../../../rates/look-up'
import { indexFor, midpointMonths, priceLevel } from '../../../rates/price-index'
import type { DatedSeries, Observation, Series } from '../../../rates/series'
import { dated } from '../../../rates/text'
import { precise, precisePercent } from '../../growth/working'
import { priceParts } from './price-parts'

interface Question {
  series: DatedSeries
  amount: Decimal
  from: string
  to: string
  format: Format
}

/** An amount in one month's or year's prices, restated in another's. */
export function byPriceIndex({
  series,
  amount,
  from: fromAsked,
  to: toAsked,
  format,
}: Question): Solution<'value' | 'change' | 'annualRate'> {
  const fromIndex = levelFor({ series, field: 'from', period: fromAsked })
  const toIndex = levelFor({ series, field: 'to', period: toAsked })
  const [from, to] = [periodCovering(series, fromAsked), periodCovering(series, toAsked)]
  const ratio = toIndex.div(fromIndex)
  const months = midpointMonths(to) - midpointMonths(from)
  // A month and its own year's average are no distance apart.
  const overlaps = from.startsWith(to) || to.startsWith(from)
  const annualRate = overlaps ? undefined : ratio.pow(new Decimal(12).div(months)).minus(1)
  const valueAt = (index: Decimal | string): Decimal => amount.times(index).div(fromIndex)

  const covers = ({ period }: Observation): boolean => {
    const [first = '', last = ''] = [from, to].sort()
    return period >= first && period.slice(0, last.length) <= last
  }
  const averages = once(() => annualLevels(series))
  const row = ({ period, value }: Observation): SourceRow => ({
    label: formatPeriod(period),
    values: [new Decimal(value), valueAt(value)],
  })

  return {
    values: { value: valueAt(toIndex), change: ratio.minus(1), annualRate },
    explain: () => {
      const factor = precise({ value: months < 0 ? fromIndex.div(toIndex) : ratio, format })
      return {
        ...whosePrices({ series, amount, from: fromAsked, to: toAsked, format }),
        steps: [
          {
            title: 'Look up the two price levels',
            lines: [
              `${formatPeriod(from)}: ${format.number(fromIndex)}`,
              `${formatPeriod(to)}: ${format.number(toIndex)}`,
            ],
          },
          {
            title: 'Scale the amount by them',
            lines: [
              `${format.figure(amount)} × ${format.number(toIndex)} ÷ ${format.number(fromIndex)} = ${format.figure(valueAt(toIndex))}`,
            ],
          },
          annualRate && {
            title: 'Find the steady annual rate that does the same',
            lines: [
              `${factor}^{12 ÷ ${format.number(Math.abs(months))}} − 1 = ${precisePercent({ value: annualRate, format })}`,
            ],
          },
        ],
      }
    },
    glance: () =>
      priceParts({
        before: amount,
        after: valueAt(toIndex),
        name: `Price in ${formatPeriod(from, { short: true })}`,
        format,
      }),
    chart: () => {
      const place = (period: string, index: Decimal | string): Point =>
        point(midpointMonths(period) / 12, valueAt(index))
      return {
        kind: 'plot',
        title: `What matches ${format.amount(amount)} in ${formatPeriod(from)}`,
        summary: `Prices in ${formatPeriod(to)} are ${format.rate(ratio.minus(1).abs(), 1)} ${ratio.lt(1) ? 'lower' : 'higher'}.`,
        across: 'calendar',
        traces: [
          {
            name: 'Equivalent amount',
            tone: 'second',
            style: 'area',
            points: thinOut(series.observations.filter(covers)).map(({ period, value }) =>
              place(period, value),
            ),
          },
        ],
        marks: [
          {
            at: place(to, toIndex),
            label: `${format.money(valueAt(toIndex))} in ${formatPeriod(to, { short: true })}`,
          },
        ],
      }
    },
    schedule: () => ({
      title: 'Year by year',
      yearHeading: 'Year',
      periodHeading: 'Month',
      columns: [
        { key: 'index', label: 'Price index', kind: 'number' },
        { key: 'value', label: 'Equivalent', kind: 'money' },
      ],
      years: groupNeighbours({
        items: series.observations.filter(covers),
        keyOf: ({ period }) => period.slice(0, 4),
      }).map(({ key, items }) => {
        const average = averages().find(({ period }) => period === key)
        return {
          ...(average ? row(average) : { label: key, values: [] }),
          periods: { size: items.length, rows: () => items.map(row) },
        }
      }),
      note: `A year’s row is ${series.annual.length > 0 ? 'its annual average' : 'our own average'}. A year that isn’t over has none.`,
    }),
    sheet: () => ({
      helpers: [
        {
          name: 'fromIndex',
          label: `Price index, ${formatPeriod(from)}`,
          kind: 'number',
          value: fromIndex,
        },
        {
          name: 'toIndex',
          label: `Price index, ${formatPeriod(to)}`,
          kind: 'number',
          value: toIndex,
        },
      ],
      formulas: {
        value: rounded({ formula: '{amount}*{toIndex}/{fromIndex}', digits: format.digits }),
        change: '{toIndex}/{fromIndex}-1',
        annualRate: `({toIndex}/{fromIndex})^(12/${months})-1`,
      },
      row: () => ({ value: '{amount}*{row:index}/{fromIndex}' }),
    }),
  }
}

function levelFor({
  series,
  field,
  period,
}: {
  series: Series
  field: string
  period: string
}): Decimal {
  const level = priceLevel({ series, period })
  if (level.found) return level.index
  const why = {
    'too-early': `the index starts in ${series.observations[0]!.period.slice(0, 4)}`,
    'too-late':
      period.length === 4
        ? 'our table doesn’t have the whole of that year'
        : 'our table ends before then',
    skipped: level.reason ?? 'none was published',
  }[level.why]
  const nearest = listInWords(level.nearest, 'or')
  throw new Refusal({
    field,
    message: `There’s no figure for ${formatPeriod(period)}: ${why}. Use ${nearest}.`,
    offers: level.nearest.map((value) => ({ label: `Use ${value}`, value })),
  })
}

function whosePrices({
  series,
  amount,
  from,
  to,
  format,
}: Question): Pick<Explanation, 'sentence' | 'notes' | 'conventions' | 'offer'> {
  const { shortName, measure, prices } = CATALOG[series.name]
  const isForeign = format.currency !== prices!.currency
  const matching = isForeign && indexFor(format.currency)
  const years = [from, to].filter((period) => period.length === 4)
  const ours = years.filter((year) => !series.annual.some(({ period }) => period === year))
  return {
    sentence: {
      before: `${format.amount(amount)} in ${formatPeriod(from)} buys as much as`,
      after: `in ${formatPeriod(to)}${isForeign ? `, at ${prices!.of} prices` : ''}`,
    },
    notes: [
      isForeign &&
        `These are ${prices!.of} prices. They say nothing about what ${format.currency} buys.`,
    ],
    offer: matching
      ? {
          label: `Use ${PRICE_INDEXES[matching].prices.of} prices instead`,
          changes: { index: matching },
        }
      : undefined,
    conventions: [
      `${shortName}, up to ${formatPeriod(series.asOf)}. ${measure}. ${dated(prices!.credit, series)}`,
      years.length > ours.length &&
        'A year stands for its published annual average, placed at mid-year.',
      ours.length > 0 &&
        `We hold no published average for ${listInWords([...new Set(ours)], 'or')}, so it’s our own, placed at mid-year.`,
    ],
  }
}
