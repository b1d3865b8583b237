import { expect, test } from 'vitest'
import { readingOf } from '../testing/checks'
import { madeUpAccount, plain } from '../testing/made-up-account'
import { WRITERS } from '../testing/statement-writers'

const { opening, rows } = madeUpAccount({ movements: 40 })
const WHOLE = {
  opening: plain(opening),
  closing: plain(rows.at(-1).balance),
  dates: rows.map(({ date }) => date),
}

function months(first, last = first, format = 'German CSV in Windows-1252') {
  const own = rows.filter(
    ({ date }) => Number(date.slice(5, 7)) >= first && Number(date.slice(5, 7)) <= last,
  )
  return WRITERS[format]({ rows: own })
}
const GERMAN = { locale: 'de-DE' }

test('monthly files in any order are one account', async () => {
  const files = [5, 1, 9, 3, 2, 8, 4, 7, 6].map((month) => months(month))
  expect(await readingOf(files, GERMAN)).toMatchObject([
    { ...WHOLE, proof: 'balances', verdict: 'agrees' },
  ])
})

test('an overlap, and a file given twice, count once', async () => {
  expect(await readingOf([months(1, 6), months(4, 9), months(4, 9)], GERMAN)).toMatchObject([
    { ...WHOLE, verdict: 'agrees' },
  ])
})

test('a missing month is named, and not checked', async () => {
  const [{ verdict, sentence, closing, results }] = await readingOf(
    [months(1, 4), months(6, 9)],
    GERMAN,
  )
  expect({ verdict, closing, difference: results.difference }).toEqual({
    verdict: 'agrees',
    closing: WHOLE.closing,
    difference: '0.00',
  })
  expect(sentence).toMatch(/Nothing here covers May 2021,/)
})

test('two accounts over the same months stay apart, in the files’ order', async () => {
  const other = madeUpAccount({ seed: 9 })
  const accounts = await readingOf([WRITERS.CSV(other), WRITERS.CSV({ opening, rows })])
  expect(accounts.map((account) => account.opening)).toEqual([plain(other.opening), WHOLE.opening])
})

const dated = (...days) =>
  ['Date,Description,Amount', ...days.map((day) => `${day},Shop,-1.00`)].join('\n')

test('a missing month is found with no balances to show it', async () => {
  const [{ sentence }] = await readingOf(
    [
      dated('2026-05-01', '2026-05-31').replace(/Shop,-1.00$/, 'Interest,1.00'),
      dated('2026-07-01'),
    ],
    { principal: '300' },
  )
  expect(sentence).toContain('Nothing here covers June 2026')
})

test('files that follow each other, with balances that do not meet, are two accounts', async () => {
  const file = (day, balance) =>
    `Date,Description,Amount,Balance\n${day},Gift,5.00,${balance}.00\n${day},Gift,5.00,${balance + 5}.00`
  expect(await readingOf([file('2026-05-31', 100), file('2026-06-01', 900)])).toHaveLength(2)
})

test('one file’s dates settle the order of another’s', async () => {
  const [{ dates }] = await readingOf([dated('02/03/2026'), dated('01/28/2026')], {
    locale: 'en-GB',
  })
  expect(dates).toEqual(['2026-01-28', '2026-02-03'])
})

test('what a file shows wins over the order and the currency that were given', async () => {
  const text = dated('28/01/2026').replace('-1.00', '-£1.00')
  expect(await readingOf([text], { dateOrder: 'mdy', currency: 'EUR' })).toMatchObject([
    { dates: ['2026-01-28'], currency: 'GBP' },
  ])
})

test('a message names its file, and the limits are for all the files together', async () => {
  await expect(readingOf([dated('01/28/2026'), 'Hello'])).rejects.toThrow(
    /^file 2: No dated entries/,
  )
  await expect(readingOf(Array(61).fill('x'))).rejects.toThrow(/60 files/)
  await expect(readingOf(Array(2).fill(dated(...Array(5001).fill('2026-01-28'))))).rejects.toThrow(
    /10,000 entries/,
  )
})
