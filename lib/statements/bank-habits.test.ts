import { expect, test } from 'vitest'
import { createFormat } from '../format/format'
import { toIsoDate } from '../interest/calendar'
import { remarksIn, warningIn } from './notes'
import { readStatementFile } from './read-file'
import { readStatement } from './read-statement'

const format = createFormat({ currency: 'USD', locale: 'en-US' })

async function read(contents: string) {
  const text = await readStatementFile(new Blob([contents]))
  const reading = text.ok ? readStatement(text.value, { format, choices: {} }).reading : text
  if (!reading.ok) return { message: reading.message }
  const { entries, opening, firstDay, notes } = reading.value
  return {
    entries: entries.map(
      ({ date, amount, kind }) =>
        `${toIsoDate(date).slice(5)} ${amount.toFixed()}${kind === 'other' ? '' : ` ${kind}`}`,
    ),
    opening: opening?.value.toFixed(),
    firstDay: firstDay && toIsoDate(firstDay),
    warning: warningIn(notes, format),
  }
}

const readInBothOrders = (rows: string[]) =>
  Promise.all(
    [rows, rows.toReversed()].map((ordered) =>
      read(['Date,Description,Amount,Balance', ...ordered].join('\n')),
    ),
  )

const entry = (type: string, amount: string, more = '') =>
  `<STMTTRN><TRNTYPE>${type}<DTPOSTED>20250210230000[-8:PST]<TRNAMT>${amount}${more}</STMTTRN>`
const ofx = (entries: string[], { currency = 'EUR', balanceDay = '20250228' } = {}) =>
  `<OFX><STMTRS><CURDEF>${currency}<BANKTRANLIST><DTSTART>20250201<DTEND>20250228${entries.join('')}</BANKTRANLIST><LEDGERBAL><BALAMT>100<DTASOF>${balanceDay}</LEDGERBAL></STMTRS></OFX>`
const mt940 = (entries: string, currency = 'EUR') =>
  `:20:A\n:25:1\n:60F:C250131${currency}100,\n${entries}\n:62F:C250228${currency}101,\n-\n`
const money = (amount: number, side = 'CRDT') =>
  `<Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>${side}</CdtDbtInd>`
const balance = (code: string, amount: number, day: string) =>
  `<Bal><Tp><Cd>${code}</Cd></Tp>${money(amount)}<Dt><Dt>${day}</Dt></Dt></Bal>`
const camt = (more = '') =>
  `<Document><BkToCstmrStmt><Stmt>${balance('PRCD', 100, '2025-01-31')}${balance('CLBD', 97, '2025-02-28')}<Ntry>${money(3, 'DBIT')}<RvslInd>true</RvslInd><BookgDt><Dt>2025-02-10</Dt></BookgDt><NtryDtls><TxDtls>${money(1, 'DBIT')}</TxDtls><TxDtls>${money(2, 'DBIT')}</TxDtls></NtryDtls></Ntry>${more}</Stmt></BkToCstmrStmt></Document>`

test.each([
  [
    'credits that all have a minus',
    'Date,Description,Debit,Credit\n2025-02-03,Shop,50.00,\n2025-02-10,Payment,,-20.00',
    ['02-03 -50', '02-10 20'],
  ],
  [
    'one credit that was taken back',
    'Date,Description,Debit,Credit\n2025-02-03,Check,,20.00\n2025-02-10,Returned,,-20.00',
    ['02-03 20', '02-10 -20'],
  ],
  [
    'a pending row marked under “Info”',
    'Buchungstag;Betrag;Info\n15.02.25;-5,00;Umsatz vorgemerkt\n14.02.25;50,00;Umsatz gebucht',
    ['02-14 50'],
  ],
  [
    'a refund among the debits',
    'Date,Description,Debit,Credit\n2025-02-03,Shop,50.00,\n2025-02-04,Shop,8.00,\n2025-02-10,Refund,-8.00,',
    ['02-03 -50', '02-04 -8', '02-10 8'],
  ],
  [
    'interest whose note mentions the balance',
    'Buchungstag;Verwendungszweck;Betrag\n14.02.25;Einzahlung;50,00\n28.02.25;Abrechnung siehe Anlage, Kontostand am 28.02.2025 50,00 Zinsen für Guthaben laut Vertrag;0,02',
    ['02-14 50', '02-28 0.02 interest'],
  ],
  [
    'OFX with no minus signs',
    ofx([entry('Debit', '5,00'), entry('Credit', '7,00')]),
    ['02-10 -5', '02-10 7'],
  ],
  ['OFX with a value date', ofx([entry('DEP', '5', '<DTAVAIL>20250212')]), ['02-12 5']],
  [
    'OFX with a hold',
    ofx([entry('DEP', '5', '<DTAVAIL>20250212')], { currency: 'USD' }),
    ['02-10 5'],
  ],
  [
    'OFX with corrections',
    ofx([
      entry('DEP', '1', '<FITID>a'),
      entry('DEP', '2', '<FITID>b'),
      entry('DEP', '3', '<FITID>c<CORRECTFITID>a<CORRECTACTION>REPLACE'),
      entry('DEP', '2', '<FITID>d<CORRECTFITID>b<CORRECTACTION>DELETE'),
    ]),
    ['02-10 3'],
  ],
  [
    'MT940 with interest on February 30',
    mt940(':61:2502300228CR1,NMSC\n:86:805?00ABSCHLUSS'),
    ['02-28 1 interest'],
  ],
  [
    'MT940 with a description in two fields',
    mt940(':61:250228C1,NMSC\n:86:Februari\n:86:Creditrente'),
    ['02-28 1 interest'],
  ],
  [
    'MT940 with a description on the entry’s second line',
    mt940(':61:250228C1,NMSCNONREF\nInterest paid'),
    ['02-28 1 interest'],
  ],
  [
    'MT940 with reversals, one wrapped',
    mt940(':61:250227RDR\n3,NMSC\n:61:250228RC2,NMSC'),
    ['02-27 3', '02-28 -2'],
  ],
  ['camt.053 with a reversed batch', camt(), ['02-10 -3']],
  [
    'camt.053 with an undated pending entry',
    camt(`<Ntry>${money(4)}<Sts><Cd>PDNG</Cd></Sts></Ntry>`),
    ['02-10 -3'],
  ],
  [
    'QIF with a transfer, after a switch',
    "!Clear:AutoSwitch\n!Type:Bank\nD2/13'25\nT9.00\nL[Interest Saver]\n^\n",
    ['02-13 9'],
  ],
])('reads %s', async (_, contents, entries) => {
  expect(await read(contents)).toMatchObject({ entries, warning: undefined })
})

test.each([
  [
    'two accounts in a CSV',
    'IBAN/BBAN,Datum,Bedrag\nNL01BANK01,2025-02-03,1.00\nNL01BANK02,2025-02-03,2.00',
    /more than one account/,
  ],
  [
    'OFX with no minus signs and a transfer',
    ofx([entry('DEBIT', '5'), entry('XFER', '7')]),
    /which way/,
  ],
  [
    'OFX with an amount in another currency',
    ofx([entry('DEP', '5'), entry('DEP', '7', '<CURRENCY><CURRATE>1.2<CURSYM>GBP</CURRENCY>')]),
    /more than one currency/,
  ],
  [
    'OFX with another account’s balance',
    ofx([entry('DEP', '5')]).replace(
      '<OFX>',
      '<OFX><STMTRS><LEDGERBAL><BALAMT>9</LEDGERBAL></STMTRS>',
    ),
    /more than one account/,
  ],
  [
    'MT940 in two currencies',
    mt940(':61:250228C1,NMSC') + mt940(':61:250228C1,NMSC', 'USD'),
    /more than one account/,
  ],
  ['QIF of investments', "!Type:Invst\nD2/13'25\nNBuy\nT9.00\n^\n", /investment account/],
  [
    'debits with either sign equally often',
    'Date,Description,Debit,Credit\n2025-02-03,Shop,50.00,\n2025-02-10,Shop,-8.00,',
    /which are refunds/,
  ],
])('refuses %s', async (_, contents, message) => {
  expect((await read(contents)).message).toMatch(message)
})

test('an OFX balance is not displaced by a note, nor used if it comes before an entry', async () => {
  const entries = [entry('OTHER', '0.00', '<MEMO>Saldo Anterior'), entry('DEP', '5')]
  expect((await read(ofx(entries))).opening).toBe('95')
  expect(await read(ofx(entries, { balanceDay: '20250205' }))).toMatchObject({ opening: undefined })
})

test('camt.053 starts on the day after the previous close', async () => {
  expect((await read(camt())).firstDay).toBe('2025-02-01')
})

test('a shop that is named like a balance is an entry', async () => {
  const rows = [
    'Balance B/F,100.00',
    'NEW BALANCE,-1.00',
    'POS 1234 New Balance #55 Boston,-2.00',
    'B&F,-3.00',
    'C & F HARDWARE,-4.00',
    'New balance this period,90.00',
    'C/F Amount,90.00',
    'PAYPAL *NEW BALANCE,-5.00',
    'New balance,85.00',
    'Pending coffee,-1.00',
  ].map((row, index) => `2025-02-1${index},${row}`)
  expect(await read(['Date,Description,Amount', ...rows].join('\n'))).toMatchObject({
    entries: ['02-11 -1', '02-12 -2', '02-13 -3', '02-14 -4', '02-17 -5'],
    opening: '100',
    warning: undefined,
  })
})

test.each(['NEW BALANCE', 'TOTAL', 'Cancelled order fee', 'Declined payment fee'])(
  'a row called “%s” is an entry if it moves the running balance',
  async (name) => {
    const rows = [
      '2025-02-01,Shop,-10.00,90.00',
      '2025-02-02,Pay,50.00,140.00',
      `2025-02-03,${name},-20.00,120.00`,
      `2025-02-04,${name},-30.00,90.00`,
      '2025-02-05,Closing balance,,90.00',
    ]
    for (const reading of await readInBothOrders(rows))
      expect(reading).toEqual({
        entries: ['02-01 -10', '02-02 50', '02-03 -20', '02-04 -30'],
        opening: '100',
      })
  },
)

test.each([
  'New balance,,120.00,120.00',
  'Total,,50.00,120.00',
  'Total,30.00,50.00,',
  'Cancelled order,5.00,,120',
  'Pending coffee,5.00,,',
])('the last row “%s” is no entry', async (row) => {
  const rows = [
    'Date,Description,Debit,Credit,Balance',
    '2025-02-01,Pay,,50.00,150.00',
    '2025-02-02,Shop,30.00,,120.00',
    `2025-02-03,${row}`,
  ]
  expect(await read(rows.join('\n'))).toEqual({
    entries: ['02-01 50', '02-02 -30'],
    opening: '100',
  })
})

test.each([
  [0, '2025-01-30,Declined card payment,-900.00,100.00'],
  [1, '2025-02-01,Declined card payment,-900.00,0.00'],
  [2, '2025-02-03,Total,20.00,20.00'],
])(
  'a balance that differs, but not by the amount, makes no entry of row %i: %s',
  async (at, row) => {
    const rows = ['2025-02-01,Pay,50.00,150.00', '2025-02-02,Shop,-30.00,120.00'].toSpliced(
      at,
      0,
      row,
    )
    for (const reading of await readInBothOrders(rows))
      expect(reading).toMatchObject({
        entries: ['02-01 50', '02-02 -30'],
        opening: '100',
      })
  },
)

test('a closing balance may stand before the oldest entry', async () => {
  const rows = [
    '2025-02-01,Previous balance,100.00,100.00',
    '2025-02-28,New balance,80.00,80.00',
    '2025-02-01,Pay,50.00,150.00',
    '2025-02-02,Shop,-30.00,120.00',
    '2025-02-03,Rent,-40.00,80.00',
  ]
  for (const reading of await readInBothOrders(rows))
    expect(reading).toEqual({
      entries: ['02-01 50', '02-02 -30', '02-03 -40'],
      opening: '100',
      firstDay: '2025-02-01',
    })
})

test('dated summaries are left out where there is no running balance', async () => {
  const rows = [
    'Total Wine,-30.00',
    'Statement balance autopay,-20.00',
    'Total debits,-50.00',
    'Total for period,-50.00',
    'Available balance,50.00',
    'Statement balance,50.00',
  ].map((row, index) => `2025-02-1${index},${row}`)
  expect((await read(['Date,Description,Amount', ...rows].join('\n'))).entries).toEqual([
    '02-10 -30',
    '02-11 -20',
  ])
})

test('a “New balance” that nothing settles is pointed out, with the way to correct it', async () => {
  const text = (name) => `Date,Description,Amount\n2025-02-03,Pay,50.00\n2025-02-04,${name},89.99`
  const remarks = (name) =>
    remarksIn(readStatement(text(name), { format, choices: {} }).reading.value.notes, format)
  expect(remarks('NEW BALANCE')).toEqual([expect.stringMatching(/^Line 3 .*add “shop”/)])
  expect(remarks('Closing balance')).toEqual([])
  expect(remarks('Previous balance,89.99\n2025-02-05,New balance')).toEqual([])
  expect((await read(text('NEW BALANCE shop'))).entries).toEqual(['02-03 50', '02-04 89.99'])
})

test('only the rows that count decide which sign a debit has', async () => {
  const rows = [
    'Date,Description,Debit,Credit',
    '2025-02-03,Shop,50.00,',
    '2025-02-04,Pending refund,-8.00,',
  ]
  expect((await read(rows.join('\n'))).entries).toEqual(['02-03 -50'])
})

test('credits that all have a minus are read as money in, with a remark', () => {
  const text = 'Date,Description,Debit,Credit\n2025-02-03,Shop,50.00,\n2025-02-04,Payment,,-8.00'
  expect(
    remarksIn(readStatement(text, { format, choices: {} }).reading.value.notes, format),
  ).toEqual([expect.stringContaining('Every credit has a minus')])
})
