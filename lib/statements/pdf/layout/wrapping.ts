// A description's other lines may come before its amount's or after it, and its date may be on the first.

import { spacing } from '../text/lines'
import { claimBy } from './claims'
import { hasFigure, isDated, type Row } from './row'

/** In font sizes. */
const LONGEST_WRAP = 2.2
const NEARER = 0.2

/** Some banks date a row's first line, and put its amount on the last. */
const isAwaiting = (piece: Row, next?: Row): boolean =>
  isDated(piece) &&
  !hasFigure(piece) &&
  piece.words.length > 0 &&
  Boolean(next && !isDated(next) && hasFigure(next))

/** Whether a line with no figure belongs to the row below it. */
function leadsOn(
  [previous, piece, next]: [Row | undefined, Row, Row?],
  amountsComeLast: boolean,
): boolean {
  if (isDated(piece) || !previous) return true
  if (!next) return false
  const isNearer = spacing(piece.line, next.line) < spacing(previous.line, piece.line) - NEARER
  return (hasFigure(next) && isNearer) || (amountsComeLast && !isDated(next))
}

/** A total takes neither the date nor the words of a note above it. */
function withLead(piece: Row, lead: Row[]): Row {
  const own = !isDated(piece) && claimBy(piece) ? [piece] : [...lead, piece]
  return {
    ...piece,
    dates: own.find(isDated)?.dates ?? [],
    words: own.flatMap(({ words }) => words),
  }
}

/** Under one heading for both, the value date is on a row's second line. */
const isValueDateOf = (row: Row, piece: Row): boolean =>
  piece.dates[0]?.role === 'bothDates' && row.dates.length === 1

/** `pieces` has one row for each line. */
export function unwrapped(pieces: Row[]): Row[] {
  const amountsComeLast = pieces.some((piece, at) => isAwaiting(piece, pieces[at + 1]))
  const rows: Row[] = []
  let lead: Row[] = []
  for (const [at, piece] of pieces.entries()) {
    const [previous, last] = [pieces[at - 1], rows.at(-1)]
    if (isDated(piece) && lead.some(isDated)) lead = []
    if (hasFigure(piece)) rows.push(withLead(piece, lead.splice(0)))
    else if (!last || lead.length > 0) lead.push(piece)
    else if (isValueDateOf(last, piece)) {
      last.dates.push({ ...piece.dates[0]!, role: 'valueDate' })
      last.moreWords.push(...piece.words)
    } else if (leadsOn([previous, piece, pieces[at + 1]], amountsComeLast)) lead.push(piece)
    else if (spacing(previous!.line, piece.line) < LONGEST_WRAP) last.moreWords.push(...piece.words)
  }
  return rows
}
