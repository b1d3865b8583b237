import type { FieldContext } from '../input/field'
import { accept, type Reading, reject } from '../input/reading'
import { LIMITS } from '../interest/limits'
import { faultAsReading, NO_TRANSACTIONS, SEVERAL_ACCOUNTS, StatementFault } from './fault'
import { isQif, readQif } from './formats/qif'
import { readList } from './list'
import { relabeled, type RowGroup } from './relabel'
import type { Statement } from './statement'
import { findLayout, type Layout } from './table/layout'
import { readTable } from './table/read-table'

export interface TextReading<Value> {
  reading: Reading<Value>
  /** Present if a table was found, even one that could not then be read. */
  layout?: Layout
}

/** The visitor's corrections: a role for each column, and the groups of rows whose kind is wrong. */
export const CORRECTIONS = ['column', 'relabel']

/** Every account in a text: our own list, QIF, or a table of any layout. */
export function readAccounts(text: string, context: FieldContext): TextReading<Statement[]> {
  let layout: Layout | undefined
  try {
    if (text.length > LIMITS.statementBytes)
      throw new StatementFault('The statement must be 10 MB or less. Export a shorter period.')
    if (isQif(text)) return { reading: accept(readQif(text, context)) }
    const corrections = context.query?.column
    const list =
      corrections?.some(Boolean) && !text.startsWith('Statement:') ? undefined : readList(text)
    if (list) return { reading: accept([list]) }
    layout = findLayout(text, { format: context.format, corrections })
    return { reading: accept(readTable(layout, context)), layout }
  } catch (error) {
    return { reading: faultAsReading(error), layout }
  }
}

export interface StatementReading extends TextReading<Statement> {
  groups: RowGroup[]
}

function readOne(text: string, context: FieldContext): StatementReading {
  const { reading, layout } = readAccounts(text, context)
  if (!reading.ok) return { reading, layout, groups: [] }
  const [account, another] = reading.value
  if (another || (isQif(text) && account!.entries.length === 0))
    return { reading: reject(another ? SEVERAL_ACCOUNTS : NO_TRANSACTIONS), layout, groups: [] }
  const { statement, groups } = relabeled(account!, context.query?.relabel)
  return { reading: accept(statement), layout, groups }
}

let last: { text: string; key: string; found: StatementReading } | undefined

/** The one account in a calculator's box. In a browser every key asks again, so the last reading is kept there. */
export function readStatement(text: string, context: FieldContext): StatementReading {
  const { format, choices, query } = context
  const key = JSON.stringify([
    format.locale,
    format.currency,
    choices.dateOrder,
    query?.column,
    query?.relabel,
  ])
  if (last?.key === key && last.text === text) return last.found
  const found = readOne(text, context)
  last = { text, key, found }
  // A server forgets it as soon as the request's own work is done.
  if (typeof window === 'undefined') queueMicrotask(() => (last = undefined))
  return found
}
