import type { Decimal } from '../../interest/decimal'
import { CLOSING, fold, NOT_COUNTED, OPENING, TOTAL } from './vocabulary'

/** What a row says about itself. */
export interface RowText {
  labels: string[]
  /** The labels, folded. */
  words: string[]
  statuses: string[]
  /** What stands in the date's cell, folded, where that is not a date. */
  caption?: string
  hasMoney(): boolean
  /** Its figures, where they can be read. The amount's sign is not yet settled. */
  amount(): Decimal | undefined
  balance(): Decimal | undefined
}

export type RowPurpose = 'entry' | 'uncounted' | 'balance' | 'total'

/** A longer description only mentions a balance, as a German bank's note on its interest does. */
const MOST_SUMMARY_WORDS = 8
/** The whole of a description, since "Total Wine" and "Statement balance autopay" are entries. */
const BARE_SUMMARY =
  /^(?:(?:grand |sub)?totals?(?: (?:debits|credits|deposits|withdrawals|amount|money|paid|in|out|for|this|the|period|month))*|(?:available|statement|account) balance)$/
const NAME_LIKE = /^(.*?)\b(new balance|[bc] f)\b(.*)$/
const STATEMENT_WORDS =
  /\b(?:bal\w*|amount|total|your|this|that|statement|account|period|month|page|from|next|last|previous|(?:jan|feb|mar|apr|ju[nl]|aug|sep|oct|nov|dec)\w*(?= \d|$))\b/g

const namesBalance = (text: string): boolean => OPENING.test(text) || CLOSING.test(text)

/** Tells entries from the rows that are pending, or that only state a balance or a total. */
export function purposesOf(
  rows: RowText[],
  { isNewestFirst }: { isNewestFirst: boolean },
): RowPurpose[] {
  // A shop or a fee can have any name, but only an entry moves the running balance by its amount.
  const isBorneOut = rows.map(
    (row, index) =>
      hasDoubtfulName(row) &&
      movesBalance({ row, earlier: rows[index + (isNewestFirst ? 1 : -1)] }),
  )
  const counted = rows.map(
    (row, index) => !isUncounted(row) && (!isNamedCanceled(row) || isBorneOut[index]),
  )
  const dated = rows.filter(({ caption }, index) => counted[index] && caption === undefined)
  return rows.map((row, index) => {
    const { labels, words, caption } = row
    if (!counted[index]) return 'uncounted'
    if (caption !== undefined) {
      if (words.some(namesBalance)) return 'balance'
      return namesBalance(caption) || [caption, ...words].some((text) => TOTAL.test(text))
        ? 'total'
        : 'entry'
    }
    if (isBorneOut[index]) return 'entry'
    if (words.some(isNamedNewBalance) && row.amount()?.eq(row.balance() ?? NaN)) return 'balance'
    const isAtEnd = row === dated[0] || row === dated.at(-1)
    const isOwnLine = (label: string): boolean =>
      (label.match(/\p{L}+/gu) ?? []).length <= MOST_SUMMARY_WORDS &&
      !(row.hasMoney() && isPayee(label, { isAtEnd }))
    if (words.some((text, at) => namesBalance(text) && isOwnLine(labels[at]!))) return 'balance'
    return words.some((text) => BARE_SUMMARY.test(text)) ? 'total' : 'entry'
  })
}

function isUncounted({ statuses, caption = '', words }: RowText): boolean {
  return (
    [...statuses.map(fold), caption].some((text) => NOT_COUNTED.test(text)) ||
    /^pending\b/.test(words[0] ?? '')
  )
}

const isNamedCanceled = ({ words }: RowText): boolean =>
  /^(?:cancell?ed|declined)\b/.test(words[0] ?? '')

export const isNamedNewBalance = (text: string): boolean => text === 'new balance'

const hasDoubtfulName = (row: RowText): boolean =>
  isNamedCanceled(row) ||
  row.words.some((text) => isNamedNewBalance(text) || BARE_SUMMARY.test(text))

function movesBalance({ row, earlier }: { row: RowText; earlier?: RowText }): boolean {
  const [amount, after, before] = [row.amount(), row.balance(), earlier?.balance()]
  return Boolean(amount && after && before?.minus(after).abs().eq(amount.abs()))
}

/**
 * A shop can be named like a balance: New Balance, or B&F Hardware. A statement's own line has only
 * a statement's words around the phrase, and a bare "New balance" is at one end of it.
 */
function isPayee(label: string, { isAtEnd }: { isAtEnd: boolean }): boolean {
  const [, before = '', phrase, after = ''] = NAME_LIKE.exec(fold(label)) ?? []
  if (!phrase) return false
  const rest = `${before} ${after}`.trim()
  if (/\p{L}{4}/u.test(rest.replace(STATEMENT_WORDS, '')) || /\bpos\b/.test(rest)) return true
  return phrase === 'new balance' ? !isAtEnd && !/\p{L}/u.test(rest) : label.includes('&')
}
