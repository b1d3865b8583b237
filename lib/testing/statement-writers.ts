import { writeXlsx } from 'hucre/xlsx'
import { asCsv, type MadeUpAccount, plain, quoted } from './made-up-account'

const size = (cents: bigint): string => plain(cents < 0n ? -cents : cents)
const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
const digits = (date: string): string => date.replaceAll('-', '')
const grouped = (cents: bigint): string => plain(cents).replace(/\B(?=(\d{3})+\.)/g, ',')
const german = (cents: bigint): string =>
  grouped(cents).replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))
const dayFirst = (date: string, mark: string): string => date.split('-').reverse().join(mark)
const monthFirst = (date: string): string => date.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1')

function ofx({ rows }: MadeUpAccount, close: boolean): string {
  const leaf = (name: string, text: string): string =>
    `<${name}>${text}${close ? `</${name}>` : ''}\n`
  const last = rows.at(-1)!
  const entries = rows.map(
    ({ date, cents, label, isInterest }) =>
      `<STMTTRN>${leaf('TRNTYPE', isInterest ? 'INT' : 'OTHER')}${leaf('DTPOSTED', `${digits(date)}120000[-5:EST]`)}${leaf('TRNAMT', plain(cents))}${leaf('NAME', escaped(label))}</STMTTRN>`,
  )
  return `${close ? '<?xml version="1.0"?>' : 'OFXHEADER:100'}\n\n<OFX><BANKMSGSRSV1><STMTTRNRS><STMTRS>${leaf('CURDEF', 'USD')}
<BANKTRANLIST>${leaf('DTSTART', '20210101')}${leaf('DTEND', digits(last.date))}${entries.join('\n')}</BANKTRANLIST>
<LEDGERBAL>${leaf('BALAMT', plain(last.balance))}${leaf('DTASOF', digits(last.date))}</LEDGERBAL></STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>`
}

function camt({ opening, rows }: MadeUpAccount): string {
  const amount = (cents: bigint): string =>
    `<Amt Ccy="USD">${size(cents)}</Amt><CdtDbtInd>${cents < 0n ? 'DBIT' : 'CRDT'}</CdtDbtInd>`
  const balance = (code: string, cents: bigint, date: string): string =>
    `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${amount(cents)}<Dt><Dt>${date}</Dt></Dt></Bal>`
  const entries = rows.map(
    ({ date, cents, label }) =>
      `<Ntry>${amount(cents)}<Sts>BOOK</Sts><BookgDt><Dt>${date}</Dt></BookgDt><ValDt><Dt>${date}</Dt></ValDt><AddtlNtryInf>${escaped(label)}</AddtlNtryInf></Ntry>`,
  )
  const last = rows.at(-1)!
  return `<?xml version="1.0"?>\n<Document><BkToCstmrStmt><Stmt>${balance('OPBD', opening, '2021-01-01')}${balance('CLBD', last.balance, last.date)}\n${entries.join('\n')}</Stmt></BkToCstmrStmt></Document>`
}

function mt940({ opening, rows }: MadeUpAccount): string {
  const amount = (cents: bigint): string => size(cents).replace('.', ',')
  const last = rows.at(-1)!
  return [
    ':20:EXAMPLE\r\n:25:1234\r\n:28C:1/1',
    `:60F:C201231USD${amount(opening)}`,
    ...rows.map(
      ({ date, cents, label }) =>
        `:61:${digits(date).slice(2)}${cents < 0n ? 'D' : 'C'}${amount(cents)}NTRFNONREF\r\n:86:${label}`,
    ),
    `:62F:C${digits(last.date).slice(2)}USD${amount(last.balance)}`,
  ].join('\r\n')
}

type Written = string | Uint8Array

/** Each writes a made-up account as a bank would. */
export const WRITERS: Record<string, (account: MadeUpAccount) => Written | Promise<Written>> = {
  CSV: asCsv,
  'CSV, newest first, with debits, credits and references': ({ rows }) =>
    [
      'Reference,Posted,Details,Debit,Credit,Running balance',
      ...rows
        .map(({ date, cents, label, balance }, index) =>
          [
            100_231 + 7 * index,
            monthFirst(date),
            quoted(label),
            ...[cents < 0n, cents > 0n].map((isHere) => (isHere ? size(cents) : '')),
            quoted(`$${grouped(balance)}`),
          ].join(),
        )
        .reverse(),
    ].join('\r\n'),
  'German CSV in Windows-1252': ({ rows }) =>
    Buffer.from(
      [
        'Umsätze Tagesgeld;;;\n;;;\nBuchungstag;Verwendungszweck;Betrag;Saldo',
        ...rows.map(({ date, cents, label, isInterest, balance }) =>
          [
            dayFirst(date, '.'),
            isInterest ? 'Habenzinsen' : quoted(label),
            german(cents),
            german(balance),
          ].join(';'),
        ),
      ].join('\n'),
      'latin1',
    ),
  'TSV in UTF-16, in capitals, with DR and CR': ({ rows }) =>
    Buffer.from(
      [
        '\ufeffDate\tNarration\tAmount\tDr/Cr\tBalance',
        ...rows.map(({ date, cents, label, balance }) =>
          [
            dayFirst(date, '/'),
            label,
            size(cents),
            cents < 0n ? 'Dr' : 'Cr',
            grouped(balance),
          ].join('\t'),
        ),
      ]
        .join('\r\n')
        .toUpperCase(),
      'utf16le',
    ),
  'pasted text': ({ rows }) =>
    rows
      .map(
        ({ date, cents, label, balance }) =>
          `${new Date(date).toUTCString().slice(5, 16)} ${label} ${grouped(cents)} ${grouped(balance)}`,
      )
      .join('\n'),
  XLSX: ({ rows }) =>
    writeXlsx({
      sheets: [
        {
          name: 'Statement',
          rows: [
            ['Date', 'Description', 'Amount', 'Balance'],
            ...rows.map(({ date, cents, label, balance }) => [
              new Date(date),
              label,
              Number(cents) / 100,
              Number(balance) / 100,
            ]),
          ],
        },
      ],
    }),
  'OFX in SGML': (account) => ofx(account, false),
  'OFX in XML': (account) => ofx(account, true),
  QIF: ({ opening, rows }) =>
    `!Type:Bank\n${[{ date: '2021-01-01', cents: opening, label: 'Opening Balance' }, ...rows]
      .map(({ date, cents, label }) => `D${monthFirst(date)}\nT${grouped(cents)}\nP${label}\n^\n`)
      .join('')}`,
  'camt.053': camt,
  MT940: mt940,
}
