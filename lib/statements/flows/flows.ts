import { isCurrency } from '../../format/currencies'
import { LOCALES } from '../../format/locales'
import { quote } from '../../format/words'
import { DATE_ORDERS, type DateOrder, dependsOnOrder } from '../../input/date'
import type { Field, FieldContext, FieldDescription } from '../../input/field'
import { writeNumber } from '../../input/number'
import { numberStyle, readLabelled } from '../../input/number-fields'
import { markedCurrency } from '../../input/other-currency'
import { accept, askDateOrder, type Reading, reject } from '../../input/reading'
import { dayNumber, toIsoDate } from '../../interest/calendar'
import { LIMITS } from '../../interest/limits'
import { previewOf } from '../entries-field'
import { faultAsReading } from '../fault'
import { CORRECTIONS, readStatement } from '../read-statement'
import type { Statement } from '../statement'
import { amountStyle, soleCurrency } from '../table/cells'
import { ORDER_WORDS } from '../table/date-order'
import { fold, has } from '../table/vocabulary'
import { firstFault, withNumberingAsLabels } from './flow-faults'
import { countHeadings, ENDS_IN_A_NUMBER, type FlowLine, sortLines, splitLines } from './flow-lines'
import { type Flows, flowsOfStatement } from './flow-list'

/** Reads the `dateOrder` choice beside it, where the dates do not settle their own order. */
export function flowsField(description: FieldDescription): Field<Flows> {
  return {
    ...description,
    kind: 'lines',
    required: true,
    neutral: { rows: [], remarks: [] },
    read: readFlows,
    companions: CORRECTIONS,
    isPrivate: (text) => /\p{L}/u.test(text),
    preview: (text, context) =>
      tableOfFlows(text, context) ? previewOf(text, context) : undefined,
    write: ({ rows }, { format }) => {
      const style = numberStyle({ kind: 'money', format })
      return rows
        .map(
          ({ date, amount }) =>
            `${date ? `${toIsoDate(date)} ` : ''}${writeNumber({ value: amount, style })}`,
        )
        .join('\n')
    },
    show: ({ rows }, { format }) => format.count(rows.length, 'cash flow'),
  }
}

const TRADE = /\b(?:buy|bought|sell|sold|reinvest\w*)\b/
const FUNDING = /\b(?:deposit|withdrawal|funds received|contribution|transfer)\b/
const LINK_LINE = /^(?:\d{4}-\d\d-\d\d )?-?\d+(?:[.,]\d+)?$/

/** A statement's table, where it has columns that a plain list of flows has no room for. */
function tableOfFlows(text: string, context: FieldContext): Reading<Statement> | undefined {
  // A link's own form has no table in it, and can be long.
  if (
    !context.query?.column?.some(Boolean) &&
    text.split('\n').every((line) => LINK_LINE.test(line))
  )
    return undefined
  const { layout, reading } = readStatement(text, context)
  // QIF, and our own list of a structured file.
  if (!layout && /^(?:\s*!|Statement:)/.test(text)) return reading
  const roles =
    layout?.columns
      .filter(({ role, sample }) => role !== 'label' && sample)
      .map(({ role }) => role) ?? []
  const isWide =
    roles.length > 2 &&
    (layout!.hasHeader ||
      roles.includes('balance') ||
      roles.includes('direction') ||
      roles.includes('status'))
  return isWide ||
    roles.includes('debit') ||
    roles.includes('credit') ||
    context.query?.column?.some(Boolean)
    ? reading
    : undefined
}

export function readFlows(text: string, context: FieldContext): Reading<Flows> {
  const table = tableOfFlows(text, context)
  const labels = table?.ok
    ? readStatement(text, context).groups.map(({ label }) => fold(label))
    : []
  if (
    labels.some((label) => TRADE.test(label)) &&
    labels.some((label) => FUNDING.test(label) && !TRADE.test(label))
  )
    return reject(
      'This has trades as well as money paid in and taken out, so the same money would count twice. Keep only the deposits and withdrawals, and add what the account is worth now as a last one.',
    )
  if (table?.ok) return accept(flowsOfStatement(table.value, context.format))
  try {
    const listed = readList(text, context)
    // A list's own message is the plainer one, unless the table has named columns.
    return table &&
      (listed.ok ||
        readStatement(text, context).layout?.columns.every(
          ({ heading, sample }) => heading || !sample,
        ))
      ? table
      : listed
  } catch (error) {
    return faultAsReading(error)
  }
}

function readList(text: string, context: FieldContext): Reading<Flows> {
  const { format } = context
  if (text.length > LIMITS.cashFlowBytes)
    return reject('Cash flows must come to 1 MB or less. Keep only the dates and amounts.')
  const tooMany = reject(
    `Cash flows must be ${format.number(LIMITS.cashFlows)} or fewer. Combine some that share a date.`,
  )
  const typed = splitLines(text)
  if (typed.length > LIMITS.cashFlows + MOST_HEADINGS) return tooMany

  const sorted = sortLines(typed)
  const headings = sorted.slice(0, countHeadings(sorted))
  const lines = withNumberingAsLabels(sorted.slice(headings.length))
  if (lines.length > LIMITS.cashFlows) return tooMany

  const isDated = lines.some((line) => line.dates.length > 0)
  const fault = firstFault({ lines, isDated })
  if (fault) return reject(`${name(fault.line)} ${fault.message}`)
  if (lines.length < 2)
    return reject(
      'Cash flows need at least two lines, each with an amount: one paid in and one taken out.',
    )

  const order = readOrder({ lines, context })
  if (!order.ok) return order
  soleCurrency(
    lines.flatMap(({ amounts, labels }) => [
      markedCurrency(amounts[0]!),
      ...labels.filter(isCurrency),
    ]),
  )
  const uncounted = lines.find(({ labels }) =>
    labels.some((label) => has(fold(label), 'uncounted')),
  )
  if (uncounted)
    return reject(
      `${name(uncounted)} looks pending or canceled. Remove the line, or only that word if it is a real flow.`,
    )
  const style = amountStyle(
    lines.map(({ amounts }) => amounts[0]!),
    format,
  )
  const rows: Flows['rows'] = []
  for (const line of lines) {
    const amount = readLabelled({
      label: `Cash flows, line ${line.number}`,
      text: line.amounts[0]!,
      style,
      format,
    })
    if (!amount.ok) return amount
    if (amount.value.value.abs().gt(LIMITS.amount))
      return reject(`${name(line)} must be ${format.number(LIMITS.amount)} or less.`)
    const date = line.dates[0]?.readings[order.value]
    if (isDated && !date)
      return reject(
        `${name(line)} is not a real date with the ${ORDER_WORDS[order.value]} first. Write every date the same way.`,
      )
    rows.push({ date, amount: amount.value.value })
  }
  if (isDated) rows.sort((left, right) => dayNumber(left.date!) - dayNumber(right.date!))
  return accept({ rows, remarks: remarksOn({ headings, lines, order: order.value }) })
}

const MOST_HEADINGS = 20
const name = (line: FlowLine): string => `Cash flows, line ${line.number} (${quote(line.text)})`

/** One date that can only be day-first settles it for all. Failing that: the choice, then the locale. */
function readOrder({
  lines,
  context,
}: {
  lines: FlowLine[]
  context: FieldContext
}): Reading<DateOrder> {
  const { choices, format } = context
  const chosen = DATE_ORDERS.find((order) => order === choices.dateOrder)
  if (chosen) return accept(chosen)
  const dates = lines.flatMap((line) => line.dates)
  if (LOCALES[format.locale].dateOrder === 'ymd' && dates.every(({ readings }) => readings.ymd))
    return accept('ymd')
  const telling = lines.find(
    ({ dates: [date] }) => date && !(date.readings.dmy && date.readings.mdy),
  )
  if (telling) return accept(telling.dates[0]?.readings.dmy ? 'dmy' : 'mdy')
  const unclear = lines.find(({ dates: [date] }) => date && dependsOnOrder(date))
  const { dmy, mdy } = unclear?.dates[0]?.readings ?? {}
  if (!unclear || !dmy || !mdy || LOCALES[format.locale].dateOrder === 'dmy') return accept('dmy')
  const message = `${name(unclear)} could be ${format.date(dmy)} or ${format.date(mdy)}. Choose the date order below.`
  return askDateOrder(message)
}

function remarksOn({
  headings,
  lines,
  order,
}: {
  headings: FlowLine[]
  lines: FlowLine[]
  order: DateOrder
}): string[] {
  const dates = lines.flatMap((line) => line.dates)
  const skipped = headings
    .slice(0, 3)
    .map((line) => `Line ${line.number}, ${quote(line.text)}, was skipped as a heading.`)
  return [
    ...skipped,
    headings.length > 3 && `So were the other lines before line ${lines[0]?.number}.`,
    dates.length === 0 &&
      ENDS_IN_A_NUMBER.test(lines[0]!.text) &&
      `Line ${lines[0]!.number}, ${quote(lines[0]!.text)}, was counted as a flow. Remove it if it is a title.`,
    lines.some(({ amounts }) => /\d \d/.test(amounts[0] ?? '')) &&
      'A space inside an amount was read as a thousands separator.',
    dates.length === 0 &&
      lines.at(-1)!.number - lines[0]!.number >= lines.length &&
      'Empty lines were skipped. For a period with no flow, type 0.',
    dates.some((date) => dependsOnOrder(date) || date.couldLeadWithYear) &&
      `Dates were read with the ${ORDER_WORDS[order]} first.`,
    dates.some((date) => date.shortYear) && 'Two-digit years were read as 1969 to 2068.',
  ].filter((remark) => remark !== false)
}
