import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { answerOf, resultsOf } from '../../testing/answers'
import { asCsv, madeUpAccount } from '../../testing/made-up-account'
import { SAMPLE_STATEMENT } from '../../topics/saving/daily-interest/sample'

const linkOf = (entries) => `/daily-interest?${new URLSearchParams({ entries })}`
const said = (entries) => {
  const { sentence, notes } = answerOf(linkOf(entries))
  return [sentence.before, sentence.figure, sentence.after, ...notes].join(' ')
}
const statement = (terms) => asCsv(madeUpAccount(terms))

test('finds the rate and the day of its change, for any account', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 2_000_000_000 }),
      fc.integer({ min: 20, max: 110 }),
      fc.constantFrom(-50, -25, 10, 25, 75),
      fc.integer({ min: 10, max: 28 }),
      (seed, twentieths, change, day) => {
        const rate = twentieths * 5
        const entries = statement({
          seed,
          rates: { '2021-01-01': rate, [`2021-04-${day}`]: rate + change },
        })
        expect(resultsOf(linkOf(entries))).toMatchObject({
          rate: (rate / 100).toFixed(8),
          latestRate: ((rate + change) / 100).toFixed(8),
          periodsAgreeing: '9',
        })
        expect(said(entries)).toContain(`Apr ${day}, 2021`)
      },
    ),
    { numRuns: 25 },
  ))

test('finds a year of 360 days', () => {
  const { conventions, results } = answerOf(linkOf(statement({ yearDays: 360 })))
  expect(JSON.stringify(conventions)).toContain('360')
  expect(results.find(({ name }) => name === 'rate').value).toBe('4.25000000')
})

test('one wrong payment is a gap to ask about, and no pair of invented rates', () => {
  const words = said(statement({ slips: { '2021-05-31': -735 } }))
  expect(words).toMatch(/May 2021 is \$7\.35 short at 4\.25%\. The other 8 agree/)
  expect(words).toContain('something to ask the bank about')
})

test('one payment is too little to check', () => {
  expect(said(statement({ months: 1 }))).toContain('too little here to check')
})

test('a payment whose period began before the statement is not checked', () => {
  const rows = statement().split('\n').slice(2)
  const fromMidMarch = [
    'Date,Description,Amount,Balance',
    ...rows.filter((row) => row > '2021-03-15'),
  ]
  expect(said(fromMidMarch.join('\n'))).toMatch(
    /4\.25%.*All 6 payments.*Mar 31, 2021 isn’t checked/,
  )
})

test('the sample is explained whole', () => {
  expect(said(SAMPLE_STATEMENT)).toMatch(
    /4\.25%.*cut it to 4\.00% on Mar 18, 2026\. All 9 payments/,
  )
})

test('only the interest that was checked is called right', () => {
  // 10,040.55 × 4% × 31 ÷ 365 = 34.11
  const link = `${linkOf('2026-04-30 40.55 interest\n2026-05-31 34.11 interest')}&principal=10000&rate=4&start=2026-04-12`
  expect(answerOf(link).sentence.figure).toBe('$34.11')
})

test('interest that is paid in whole rupees agrees', () => {
  // At 3%: 500,000 × 90 days is 3,698.63; 503,699 × 91 is 3,767.39; 507,466 × 92 is 3,837.28.
  const entries = '2025-03-31 3699 interest\n2025-06-30 3767 interest\n2025-09-30 3837 interest'
  expect(
    resultsOf(`${linkOf(entries)}&principal=500000&start=2025-01-01&currency=INR`),
  ).toMatchObject({ rate: '3.00000000', periodsAgreeing: '3' })
})
