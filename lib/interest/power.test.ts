import SharedDecimal from 'decimal.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Decimal } from './decimal'
import { power } from './power'

const Wide = SharedDecimal.clone({ precision: 70 })

test('agrees to 37 digits with a logarithm worked to 70', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1_010_000 }),
      fc.integer({ min: 0, max: 365_000 }),
      fc.constantFrom(2, 12, 26, 52, 365),
      (units, numerator, denominator) => {
        const base = new Decimal(units).div(10_000)
        const expected = new Wide(base).pow(new Wide(numerator).div(denominator))
        const error = expected
          .div(power({ base, numerator: new Decimal(numerator), denominator }))
          .minus(1)
        expect(error.abs().toNumber()).toBeLessThan(1e-37)
      },
    ),
  )
})
