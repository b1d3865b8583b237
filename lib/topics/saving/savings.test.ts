import { expect, test } from 'vitest'
import { sentenceText } from '../../calculator/answer'
import { answerOf, errorsOf, resultsOf } from '../../testing/answers'

test.each([
  [
    '/simple-interest?solve=principal&futureValue=5600&rate=4&term=3',
    { principal: '5000.00', interest: '600.00' },
  ],
  ['/simple-interest?solve=term&principal=5000&futureValue=5600&rate=4', { years: '3.00000000' }],
  [
    '/simple-interest?principal=3600&rate=10&start=2007-02-28&end=2007-08-31&dayCount=30-360-bond',
    { days: '183', interest: '183.00' },
  ],
  // 1,000/1.1 + 1,000/1.2 + 1,000/1.3.
  [
    '/present-value?payment=1000&paymentFrequency=annually&rate=10&compounding=simple&term=3',
    { presentValue: '2511.66' },
  ],
  // 1,000 × 1.075², and that over 1.05².
  [
    '/compound-interest?principal=1000&rate=10&term=2&tax=25&inflation=5',
    { futureValue: '1155.63', interest: '155.63', realValue: '1048.19' },
  ],
  // 10% of 1,000, 600 and 200, and then of nothing: 1,180 in all.
  [
    '/compound-interest?principal=1000&rate=10&compounding=simple&term=9&deposit=-400&depositFrequency=annually',
    { interest: '180.00', totalDeposits: '-1180.00' },
  ],
  // 50% of 1,000, 600 and 200 is 900, less four withdrawals of 400.
  [
    '/future-value?principal=1000&rate=50&compounding=simple&term=4&deposit=-400&depositFrequency=annually',
    { futureValue: '300.00' },
  ],
  // 100/3, rounded up.
  [
    '/savings-goal?futureValue=100&rate=0&term=3&termUnit=months',
    { deposit: '33.34', depositCount: '3' },
  ],
  [
    '/savings-goal?futureValue=100&principal=100&rate=1&term=1',
    { deposit: '0.00', depositCount: '0' },
  ],
  // 2 × (√1.1025 − 1).
  ['/apy?rate=10.25&rateType=effective&to=semiannually', { convertedRate: '10.00000000' }],
  // √2 − 1.
  ['/rule-of-72?solve=rate&term=2', { ruleRate: '36.00000000', rate: '41.42135624' }],
  [
    '/real-return?rate=10&tax=20&inflation=8',
    { afterTaxRate: '8.00000000', realRate: '0.00000000' },
  ],
  // 10,000 × 1.005⁴ − 300; and 1.005⁶ is the first power above 1.03.
  [
    '/cd?principal=10000&rate=6&compounding=monthly&term=1&withdrawAfter=4&penaltyMonths=6',
    { penalty: '300.00', proceeds: '9901.51', safeMonth: '6' },
  ],
  [
    '/inflation?basis=rate&amount=121&rate=10&term=2',
    { value: '146.41', buyingPower: '100.00', change: '21.00000000' },
  ],
  // The published annual averages are 9.9 and 321.943.
  ['/inflation?amount=99&from=1913&to=2025', { value: '3219.43' }],
])('%s', (link, expected) => {
  expect(resultsOf(link)).toMatchObject(expected)
})

test('says when withdrawals use the money up', () => {
  const { sentence } = answerOf('/compound-interest?principal=1000&rate=0&term=5&deposit=-75')
  expect(sentenceText(sentence)).toBe('$1,000, less $75 a month, lasts 1 year 2 months at 0%')
})

test('compares every compounding on the visitor’s numbers', () => {
  const [{ rows, current }] = answerOf(
    '/compound-interest?principal=10000&rate=6&term=5&compounding=quarterly',
  ).tables
  expect([rows[0], rows[current], rows.at(-1)]).toEqual([
    ['None', '13,000.00', '−468.55'],
    ['Quarterly', '13,468.55', '–'],
    ['Continuous', '13,498.59', '+30.04'],
  ])
})

test.each([
  ['2025-10', /shut down.*Use 2025-09 or 2025-11/],
  ['1912-12', /starts in 1913.*Use 1913-01/],
  ['2999', /doesn’t have the whole of that year/],
])('inflation to %s says why there is no figure, and what is near', (to, message) => {
  expect(errorsOf(`/inflation?amount=1&from=2000&to=${to}`).to).toMatch(message)
})
