import { expect, test } from 'vitest'
import { toSearch } from '../input/query'
import { answerOf, errorsOf, resultsOf } from '../testing/answers'
import { CALCULATORS, evaluatePath } from '../topics/all'
import { allPairs } from './evaluate'

const shortLink = (link) => toSearch(allPairs(evaluatePath(link)))

test.each(CALCULATORS)(
  '$topic has an example that works in any currency and format',
  ({ topic }) => {
    expect(resultsOf(`/${topic}?locale=de-DE&currency=EUR&utm_source=x`)).toEqual(
      resultsOf(`/${topic}`),
    )
    expect(errorsOf(`/${topic}?locale=ja-JP&currency=JPY`)).toEqual({})
  },
)

test('a missing optional input is neutral, and never the example’s', () => {
  expect(resultsOf('/compound-interest?principal=100&rate=10&term=2')).toMatchObject({
    futureValue: '121.00',
    totalDeposits: '0.00',
  })
})

test('a missing required input is asked for', () => {
  expect(errorsOf('/loan?principal=100')).toEqual({
    rate: 'Enter the interest rate.',
    term: 'Enter the term.',
  })
  expect(errorsOf('/future-value?rate=5&term=1')).toHaveProperty('principal')
})

test.each([
  ['currency=XYZ', 'currency'],
  ['locale=xx', 'locale'],
  ['rate=6', 'rate'],
  ['quoted=lots', 'quoted'],
  ['b.term=soon', 'b.term'],
  [`deposit=${'0'.repeat(65)}`, 'deposit'],
  ['deposit=1&depositFrequency=daily&b.term=200', 'b.term'],
  ['b.rate=10000&b.term=50', 'b.rate'],
])('%s is a fault at %s, with no result', (more, field) => {
  const link = `/future-value?principal=100&rate=5&term=1&${more}`
  expect(Object.keys(errorsOf(link))).toEqual([field])
  expect(evaluatePath(link).solved).toBeUndefined()
})

test('a rate that looks like a fraction is taken as typed, with a hint', () => {
  expect(evaluatePath('/future-value?principal=100&rate=0.05&term=1').hints[0].message).toBe(
    'We read that as 0.05%. Did you mean 5%?',
  )
  expect(evaluatePath('/future-value?principal=100&rate=0.05%25&term=1').first.form.hints).toEqual(
    [],
  )
})

test('a fault in a repeated field names its row, counting the empty ones', () => {
  expect(
    evaluatePath('/loan?principal=900&rate=5&term=1&lumpAt=&lump=&lumpAt=13&lump=5').errors,
  ).toMatchObject([{ field: 'lumpAt', index: 1 }])
})

test.each([
  [
    '/future-value?term=5.0&termUnit=YEARS&rate=6+%25&principal=$10,000&deposit=0&fbclid=1',
    '?principal=10000&rate=6&term=5',
  ],
  [
    '/future-value?principal=1.234,5&rate=3,125&term=1&locale=de-de',
    '?principal=1234%2C5&rate=3%2C125&term=1&locale=de-DE',
  ],
  [
    '/simple-interest?principal=1&rate=1&span=dates&start=Mar+4+2026&end=4/5/2026&term=9',
    '?principal=1&rate=1&start=2026-03-04&end=2026-04-05',
  ],
  [
    '/credit-card?balance=900&rate=20&payment=90&minimumPercent=1&minimumFloor=0',
    '?balance=900&rate=20&payment=90&minimumFloor=0',
  ],
  [
    '/future-value?principal=5abc&rate=6&term=5&b.deposit=0',
    '?principal=5abc&rate=6&term=5&b.deposit=0',
  ],
])('the short link for %s is %s', (link, expected) => {
  expect(shortLink(link)).toBe(expected)
})

test('a spreadsheet formula uses the locale’s separators', () => {
  expect(answerOf('/future-value?principal=1000&rate=4,5&term=3&locale=de-DE').formula.text).toBe(
    '=ROUND(FV(4,5%;3;0;-1000);2)',
  )
})
