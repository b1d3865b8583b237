import { expect, test } from 'vitest'
import { compare } from '../calculator/comparison/compare'
import { chartOf, glanceOf } from '../calculator/pictures'
import { evaluatePath } from '../topics/all'

function picturesOf(link) {
  const { solved } = evaluatePath(link)
  const comparison = compare(solved)
  return { glance: glanceOf(solved.first, comparison), plot: chartOf(solved.first, comparison) }
}

const endsOf = ({ traces }) => traces.map(({ points }) => points.at(-1)[1])
const valuesOf = ({ amounts }) => amounts.map(({ value }) => value)
// 10,000 at 7.3% is 2 a day.
const APRIL = 'principal=10000&rate=7.3&start=2026-04-01&end=2026-05-01'

test.each([
  '/compound-interest?principal=1000&rate=0&term=10',
  '/loan?principal=1000&rate=0&term=5&repayment=interest-only',
  `/daily-interest?${APRIL.replace('7.3', '0')}`,
  `/loan-payoff?${APRIL.replace('7.3', '0')}`,
])('%s has no picture', (link) => {
  expect(picturesOf(link)).toEqual({ glance: undefined, plot: undefined })
})

test('a bar is left out when its second part is a sliver', () => {
  const glanceAt = (rate) =>
    picturesOf(`/simple-interest?principal=1000&rate=${rate}&term=1`).glance
  expect(glanceAt(1)).toBeUndefined()
  expect(valuesOf(glanceAt(5))).toEqual([1000, 50])
})

test('where the balance barely moves, the interest is drawn', () => {
  expect(endsOf(picturesOf('/simple-interest?principal=1000&rate=1&term=1').plot)).toEqual([10])
  for (const topic of ['daily-interest', 'loan-payoff']) {
    const { plot } = picturesOf(`/${topic}?${APRIL}`)
    expect([plot.traces[0].points[0][1], ...endsOf(plot)]).toEqual([0, 60])
  }
})

test('the interest accrues by the day', () => {
  const { points } = picturesOf(`/daily-interest?${APRIL}`).plot.traces[0]
  expect(points.map(([, y]) => y)).toEqual(Array.from({ length: 31 }, (_, day) => 2 * day))
})

test('a sliver of interest is set against a longer time', () => {
  expect(valuesOf(picturesOf(`/daily-interest?${APRIL}`).glance)).toEqual([60, 730])
  expect(valuesOf(picturesOf(`/loan-payoff?${APRIL}`).glance)).toEqual([60, 120])
})

test('offers whose balances barely move are compared by their interest', () => {
  const { plot } = picturesOf('/simple-interest?principal=1000&rate=1&term=1&b.rate=2')
  expect(endsOf(plot)).toEqual([10, 20])
})

test('an interest-only loan draws its interest, and says what is still due', () => {
  const { plot } = picturesOf('/loan?principal=12000&rate=5&term=10&repayment=interest-only')
  expect(endsOf(plot)).toEqual([6000])
  expect(plot.summary).toMatch(/\$12,000 is still due after 10 years/)
})
