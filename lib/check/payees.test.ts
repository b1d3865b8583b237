import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { resultsOf } from '../testing/answers'
import { readStatementFile } from '../statements/read-file'
import { readingOf } from '../testing/checks'
import { madeUpAccount, plain } from '../testing/made-up-account'
import { WRITERS } from '../testing/statement-writers'

const AWKWARD = [
  'SUNOCO NEW BALTIMORE MI',
  'NEW BALANCE',
  'PAYMENT OF CURRENT BALANCE',
  'Solde de tout compte',
  'TOTAL',
  'Total Wine & More',
  'DECLINED ITEM FEE',
  'POINTS OF INTEREST TOURS',
  'Special Interest Books',
  'Pending Bros Plumbing',
  'Opening Night Tickets',
  'Balance Yoga Studio',
  'Saldo Restaurant',
  'Closing Costs Escrow',
  'Brought Forward Films',
  'Tax Refund',
  'Credit Card Payment Thank You',
  'Home Loan Repayment',
  'DR PEPPER',
  'CR Laurence',
  'Date Night Cinema',
  'USD Bookstore',
  '7-Eleven 2291',
  'May Day Florist',
]
const WORDS = AWKWARD.flatMap((name) => name.split(' ')).filter(
  (word) => !/interest|^\d+$/i.test(word),
)

// A name that is only the bank's own word for interest is interest, and one that is only a number is asked about.
const payee = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc
    .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 })
    .map((words) => words.join(' ')),
)

test.each(Object.entries(WRITERS))('no payee’s name changes an answer, in %s', (_, write) =>
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 2_000_000_000 }),
      fc.array(payee, { minLength: 1, maxLength: 12 }),
      async (seed, names) => {
        const account = madeUpAccount({ seed, months: 5, movements: 14 })
        const rows = account.rows.map((row, at) =>
          row.isInterest ? row : { ...row, label: names[at % names.length] },
        )
        const [renamed, second] = await readingOf([await write({ ...account, rows })])
        expect(second).toBeUndefined()
        expect(renamed).toMatchObject({
          kind: 'savings',
          opening: plain(account.opening),
          verdict: 'agrees',
          entries: rows.map(
            ({ date, cents, isInterest }) =>
              `${date.slice(5)} ${plain(cents)}${isInterest ? ' interest' : ''}`,
          ),
        })
        expect(renamed).toEqual((await readingOf([await write(account)]))[0])
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 100) / 4 },
  ),
)

// 9,540 for 9 days, 9,500 for 10 and 10,000 for 12, at 4% on 365 days.
test.each(AWKWARD)('January earns 32.97 in a calculator, with a payment to %s', async (name) => {
  const entry = (day, amount, payee) =>
    `<STMTTRN><TRNTYPE>OTHER<DTPOSTED>202601${day}<TRNAMT>${amount}<NAME>${payee}</STMTTRN>`
  const file = `<OFX><STMTRS><CURDEF>USD<BANKTRANLIST><DTSTART>20260101<DTEND>20260131${entry(10, '-40.00', name)}${entry(20, '500.00', 'Pay')}</BANKTRANLIST><LEDGERBAL><BALAMT>10000.00<DTASOF>20260131</LEDGERBAL></STMTRS></OFX>`
  const { value: entries } = await readStatementFile(new Blob([file]))
  expect(resultsOf(`/daily-interest?${new URLSearchParams({ entries, rate: '4' })}`).interest).toBe(
    '32.97',
  )
})
