import { expect, test } from 'vitest'
import { answerAsCsv } from '../../export/csv'
import { answerDocument } from '../../export/json'
import { errorsOf } from '../../testing/answers'
import { evaluatePath } from '../../topics/all'
import { sentenceText } from '../answer'
import { chartOf } from '../pictures'
import { compare, describeOffers } from './compare'

const comparisonOf = (link) => compare(evaluatePath(link).solved)
const verdictOf = (link) => sentenceText(comparisonOf(link).verdict.sentence)

// 1,000 for two years is 1,210 at 10%, 1,440 at 20% and 1,690 at 30%.
const SAVING = '/future-value?principal=1000&rate=10&term=2'

test('says what changed and by how much, and draws each', () => {
  const { solved } = evaluatePath(`${SAVING}&b.rate=20`)
  expect(describeOffers(compare(solved))).toBe(
    'With option B (interest rate: 20%), the future value is $1,440.00, $230.00 more than with option A.',
  )
  const { traces } = chartOf(solved.first, compare(solved))
  expect(traces.map(({ points }) => points.at(-1)[1])).toEqual([1210, 1440])
})

test('names the winner, and its lead over the next best', () => {
  expect(verdictOf(`${SAVING}&b.rate=30&c.rate=20`)).toBe(
    'Option B (30%) ends with the most. Its future value is $250.00 higher than with option C, the next best',
  )
  expect(verdictOf(`${SAVING}&b.rate=20&d.rate=20`)).toMatch(
    /^Option B \(20%\) ends with the most, level with option D\..*\$230\.00 higher than with option A$/,
  )
  expect(verdictOf(`${SAVING}&b.rate=10`)).toBe('A and B come to the same')
})

test('says what the cheapest loan gives up', () => {
  // One payment of 1,100, or two of 576.19: 100 of interest against 152.38.
  expect(verdictOf('/loan?principal=1000&rate=10&term=2&paymentFrequency=annually&b.term=1')).toBe(
    'Option B (1 year) costs the least. Its total interest is $52.38 lower than with option A, but its regular payment is $523.81 higher',
  )
})

test('counts a mortgage’s fees against its lower rate', () => {
  // 10,000 of interest, against 9,000 and a fee of 1,500.
  expect(
    verdictOf(
      '/mortgage?price=100000&rate=10&term=1&paymentFrequency=annually&b.rate=9&b.fees=1500',
    ),
  ).toMatch(/^Option A.* costs the least\. Its total cost is \$500\.00 lower than with option B/)
})

test('judges accounts that both run out by how long they last', () => {
  expect(
    verdictOf('/compound-interest?principal=1200&rate=0&term=9&deposit=-100&b.deposit=-50'),
  ).toMatch(/^Option B.* lasts the longest.*1 year longer/)
})

test('the JSON and the CSV file have all four', () => {
  const evaluation = evaluatePath(`${SAVING}&b.rate=20&c.rate=30&d.term=1`)
  expect(answerDocument(evaluation)).toMatchObject({
    results: {
      futureValue: '1210.00',
      'b.futureValue': '1440.00',
      'c.futureValue': '1690.00',
      'd.futureValue': '1100.00',
    },
    verdict: { best: ['c'], result: 'futureValue' },
  })
  expect(answerAsCsv(evaluation.solved)).toMatch(
    /Scenario C\r\n.*\r\nFuture value,1690\.00.*Scenario D\r\n.*\r\nFuture value,1100\.00/s,
  )
})

test('one more scenario is refused after a very long one', () => {
  const long =
    '/loan?principal=900000&rate=5&paymentFrequency=daily&start=2026-01-01&dayCount=act-360'
  expect(errorsOf(`${long}&term=100&b.rate=4`)['b.rate']).toMatch(/too long to compare/)
  expect(Object.keys(errorsOf(`${long}&term=1&b.term=100&c.term=100`))).toEqual(['c.term'])
})

test.each([
  [
    '/loan?principal=2600&rate=0&term=1&b.paymentFrequency=biweekly',
    /\$100\.00 every two weeks, against \$216\.67 a month with option A/,
  ],
  ['/rate-of-return?flows=-100%0A110&b.flows=-100%0A120', /cash flows: other.*10 points more/],
  [
    '/cd?principal=1200&rate=10&term=2&b.withdrawAfter=12&b.penaltyMonths=3',
    /penalty: 3 months.*the same as with option A\. The early withdrawal penalty is \$30\.00/,
  ],
])('%s compares like with like', (link, sentence) => {
  expect(describeOffers(comparisonOf(link))).toMatch(sentence)
})

test('a scenario can set an input back to nothing', () => {
  const [row] = comparisonOf(
    '/future-value?principal=1000&rate=0&term=1&deposit=10&b.deposit=0',
  ).rows
  expect(row.cells[1].gap).toEqual({ size: '$120.00', sign: -1 })
})
