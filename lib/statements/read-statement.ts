import { isCurrency } from '../format/currencies'
import { present } from '../format/words'
import type { FieldContext, Preview } from '../input/field'
import { markedCurrency } from '../input/other-currency'
import { accept, type Reading, reject } from '../input/reading'
import { dayNumber } from '../interest/calendar'
import { type Decimal, sum, ZERO } from '../interest/decimal'
import { LIMITS } from '../interest/limits'
import { faultAsReading, StatementFault, TOO_MANY_ENTRIES } from './fault'
import type { Statement } from './statement'
import { balanceRows } from './table/balances'
import { readableAmount } from './table/cells'
import { findLayout, type Layout } from './table/layout'
import { readSurroundings } from './table/preamble'
import { readRows } from './table/read-rows'
import { sortKinds } from './table/row-kinds'
import { fold, OPENING } from './table/vocabulary'

export interface StatementReading {
  reading: Reading<Statement>
  /** Present if a table was found, even one that could not then be read. */
  layout?: Layout
  kinds: Preview['kinds']
}

/** The visitor's corrections: a role for each column, and the kinds of row whose marking as interest is wrong. */
export const CORRECTIONS = ['column', 'relabel']

let last: { text: string; key: string; found: StatementReading } | undefined

/** Reads a table of any layout. In a browser every key asks again, so the last reading is kept there. */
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
  const found: StatementReading = { reading: reject(''), kinds: [] }
  try {
    if (text.length > LIMITS.statementBytes)
      throw new StatementFault('The statement must be 10 MB or less. Export a shorter period.')
    found.layout = findLayout(text, { format, corrections: query?.column })
    const { statement, kinds } = readTable(found.layout, context)
    Object.assign(found, { reading: accept(statement), kinds })
  } catch (error) {
    found.reading = faultAsReading(error)
  }
  last = { text, key, found }
  // A server forgets it as soon as the request's own work is done.
  if (typeof window === 'undefined') queueMicrotask(() => (last = undefined))
  return found
}

function readTable(
  layout: Layout,
  context: FieldContext,
): { statement: Statement; kinds: Preview['kinds'] } {
  const { format, query } = context
  const read = readRows(layout, context)
  const { rows, ...balances } = balanceRows(read.rows, format)
  const { kinds, isInterest } = sortKinds(layout, rows, { format, relabeled: query?.relabel ?? [] })
  const entries = rows
    .flatMap((row) => [
      { date: row.date, amount: row.amount, isInterest: isInterest(row) },
      { date: row.date, amount: row.interest ?? ZERO, isInterest: true },
    ])
    .filter(({ amount }) => !amount.isZero())
    .sort((left, right) => dayNumber(left.date) - dayNumber(right.date))
  if (entries.length > LIMITS.entries) throw new StatementFault(TOO_MANY_ENTRIES)
  if (rows.length === 0)
    throw new StatementFault('No entries were found that count. Each needs a date and an amount.')

  const around = readSurroundings([...layout.above, ...read.below])
  const stated = (text?: string): Decimal | undefined => {
    const amount = text ? readableAmount(text, read.style) : undefined
    return amount?.abs().lte(LIMITS.amount) ? amount : undefined
  }
  const moved = sum(entries.map(({ amount }) => amount))
  const closing = balances.closing ?? stated(around.closing)
  const opening = balances.opening ?? stated(around.opening) ?? closing?.minus(moved)
  const gap = opening && closing?.minus(opening).minus(moved)
  const [firstDay, lastDay] = around.period?.map(({ readings }) => readings[read.order]) ?? []
  const opened =
    rows[0]!.amount.isZero() && rows[0]!.words.length === 0 && OPENING.test(fold(rows[0]!.label))
      ? rows[0]!.date
      : undefined
  const isPeriod = firstDay && lastDay && dayNumber(firstDay) <= dayNumber(lastDay)

  const statement: Statement = {
    entries,
    opening,
    closing,
    firstDay: isPeriod ? firstDay : opened,
    lastDay: isPeriod ? lastDay : undefined,
    currency:
      read.currency ??
      around.currency ??
      present([around.closing, around.opening])
        .map(markedCurrency)
        .find((code) => code && isCurrency(code)),
    signs: read.hasSides ? 'sides' : layout.hasHeader ? 'exported' : 'typed',
    proof: balances.proof,
    remarks: read.remarks,
    warning:
      balances.warning ??
      (gap && !gap.isZero()
        ? `The balances do not add up: the entries leave ${format.money(gap.abs())} unaccounted for. A row may be missing or misread, so treat the result with care.`
        : undefined),
  }
  return { statement, kinds }
}
