import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { addDays, fromIsoDate } from './calendar'
import { yearFraction } from './day-count'

function years(dayCount, start, end) {
  const { numerator, denominator } = yearFraction({ dayCount, start, end })
  return numerator / denominator
}

test.each([
  ['act-365', '2024-01-01', '2025-01-01', 366 / 365],
  ['act-360', '2007-02-28', '2007-03-31', 31 / 360],
  ['act-act', '2003-11-01', '2004-05-01', 61 / 365 + 121 / 366],
  ['act-act', '1899-07-01', '1901-01-01', 184 / 365 + 1],
  ['30-360-bond', '2007-02-28', '2007-08-31', 183 / 360],
  ['30-360-us', '2007-02-28', '2007-08-31', 180 / 360],
  ['30e-360', '2007-02-28', '2007-08-31', 182 / 360],
  ['30-360-us', '2007-02-28', '2008-02-29', 360 / 360],
  ['30-360-us', '2008-02-28', '2008-08-31', 183 / 360],
  ['30-360-bond', '2007-01-31', '2007-03-31', 60 / 360],
])('%s from %s to %s', (dayCount, start, end, expected) => {
  expect(years(dayCount, fromIsoDate(start), fromIsoDate(end))).toBeCloseTo(expected, 14)
})

describe.each(['act-365', 'act-360', 'act-act', '30-360-us', '30-360-bond', '30e-360'])(
  '%s',
  (dayCount) => {
    const dates = fc
      .integer({ min: 0, max: 20_000 })
      .map((days) => addDays({ date: fromIsoDate('1990-01-01'), days }))

    test('no days are no time', async () => {
      await fc.assert(
        fc.property(dates, (date) => void expect(years(dayCount, date, date)).toBe(0)),
      )
    })

    test('is never negative, and stays near the calendar', async () => {
      await fc.assert(
        fc.property(dates, fc.integer({ min: 1, max: 4000 }), (date, days) => {
          const fraction = years(dayCount, date, addDays({ date, days }))
          expect(fraction).toBeGreaterThanOrEqual(0)
          expect(Math.abs(fraction - days / 365.25)).toBeLessThan(0.012 + (0.015 * days) / 365)
        }),
      )
    })
  },
)
