import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { resultsOf } from '../testing/answers'
import { ANNUAL_REST } from './annual-rest'
import { Decimal } from './decimal'
import { EQUAL_PRINCIPAL } from './equal-principal'
import { flatRate, trueRate } from './flat-rate'
import { interestOnly } from './interest-only'
import { NO_CHANGES } from './loan'
import { paymentBy, principalBy, rateBy } from './loan-method'
import { toDecimal, total } from './minor-units'
import { nominal } from './rate'

const METHODS = [
  EQUAL_PRINCIPAL,
  interestOnly(),
  interestOnly(6),
  flatRate('actuarial'),
  flatRate('rule-of-78'),
  ANNUAL_REST,
]

const agreed = (principal, percent, count) => ({
  principal,
  count,
  balloon: 0n,
  rate: nominal({ annual: new Decimal(percent).div(100), compounding: 'monthly' }),
  timetable: { frequency: 'monthly' },
})
const solved = (method, loan) => ({ ...loan, payment: paymentBy(method, loan) })

const loans = fc
  .tuple(
    fc.bigInt({ min: 100_000n, max: 90_000_000n }),
    fc.integer({ min: 50, max: 1800 }),
    fc.integer({ min: 2, max: 240 }),
  )
  .map(([principal, points, count]) => agreed(principal, points / 100, count))

test('every kind repays exactly what was borrowed, and never goes below zero', async () => {
  const changes = fc.record({
    extra: fc.constantFrom(0n, 5000n),
    afterLump: fc.constantFrom('shorten', 'lower'),
  })
  await fc.assert(
    fc.property(fc.constantFrom(...METHODS), loans, changes, (method, loan, change) => {
      const { rows } = method.repay(solved(method, loan), {
        ...NO_CHANGES,
        ...change,
        lumps: [{ at: 1, amount: 900n }],
      })
      expect(total(rows.map(({ principal }) => principal))).toBe(loan.principal)
      expect(rows.length).toBeLessThanOrEqual(loan.count)
      expect(rows.every(({ balance, payment }) => balance >= 0n && payment >= 0n)).toBe(true)
    }),
  )
})

test('solving for the amount or the rate gives back a loan with that payment', async () => {
  await fc.assert(
    fc.property(fc.constantFrom(...METHODS), loans, (method, terms) => {
      const loan = solved(method, terms)
      for (const found of [
        { principal: principalBy(method, loan) },
        { rate: rateBy(method, loan) },
      ])
        expect(
          Math.abs(Number(paymentBy(method, { ...loan, ...found }) - loan.payment)),
        ).toBeLessThanOrEqual(1)
    }),
    { numRuns: 30 },
  )
})

test('a flat loan’s rows add up to its agreed interest, by either rebate', async () => {
  await fc.assert(
    fc.property(fc.constantFrom('actuarial', 'rule-of-78').map(flatRate), loans, (method, loan) => {
      const expected = toDecimal(loan.principal)
        .times(loan.rate.annual)
        .times(loan.count)
        .div(12)
        .round()
      expect(String(method.repay(solved(method, loan), NO_CHANGES).interest)).toBe(
        expected.toFixed(),
      )
    }),
  )
})

test.each([
  [3, '14.94'],
  [21, '18.18'],
  [60, '17.27'],
])('10%% flat over %i months is truly %s%%', (count, expected) => {
  expect(
    trueRate(solved(flatRate('actuarial'), agreed(5_000_000n, 10, count)))
      .times(100)
      .toFixed(2),
  ).toBe(expected)
})

test('the Rule of 78s puts 12/78 of a year’s interest in the first month', () => {
  const method = flatRate('rule-of-78')
  const { rows } = method.repay(solved(method, agreed(780_000n, 10, 12)), NO_CHANGES)
  expect(rows.map(({ interest }) => Number(interest) / 1000)).toEqual([
    12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1,
  ])
})

test('a payment that is rounded up can end a small loan early', () => {
  // 100 over 60 months needs 1.67; at 2 a month it is gone after 50.
  expect(resultsOf('/loan?principal=100&rate=0&term=5&paymentRounding=whole-up')).toMatchObject({
    paymentCount: '50',
    finalPayment: '2.00',
  })
})
