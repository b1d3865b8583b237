// Where one account, or one month, may end and another begin. The figures decide whether it does.

import type { Line } from '../text/lines'
import { LIMITS } from '../../../interest/limits'
import type { Money } from '../text/tokens'
import { type AccountNumber, numberAt } from './account-numbers'
import { type Figure, only, ownLabel } from './figures'
import { says } from './labels'
import type { Mention } from './mentions'
import type { Row } from './row'

export interface Contents {
  lines: Line[]
  entries: Row[]
  figures: Figure[]
  mentions: Mention[]
  numbers: AccountNumber[]
}

/** The lines between one entry and the next. */
interface Pause {
  /** The first and last entries before it, of the part that it may end. */
  first: Row
  last: Row
  /** The balances that are mentioned in that part before it, and within it. */
  earlier: Mention[]
  within: Mention[]
}

const isSame = (one?: Pick<Mention, 'money'>, other?: Pick<Mention, 'money'>): boolean =>
  one !== undefined && one.money.cents === other?.money.cents

/** A balance that is not the one that the rows had reached, or that follows their closing balance. */
function openerIn(
  { first, last, earlier, within }: Pause,
  numbers: AccountNumber[],
): Mention | undefined {
  // A summary may give the opening balance before the table does.
  const latest = within.findLast(({ name }) => name === 'opening')
  const opener =
    within.find((own) => own.name === 'opening' && isSame(own, latest)) ?? within.at(-1)
  if (!opener || opener.name === 'closing' || opener.name === 'due') return undefined
  const before = within.slice(0, within.indexOf(opener))
  const reached = before.at(-1) ?? (last.balance && { money: last.balance })
  const [number, next] = [first, opener].map(({ line }) => numberAt(numbers, line.at)?.slice(-4))
  if (opener.name !== 'opening')
    return reached && !isSame(reached, opener) && (before.length > 0 || number !== next)
      ? opener
      : undefined
  if (number !== next) return opener
  if (earlier.some((own) => own.name === 'opening' && isSame(own, opener))) return undefined
  const isClosed = [...earlier, ...before].some(
    (own) => own.name === 'closing' && isSame(own, opener),
  )
  return isClosed || !isSame(reached, opener) ? opener : undefined
}

/** How far above its opening balance an account's own heading may be. */
const LONGEST_HEADING = 25
const SUMMARY_HEADING = 2

const topOf = ({ page }: Line, lines: Line[]): number =>
  lines.find((line) => line.page === page)!.at

/** At the top of the opener's page, or else at the account's number. */
function startOf(
  opener: Mention,
  { last, earlier, within }: Pause,
  { lines, numbers }: Contents,
): number {
  const { at } = opener.line
  const closing = within.find(({ name }) => name === 'closing')?.line.at
  // Where both balances follow the rows, this opening balance is still the last account's.
  if (closing !== undefined && closing >= at && earlier.every(({ name }) => name === 'closing'))
    return closing + 1
  const reached = [...earlier, ...(last.balance ? [{ money: last.balance }] : [])]
  const isLastAccounts = (own: Mention): boolean =>
    own.line.at < at &&
    (own.line.at <= last.line.at + 2 || reached.some((other) => isSame(own, other)))
  const after = within.findLast(isLastAccounts)?.line.at ?? last.line.at
  const top = topOf(opener.line, lines)
  if (top > after && at - top < LONGEST_HEADING) return top
  const number = numbers.findLast((own) => own.at <= at && own.at > after)
  const summary = within.find(({ line }) => line.at > after)?.line.at ?? at
  return Math.max(after + 1, Math.min(number?.at ?? at, summary - SUMMARY_HEADING) - 1)
}

function listStarts(contents: Contents): number[] {
  const { entries, mentions, numbers } = contents
  const starts = [0]
  let [first, seen] = [entries[0]!, 0]
  for (const [index, next] of entries.slice(1).entries()) {
    const last = entries[index]!
    const upTo = (line: number): number => {
      while (seen < mentions.length && mentions[seen]!.line.at < line) seen += 1
      return seen
    }
    const [from, to] = [upTo(last.line.at + 1), upTo(next.line.at)]
    if (from === to) continue
    const earlier = mentions.slice(0, from).filter(({ line }) => line.at >= starts.at(-1)!)
    const pause = { first, last, earlier, within: mentions.slice(from, to) }
    const opener = openerIn(pause, numbers)
    if (!opener) continue
    // More than one to a page, at the limit on pages, is no statement's doing.
    if (starts.push(startOf(opener, pause, contents)) > LIMITS.pdfPages) return [0]
    first = next
  }
  return starts
}

/** A loan's bill has no opening balance. Each new one shows as a later page with another principal owed. */
export function billsIn(figures: Figure[]): Figure<Money>[] {
  const owed = only(figures, 'money').filter((figure) => says(ownLabel(figure), 'principalOwed'))
  const firsts = owed.filter(({ line }, at) => line.page !== owed[at - 1]?.line.page)
  return firsts.filter(({ token }, at) => token.cents !== firsts[at - 1]?.token.cents)
}

/** The first line of each part. */
export function startsIn(contents: Contents): number[] {
  const starts = listStarts(contents)
  const [, ...later] = billsIn(contents.figures)
  return starts.length > 1 ? starts : [0, ...later.map(({ line }) => topOf(line, contents.lines))]
}
