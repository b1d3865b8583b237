import { present } from '../format/words'
import { type CalendarDate, dayNumber } from '../interest/calendar'
import { type Decimal, sum } from '../interest/decimal'
import type { Note } from './notes'
import type { Printed } from './printed'

export const ACCOUNT_KINDS = ['savings', 'card', 'loan'] as const
export type AccountKind = (typeof ACCOUNT_KINDS)[number]

/** `tax` is only what was taken from interest. */
export const ENTRY_KINDS = ['interest', 'tax', 'other'] as const
export type EntryKind = (typeof ENTRY_KINDS)[number]

/**
 * Strongest first. Running or daily balances bear out every step; the opening and closing ones bear
 * out the sum; a structured format states its entries; or nothing does.
 */
export const PROOFS = ['balances', 'totals', 'format', 'none'] as const
export type Proof = (typeof PROOFS)[number]

/**
 * What a positive amount is. `typed`: whatever the form says. `sides`: money in, by the file's own
 * debits and credits. `exported`: not said. `turned`: what the file wrote as negative, since its
 * balance moves against its amounts.
 */
export const SIGNS = ['typed', 'sides', 'exported', 'turned'] as const
export type Signs = (typeof SIGNS)[number]

/** Something that the file states, or that we worked out or guessed from the rest of it. */
export interface Known<Value> {
  value: Value
  isStated: boolean
}

export interface Entry {
  /** The value date. */
  date: CalendarDate
  /** Where the statement has a balance, a positive amount raises it. */
  amount: Decimal
  kind: EntryKind
  /** Never in a link or a reply. */
  description?: string
  /** Where a PDF has it. The file's name is never in a link or a reply. */
  page?: number
  fileName?: string
}

/** Days that no file covers. */
export interface Gap {
  firstDay: CalendarDate
  lastDay: CalendarDate
  /** The balance once it is over. */
  balanceAfter?: Decimal
}

/** One account's dated entries, and what its files say around them. */
export interface Statement {
  /** In order of date. */
  entries: Entry[]
  /** The balance before the first entry, and after the last. */
  opening?: Known<Decimal>
  closing?: Known<Decimal>
  firstDay?: CalendarDate
  lastDay?: CalendarDate
  gaps: Gap[]
  currency?: string
  /** The account's number or name. Never in a link or a reply. */
  account?: string
  /** The format, or a table's headings. Files of one account have the same. */
  source?: string
  kind?: Known<AccountKind>
  /** Only from a PDF. */
  printed?: Printed[]
  signs: Signs
  proof: Proof
  /** Whatever was skipped, assumed or does not add up. */
  notes: Note[]
}

export const NO_ENTRIES: Statement = {
  entries: [],
  gaps: [],
  signs: 'typed',
  proof: 'none',
  notes: [],
}

export const stated = <Value>(value: Value): Known<Value> => ({ value, isStated: true })
export const inferred = <Value>(value: Value): Known<Value> => ({ value, isStated: false })

export const isInterest = ({ kind }: Pick<Entry, 'kind'>): boolean => kind === 'interest'
export const sumOf = (entries: Entry[]): Decimal => sum(entries.map(({ amount }) => amount))

export const inDateOrder = (entries: Entry[]): Entry[] =>
  entries
    .map((entry) => ({ entry, day: dayNumber(entry.date) }))
    .sort((left, right) => left.day - right.day)
    .map(({ entry }) => entry)

/** Whether its own balances show that its amounts move them. */
export const isBorneOut = ({ proof }: Statement): boolean =>
  proof === 'balances' || proof === 'totals'

export const isFromPdf = ({ entries, printed = [] }: Statement): boolean =>
  printed.length > 0 || entries.some(({ page }) => page)

/** The first and last days that it covers, as `dayNumber` counts them. Undefined if it has no dates. */
export function daysCovered(statement: Statement): { first: number; last: number } | undefined {
  const { firstDay, lastDay, entries } = statement
  const days = present([firstDay, entries[0]?.date, entries.at(-1)?.date, lastDay]).map(dayNumber)
  return days.length > 0 ? { first: Math.min(...days), last: Math.max(...days) } : undefined
}

/** Works out a missing balance from the other, or sets the two against the entries. */
export function withBalances(statement: Statement): Statement {
  const { opening, closing, entries, gaps } = statement
  if (gaps.length > 0 || (!opening && !closing)) return statement
  const moved = sumOf(entries)
  if (!opening) return { ...statement, opening: inferred(closing!.value.minus(moved)) }
  if (!closing) return { ...statement, closing: inferred(opening.value.plus(moved)) }
  const unaccounted = closing.value.minus(opening.value).minus(moved)
  if (unaccounted.isZero()) return statement
  const others = statement.notes.filter(({ about }) => about !== 'unaccounted')
  return {
    ...statement,
    proof: 'none',
    notes: [...others, { about: 'unaccounted', figures: [unaccounted.abs()] }],
  }
}

/** The same account seen from the other side, as a debt is. */
export function reversed(statement: Statement): Statement {
  const { entries, opening, closing, gaps } = statement
  const turn = (balance?: Known<Decimal>): Known<Decimal> | undefined =>
    balance && { ...balance, value: balance.value.neg() }
  return {
    ...statement,
    entries: entries.map((entry) => ({ ...entry, amount: entry.amount.neg() })),
    opening: turn(opening),
    closing: turn(closing),
    gaps: gaps.map((gap) => ({ ...gap, balanceAfter: gap.balanceAfter?.neg() })),
  }
}
