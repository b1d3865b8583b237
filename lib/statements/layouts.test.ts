// Made-up files, each with one trait of some real bank's export. What they hold is plain from their text.
import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { readingOf } from '../testing/checks'
import { rawRow, rawWorkbook } from '../testing/workbooks'

const GERMAN = { locale: 'de-DE' }

describe('a table', () => {
  test.each([
    [
      'whose balance stands before each row',
      'Date,Description,Balance,Amount\n2025-03-03,In,700.00,45.10\n2025-03-14,Out,745.10,-20.00\n2025-03-20,Out,725.10,-5.10',
      { opening: '700.00', closing: '720.00', proof: 'balances' },
    ],
    [
      'with dated lines for its old and new balance',
      '01.06.2025 Alter Saldo 900,00\n13.06.2025 Miete -400,00\n30.06.2025 Zinsertrag 1,20\n30.06.2025 Neuer Saldo 501,20',
      { entries: ['06-13 -400.00', '06-30 1.20 interest'], opening: '900.00', proof: 'totals' },
    ],
    [
      'with its last balance above the rows and its new one below',
      'Letzter Kontostand;;300,00\nBuchungstag;Verwendungszweck;Betrag\n17.06.2025;Miete;-80,00\n19.06.2025;Lohn;30,00\nAktueller Kontostand;;250,00',
      { opening: '300.00', closing: '250.00', proof: 'totals' },
    ],
    [
      'with both balances below the rows',
      'Buchungstag;Verwendungszweck;Umsatz;\n19.06.2025;Lohn;30,00;H\n17.06.2025;Miete;80,00;S\n\n01.06.2025;Anfangssaldo;300,00;H\n30.06.2025;Endsaldo;250,00;H',
      { entries: ['06-17 -80.00', '06-19 30.00'], opening: '300.00', proof: 'totals' },
    ],
    [
      'whose first entry is named like a balance',
      'Date;Libellé;Débit;Crédit;Solde\n13.06.2025;Solde de tout compte;;200,00;950,00\n17.06.2025;Loyer;400,00;;550,00\n18.06.2025;Pain;3,00;;547,00',
      { entries: ['06-13 200.00', '06-17 -400.00', '06-18 -3.00'], opening: '750.00' },
    ],
    [
      'with times and zones',
      'created,amount,description\n2025-06-13 23:50:00 +0100,-4.50,Tea\n2025-06-14 00:10:00 +0100,9.00,Gift',
      { entries: ['06-13 -4.50', '06-14 9.00'] },
    ],
    [
      'with run-together headings over dates of eight digits',
      'PostingDate,Description,Value,AccountBalance\n20250630,Interest applied,0.75,60.75\n20250613,Deposit,10.00,60.00',
      { entries: ['06-13 10.00', '06-30 0.75 interest'], proof: 'balances' },
    ],
    [
      'with an amount in a foreign currency beside the one that was booked',
      'Buchungsdatum;Originalbetrag;Originalwährung;Buchungsbetrag;Beschreibung\n13.06.2025;-50,00;USD;-43,10;Hotel\n14.06.2025;-8,00;EUR;-8,00;Kino',
      { entries: ['06-13 -43.10', '06-14 -8.00'] },
    ],
    [
      'whose “Amount in Rs” has its side in another column',
      'Date,Details,Points,Amount in Rs,Sign\n13/06/2025,Fuel,4,300.00,DR\n14/06/2025,Refund,0,40.00,CR',
      { entries: ['06-13 -300.00', '06-14 40.00'] },
    ],
    [
      'with a row that is only authorized',
      'Data;Entrate;Uscite;Descrizione;Stato\n20/06/2025;;-9,00;Bar;Autorizzato\n13/06/2025;70,00;;Bonifico;Contabilizzato',
      { entries: ['06-13 70.00'] },
    ],
    [
      'whose account has “interest” in its name',
      'Date,Description,Amount,Account\n2025-06-13,Deposit,70.00,High Interest Saver\n2025-06-30,Interest,0.10,High Interest Saver',
      { entries: ['06-13 70.00', '06-30 0.10 interest'] },
    ],
    [
      'pasted, with a value date',
      '13.06.2025 16.06.2025 Scheck 70,00\n01.07.2025 30.06.2025 Habenzinsen 0,10',
      { entries: ['06-16 70.00', '06-30 0.10 interest'] },
    ],
    [
      'pasted, with descriptions that run on',
      '13.06.2025 Lastschrift -70,00\nVertrag 4471 Nr. 12\n17.06.2025 Gutschrift 15,00\nRechnung 2291',
      { entries: ['06-13 -70.00', '06-17 15.00'] },
    ],
    [
      'with OFX’s timestamps',
      'DEBIT,20250613120000[0:GMT],Rent,-70.00\nCREDIT,20250614120000[0:GMT],Gift,5.00',
      { entries: ['06-13 -70.00', '06-14 5.00'] },
    ],
    [
      'whose balance has its date after it',
      'Ledger Balance : 45.00 as of 20250630\nDate,Payee,Amount\n2025/06/13,Gift,5.00',
      { opening: '40.00', closing: '45.00' },
    ],
    [
      'with a purchase that has not cleared',
      'Transaction Date,Clearing Date,Description,Amount,Purchased By\n06/13/2025,06/14/2025,Tea,4.00,Kim\n06/15/2025,,Cake,6.00,Kim',
      { kind: 'card', entries: ['06-14 4.00'] },
    ],
    [
      'with no headings, whose card payment shows which side is which',
      '2025-06-13,Tea,4.50,,1234****\n2025-06-14,Payment thank you,,20.00,1234****\n2025-06-15,Cake,6.00,,1234****',
      { kind: 'card', entries: ['06-13 4.50', '06-14 -20.00', '06-15 6.00'] },
    ],
    [
      'with a column headed “Card #”',
      'Card #,Posting Date,Amount,Description\n****1234,2025-06-13,4.50,Tea',
      { kind: 'card', entries: ['06-13 4.50'] },
    ],
    [
      'from a credit union',
      'Date,Description,Amount\n2025-06-30,Credit Dividend,0.70',
      { entries: ['06-30 0.70 interest'] },
    ],
    [
      'with a spreadsheet’s day numbers',
      'Date,Description,Amount\n45821,Rent,-70.00\n45822,Gift,5.00',
      { entries: ['06-13 -70.00', '06-14 5.00'] },
    ],
  ])('%s', async (_, text, expected) => {
    expect(await readingOf([text], /[;]| \S+,\d\d/.test(text) ? GERMAN : {})).toMatchObject([
      expected,
    ])
  })

  test.each([
    [
      '02.02.2025',
      '04.05.2025',
      ['07.03.', '12.04.', '03.05.'],
      ['2025-03-07', '2025-04-12', '2025-05-03'],
    ],
    [
      '01.12.2024',
      '01.02.2025',
      ['09.12.', '02.01.', '11.01.'],
      ['2024-12-09', '2025-01-02', '2025-01-11'],
    ],
  ])('from %s to %s gives its rows their years', async (first, last, days, dates) => {
    const text = [
      `Alter Saldo ${first} 100,00`,
      ...days.map((day) => `${day} Einzahlung 10,00`),
      `Neuer Saldo ${last} 130,00`,
    ]
    expect(await readingOf([text.join('\n')], GERMAN)).toMatchObject([{ dates }])
  })

  test('with no year near its rows is refused', async () => {
    const text =
      'Auszug vom 31.12.2025\n17.02. Einzahlung 10,00\n18.06. Einzahlung 10,00\n19.12. Einzahlung 10,00'
    await expect(readingOf([text], GERMAN)).rejects.toThrow(/date/)
  })

  test('with two sides that nothing names is asked about, though one has no cents', async () => {
    const text = 'Päivä;Selite;Pano;Otto\n13.06.2025;Palkka;900,50;0\n14.06.2025;Vuokra;0;700'
    await expect(readingOf([text], GERMAN)).rejects.toThrow(/which number/)
  })

  test('with no year can be given one', async () => {
    const rows = '06/13 Rent -70.00\n06/14 Gift 5.00'
    await expect(readingOf([rows])).rejects.toThrow(/no year/)
    expect(await readingOf([`2025-06-01 to 2025-06-30\n${rows}`])).toMatchObject([
      { dates: ['2025-06-13', '2025-06-14'] },
    ])
  })

  test('names a cell that should have been an amount', async () => {
    const text =
      'Date,Description,Debit,Credit\n2025-06-13,Rent,NaN,\n2025-06-14,Tea,4.00,\n2025-06-15,Gift,,5.00'
    await expect(readingOf([text])).rejects.toThrow(/Line 2.*NaN/)
  })

  test('names the cell whose date cannot be read', async () => {
    await expect(readingOf(['Date,Description,Amount\nQ2-wk3,Rent,-70.00'])).rejects.toThrow(
      /Q2-wk3/,
    )
  })
})

const transaction = (type, day, amount, name = 'Shop') =>
  `<STMTTRN><TRNTYPE>${type}<DTPOSTED>202601${day}<TRNAMT>${amount}<NAME>${name}</STMTTRN>`
const ofx = (root, list, { end = '20260131', balance = '100.00' } = {}) =>
  `<OFX><${root}><CURDEF>USD<BANKTRANLIST><DTSTART>20260101<DTEND>${end}${list}</BANKTRANLIST><LEDGERBAL><BALAMT>${balance}<DTASOF>${end}</LEDGERBAL></${root}></OFX>`

describe('a card’s purchases raise its debt', () => {
  test.each([
    [
      'in OFX',
      ofx('CCSTMTRS', transaction('DEBIT', 13, '-60.00') + transaction('CREDIT', 20, '25.00'), {
        balance: '-135.00',
      }),
    ],
    [
      'with a minus',
      'Date,Description,Amount\n2026-01-13,Shop,-60.00\n2026-01-20,Payment thank you,25.00',
    ],
    [
      'with none',
      'Date,Description,Amount\n2026-01-13,Shop,60.00\n2026-01-20,Payment thank you,-25.00',
    ],
    [
      'where only credits are marked',
      'Date,Description,Amount,\n2026-01-13,Shop,60.00,\n2026-01-20,Refund,25.00,CR',
    ],
    [
      'with no headings',
      '77;Shop;2026-01-13;-60.00;USD\n77;Refund;2026-01-20;25.00;USD\n77;Tea;2026-01-21;-3.00;USD',
    ],
    [
      'as debits',
      'Date,Description,Debit,Credit\n2026-01-13,Shop,60.00,\n2026-01-20,Refund,,25.00',
    ],
  ])('%s', async (_, text) => {
    const [{ entries }] = await readingOf([text], { account: 'card' })
    expect(entries.slice(0, 2)).toEqual(['01-13 60.00', '01-20 -25.00'])
  })
})

describe('OFX', () => {
  test.each([
    ['20260201000000', 13, '2026-01-31'],
    ['20260131000000', 31, '2026-01-31'],
  ])('that ends at %s, with an entry on day %i, runs through %s', async (end, day, lastDay) => {
    expect(
      await readingOf([ofx('STMTRS', transaction('DEBIT', day, '-1.00'), { end })]),
    ).toMatchObject([{ lastDay }])
  })

  test('calls a credit union’s dividend interest', async () => {
    const [{ entries }] = await readingOf([ofx('STMTRS', transaction('DIV', 31, '0.40', 'Share'))])
    expect(entries).toEqual(['01-31 0.40 interest'])
  })

  test('reads a loan', async () => {
    const payment =
      '<LOANSTMTTRN><LOANTRNTYPE>PAYMENT<DTPOSTED>20260115<TRNAMT>300.00</LOANSTMTTRN>'
    const text = `<OFX><LOANSTMTRS><CURDEF>USD<LOANTRANLIST><DTSTART>20260101<DTEND>20260131${payment}</LOANTRANLIST></LOANSTMTRS></OFX>`
    expect(await readingOf([text])).toMatchObject([{ kind: 'loan', entries: ['01-15 -300.00'] }])
  })
})

const mt940 = (from, to, opening, entry, closing) =>
  `:20:A\n:25:77\n:60F:C2601${from}EUR${opening}\n:61:2601${to}${entry}NTRFNONREF\n:62F:C2601${to}EUR${closing}`

test.each([
  ['amounts with no comma', mt940('01', '10', '100', 'C5', '105'), '105.00'],
  [
    'its end on the balance’s line',
    `{1:F01}{4:\n${mt940('01', '10', '100,', 'C5,', '105,')}-}`,
    '105.00',
  ],
  [
    'the newest message first',
    `${mt940('10', '20', '105,', 'D2,', '103,')}\n-\n${mt940('01', '10', '100,', 'C5,', '105,')}\n-`,
    '103.00',
  ],
])('MT940 with %s', async (_, text, closing) => {
  expect(await readingOf([text])).toMatchObject([{ opening: '100.00', closing, proof: 'totals' }])
})

test('QIF needs no last caret', async () => {
  const [{ entries }] = await readingOf([
    '!Type:Bank\nD1/13/2026\nT-4.00\n^\nD1/14/2026\nT9.00\nPGift\n',
  ])
  expect(entries).toEqual(['01-13 -4.00', '01-14 9.00'])
})

const notice = (account, day, amount) =>
  `<Ntfctn><Acct><Id><IBAN>${account}</IBAN></Id></Acct><Ntry><Amt Ccy="EUR">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><BookgDt><Dt>2026-01-${day}</Dt></BookgDt></Ntry></Ntfctn>`
const camt = (...notices) =>
  `<Document><BkToCstmrDbtCdtNtfctn>${notices.join('')}</BkToCstmrDbtCdtNtfctn></Document>`

test('two accounts in camt.054 are not added up', async () => {
  expect(await readingOf([camt(notice('AA11', 13, 5), notice('BB22', 14, 7))])).toMatchObject([
    { entries: ['01-13 5.00'] },
    { entries: ['01-14 7.00'] },
  ])
})

test('camt files in a ZIP are joined', async () => {
  const zip = zipSync({
    'a.xml': strToU8(camt(notice('AA11', 13, 5))),
    'b.xml': strToU8(camt(notice('AA11', 14, 7))),
  })
  expect(await readingOf([zip])).toMatchObject([{ entries: ['01-13 5.00', '01-14 7.00'] }])
})

describe('a workbook', () => {
  const workbook = (amounts, { more = '', formats = [] } = {}) =>
    rawWorkbook({
      formats,
      sheets: [
        rawRow(1, ['Date', 'Description', 'Amount']) +
          amounts
            .map((amount, row) => rawRow(row + 2, [`2026-01-1${row + 3}`, 'Shop', amount]))
            .join('') +
          more,
      ],
    })

  test('may have thousands of formatted empty rows', async () => {
    const more = Array.from({ length: 11_000 }, (_, row) => rawRow(row + 4, [['s="1"', '']])).join(
      '',
    )
    expect(await readingOf([workbook([-4, 9], { more, formats: ['0.00'] })])).toMatchObject([
      { entries: ['01-13 -4.00', '01-14 9.00'] },
    ])
  })

  test('may show Dr and Cr only by a number format', async () => {
    const file = workbook(
      [
        ['s="1"', '<v>4</v>'],
        ['s="2"', '<v>9</v>'],
      ],
      { formats: ['0.00" Dr"', '0.00" Cr"'] },
    )
    expect(await readingOf([file])).toMatchObject([{ entries: ['01-13 -4.00', '01-14 9.00'] }])
  })

  test('is refused if a formula has no stored value', async () => {
    await expect(readingOf([workbook([-4, ['', '<f>4+5</f>']])])).rejects.toThrow(/formula/i)
  })
})
