import { present } from '../../format/words'
import { CELL_BREAK, likenessOf } from '../kinds'
import { type Note, note } from '../notes'
import { type Entry, inDateOrder } from '../statement'
import type { Followed, Posting } from './follow'
import { fromUnits } from './proof'
import type { TableRow } from './rows'
import { sideOfMark } from './signs'
import { fold, has } from './vocabulary'

type Reading = Followed<TableRow>

/**
 * Where amounts have no signs, no balance comes before the oldest to show its own. It goes the way
 * of a later one that is described alike, or else as its name says.
 */
export function withFirstSign(reading: Reading): { reading: Reading; notes: Note[] } {
  const [first, ...rest] = reading.postings
  if (reading.way.direction !== 0 || !first || reading.stops[0]!.after === 0)
    return { reading, notes: [] }
  const likeness = likenessOf(first.row.description)
  const twin = rest.find(({ row }) => likenessOf(row.description) === likeness)
  const isOut = twin ? twin.amount < 0n : has(likeness, 'debit') || has(likeness, 'out')
  const postings = [{ ...first, amount: isOut ? -first.amount : first.amount }, ...rest]
  return {
    reading: { ...reading, postings },
    notes: twin ? [] : [note('first-sign', first.row.line)],
  }
}

export function entriesOf({ postings }: Reading): Entry[] {
  const entries: Entry[] = []
  for (const { row, amount, interest } of postings) {
    const { date, description } = row
    if (amount) entries.push({ date, amount: fromUnits(amount), kind: 'other', description })
    if (interest) entries.push({ date, amount: fromUnits(interest), kind: 'interest' })
  }
  return inDateOrder(entries)
}

/** A row that is called a withdrawal among deposits, in a table with nothing to sign its amounts. */
function unsignedRow(postings: Posting<TableRow>[]): TableRow | undefined {
  if (postings.some(({ amount }) => amount < 0n)) return undefined
  const named = (side: 'in' | 'out'): Posting<TableRow> | undefined =>
    postings.find(({ row }) =>
      row.description
        .split(CELL_BREAK)
        .some((cell) => fold(cell).length > 3 && sideOfMark(cell) === side),
    )
  return named('in') && named('out')?.row
}

/** What was left out, and what looks wrong. */
export function notesOn({ summaries, postings, steps }: Reading, hasSides: boolean): Note[] {
  const count = (...claims: string[]): number =>
    summaries.filter(({ claim, amount }) => amount && claims.includes(claim!.to)).length
  const [pending, totals] = [count('pending', 'canceled'), count('total', 'aside')]
  const unsigned = !hasSides && steps === 0 && unsignedRow(postings)
  return present([
    unsigned && note('unsigned', unsigned.line),
    pending > 0 && note('pending', pending),
    totals > 0 && note('totals', totals),
  ])
}
