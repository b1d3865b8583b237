import { expect, test } from 'vitest'
import { scenarioOf } from '../testing/answers'
import { parts } from './amounts'
import { barGeometry } from './bar-geometry'
import { plotGeometry } from './plot-geometry'

const DOLLARS = { locale: 'en-US', currency: 'USD' }
const plotOf = (link) => scenarioOf(link).solution.chart()
const area = (name, points) => ({ name, tone: 'accent', style: 'area', points })

test('areas stack, from zero, under an axis with the currency’s sign', () => {
  const traces = [
    area('Paid in', [
      [0, 1000],
      [10, 2000],
    ]),
    area('Interest', [
      [0, 0],
      [10, 3000],
    ]),
  ]
  const { shapes, ticks } = plotGeometry(
    { traces, marks: [] },
    { locale: 'en-US', currency: 'GBP' },
  )
  // The axis runs to 13% past 5,000, so 1,000 is 82.3% of the way down and 5,000 is 11.5%.
  expect(shapes.map(({ line }) => line)).toEqual(['M0 82.3 100 64.6', 'M0 82.3 100 11.5'])
  expect(ticks.y.map(({ label }) => label)).toEqual(['£0', '£1K', '£2K', '£3K', '£4K', '£5K'])
  expect(ticks.x.map(({ label }) => label)).toEqual(['Year 0', '2', '4', '6', '8', '10'])
})

test('a short span is counted in months', () => {
  const { ticks } = plotGeometry(
    {
      traces: [
        area('Balance', [
          [0, 1],
          [0.5, 2],
        ]),
      ],
      marks: [],
    },
    DOLLARS,
  )
  expect(ticks.x.map(({ label }) => label)).toEqual(['Month 0', '1', '2', '3', '4', '5', '6'])
})

test('parts lie end to end, and become bars if one is negative', () => {
  const amounts = (...values) =>
    values.map((value) => ({ name: '', text: '', tone: 'accent', value }))
  const spans = (chart) => barGeometry(chart).map(({ left, width }) => [left, width])
  expect(spans(parts('', amounts(30, 0, 10)))).toEqual([
    [0, 75],
    [75, 25],
  ])
  expect(spans(parts('', amounts(30, -10)))).toEqual([
    [25, 75],
    [0, 25],
  ])
})

test('savings mark the year in which interest passes what was paid in', () => {
  // 1.1^7 is 1.95, and 1.1^8 is 2.14.
  expect(plotOf('/future-value?principal=1000&rate=10&term=20').marks).toMatchObject([
    { at: [8, 2143.59] },
  ])
})

test('a mortgage marks the payment from which principal outweighs interest', () => {
  // The principal in payment k of n is the payment ÷ 1.005^(n − k + 1), and 1.005^138.98 is 2.
  // So it is payment 223, which is 18 × 12 + 7.
  expect(plotOf('/loan?principal=200000&rate=6&term=30').summary).toMatch(
    /principal after 18 years 7 months/,
  )
})

test('extras draw both paths, and an emptied account never goes below zero', () => {
  const ends = (link) => plotOf(link).traces.map(({ points }) => points.at(-1))
  expect(ends('/loan?principal=2400&rate=0&term=2&extra=100')).toEqual([
    [1, 0],
    [2, 0],
  ])
  expect(ends('/compound-interest?principal=1200&rate=0&term=30&deposit=-100')).toEqual([[1, 0]])
})
