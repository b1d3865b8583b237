import { expect, test } from 'vitest'
import { compare } from '../calculator/comparison/compare'
import { chartOf } from '../calculator/pictures'
import { evaluatePath } from '../topics/all'

function lineOf(link, index = 0) {
  const { solved } = evaluatePath(link)
  return chartOf(solved.first, compare(solved)).traces[index].points
}

/** Each upright piece of a line, as when, from and to. */
const stepsOf = (points) =>
  points.flatMap(([x, y], index) => {
    const [before, from] = points[index - 1] ?? []
    return x - before < 0.0002 && y !== from ? [[before, from, y]] : []
  })

test('a few annual payments are a staircase', () => {
  expect(lineOf('/loan?principal=3000&rate=0&term=3&paymentFrequency=annually')).toEqual([
    [0, 3000],
    [1, 3000],
    [1, 2000],
    [2, 2000],
    [2, 1000],
    [3, 1000],
    [3, 0],
  ])
})

test('a lump sum is one step, even between whole years', () => {
  // 100 a month: 29 payments leave 9,100, and the 30th takes 5,100 more.
  const link = '/loan?principal=12000&rate=0&term=10&lump=5000&lumpAt=30'
  expect(stepsOf(lineOf(link))).toEqual([[2.5, 9100, 4000]])
  expect(stepsOf(lineOf(link, 1))).toEqual([])
})

test('a balloon is a step at the end', () => {
  // 60 payments of 100, the last with 6,000.
  expect(stepsOf(lineOf('/loan?principal=12000&rate=0&term=5&balloon=6000'))).toEqual([
    [5, 6100, 0],
  ])
})

test('the payment steps up when the interest-only years end', () => {
  // 100,000 × 0.005 ÷ (1 − 1.005^−300) is 644.30, of which 500 is interest.
  const link = '/loan?principal=100000&rate=6&term=30&repayment=interest-only&interestOnlyFor=60'
  expect(stepsOf(lineOf(link, 1))).toEqual([[5.0833, 0, 144.3]])
})

test('the interest steps up with a new rate', () => {
  // After 60 payments of 599.55, 93,054.37 is owed: 465.27 a month at 6%, and 697.91 at 9%.
  const link = '/loan?principal=100000&rate=6&term=30&newRate=9&newRateFrom=61'
  const [[when, from, to], ...others] = stepsOf(lineOf(link))
  expect([when, others]).toEqual([5.0833, []])
  expect(from).toBeCloseTo(465.27, -0.5)
  expect(to).toBeCloseTo(697.91, 1)
})

test('months of different lengths make no steps', () => {
  const link = '/loan?principal=100000&rate=6&term=30&start=2026-01-01&dayCount=act-365'
  expect(stepsOf(lineOf(link))).toEqual([])
})

test('a few deposits are steps, at the end of each year or at its start', () => {
  const link =
    '/compound-interest?principal=500&rate=10&term=2&deposit=1000&depositFrequency=annually'
  expect(stepsOf(lineOf(link))).toEqual([
    [1, 500, 1500],
    [2, 1500, 2500],
  ])
  expect(stepsOf(lineOf(`${link}&depositTiming=start`))).toEqual([
    [0, 500, 1500],
    [1, 1500, 2500],
  ])
})

test('a payoff creeps up with interest, and drops by the payment', () => {
  // 10,000 at 7.3% is 2 a day, for the 31 days of January.
  const link =
    '/loan-payoff?principal=10000&rate=7.3&start=2026-01-01&end=2026-03-01&entries=2026-02-01+3000'
  expect(stepsOf(lineOf(link))).toEqual([[2026.0833, 10062, 7062]])
})

test('offers keep their own steps side by side', () => {
  // The last year's interest is 10% and 20% of the 1,000 that is owed throughout.
  const link =
    '/loan?principal=1000&rate=10&term=2&paymentFrequency=annually&repayment=interest-only&b.rate=20'
  expect([0, 1].map((index) => stepsOf(lineOf(link, index)).at(-1))).toEqual([
    [2, 100, 200],
    [2, 200, 400],
  ])
})
