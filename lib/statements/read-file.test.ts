import * as fc from 'fast-check'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { createFormat } from '../format/format'
import { toIsoDate } from '../interest/calendar'
import { asCsv, madeUpAccount, plain } from '../testing/made-up-account'
import { WRITERS } from '../testing/statement-writers'
import { warningIn } from './notes'
import { readStatementFile } from './read-file'
import { readStatement } from './read-statement'

const format = createFormat({ currency: 'USD', locale: 'en-US' })

async function read(contents) {
  const text = await readStatementFile(new Blob([contents]))
  return text.ok ? readStatement(text.value, { format, choices: {} }).reading : text
}

const found = ({ opening, entries }) => [
  opening?.value.toFixed(2),
  ...entries.map(({ date, amount, kind }) => [
    toIsoDate(date),
    amount.toFixed(2),
    kind === 'interest',
  ]),
]

const expected = ({ opening, rows }) => [
  plain(opening),
  ...rows.map(({ date, cents, isInterest }) => [date, plain(cents), isInterest]),
]

const accounts = fc
  .record({
    seed: fc.integer({ min: 1, max: 2_000_000_000 }),
    months: fc.integer({ min: 2, max: 14 }),
    movements: fc.integer({ min: 4, max: 50 }),
  })
  .map(madeUpAccount)

describe.each(Object.entries(WRITERS))('%s', (name, write) => {
  test('is read back as it was written', () =>
    fc.assert(
      fc.property(accounts, async (account) => {
        const reading = await read(await write(account))
        expect(reading.message).toBeUndefined()
        expect(found(reading.value)).toEqual(expected(account))
        expect(warningIn(reading.value.notes, format)).toBeUndefined()
      }),
      { numRuns: 20 },
    ))

  // OFX and QIF state one balance at most, so nothing in them can show that a digit has changed.
  const canProve = !/OFX|QIF/.test(name)

  test('with bytes lost or changed, gives a message, a warning or amounts that were written', () =>
    fc.assert(
      fc.property(
        accounts,
        fc.nat(999),
        fc.nat(12),
        fc.constantFrom('', '7', ',', '"', '-', '<', '\n', '\0'),
        async (account, place, lost, added) => {
          const bytes = Buffer.from(await write(account))
          const at = Math.floor((bytes.length * place) / 1000)
          const reading = await read(
            Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + lost)]),
          )
          if (!reading.ok) {
            expect(reading.message).toMatch(/\w+ \w+.*[.?]$/)
            return
          }
          const { entries, notes, opening } = reading.value
          const warning = warningIn(notes, format)
          if (!canProve || warning || !opening) return
          // No balance comes before the first row, so that one amount cannot be proved.
          const written = account.rows.map(({ cents }) => plain(cents))
          const invented = entries
            .slice(1)
            .filter(({ amount }) => !written.includes(amount.toFixed(2)))
          expect(invented.map(({ amount }) => amount.toFixed(2))).toEqual([])
        },
      ),
      { numRuns: 40 },
    ))
})

test.each(['OFX in SGML', 'OFX in XML', 'camt.053', 'MT940', 'XLSX'])(
  'a download of %s that was cut short is refused',
  async (name) => {
    const bytes = Buffer.from(await WRITERS[name](madeUpAccount()))
    expect((await read(bytes.subarray(0, bytes.length * 0.7))).ok).toBe(false)
  },
)

test.each([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['semicolons', (text) => text.replaceAll(',', ';').replace(/(?<=\d)\.(?=\d)/g, ',')],
  [
    'exponents',
    (text) =>
      text.replace(/-?\d+\.\d\d/g, (sum) =>
        Number(sum)
          .toExponential()
          .replace(/e(.)/, 'E$10')
          .replace(/^(-?\d)E/, '$1.0E'),
      ),
  ],
  ['small letters', (text) => text.toLowerCase()],
  ['short American dates', (text) => text.replace(/20(\d\d)-0?(\d+)-0?(\d+)/g, '$2/$3/$1')],
  ['no trailing zeros', (text) => text.replace(/(\.\d)0\b/g, '$1').replace(/\.0\b/g, '')],
  ['a title and empty rows', (text) => `My savings 2021,,,\n${text.replaceAll('\n', '\n,,,\n')}`],
])('a file saved again with %s reads the same', async (_, save) => {
  const account = madeUpAccount()
  expect(found((await read(save(asCsv(account)))).value)).toEqual(expected(account))
})

test('an entity that a file declares stays as it was written', async () => {
  const file = WRITERS['camt.053'](madeUpAccount())
    .replace('<Document>', '<!DOCTYPE Document [<!ENTITY word "expanded">]><Document>')
    .replace('Payroll', '&word;')
  const { value } = await readStatementFile(new Blob([file]))
  expect(value).toContain('&word;')
  expect(value).not.toContain('expanded')
})

test('files past the limits are refused', async () => {
  const sheet = zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(50_000_001) }, { level: 1 })
  expect((await read(sheet)).message).toMatch(/50 MB unpacked/)
  expect((await read(asCsv(madeUpAccount({ movements: 10_000 })))).message).toMatch(/10,000/)
})

test.each([
  [
    'a fee that the amount includes',
    'Date,Amount,Description,RunningBalance,Total fees\n2025-01-02,100.00,In,100.00,0\n2025-01-20,-50.65,Out,49.35,0.65\n2025-01-31,0.20,Interest,49.55,0',
  ],
  [
    'a line about the account',
    'Livret;Epargne;31/01/2025;49,55\n02/01/2025;VIR;;100,00\n20/01/2025;VIR;;-50,65\n31/01/2025;INTERETS;;0,20',
  ],
  [
    'a credit union’s word, and an undated total',
    'Date,Description,Amount\n2025-01-02,In,100.00\n2025-01-20,Out,-50.65\n2025-01-31,Dividend,0.20\n,Saldo contabile finale,49.55',
  ],
])('reads a statement with %s', async (_, text) => {
  expect(found((await read(text)).value).slice(1)).toEqual([
    ['2025-01-02', '100.00', false],
    ['2025-01-20', '-50.65', false],
    ['2025-01-31', '0.20', true],
  ])
})
