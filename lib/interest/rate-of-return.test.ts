import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Decimal } from './decimal'
import { rateOfReturn } from './rate-of-return'

function solve(amounts) {
  const { rate, otherRates } = rateOfReturn({
    flows: amounts.map((amount, step) => ({ step, amount: new Decimal(amount) })),
    stepsPerRate: 1,
  })
  return [rate, ...otherRates].map((found) => found.toDecimalPlaces(7).plus(0).toNumber())
}

// Each is a polynomial in 1 + r, built from the roots that are expected.
test.each([
  { why: 'one root', amounts: [-100, 110], rates: [0.1] },
  { why: 'no gain', amounts: [-100, 40, 60], rates: [0] },
  { why: 'two positive roots', amounts: [-100, 230, -132], rates: [0.1, 0.2] },
  {
    why: 'a positive root before a nearer negative one',
    amounts: [-1000, 2490, -1485],
    rates: [0.5, -0.01],
  },
  { why: 'two negative roots', amounts: [-100, 140, -45], rates: [-0.1, -0.5] },
  {
    why: 'two roots almost together',
    amounts: [-100_000, 220_010, -121_011],
    rates: [0.1, 0.1001],
  },
  { why: 'a root that only touches zero', amounts: [-100, 220, -121], rates: [0.1] },
  { why: 'nearly everything lost', amounts: [-1_000_000, 1], rates: [-0.999999] },
])('$why', ({ amounts, rates }) => {
  expect(solve(amounts)).toEqual(rates)
})

test.each([[[100, 50]], [[-100, 50, -100]]])('no rate fits %j', (amounts) => {
  expect(() => solve(amounts)).toThrow('no-rate-fits')
})

test('finds the rate that a fund really grew at', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: -60, max: 200 }),
      fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 1, maxLength: 30 }),
      (percent, paidIn) => {
        const worth = paidIn.reduce(
          (balance, amount) => (balance + amount) * (1 + percent / 100),
          0,
        )
        expect(solve([...paidIn.map((amount) => -amount), worth])).toEqual([percent / 100])
      },
    ),
  )
})
