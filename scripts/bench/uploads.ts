import { groupBy } from '../../lib/statements/group-by'
import { asCsv, type MadeUpAccount, madeUpAccount } from '../../lib/testing/made-up-account'
import { pdfOf } from '../../lib/testing/pdf-writer'
import { LEDGER, printStatement } from '../../lib/testing/printed-statement'
import { WRITERS } from '../../lib/testing/statement-writers'

export interface Upload {
  path: string
  file: string | Uint8Array
}

/** Two hundred rows a year, with the rate changing three times. */
const accountOf = (rows: number): MadeUpAccount =>
  madeUpAccount({
    months: rows * 0.06,
    movements: rows * 0.94 - 1,
    rates: { '2021-01-01': 50, '2022-06-16': 175, '2023-03-09': 425, '2024-10-22': 380 },
  })

export const statementOf = (rows: number): string => asCsv(accountOf(rows))

/** Twelve monthly statements of four pages and about 120 rows each. */
export async function yearOfPdfs(): Promise<Uint8Array[]> {
  const account = madeUpAccount({ months: 12, movements: 1440 })
  const months = [...groupBy(account.rows, ({ date }) => date.slice(0, 7))]
  return Promise.all(
    months.map(([month, rows]) => {
      const listed = rows.map(({ date, cents, label }) => ({
        day: Number(date.slice(8)) - 1,
        cents: Number(cents),
        description: label,
      }))
      const opening = Number(rows[0]!.balance - rows[0]!.cents)
      const own = { start: `${month}-01`, days: listed.at(-1)!.day + 1, opening, rows: listed }
      return pdfOf(printStatement(own, { ...LEDGER, rowsAPage: Math.ceil(rows.length / 4) }))
    }),
  )
}

function longestPdf(): Promise<Uint8Array> {
  const { opening, rows } = accountOf(10_000)
  const listed = rows.map(({ date, cents, label }) => ({
    day: (Date.parse(date) - Date.parse('2021-01-01')) / 86_400_000,
    cents: Number(cents),
    description: label,
  }))
  const whole = {
    start: '2021-01-01',
    days: listed.at(-1)!.day + 1,
    opening: Number(opening),
    rows: listed,
  }
  return pdfOf(printStatement(whole, { ...LEDGER, dates: 'DD/MM/YYYY', rowsAPage: 34 }))
}

/** One account in each format that is read. */
export function inEveryFormat(rows: number): Promise<[format: string, upload: Upload][]> {
  const account = accountOf(rows)
  return Promise.all(
    Object.entries(WRITERS).map(async ([format, write]) => [
      format,
      { path: '/api/v1/daily-interest', file: await write(account) },
    ]),
  )
}

/** The heaviest uploads inside the limits. */
export async function costlyUploads(): Promise<Record<string, Upload>> {
  const account = accountOf(10_000)
  const file = asCsv(account)
  const wordy = account.rows.map((row) => ({
    ...row,
    label: row.label.padEnd(950, ' x'),
  }))
  return {
    ...Object.fromEntries(
      (await inEveryFormat(10_000)).map(([format, upload]) => [
        `${format} of 10,000 entries over 50 years`,
        upload,
      ]),
    ),
    'That CSV, with descriptions that fill 10 MB': {
      path: '/api/v1/daily-interest',
      file: asCsv({ ...account, rows: wordy }),
    },
    'That CSV, with 80 columns': {
      path: '/api/v1/daily-interest',
      file: file.replaceAll('\n', `${',Note'.repeat(76)}\n`),
    },
    'That CSV, for the statement check': { path: '/api/v1/check', file },
    'Those entries as a PDF of 295 pages': { path: '/api/v1/check', file: await longestPdf() },
    'That CSV, for its schedule': { path: '/api/v1/daily-interest.csv', file },
    'That CSV, as cash flows': { path: '/api/v1/rate-of-return', file },
    'That CSV with scripts off, and then its page: two requests': {
      path: '/send/daily-interest',
      file,
    },
  }
}
