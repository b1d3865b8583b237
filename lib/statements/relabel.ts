import { toIsoDate } from '../interest/calendar'
import { likenessOf } from './kinds'
import { ENTRY_KINDS, type Entry, type EntryKind, isInterest, type Statement } from './statement'

/** Entries that are described alike, which the visitor can mark together. */
export interface RowGroup {
  label: string
  count: number
  kind: EntryKind
}

const MOST_GROUPS = 40

/** Interest first, and then the commonest. */
function groupsIn({ entries }: Statement): Entry[][] {
  const groups = new Map<string, Entry[]>()
  const likenesses = new Map<string | undefined, string>()
  for (const entry of entries) {
    const { description, kind } = entry
    if (description === undefined && isInterest(entry)) continue
    if (!likenesses.has(description)) likenesses.set(description, likenessOf(description))
    const key = `${kind} ${likenesses.get(description)}`
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(entry)
  }
  const rank = ([first]: Entry[]): number => Number(isInterest(first!))
  return [...groups.values()]
    .sort((left, right) => rank(right) - rank(left) || right.length - left.length)
    .slice(0, MOST_GROUPS)
}

/** A correction is a group's position, which turns its marking as interest on or off. */
export function relabeled(
  statement: Statement,
  corrections: readonly string[] = [],
): { statement: Statement; groups: RowGroup[] } {
  const changed = new Map<Entry, EntryKind>()
  const groups = groupsIn(statement).map((entries, index): RowGroup => {
    const { kind: found, description = '' } = entries[0]!
    const toggled = found === 'interest' ? 'other' : 'interest'
    const kind = corrections.includes(String(index)) ? toggled : found
    if (kind !== found) for (const entry of entries) changed.set(entry, kind)
    return { label: description.slice(0, 70), count: entries.length, kind }
  })
  if (changed.size === 0) return { statement, groups }
  const entries = statement.entries.map((entry) => ({
    ...entry,
    kind: changed.get(entry) ?? entry.kind,
  }))
  return { statement: { ...statement, entries }, groups }
}

const MOST_MARKS = 100

/** What names an entry however the files are joined or turned. */
export const markOf = ({ date, amount }: Entry): string =>
  `${toIsoDate(date)} ${amount.abs().toFixed()}`

/** Each mark is `markOf` an entry, a colon and a kind, for that entry and any others like it. A later one overrides an earlier. */
export function marked(statement: Statement, marks: readonly string[] = []): Statement {
  const given = marks.filter(Boolean).slice(-MOST_MARKS)
  if (given.length === 0) return statement
  const keys = statement.entries.map(({ description, kind, amount }, position) => {
    const likeness = likenessOf(description)
    return likeness ? `${kind} ${amount.isNegative()} ${likeness}` : position
  })
  const kinds = new Map<string | number | undefined, EntryKind>()
  const names = statement.entries.map(markOf)
  for (const [entry, name] of given.map((mark) => mark.split(':'))) {
    const kind = ENTRY_KINDS.find((known) => known === name)
    if (kind) kinds.set(keys[names.indexOf(entry!)], kind)
  }
  const entries = statement.entries.map((entry, position) => ({
    ...entry,
    kind: kinds.get(keys[position]) ?? entry.kind,
  }))
  return { ...statement, entries }
}
