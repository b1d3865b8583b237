import type { DateOrder } from '../input/date'
import type { FieldContext } from '../input/field'
import type { Reading } from '../input/reading'
import { LIMITS } from '../interest/limits'
import { NO_TRANSACTIONS, TOO_MANY_ENTRIES } from '../statements/fault'
import { groupBy } from '../statements/group-by'
import { joinFiles } from '../statements/join'
import { readAccounts, type TextReading } from '../statements/read-statement'
import { isFromPdf, type Statement } from '../statements/statement'
import { orderShownBy } from '../statements/table/date-order'
import { headingsOf, type Layout } from '../statements/table/layout'
import { inFile, type Source } from './sources'

/** Tables with the same headings, by their positions among the sources. A correction to one is for them all. */
export interface Tables {
  layout: Layout
  positions: number[]
}

export interface Unread {
  ok: false
  field: 'file' | 'dateOrder'
  message: string
  /** The source at fault. */
  position?: number
  tables?: Tables
}

export type Read = { ok: true; accounts: Statement[]; tables: Tables[] } | Unread

type SourceReading = TextReading<Statement[]>

const MOST_ACCOUNTS = 200

function readSource(source: Source, context: FieldContext, dateOrder?: string): SourceReading {
  const found = readAccounts(source.text, {
    format: context.format,
    choices: { ...context.choices, ...(dateOrder && { dateOrder }) },
    query: { column: source.columns ?? context.query?.column ?? [] },
  })
  if (found.reading.ok || dateOrder || context.choices.dateOrder === 'auto') return found
  // What the file shows wins over the order that was chosen.
  const own = readSource(source, context, 'auto')
  return own.reading.ok ? own : found
}

/** Its dates would be real days in the other order too. */
export const hasOpenOrder = ({ notes }: Statement): boolean =>
  notes.some(({ about }) => about === 'dmy' || about === 'mdy')

const isOrderOpen = (reading: Reading<Statement[]>): boolean =>
  reading.ok ? reading.value.some(hasOpenOrder) : reading.alsoAtFault === 'dateOrder'

function tablesIn(readings: SourceReading[]): Tables[] {
  const tables = readings.flatMap(({ layout }, position) => (layout ? { layout, position } : []))
  return [...groupBy(tables, ({ layout }) => headingsOf(layout)).values()].map((alike) => ({
    layout: alike[0]!.layout,
    positions: alike.map(({ position }) => position),
  }))
}

/** One month may have no day past the 12th, but the bank writes every month's dates alike. */
function sharedOrder({ positions }: Tables, readings: SourceReading[]): DateOrder | undefined {
  const shown = new Set(positions.flatMap((at) => orderShownBy(readings[at]!.layout!) ?? []))
  return shown.size === 1 ? [...shown][0] : undefined
}

/** It stops at the limit on entries, so that many large files cost no more than one. */
function readEach(sources: readonly Source[], context: FieldContext): SourceReading[] | undefined {
  const readings: SourceReading[] = []
  let count = 0
  for (const source of sources) {
    const found = readSource(source, context)
    const rows = found.reading.ok
      ? found.reading.value.flatMap(({ entries }) => entries)
      : found.layout?.rows
    readings.push(found)
    if ((count += rows?.length ?? 0) > LIMITS.entries && sources.length > 1) return undefined
  }
  for (const tables of tablesIn(readings)) {
    const open = tables.positions.filter((at) => isOrderOpen(readings[at]!.reading))
    const order = open.length > 0 && sharedOrder(tables, readings)
    if (order) for (const at of open) readings[at] = readSource(sources[at]!, context, order)
  }
  return readings
}

const unread = (message: string): Unread => ({ ok: false, field: 'file', message })

/** A page's number is of little use among twelve files. */
const withFileName = (statement: Statement, fileName?: string): Statement =>
  isFromPdf(statement)
    ? { ...statement, entries: statement.entries.map((entry) => ({ ...entry, fileName })) }
    : statement

/** Every account, with the files of each joined. */
export function readSources(sources: readonly Source[], context: FieldContext): Read {
  if (sources.length === 0) return unread('Choose a file, or paste your statement’s rows.')
  if (sources.length > LIMITS.entries / 2) return unread(TOO_MANY_ENTRIES)
  const readings = readEach(sources, context)
  if (!readings) return unread(TOO_MANY_ENTRIES)
  const tables = tablesIn(readings)
  const statements: Statement[] = []
  for (const [position, { reading }] of readings.entries()) {
    const { fileName, account, format } = sources[position]!
    if (!reading.ok)
      return {
        ok: false,
        field: reading.alsoAtFault === 'dateOrder' ? 'dateOrder' : 'file',
        message: inFile(reading.message, fileName, sources.length > 1),
        position,
        tables: tables.find(({ positions }) => positions.includes(position)),
      }
    const named =
      sources.length > 1 ? reading.value.map((own) => withFileName(own, fileName)) : reading.value
    statements.push(...named.map((own) => ({ account, source: format, ...own })))
  }
  if (new Set(statements.map(({ account }) => account)).size > MOST_ACCOUNTS)
    return unread(`That’s more than ${MOST_ACCOUNTS} accounts. Export a few at a time.`)
  const accounts = joinFiles(statements)
  return accounts.some(({ entries, printed = [] }) => entries.length + printed.length > 0)
    ? { ok: true, accounts, tables }
    : unread(NO_TRANSACTIONS)
}
