import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { wholeList } from '../statements/list'
import { readStatementFile } from '../statements/read-file'
import { checkOf, readingOf } from '../testing/checks'
import { pdfOf, savedPdf, SIX_MONTHS } from '../testing/pdf-writer'
import { viewOf } from './check'
import { openFiles } from './sources'

const monthly = (name, months = SIX_MONTHS) => months.map((month) => savedPdf(`${name}-${month}`))
const asFiles = (pdfs) => pdfs.map((bytes, at) => new File([bytes], `${at + 1}.pdf`))

test.each([
  [
    'savings',
    monthly('savings').toReversed(),
    {},
    { opening: '24318.52', closing: '35191.43', verdict: 'agrees' },
  ],
  [
    'a slip',
    monthly('one-month-short'),
    {},
    { verdict: 'differs', sentence: expect.stringContaining('January is $9.37 short') },
  ],
  [
    'a ZIP',
    [zipSync(Object.fromEntries(monthly('savings').map((pdf, at) => [`${at}.pdf`, pdf])))],
    {},
    { closing: '35191.43' },
  ],
  [
    'a loan',
    [savedPdf('home-loan')],
    { locale: 'en-AU' },
    { kind: 'loan', closing: '430012.57', lastDay: '2026-03-31', verdict: 'agrees' },
  ],
  [
    'a card',
    [savedPdf('card')],
    {},
    { kind: 'card', closing: '3405.96', proof: 'totals', verdict: 'agrees' },
  ],
  [
    'tax',
    [savedPdf('tagesgeld')],
    { locale: 'de-DE' },
    { currency: 'EUR', closing: '35040.98', verdict: 'agrees' },
  ],
  [
    'lakhs',
    [savedPdf('savings-india')],
    { password: 'ASHA0101' },
    { currency: 'INR', closing: '806084.61', verdict: 'agrees' },
  ],
])('reads and checks %s', async (_, files, answers, expected) => {
  expect(await readingOf(files, answers)).toMatchObject([expected])
})

test('a missing month is named, and a month given twice counts once', async () => {
  const months = ['2025-10', '2025-11', '2025-11', '2025-12', '2026-02', '2026-03']
  const [account] = await readingOf(monthly('one-month-short', months))
  expect(account).toMatchObject({ verdict: 'agrees', proof: 'balances' })
  expect(account.sentence).toContain('Nothing here covers January 2026')
  expect(account.printed.filter(({ figure }) => figure === 'days')).toHaveLength(5)
})

test('each row has its file and its page, and a link keeps the verdict but not the names', async () => {
  const view = viewOf(await openFiles(asFiles(monthly('savings'))), {})
  const interest = view.reading.rows.find(([, , , kind]) => kind === 'interest')
  expect(interest.slice(-2)).toEqual([2, '1.pdf'])
  const entries = new URLSearchParams(view.search).get('entries')
  expect(entries).not.toMatch(/pdf|deposit|123456789/i)
  expect(viewOf([{ text: entries }], {}).verdict).toEqual(view.verdict)
  expect(wholeList(checkOf(entries).asRead, { isDescribed: false })).toBe(entries)
})

test('a calculator’s box takes a PDF, and sends a locked one to the check', async () => {
  const [open, locked] = asFiles([savedPdf('home-loan'), savedPdf('savings-india')])
  expect((await readStatementFile(open)).value).toContain('2025-10-31 -2088.87 interest')
  expect((await readStatementFile(locked)).message).toMatch(/locked.*statement check/)
})

const STATEMENT = `Example Bank          Statement period 03/01/2026 to 03/31/2026
Beginning balance      1,000.00
Ending balance         1,310.00

Date     Description        Amount
03/11    Deposit            310.00`

describe('a password', () => {
  test.each(['1.3', '1.5', '1.7', '1.7ext3'])(
    'opens a PDF %s, if it is the right one',
    async (pdfVersion) => {
      const pdf = await pdfOf(STATEMENT, { password: 'Pat 0101', pdfVersion })
      await expect(readingOf([pdf])).rejects.toMatchObject({
        needs: 'password',
        message: /is locked/,
      })
      await expect(readingOf([pdf], { password: 'pat' })).rejects.toMatchObject({
        needs: 'password',
      })
      expect(await readingOf([pdf], { password: 'Pat 0101' })).toMatchObject([
        { closing: '1310.00' },
      ])
    },
  )

  test('does no harm to a file that needs none, and is not kept', async () => {
    const files = asFiles([await pdfOf(STATEMENT), savedPdf('savings-india')])
    const sources = await openFiles(files, { password: 'ASHA0101' })
    expect(sources).toHaveLength(2)
    expect(JSON.stringify(sources)).not.toContain('ASHA0101')
  })
})

test.each([
  ['a scan', savedPdf('scan'), /picture.*type in its rows/],
  ['a quote', savedPdf('not-a-statement'), /didn’t find a statement/],
  ['half a file', savedPdf('card').subarray(0, 2000), /damaged/],
])('%s is refused', async (_, bytes, message) => {
  await expect(readingOf([bytes])).rejects.toThrow(message)
})

test('more than 300 pages in all are refused before any is read', async () => {
  const pdf = await pdfOf(STATEMENT + '\f'.repeat(150))
  const steps = []
  const opening = openFiles(asFiles([pdf, pdf]), { onProgress: ({ of }) => steps.push(of) })
  await expect(opening).rejects.toThrow(/more than 300 pages/)
  expect(steps).toEqual(['file', 'file'])
})
