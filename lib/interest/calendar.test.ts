import { expect, test } from 'vitest'
import { addDays, toIsoDate } from './calendar'

test('adding days agrees with Date on every day of the 400-year cycle, forward and back', () => {
  const wrong = []
  for (let days = -73_100; days <= 73_100; days += 1) {
    const expected = new Date(Date.UTC(2000, 1, 29 + days)).toISOString().slice(0, 10)
    const date = addDays({ date: { year: 2000, month: 2, day: 29 }, days })
    if (toIsoDate(date) !== expected) wrong.push(expected)
  }
  expect(wrong).toEqual([])
})
