// A month's statement as a bank might print it, in fixed-width text. It shares no code with the reader.

import * as fc from 'fast-check'

export interface PrintedRow {
  /** Days into the period. */
  day: number
  cents: number
  description: string
  check?: number
}

export interface Month {
  /** `YYYY-MM-DD`. */
  start: string
  days: number
  opening: number
  rows: PrintedRow[]
}

const either = fc.constantFrom
export const layouts = fc.record({
  font: either('Helvetica', 'Courier', 'Times-Roman'),
  dates: either(
    'MM/DD',
    'MM/DD/YY',
    'MMM D',
    'MM-DD',
    'DD MMM',
    'DD/MM/YYYY',
    'DD-MMM-YY',
    'DD.MM.',
  ),
  list: either('sections', 'two columns', 'signed', 'unsigned'),
  minus: either('-1', '1-', '(1)', '$(1)', '1 DR'),
  balances: either('each row', 'end of day', 'daily table', 'none'),
  summary: either('column', 'wrapped', 'at the end'),
  checks: either('in the list', 'abreast', 'twice'),
  abreast: either(2, 3),
  rowsAPage: fc.constantFrom<number>(7, 16, 50),
  isNewestFirst: fc.boolean(),
  isDateImplied: fc.boolean(),
  isWrapped: fc.boolean(),
  repeatsHeadings: fc.boolean(),
})
export type Layout = typeof layouts extends fc.Arbitrary<infer Own> ? Own : never

export const LEDGER: Layout = {
  font: 'Helvetica',
  dates: 'MM/DD',
  list: 'two columns',
  minus: '-1',
  balances: 'each row',
  summary: 'column',
  checks: 'in the list',
  abreast: 2,
  rowsAPage: 50,
  isNewestFirst: false,
  isDateImplied: false,
  isWrapped: true,
  repeatsHeadings: true,
}

const OUT = [
  'Card purchase Corner Market',
  'Total Wine and More',
  'New Balance Outlet',
  'Transfer to 4410',
  'Fuel 12/30 ref 20.25',
]
const IN = ['Payroll Example Works', 'Mobile deposit', 'Transfer from 9902']

export const months: fc.Arbitrary<Month> = fc
  .record({
    start: either('2025-12-15', '2026-03-01', '2024-02-10', '2025-07-21'),
    opening: fc.integer({ min: -40_000, max: 9_000_000 }),
    rows: fc.array(
      fc.record({ day: fc.nat(27), size: fc.integer({ min: 1, max: 400_000 }), kind: fc.nat(9) }),
      { minLength: 4, maxLength: 30, size: 'max' },
    ),
  })
  .map(({ start, opening, rows }) => ({
    start,
    days: 30,
    opening,
    rows: rows
      .toSorted((one, other) => one.day - other.day)
      .map(({ day, size, kind }, at): PrintedRow => {
        if (kind < IN.length) return { day, cents: size, description: IN[kind]! }
        const description = OUT[kind - IN.length]
        return description
          ? { day, cents: -size, description }
          : { day, cents: -size, description: `Check ${1040 + at}`, check: 1040 + at }
      })
      .concat({ day: 29, cents: 1234, description: 'Interest payment' }),
  }))

export const isoDay = ({ start }: Month, day: number): string =>
  new Date(Date.parse(start) + day * 86_400_000).toISOString().slice(0, 10)

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

function dateText(iso: string, pattern: string): string {
  const [year, month, day] = iso.split('-') as [string, string, string]
  const parts = {
    YYYY: year,
    YY: year.slice(2),
    MMM: MONTHS[Number(month) - 1],
    MM: month,
    DD: day,
    D: Number(day),
  }
  return pattern.replace(/Y+|M+|D+/g, (part) => String(parts[part as keyof typeof parts]))
}

const sum = (rows: PrintedRow[]): number => rows.reduce((total, { cents }) => total + cents, 0)

/** Each cell starts at its column, or with a negative column ends there. */
function line(...cells: [text: string, column: number][]): string {
  return cells.reduce((text, [cell, column]) => {
    const digits = cell.replace(/\D*$/, '').length
    return cell ? text.padEnd(column < 0 ? -column - (digits || cell.length) : column) + cell : text
  }, '')
}

/** The figures are those of `month`. Its list has the rows of `listed`, which a test may have tampered with. */
export function printStatement(
  month: Month,
  layout: Layout,
  listed: (PrintedRow & { of?: PrintedRow })[] = month.rows,
): string {
  const { opening, rows } = month
  const date = (day: number): string => dateText(isoDay(month, day), layout.dates)
  const size = (cents: number): string =>
    (Math.abs(cents) / 100).toLocaleString(layout.dates === 'DD.MM.' ? 'de-DE' : 'en-US', {
      minimumFractionDigits: 2,
    })
  const signed = (cents: number): string =>
    cents < 0 ? layout.minus.replace('1', size(cents)) : size(cents)
  const balanceAfter = (row: PrintedRow): number =>
    opening + sum(rows.slice(0, rows.indexOf(row) + 1))
  const endsDay = (row: PrintedRow): boolean => rows[rows.indexOf(row) + 1]?.day !== row.day
  const [moneyIn, moneyOut] = [1, -1].map((way) =>
    sum(rows.filter(({ cents }) => cents * way > 0)),
  ) as [number, number]
  const closing = opening + sum(rows)

  const full = (day: number): string =>
    dateText(isoDay(month, day), layout.dates[0] === 'D' ? 'D MMM YYYY' : 'MM/DD/YYYY')
  const top = [
    line(['Example Bank', 0], [`Statement period ${full(0)} to ${full(month.days - 1)}`, 50]),
    line(['Account number 0001 2345 678', 50]),
    '',
  ]

  function summary(): string[] {
    const figures = [signed(opening), size(moneyIn), size(moneyOut), signed(closing)]
    const labels = ['Beginning balance', 'Total deposits', 'Total withdrawals', 'Ending balance']
    if (layout.summary !== 'wrapped')
      return [...labels.map((label, at) => line([label, 0], [figures[at]!, -40])), '']
    const across = (cells: string[]): string =>
      line(...cells.map((cell, at): [string, number] => [cell, -20 * (at + 1)]))
    return [
      ...[0, 1].map((word) => across(labels.map((label) => label.split(' ')[word]!))),
      across(figures),
      '',
    ]
  }

  function paged(title: string, headings: string, lines: string[][]): string[] {
    const again = [
      '',
      'Member FDIC',
      `\f${top[0]}`,
      top[1]!,
      '',
      ...(layout.repeatsHeadings ? [`${title} (continued)`, headings] : []),
    ]
    return [
      title,
      headings,
      ...lines.flatMap((own, at) => [
        ...(at > 0 && at % layout.rowsAPage === 0 ? again : []),
        ...own,
      ]),
    ]
  }

  function abreast(title: string, pane: [string, number][], cells: string[][]): string[] {
    const across = (panes: string[][]): string =>
      line(
        ...panes.flatMap((own, at) =>
          own.map((cell, column): [string, number] => [
            cell,
            pane[column]![1] + Math.sign(pane[column]![1] || 1) * 40 * at,
          ]),
        ),
      )
    const height = Math.ceil(cells.length / layout.abreast)
    const lines = Array.from({ length: height }, (_, at) =>
      cells.filter((_, index) => index % height === at),
    )
    return cells.length === 0
      ? []
      : [
          title,
          across(Array(layout.abreast).fill(pane.map(([heading]) => heading))),
          ...lines.map(across),
          '',
        ]
  }

  const wrap = (at: number): string[] =>
    layout.isWrapped && at % 3 === 0 ? [line(['Confirmation 55019 for 12.50 EUR', 13])] : []
  const checks = abreast(
    'Checks paid',
    [
      ['Number', 0],
      ['Date', 9],
      ['Amount', -34],
    ],
    listed
      .filter(({ check }) => check)
      .map((row) => [String(row.check), date(row.day), size(row.cents)]),
  )

  function sections(): string[] {
    const section = (title: string, way: number): string[] => {
      const isOwn = ({ cents, check }: PrintedRow): boolean =>
        cents * way > 0 && !(check && layout.checks === 'abreast')
      const lines = listed
        .filter(isOwn)
        .map((row, at) => [
          line([date(row.day), 0], [row.description, 13], [size(row.cents), -70]),
          ...wrap(at),
        ])
      const headings = line(['Date', 0], ['Description', 13], ['Amount', -70])
      return lines.length === 0
        ? []
        : [
            ...paged(title, headings, lines),
            line([`Total ${title.toLowerCase()}`, 0], [size(sum(rows.filter(isOwn))), -70]),
            '',
          ]
    }
    return [
      ...section('Deposits and additions', 1),
      ...section('Other withdrawals', -1),
      ...(layout.checks === 'in the list' ? [] : checks),
    ]
  }

  function ledger(): string[] {
    const { list, isNewestFirst } = layout
    const balances = list === 'unsigned' ? 'each row' : layout.balances
    const hasBalances = balances === 'each row' || balances === 'end of day'
    const lines = (isNewestFirst ? listed.toReversed() : listed).map((row, at, all) => {
      const isImplied = layout.isDateImplied && all[at - 1]?.day === row.day
      const amount: [string, number] = [
        list === 'signed' ? signed(row.cents) : size(row.cents),
        list === 'two columns' && row.cents < 0 ? -62 : -78,
      ]
      const isShown = balances === 'each row' || (hasBalances && endsDay(row.of ?? row))
      const balance = isShown ? signed(balanceAfter(row.of ?? row)) : ''
      return [
        line([isImplied ? '' : date(row.day), 0], [row.description, 13], amount, [balance, -98]),
        ...wrap(at),
      ]
    })
    const money: [string, number][] =
      list === 'two columns'
        ? [
            ['Money out', -62],
            ['Money in', -78],
          ]
        : [['Amount', -78]]
    const headings = line(['Date', 0], ['Description', 13], ...money, [
      hasBalances ? 'Balance' : '',
      -98,
    ])
    return [...paged('Activity', headings, lines), '', ...(layout.checks === 'twice' ? checks : [])]
  }

  const days = rows.filter(endsDay).map((row) => [date(row.day), signed(balanceAfter(row))])
  return [
    ...top,
    ...(layout.summary === 'at the end' ? [] : summary()),
    ...(layout.list === 'sections' ? sections() : ledger()),
    ...(layout.balances === 'daily table'
      ? abreast(
          'Daily ending balance',
          [
            ['Date', 0],
            ['Amount', -28],
          ],
          days,
        )
      : []),
    ...(layout.summary === 'at the end' ? ['\fSummary', ...summary()] : []),
  ].join('\n')
}
