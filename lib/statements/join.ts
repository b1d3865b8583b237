import { dayNumber } from '../interest/calendar'
import { dateOfDay } from '../interest/year-length'
import { refuseIfTooMany } from './fault'
import { groupBy } from './group-by'
import { note } from './notes'
import { joinPrinted } from './printed'
import {
  daysCovered,
  type Entry,
  inDateOrder,
  isBorneOut,
  PROOFS,
  type Statement,
  withBalances,
} from './statement'

/** Value dates can stray this far over the edge between one statement and the next. */
const STRAY_DAYS = 7
/** With no balances and no stated period, a longer silence is taken for a missing file. */
const LONGEST_SILENCE = 35

interface Part {
  statement: Statement
  first: number
  last: number
}

const partOf = (statement: Statement): Part => ({
  statement,
  ...(daysCovered(statement) ?? { first: 0, last: 0 }),
})

const keyOf = ({ date, amount }: Entry): string => `${dayNumber(date)} ${amount}`

const clash = (left?: string, right?: string): boolean => Boolean(left && right && left !== right)

/** The one starts with the balance that the other ends with. */
function carriesOn(earlier: Part, later: Part): boolean {
  const [closing, opening] = [earlier.statement.closing, later.statement.opening]
  const isAfter = later.first >= earlier.last - STRAY_DAYS && later.last > earlier.last
  return Boolean(isAfter && opening && closing?.value.eq(opening.value))
}

/** The later one's entries, less one for each that the earlier has too. */
function newEntries(earlier: Part, later: Part): Entry[] {
  const seen = new Map<string, number>()
  for (const entry of earlier.statement.entries)
    if (dayNumber(entry.date) >= later.first)
      seen.set(keyOf(entry), (seen.get(keyOf(entry)) ?? 0) + 1)
  return later.statement.entries.filter((entry) => {
    const count = seen.size > 0 ? seen.get(keyOf(entry)) : 0
    if (count) seen.set(keyOf(entry), count - 1)
    return !count
  })
}

function isSameAccount(earlier: Part, later: Part): boolean {
  const [one, other] = [earlier.statement, later.statement]
  if (clash(one.account, other.account) || clash(one.currency, other.currency)) return false
  if (one.account && other.account) return true
  if (carriesOn(earlier, later)) return true
  // With no day between them for a missing entry, balances that do not meet are two accounts'.
  if (later.first === earlier.last + 1 && isBorneOut(one) && isBorneOut(other)) return false
  if (later.first > earlier.last) return one.source === other.source
  const added = newEntries(earlier, later)
  const isShared = added.length < other.entries.length
  const isConsistent = added.every(({ date }) => dayNumber(date) >= earlier.last)
  return isConsistent && (isShared || (later.last > earlier.last && one.source === other.source))
}

/** A whole calendar month, or longer than any, lies between two days. */
function isMissingFile(last: number, first: number): boolean {
  const monthOf = (day: number): number => 12 * dateOfDay(day).year + dateOfDay(day).month
  return first - last - 1 > LONGEST_SILENCE || monthOf(first) - monthOf(last) > 1
}

function isGapBetween(earlier: Part, later: Part): boolean {
  const [one, other] = [earlier.statement, later.statement]
  const silence = later.first - earlier.last - 1
  if (silence <= 0) return false
  if (one.closing && other.opening) return !one.closing.value.eq(other.opening.value)
  return Boolean(one.lastDay && other.firstDay) || isMissingFile(earlier.last, later.first)
}

/** One statement of two. `added` are those of the later one's entries that count. */
function joinTwo(earlier: Part, later: Part, added: Entry[]): Part {
  const [one, other] = [earlier.statement, later.statement]
  const ending = later.last >= earlier.last ? other : one
  const gap = isGapBetween(earlier, later) && {
    firstDay: dateOfDay(earlier.last + 1),
    lastDay: dateOfDay(later.first - 1),
    balanceAfter: other.opening?.value,
  }
  const [closing, opening] = [one.closing?.value, other.opening?.value]
  const isWhole = added.length === other.entries.length
  const slip = !gap && isWhole && closing && opening && opening.minus(closing).abs()
  const isBroken = slip && !slip.isZero()
  const statement: Statement = {
    ...one,
    entries: one.entries.concat(added),
    closing: ending.closing,
    lastDay: ending.lastDay,
    gaps: [...one.gaps, ...(gap ? [gap] : []), ...other.gaps],
    printed: joinPrinted(one.printed ?? [], other.printed ?? []),
    account: one.account ?? other.account,
    currency: one.currency ?? other.currency,
    kind: other.kind?.isStated || one.kind?.value === 'savings' ? other.kind : one.kind,
    proof: isBroken
      ? 'none'
      : PROOFS.findLast((proof) => proof === one.proof || proof === other.proof)!,
    notes: one.notes.concat(other.notes, isBroken ? [note('unaccounted', slip)] : []),
  }
  return { statement, first: earlier.first, last: Math.max(earlier.last, later.last) }
}

function finished({ statement }: Part): Statement {
  return withBalances({ ...statement, entries: inDateOrder(statement.entries) })
}

/** The pages or days of one file, as a statement for each account. A file lists nothing twice. */
export function joinMessages(messages: Statement[]): Statement[] {
  refuseIfTooMany(messages.length)
  refuseIfTooMany(messages.reduce((count, { entries }) => count + entries.length, 0))
  const accounts = groupBy(
    messages.map(partOf),
    ({ statement }) => `${statement.account} ${statement.currency}`,
  )
  return [...accounts.values()].map((parts) => {
    const ordered = parts[0]!.last > parts.at(-1)!.last ? parts.toReversed() : parts
    const joined = ordered
      .toSorted((left, right) => closingDay(left) - closingDay(right))
      .reduce((sofar, part) => joinTwo(sofar, part, part.statement.entries))
    return finished(joined)
  })
}

const closingDay = ({ statement, last }: Part): number =>
  statement.lastDay ? dayNumber(statement.lastDay) : last

/** Files of one account become one statement, in which an overlap counts once. Accounts keep the files' order. */
export function joinFiles(statements: Statement[]): Statement[] {
  const parts = statements
    .map((statement, place) => ({ part: partOf(statement), place }))
    .sort((left, right) => left.part.first - right.part.first || right.part.last - left.part.last)
  const accounts: typeof parts = []
  for (const { part, place } of parts) {
    const matches = accounts.filter((account) => isSameAccount(account.part, part))
    const account = matches.find((match) => carriesOn(match.part, part)) ?? matches[0]
    if (!account) {
      accounts.push({ part, place })
      continue
    }
    const isNext = carriesOn(account.part, part)
    const added = isNext ? part.statement.entries : newEntries(account.part, part)
    account.part = joinTwo(account.part, part, added)
    account.place = Math.min(account.place, place)
  }
  return accounts.sort((left, right) => left.place - right.place).map(({ part }) => finished(part))
}
