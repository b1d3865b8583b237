// What the readers of OFX, camt and MT940 share.

import { isCurrency } from '../../format/currencies'
import { listInWords, present } from '../../format/words'
import {
  addDays,
  type CalendarDate,
  dayNumber,
  fromIsoDate,
  isRealDate,
} from '../../interest/calendar'
import { Decimal } from '../../interest/decimal'
import { LIMITS } from '../../interest/limits'
import { guessKind } from '../debts'
import { NO_TRANSACTIONS, StatementFault } from '../fault'
import { joinMessages } from '../join'
import { withKinds } from '../kinds'
import {
  type Entry,
  inDateOrder,
  inferred,
  NO_ENTRIES,
  type Statement,
  withBalances,
} from '../statement'

/** From text that starts as 2026-03-31. */
export function dateOf(text = ''): CalendarDate | undefined {
  const date = /^[1-8]\d{3}-\d\d-\d\d/.test(text) ? fromIsoDate(text.slice(0, 10)) : undefined
  return date && isRealDate(date) ? date : undefined
}

/** Either mark is a decimal one. Where there are both, the last is. */
export function amountOf(text = ''): Decimal | undefined {
  const plain = text
    .replace(/\s/g, '')
    .replace(/,(?=.*\.)|\.(?=.*,)/g, '')
    .replace(',', '.')
  const amount = /^[-+]?(?:\d{1,30}\.?\d{0,12}|\.\d{1,12})$/.test(plain)
    ? new Decimal(plain)
    : undefined
  return amount?.abs().lte(LIMITS.amount) ? amount.toDecimalPlaces(8).plus(0) : undefined
}

export const descriptionOf = (...texts: string[]): string =>
  texts
    .map((text) => text.slice(0, 300).replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join(' ')

/** An entry as a format gives it, which a damaged file may leave without a date or an amount. */
export type Listed = Partial<Entry> & Pick<Entry, 'kind'>

/** One statement in a file. Its entries are never in doubt, but its balances may fail to add up. */
export function message({
  listed,
  currencies,
  ...rest
}: Partial<Statement> & { listed: Listed[]; currencies: (string | undefined)[] }): Statement {
  const broken = listed.findIndex(({ date, amount }) => !date || !amount)
  if (broken >= 0)
    throw new StatementFault(
      `Transaction ${broken + 1} in the file has no date or no amount. Export it again.`,
    )
  const named = [...new Set(present(currencies).filter(isCurrency))]
  if (named.length > 1)
    throw new StatementFault(
      `The entries are in more than one currency (${listInWords(named.slice(0, 4))}), and cannot be added up.`,
    )
  return withBalances({
    ...NO_ENTRIES,
    signs: 'sides',
    proof: rest.opening && rest.closing ? 'totals' : 'format',
    currency: named[0],
    entries: inDateOrder((listed as Entry[]).filter(({ amount }) => !amount.isZero())),
    ...rest,
  })
}

/** A statement for each account that a file's messages are of. */
export function accountsOf(messages: Statement[]): Statement[] {
  if (messages.length === 0) throw new StatementFault(NO_TRANSACTIONS)
  return joinMessages(messages).map((joined) => {
    const isDutch = /^(?:NL|BE|\d{7,10}$)/.test(joined.account ?? '')
    const statement = withKinds(joined, { isDutch })
    return { ...statement, kind: statement.kind ?? inferred(guessKind(statement)) }
  })
}

/** A balance carried over bears the date of the last statement's close, or else of this one's first day. */
export function firstDayAfter(carriedOn: CalendarDate, listed: Listed[]): CalendarDate {
  return listed.some(({ date }) => date && dayNumber(date) <= dayNumber(carriedOn))
    ? carriedOn
    : addDays({ date: carriedOn, days: 1 })
}
