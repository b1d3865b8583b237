// Statements are drawn in varied layouts, as real PDFs, and read back.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { readingOf } from '../../testing/checks'
import { pdfOf } from '../../testing/pdf-writer'
import { isoDay, layouts, months, printStatement } from '../../testing/printed-statement'

const { numRuns: RUNS } = fc.readConfigureGlobal()
const plain = (cents) => (cents / 100).toFixed(2)
const read = async (text, { font }) => readingOf([await pdfOf(text, { font })])

function expectWhole(account, month) {
  const closing = month.rows.reduce((sum, { cents }) => sum + cents, month.opening)
  expect(account).toMatchObject({
    kind: 'savings',
    opening: plain(month.opening),
    closing: plain(closing),
  })
  expect(account.proof).not.toBe('none')
  expect(
    account.entries.map((entry, at) => `${account.dates[at].slice(0, 5)}${entry}`).sort(),
  ).toEqual(
    month.rows
      .map(
        ({ day, cents, description }) =>
          `${isoDay(month, day)} ${plain(cents)}${description.startsWith('Interest') ? ' interest' : ''}`,
      )
      .sort(),
  )
}

test('any layout is read back whole, and proved', async () => {
  await fc.assert(
    fc.property(months, layouts, async (month, layout) => {
      const accounts = await read(printStatement(month, layout), layout)
      expect(accounts).toHaveLength(1)
      expectWhole(accounts[0], month)
    }),
    { numRuns: 2 * RUNS },
  )
})

test('two accounts in a file are read apart', async () => {
  await fc.assert(
    fc.property(months, months, layouts, async (one, other, layout) => {
      const second = printStatement(other, layout).replaceAll('2345 678', '9999 000')
      const accounts = await read(`${printStatement(one, layout)}\n\f${second}`, layout)
      expect(accounts).toHaveLength(2)
      ;[one, other].forEach((month, at) => expectWhole(accounts[at], month))
    }),
    { numRuns: RUNS / 2 },
  )
})

const changed = (change) => (rows, at) =>
  rows.with(at, { ...rows[at], ...change(rows[at]), of: rows[at] })
const hasSigns = ({ list }) => list !== 'unsigned'

test.each([
  ['dropped', (rows, at) => rows.toSpliced(at, 1)],
  ['printed twice', (rows, at) => rows.toSpliced(at, 0, rows[at])],
  ['a cent out', changed(({ cents }) => ({ cents: cents + Math.sign(cents) }))],
  ['ten times its amount', changed(({ cents }) => ({ cents: 10 * cents }))],
  ['on the other side', changed(({ cents }) => ({ cents: -cents, check: undefined })), hasSigns],
  ['dated before the period', changed(() => ({ day: -20 }))],
  ['dated after the period', changed(() => ({ day: 45 }))],
  [
    'a day out, against daily balances',
    changed(({ day }) => ({ day: day === 29 ? 28 : day + 1 })),
    ({ balances }) => balances === 'daily table',
  ],
])('a row that is %s never keeps its proof', async (_, tamper, applies = () => true) => {
  await fc.assert(
    fc.property(months, layouts.filter(applies), fc.nat(), async (month, layout, place) => {
      const listed = tamper(month.rows, place % month.rows.length)
      const accounts = await read(printStatement(month, layout, listed), layout)
      expect(accounts.map(({ proof }) => proof)).toEqual(['none'])
      expect(accounts[0].verdict).toMatch(/unsure|no-interest/)
    }),
    { numRuns: RUNS / 2 },
  )
})

test('two rows that cancel out cannot both be dropped, since the totals have them', async () => {
  await fc.assert(
    fc.property(months, layouts, async (month, layout) => {
      const pair = [2500, -2500].map((cents) => ({ day: 0, cents, description: 'Sweep' }))
      const text = printStatement({ ...month, rows: [...pair, ...month.rows] }, layout, month.rows)
      expect((await read(text, layout)).map(({ proof }) => proof)).toEqual(['none'])
    }),
    { numRuns: RUNS / 2 },
  )
})
