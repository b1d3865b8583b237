import { present } from '../../format/words'
import { type DateOrder, dependsOnOrder } from '../../input/date'
import type { FieldContext } from '../../input/field'
import type { NumberStyle } from '../../input/number'
import { markedCurrency } from '../../input/other-currency'
import type { CalendarDate } from '../../interest/calendar'
import { type Decimal, ZERO } from '../../interest/decimal'
import { LIMITS } from '../../interest/limits'
import { StatementFault, TOO_MANY_ENTRIES } from '../fault'
import { SEVERAL_ACCOUNTS } from '../formats/plain-rows'
import { amountStyle, dateIn, looksLikeAmount, readableAmount, soleCurrency } from './cells'
import { isHeader } from './columns'
import { chooseOrder, ORDER_WORDS, runsNewestFirst } from './date-order'
import type { GridRow } from './grid-row'
import type { Layout } from './layout'
import type { Column, ColumnRole } from './roles'
import { amountIn, cellsByRole, faultAt, MONEY } from './row-cells'
import { isNamedNewBalance, purposesOf, type RowText } from './row-purpose'
import { fold, OUT_MARK, OWN_ACCOUNT } from './vocabulary'

/** One row of a table that moves money, or only states a balance. */
export interface TableRow {
  line: number
  date: CalendarDate
  amount: Decimal
  /** From a column of its own, beside the amount. */
  interest?: Decimal
  balance?: Decimal
  /** Its descriptive cells, folded. */
  words: string[]
  label: string
}

export interface ReadRows {
  rows: TableRow[]
  below: GridRow[]
  order: DateOrder
  style: NumberStyle
  currency?: string
  hasSides: boolean
  remarks: string[]
}

/** Descriptive cells past this many on a row are passed over, which bounds the work of a wide file. */
const MOST_LABELS = 16

/** The sign that an ordinary debit, and an ordinary credit, is written with. The other sign then marks a reversal. */
function usualSigns(
  debits: number[],
  credits: number[],
): { debitSign: number; creditSign: number } {
  const lead = debits.reduce((total, sign) => total + sign, 0)
  if (lead === 0 && debits.length > 0)
    throw new StatementFault(
      'Half of the debits have a minus sign, so it is not clear which are refunds. Move the refunds to the column of credits.',
    )
  // Some cards write every credit with a minus, beside debits that have none.
  return { debitSign: lead < 0 ? -1 : 1, creditSign: lead >= 0 && !credits.includes(1) ? -1 : 1 }
}

/** An unquoted 1,000.00 becomes two cells, and pushes an amount out past the last heading. */
function overrunsHeadings({ cells }: GridRow, columns: Column[]): boolean {
  const { heading, role } = columns.at(-1)!
  if (heading || role !== 'ignored') return false
  return cells.slice(columns.findLastIndex((column) => column.heading) + 1).some(looksLikeAmount)
}

export function readRows(
  { columns, hasHeader, rows: grid }: Layout,
  context: FieldContext,
): ReadRows {
  const { format } = context
  const cells = cellsByRole(columns)
  if (!MONEY.slice(0, 3).some(cells.hasColumn))
    throw new StatementFault(
      'It is not clear which number on each row is the amount. Choose its column under “What was read”, or keep one amount on each line.',
    )
  if (!cells.hasColumn('date') && !cells.hasColumn('valueDate'))
    throw new StatementFault('No column of dates was found. Choose it under “What was read”.')

  const dates = grid.map(
    (row) => dateIn(cells.first(row, 'valueDate')) ?? dateIn(cells.first(row, 'date')),
  )
  const last = dates.findLastIndex(Boolean)
  const known = present(dates)
  const order = chooseOrder(known, context)
  const dated = grid.filter((_, index) => dates[index])
  const account = columns.findIndex(({ heading }) => OWN_ACCOUNT.test(fold(heading)))
  if (new Set(dated.map((row) => row.cells[account]).filter(Boolean)).size > 1)
    throw new StatementFault(SEVERAL_ACCOUNTS)
  const figures = dated
    .flatMap((row) => [...MONEY, 'balance' as const].map((role) => cells.first(row, role)))
    .filter(Boolean)
  const style = amountStyle(figures, format)
  const numberAs = (row: GridRow, role: ColumnRole): Decimal | undefined =>
    amountIn(row, cells.first(row, role), style)

  const readableAs = (row: GridRow, role: ColumnRole): Decimal | undefined =>
    readableAmount(cells.first(row, role), style)

  const isMarked =
    cells.hasColumn('direction') && !grid.some((row) => /^[-(]/.test(cells.first(row, 'amount')))
  const texts = grid.map((row, index): RowText => {
    const labels = cells.all(row, 'label').filter(Boolean).slice(0, MOST_LABELS)
    return {
      labels,
      words: labels.map(fold),
      statuses: cells.all(row, 'status'),
      caption: dates[index] ? undefined : fold(cells.first(row, 'date')),
      hasMoney: () => cells.hasMoney(row),
      amount: () =>
        MONEY.map((role) => readableAs(row, role)).find((value) => value?.isZero() === false),
      balance: () => readableAs(row, 'balance'),
    }
  })
  const isNewestFirst = runsNewestFirst(present(known.map(({ readings }) => readings[order])))
  const purposes = purposesOf(texts, { isNewestFirst })
  const entries = grid.filter((_, index) => index <= last && purposes[index] === 'entry')
  const signsIn = (role: ColumnRole): number[] =>
    entries.map((row) => readableAs(row, role)?.cmp(0) ?? 0).filter(Boolean)
  const credits = signsIn('credit')
  const { debitSign, creditSign } = usualSigns(signsIn('debit'), credits)
  const rows: TableRow[] = []
  const currencies: (string | undefined)[] = []
  const skipped = { uncounted: 0, totals: 0 }
  let isPastEnd = false
  grid.forEach((row, index) => {
    const { labels, words, caption } = texts[index]!
    const purpose = purposes[index]
    if (purpose === 'uncounted') return void (skipped.uncounted += Number(cells.hasMoney(row)))
    const isSummary = purpose !== 'entry'
    if (!dates[index]) {
      isPastEnd ||= index > last && !cells.hasMoney(row)
      if (!cells.hasMoney(row) || isPastEnd || isHeader(row)) return
      if (isSummary) return void (skipped.totals += 1)
      // Some statements print a day's date only once, and the balance then shows whether that was so.
      const isSameDay = !caption && index < last && rows.length > 0 && cells.hasColumn('balance')
      if (!isSameDay)
        throw faultAt(
          row,
          'has no date that can be read. Write one in full, like 2026-03-31, or remove the line.',
        )
    }
    const date = dates[index] ? dates[index].readings[order] : rows.at(-1)!.date
    if (!date)
      throw faultAt(
        row,
        `is not a real date with the ${ORDER_WORDS[order]} first. Check it, or choose the date order.`,
      )
    if (hasHeader && overrunsHeadings(row, columns))
      throw faultAt(
        row,
        'has more cells than there are headings. Put quotation marks around any amount with a comma in it.',
      )

    const balance = numberAs(row, 'balance')
    const label = labels.join(' · ')
    if (isSummary) {
      const figure = balance ?? (purpose === 'balance' ? numberAs(row, 'amount') : undefined)
      if (figure)
        rows.push({ line: row.line, date, amount: ZERO, balance: figure, words: [], label })
      else skipped.totals += 1
      return
    }
    const [signed, debit, credit, interest, fee] = MONEY.map((role) => numberAs(row, role))
    if (
      !(signed ?? debit ?? credit ?? interest ?? fee ?? balance) &&
      (!hasHeader || words.length === 0)
    )
      throw faultAt(
        row,
        'has no amount that can be read. Write one like -250.00, or remove the line.',
      )
    const mark = cells.all(row, 'direction')[0] ?? ''
    const isOut = isMarked && (mark === '-' || OUT_MARK.test(fold(mark)))
    const amount = (isOut ? signed?.neg() : signed) ?? ZERO
    currencies.push(
      cells.first(row, 'currency').toUpperCase() || undefined,
      ...MONEY.map((role) => markedCurrency(cells.first(row, role))),
    )
    rows.push({
      line: row.line,
      date,
      amount: amount
        .plus(credit?.times(creditSign) ?? 0)
        .minus(debit?.times(debitSign) ?? 0)
        .minus(fee?.abs() ?? 0),
      interest,
      balance,
      words,
      label,
    })
  })
  if (rows.length > LIMITS.entries + 2) throw new StatementFault(TOO_MANY_ENTRIES)

  // Any other balance would show up a wrong reading of this one.
  const [stated, another] = rows.filter(({ balance }) => balance)
  const isDoubtful = stated && !another && isNamedNewBalance(fold(stated.label))
  return {
    rows,
    below: grid.slice(last + 1),
    order,
    style,
    currency: soleCurrency(currencies),
    hasSides: isMarked || !cells.hasColumn('amount'),
    remarks: present([
      !cells.hasColumn('balance') &&
        grid.some((row) => /[1-9]/.test(cells.first(row, 'fee'))) &&
        'Fees in their own column were taken off. If the amounts already include them, leave that column out under “What was read”.',
      creditSign < 0 &&
        credits.length > 0 &&
        'Every credit has a minus sign, and was read as money in. If one took money out, move it to the debits.',
      isDoubtful &&
        `Line ${stated.line} was taken for the account’s balance. If it is a purchase at New Balance, add “shop” to its description.`,
      skipped.uncounted > 0 &&
        `${format.count(skipped.uncounted, 'pending or canceled row')} ${skipped.uncounted === 1 ? 'was' : 'were'} left out.`,
      skipped.totals > 0 &&
        `${format.count(skipped.totals, 'line')} of totals ${skipped.totals === 1 ? 'was' : 'were'} left out.`,
      known.some(dependsOnOrder) &&
        known.every(({ readings }) => readings.dmy && readings.mdy) &&
        `Dates were read with the ${ORDER_WORDS[order]} first.`,
    ]),
  }
}
