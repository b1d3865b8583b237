import { present, quote } from '../../format/words'
import type { DateOrder } from '../../input/date'
import type { FieldContext } from '../../input/field'
import type { NumberStyle } from '../../input/number'
import { markedCurrency } from '../../input/other-currency'
import { guessKind } from '../debts'
import { NO_TRANSACTIONS, refuseIfTooMany, StatementFault } from '../fault'
import { withKinds } from '../kinds'
import { inferred, type Statement } from '../statement'
import { type AccountRows, ownAccounts, possibleAccounts } from './accounts'
import { amountStyle, soleCurrency } from './cells'
import { chooseOrder, orderNotes } from './date-order'
import { edgesFor, periodOf } from './edges'
import { entriesOf, notesOn, withFirstSign } from './entries'
import { bestReading } from './follow'
import { headingsOf, type Layout } from './layout'
import { balancesOf } from './proof'
import { AMOUNTS, cellsByRole, faultAt, MONEY, type RowCells } from './row-cells'
import { readRows, sight, type Sighted } from './rows'
import { readSurroundings, type Surroundings } from './surroundings'
import { fold, foldHeading, has } from './vocabulary'

interface Table {
  layout: Layout
  cells: RowCells
  order: DateOrder
  style: NumberStyle
  around: Surroundings
  /** Whether `rente` is interest. */
  isDutch: boolean
}

function refuseIfUnplaced({ columns, rows }: Layout, cells: RowCells): void {
  if (!rows.some((row) => row.cells.some(Boolean))) throw new StatementFault(NO_TRANSACTIONS)
  const column = columns.findIndex(({ heading }) => has(foldHeading(heading), 'date'))
  const row = rows.find((candidate) => candidate.cells[column])
  if (!cells.hasColumn('date') && !cells.hasColumn('valueDate'))
    throw row
      ? faultAt(
          row,
          `has ${quote(row.cells[column]!)} under ${quote(columns[column]!.heading)}, which is not a date that can be read. Write dates like 2026-03-31.`,
        )
      : new StatementFault('No column of dates was found. Choose it under “What was read”.')
  if (!AMOUNTS.some(cells.hasColumn))
    throw new StatementFault(
      'It is not clear which number on each row is the amount. Choose its column under “What was read”, or keep one amount on each line.',
    )
}

/** What the headings, and the lines above them, say that the account is. */
function headedAs({ above }: Layout): 'card' | 'loan' | undefined {
  const text = fold(
    above
      .slice(-20)
      .flatMap(({ cells }) => cells)
      .join(' ')
      .replaceAll('#', ' no'),
  )
  return (['card', 'loan'] as const).find((kind) => has(text, kind))
}

function currencyOf(sighted: Sighted[], { cells, around }: Table): string | undefined {
  const marks = sighted
    .filter(({ valued, claim, isUncounted }) => valued && !claim && !isUncounted)
    .flatMap(({ row }) => [
      cells.first(row, 'currency').toUpperCase() || undefined,
      ...MONEY.map((role) => markedCurrency(cells.first(row, role))),
    ])
  return soleCurrency(marks) ?? around.currency
}

/** One account's rows, in the reading that their figures best prove. */
function readAccount(sighted: Sighted[], table: Table): Statement {
  const { layout, order, around } = table
  const { rows, hasSides, notes } = readRows(sighted, table)
  if (rows.length === 0)
    throw new StatementFault('No entries were found that count. Each needs a date and an amount.')
  const signed = withFirstSign(bestReading(rows, edgesFor(rows, around, table)))
  const { reading } = signed
  const entries = entriesOf(reading)
  refuseIfTooMany(entries.length)
  const balances = balancesOf(reading)
  const dates = present(sighted.map(({ valued }) => valued))
  // Nobody types more than a date, a description, an amount and a balance.
  const isExported = layout.hasHeader || layout.columns.length > 4
  const written = hasSides ? 'sides' : isExported ? 'exported' : 'typed'
  return {
    ...balances,
    ...periodOf(reading, around, order),
    entries,
    gaps: [],
    signs: reading.way.direction < 0 ? 'turned' : written,
    notes: [
      balances.notes,
      notesOn(reading, hasSides),
      signed.notes,
      notes,
      layout.notes,
      orderNotes(dates, order),
    ].flat(),
  }
}

/** The whole table, if one running balance goes through it. Otherwise each account that its headings or balances show. */
function splitAccounts(sighted: Sighted[], table: Table): [Sighted[], Statement][] {
  const dated = sighted.filter(({ valued, claim }) => valued && !claim).map(({ row }) => row)
  const read = (accounts: AccountRows[]): [Sighted[], Statement][] =>
    accounts.map(({ name, rows }) => {
      const own = new Set(rows)
      const part = sighted.filter(({ row }) => own.has(row))
      return [part, { ...readAccount(part, { ...table, around: { balances: [] } }), account: name }]
    })
  const named = ownAccounts(table.layout, dated)
  const account = (named.length === 1 ? named[0]!.name : undefined) ?? table.around.account
  const whole = { ...readAccount(sighted, table), account }
  if (whole.proof === 'balances') return [[sighted, whole]]
  if (named.length > 1) return read(named)
  const isProved = (accounts: [Sighted[], Statement][]): boolean =>
    accounts.every(([part, { proof }]) => proof === 'balances' || part.length === 1) &&
    accounts.filter(([part]) => part.length > 1).length > 1
  const splits = table.cells.hasColumn('balance') ? possibleAccounts(table.layout, dated) : []
  return splits.map(read).find(isProved) ?? [[sighted, whole]]
}

/** A statement for each account in a table. */
export function readTable(layout: Layout, context: FieldContext): Statement[] {
  const { format } = context
  const cells = cellsByRole(layout.columns)
  refuseIfUnplaced(layout, cells)
  const sighted = sight(layout.rows, cells)
  const dated = sighted.filter(({ valued }) => valued)
  const [first, last] = [sighted.indexOf(dated[0]!), sighted.indexOf(dated.at(-1)!)]
  const figures = dated.flatMap(({ row }) =>
    [...MONEY, 'balance' as const].map((role) => cells.first(row, role)).filter(Boolean),
  )
  const headings = layout.columns.map(({ heading }) => heading)
  const source = headingsOf(layout)
  const outside = [...layout.above, ...layout.rows.slice(0, first), ...layout.rows.slice(last + 1)]
  const table: Table = {
    layout,
    cells,
    order: chooseOrder(
      dated.map(({ valued }) => valued!),
      context,
    ),
    style: amountStyle(figures, format),
    around: readSurroundings(outside, headings),
    isDutch:
      /omschrijving|bedrag/.test(source) ||
      !(
        /buchung|verwendungszweck|betrag|libell|montant/.test(source) ||
        /^(?:de|fr)/.test(format.locale)
      ),
  }
  return splitAccounts(sighted, table).map(([part, account]) => {
    const statement = withKinds({ ...account, source, currency: currencyOf(part, table) }, table)
    return { ...statement, kind: inferred(guessKind(statement, headedAs(layout))) }
  })
}
