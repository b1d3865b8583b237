// Our own list: a statement as lines that can be read in only one way. It is what a link carries,
// and what a calculator's box shows of a structured file.

import { isCurrency } from '../format/currencies'
import { present, quote } from '../format/words'
import {
  type CalendarDate,
  dayNumber,
  fromIsoDate,
  isRealDate,
  toIsoDate,
} from '../interest/calendar'
import { Decimal } from '../interest/decimal'
import { LIMITS } from '../interest/limits'
import { refuseIfTooMany, StatementFault } from './fault'
import { withUnnamedTax } from './kinds'
import { type Note, NOTES } from './notes'
import { type Printed, PRINTED_FIGURES, PRINTED_KINDS } from './printed'
import {
  ACCOUNT_KINDS,
  type Entry,
  type EntryKind,
  inDateOrder,
  NO_ENTRIES,
  PROOFS,
  SIGNS,
  stated,
  type Statement,
  sumOf,
  withBalances,
} from './statement'

const DAY = String.raw`([1-8]\d{3}-\d\d-\d\d)`
/** Three decimals could be thousands, so they are left to the reader of tables. */
const AMOUNT = String.raw`(-?\d{1,15}(?:[.,]\d\d?|\.\d{3}0|\.\d{5,8})?)`
const line = (source: string): RegExp => new RegExp(`^${source}$`)

const ENTRY = line(`${DAY} ${AMOUNT}(?: (interest|tax))?(?: p([1-9]\\d{0,2}))?(?: \\| (.*))?`)
const PERIOD = line(`Period ${DAY} to ${DAY}`)
const GAP = line(`Gap ${DAY} to ${DAY}(?:, then ${AMOUNT})?`)
const BALANCE = line(`(Opening|Closing) balance ${AMOUNT}`)
const NOTE = line(String.raw`Note ([a-z-]+)((?: -?\d{1,18}(?:\.\d{1,8})?){0,3})`)
const FIGURE = String.raw`(?:${PRINTED_FIGURES.join('|')}) \d{1,15}(?:\.\d{1,8})?`
const PRINTED = line(
  `Printed (${PRINTED_KINDS.join('|')}) ${DAY} to ${DAY}(?:: (${FIGURE}(?:, ${FIGURE}){0,8}))?`,
)
/** The first line of a list that stands for a file. */
const TITLE = line(
  String.raw`Statement: signs (\w+), proof (\w+)(?:, in ([A-Z]{3}))?(?:, (probably )?(\w+))?`,
)

const amountOf = (text: string): Decimal => new Decimal(text.replace(',', '.'))
const oneOf = <Name extends string>(names: readonly Name[], text?: string): Name | undefined =>
  names.find((name) => name === text)

function daysOf(...texts: string[]): CalendarDate[] | undefined {
  const dates = texts.map(fromIsoDate)
  return dates.every(isRealDate) && texts[0]! <= texts.at(-1)! ? dates : undefined
}

const MOST_PRINTED = 2000

function printedIn(text: string): Printed | undefined {
  const [, of, first = '', last = '', written] = PRINTED.exec(text) ?? []
  const [firstDay, lastDay] = (of && daysOf(first, last)) || []
  if (!firstDay || !lastDay) return undefined
  const figures = written?.split(', ').map((figure) => figure.split(' ') as [string, string]) ?? []
  return {
    of: of as Printed['of'],
    firstDay,
    lastDay,
    figures: Object.fromEntries(figures.map(([name, value]) => [name, amountOf(value)])),
  }
}

/** Adds one line to a statement. False if it is not one of ours. */
function take(statement: Statement, text: string): boolean {
  const [, day, amount, kind = 'other', page, description] = ENTRY.exec(text) ?? []
  if (day) {
    const [date] = daysOf(day) ?? []
    if (date)
      statement.entries.push({
        date,
        amount: amountOf(amount!),
        kind: kind as EntryKind,
        description,
        ...(page && { page: Number(page) }),
      })
    return Boolean(date)
  }
  const [, side, balance] = BALANCE.exec(text) ?? []
  if (side) {
    const name = side === 'Opening' ? 'opening' : 'closing'
    return !statement[name] && Boolean((statement[name] = stated(amountOf(balance!))))
  }
  const [, first, last, after] = PERIOD.exec(text) ?? GAP.exec(text) ?? []
  const [firstDay, lastDay] = (first && daysOf(first, last!)) || []
  if (firstDay && lastDay) {
    if (text.startsWith('Period')) Object.assign(statement, { firstDay, lastDay })
    else
      statement.gaps.push({ firstDay, lastDay, balanceAfter: after ? amountOf(after) : undefined })
    return true
  }
  const printed = printedIn(text)
  if (printed) return (statement.printed ??= []).push(printed) <= MOST_PRINTED
  const [, name = '', written = ''] = NOTE.exec(text) ?? []
  if (!Object.hasOwn(NOTES, name)) return false
  const about = name as Note['about']
  const figures = written.split(' ').filter(Boolean).map(amountOf)
  // A note's wording takes the format, and then its figures.
  return (
    figures.length >= NOTES[about][1].length - 1 && statement.notes.push({ about, figures }) > 0
  )
}

function titled([, signs, proof, currency, probably, kind]: string[]): Partial<Statement> {
  const value = oneOf(ACCOUNT_KINDS, kind)
  return {
    signs: oneOf(SIGNS, signs) ?? 'typed',
    proof: oneOf(PROOFS, proof) ?? 'none',
    currency: currency && isCurrency(currency) ? currency : undefined,
    kind: value && { value, isStated: !probably },
  }
}

export const isOwnList = (text: string): boolean =>
  text
    .trim()
    .split(/\s*\n\s*/, 100)
    .every((own) =>
      [ENTRY, PERIOD, GAP, BALANCE, PRINTED, NOTE, TITLE].some((form) => form.test(own)),
    )

/** Undefined for any other text. */
export function readList(text: string): Statement | undefined {
  const lines = text.trim().split(/\s*\n\s*/, 3 * LIMITS.entries)
  const title = TITLE.exec(lines[0]!)
  const statement = { ...NO_ENTRIES, entries: [], gaps: [], notes: [], ...(title && titled(title)) }
  const odd = lines.findIndex((own, index) => !(title && index === 0) && !take(statement, own))
  if (odd >= 0 && title)
    throw new StatementFault(
      `Line ${odd + 1} (${quote(lines[odd]!)}) can’t be read. Write it like the others: 2026-03-31 -250.00`,
    )
  if (odd >= 0 || (statement.entries.length === 0 && !title)) return undefined
  refuseIfTooMany(statement.entries.length + statement.gaps.length)
  const listed: Entry[] = statement.entries.filter(({ amount }: Entry) => !amount.isZero())
  const isNewestFirst =
    listed.length > 0 && dayNumber(listed[0]!.date) > dayNumber(listed.at(-1)!.date)
  const entries = inDateOrder(isNewestFirst ? listed.toReversed() : listed)
  return withUnnamedTax(withBalances({ ...statement, entries }))
}

type WriteAmount = (amount: Decimal) => string

function spanLines(statement: Statement, write: WriteAmount): string[] {
  const { entries, gaps } = statement
  const firstDay = statement.firstDay ?? (statement.lastDay && entries[0]?.date)
  const lastDay = statement.lastDay ?? entries.at(-1)?.date
  const span = (first: CalendarDate, last: CalendarDate): string =>
    `${toIsoDate(first)} to ${toIsoDate(last)}`
  return present([
    firstDay &&
      lastDay &&
      dayNumber(firstDay) <= dayNumber(lastDay) &&
      `Period ${span(firstDay, lastDay)}`,
    ...gaps.map(
      (gap) =>
        `Gap ${span(gap.firstDay, gap.lastDay)}${gap.balanceAfter ? `, then ${write(gap.balanceAfter)}` : ''}`,
    ),
  ])
}

/** Dates, amounts and which are interest, with the balances and the period. Never a description. */
export function linkList(statement: Statement, write: WriteAmount): string {
  const { entries, opening, closing } = statement
  const isImplied = !closing || !opening || closing.value.minus(opening.value).eq(sumOf(entries))
  return present([
    ...spanLines(statement, write),
    opening && `Opening balance ${write(opening.value)}`,
    !isImplied && `Closing balance ${write(closing.value)}`,
    ...entries.map(
      ({ date, amount, kind }) =>
        `${toIsoDate(date)} ${write(amount)}${kind === 'interest' ? ' interest' : ''}`,
    ),
  ]).join('\n')
}

function plainAmount(amount: Decimal): string {
  const places = Math.min(8, amount.decimalPlaces())
  return amount.toFixed(places <= 2 ? 2 : places + Number(places <= 4))
}

function entryLine(entry: Entry, isDescribed: boolean): string {
  const { date, amount, kind, page, description } = entry
  const words = isDescribed && description ? ` | ${description}` : ''
  return `${toIsoDate(date)} ${plainAmount(amount)}${kind === 'other' ? '' : ` ${kind}`}${page ? ` p${page}` : ''}${words}`
}

function printedLine({ of, firstDay, lastDay, figures }: Printed): string {
  const written = PRINTED_FIGURES.flatMap((name) =>
    figures[name] ? `${name} ${figures[name].toFixed()}` : [],
  )
  return `Printed ${of} ${toIsoDate(firstDay)} to ${toIsoDate(lastDay)}${written.length > 0 ? `: ${written.join(', ')}` : ''}`
}

/** All that was read, so that nothing need be guessed again. */
export function wholeList(statement: Statement, { isDescribed }: { isDescribed: boolean }): string {
  const { signs, proof, currency, kind, opening, closing, notes, entries } = statement
  return present([
    present([
      `Statement: signs ${signs}, proof ${proof}`,
      currency && `in ${currency}`,
      kind && `${kind.isStated ? '' : 'probably '}${kind.value}`,
    ]).join(', '),
    ...spanLines(statement, plainAmount),
    opening &&
      (opening.isStated || !closing?.isStated) &&
      `Opening balance ${plainAmount(opening.value)}`,
    closing?.isStated && `Closing balance ${plainAmount(closing.value)}`,
    ...(statement.printed ?? []).map(printedLine),
    ...notes.map(({ about, figures = [] }) =>
      ['Note', about, ...figures.map((figure) => figure.toFixed())].join(' '),
    ),
    ...entries.map((entry) => entryLine(entry, isDescribed)),
  ]).join('\n')
}
