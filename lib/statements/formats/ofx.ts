import { addDays, type CalendarDate, daysBetween } from '../../interest/calendar'
import type { Decimal } from '../../interest/decimal'
import { CUT_SHORT, StatementFault } from '../fault'
import { CELL_BREAK } from '../kinds'
import { type AccountKind, stated, type Statement } from '../statement'
import { findAll, readMarkup, type Tag, textAt } from './markup'
import { accountsOf, amountOf, dateOf, descriptionOf, type Listed, message } from './structured'

const STATEMENTS: Record<string, AccountKind> = {
  STMTRS: 'savings',
  CCSTMTRS: 'card',
  LOANSTMTRS: 'loan',
}

const dayAt = (tag: Tag, ...path: string[]): CalendarDate | undefined =>
  dateOf(textAt(tag, ...path).replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3'))
const amountAt = (tag: Tag, ...path: string[]): Decimal | undefined =>
  amountOf(textAt(tag, ...path))
const typeOf = (entry: Tag): string =>
  (textAt(entry, 'TRNTYPE') || textAt(entry, 'LOANTRNTYPE')).toUpperCase()

/** A correction replaces or deletes the entry that it names. */
function standing(entries: Tag[]): Tag[] {
  const corrected = new Set(entries.map((entry) => textAt(entry, 'CORRECTFITID')).filter(Boolean))
  return entries.filter((entry) => {
    const id = textAt(entry, 'FITID')
    return (
      (!corrected.has(id) || textAt(entry, 'CORRECTFITID') === id) &&
      textAt(entry, 'CORRECTACTION') !== 'DELETE'
    )
  })
}

/** Some banks write no minus signs. Of the types, only DEBIT and CREDIT are then sure to give the direction. */
function isSignedByType(entries: Tag[]): boolean {
  const types = entries.map(typeOf)
  if (!types.includes('DEBIT') || entries.some((entry) => textAt(entry, 'TRNAMT').includes('-')))
    return false
  if (types.every((type) => type === 'DEBIT' || type === 'CREDIT')) return true
  throw new StatementFault(
    'The file has debits but no minus signs, so it is not clear which way each amount goes. Export it as CSV.',
  )
}

function dateAndName(entry: Tag, currency: string): Pick<Listed, 'date' | 'description'> {
  // DTAVAIL is the value date. In US dollars it may only end a hold on a check, which earns meanwhile.
  const valued = currency === 'USD' ? undefined : dayAt(entry, 'DTAVAIL')
  return {
    date: valued ?? dayAt(entry, 'DTPOSTED'),
    description: [textAt(entry, 'NAME'), textAt(entry, 'MEMO')]
      .map((text) => descriptionOf(text))
      .filter((text, index, both) => text && both.indexOf(text) === index)
      .join(CELL_BREAK),
  }
}

function bankEntries(entries: Tag[], kind: AccountKind, currency: string): Listed[] {
  const isByType = isSignedByType(entries)
  // A credit union calls its interest a dividend.
  const interest = kind === 'savings' ? ['INT', 'DIV'] : ['INT']
  return entries.map((entry) => ({
    ...dateAndName(entry, currency),
    amount: amountAt(entry, 'TRNAMT')?.times(isByType && typeOf(entry) === 'DEBIT' ? -1 : 1),
    kind: interest.includes(typeOf(entry)) ? 'interest' : 'other',
  }))
}

/** From the borrower's side, as other accounts are. A payment is split into its interest and its principal, without escrow. */
function loanEntries(entries: Tag[], currency: string): Listed[] {
  const hasInterestRows = entries.some((entry) => typeOf(entry) === 'INT')
  return entries.flatMap((entry): Listed[] => {
    const [named, type] = [dateAndName(entry, currency), typeOf(entry)]
    const [whole, principal, interest] = ['TRNAMT', 'PRINAMT', 'INTAMT'].map((name) =>
      amountAt(entry, name),
    )
    if (type === 'INT') return [{ ...named, amount: whole?.abs().neg(), kind: 'interest' }]
    if (type !== 'PAYMENT')
      return [{ ...named, amount: type === 'OTHER' ? whole : whole?.abs().neg(), kind: 'other' }]
    const paid = principal ? principal.abs().plus(interest?.abs() ?? 0) : whole?.abs()
    const payment: Listed = { ...named, amount: paid, kind: 'other' }
    return interest && !hasInterestRows
      ? [{ date: named.date, amount: interest.abs().neg(), kind: 'interest' }, payment]
      : [payment]
  })
}

/** DTEND should be the moment after the period, but some banks write its last day. Midnight on the first, or on the day it began, is the former. */
function lastDayOf(account: Tag, listed: Listed[]): CalendarDate | undefined {
  const [start, end] = [dayAt(account, 'DTSTART'), dayAt(account, 'DTEND')]
  if (!start || !end || daysBetween({ start, end }) <= 0) return end
  const isAfter =
    /^\d{8}(?:0000|\[|$)/.test(textAt(account, 'DTEND')) &&
    (end.day === 1 || end.day === start.day) &&
    !listed.some(({ date }) => date && daysBetween({ start: end, end: date }) >= 0)
  return isAfter ? addDays({ date: end, days: -1 }) : end
}

/** The balance has a day of its own, which may be well after the last day listed, or before an entry. */
function closingOf(account: Tag, entries: Tag[], kind: AccountKind): Decimal | undefined {
  const name = kind === 'loan' ? 'PRINBAL' : 'LEDGERBAL'
  const [asOf, end] = [dayAt(account, name, 'DTASOF'), dayAt(account, 'DTEND')]
  const daysAfter = (start?: CalendarDate): number =>
    start && asOf ? daysBetween({ start, end: asOf }) : 0
  if (daysAfter(end) > 1 || entries.some((entry) => daysAfter(dayAt(entry, 'DTPOSTED')) < 0))
    return undefined
  const balance = amountAt(account, name, 'BALAMT')
  return kind === 'loan' ? balance?.abs().neg() : balance
}

function statementOf(account: Tag, kind: AccountKind): Statement {
  const currency = textAt(account, 'CURDEF').toUpperCase()
  const entries = standing(findAll(account, kind === 'loan' ? 'LOANSTMTTRN' : 'STMTTRN'))
  const listed =
    kind === 'loan' ? loanEntries(entries, currency) : bankEntries(entries, kind, currency)
  const closing = closingOf(account, entries, kind)
  const [firstDay, lastDay] = [dayAt(account, 'DTSTART'), lastDayOf(account, listed)]
  const isPeriod = firstDay && lastDay && daysBetween({ start: firstDay, end: lastDay }) >= 0
  const [type, id] = [
    textAt(account, 'ACCTTYPE'),
    textAt(account, 'ACCTID') || textAt(account, 'LOANACCTID'),
  ]
  return message({
    listed,
    currencies: entries.map((entry) => textAt(entry, 'CURRENCY', 'CURSYM') || currency),
    ...(isPeriod && { firstDay, lastDay }),
    closing: closing && stated(closing),
    account: descriptionOf(type.toLowerCase(), id) || undefined,
    source: 'OFX',
    kind: stated(type === 'CREDITLINE' ? 'loan' : kind),
  })
}

/** OFX and QFX, in SGML or XML. */
export function readOfx(text: string): Statement[] {
  if (!/<\/OFX>/i.test(text)) throw new StatementFault(CUT_SHORT)
  const root = readMarkup(text)
  const accounts = findAll(root, ...Object.keys(STATEMENTS))
  if (accounts.length === 0 && findAll(root, 'INVTRANLIST').length > 0)
    throw new StatementFault(
      'This OFX file is of an investment account. Export its deposits and withdrawals as CSV.',
    )
  return accountsOf(
    (accounts.length > 0 ? accounts : [root]).map((account, index) => {
      const statement = statementOf(account, STATEMENTS[account.name] ?? 'savings')
      const place = accounts.length > 1 ? `account ${index + 1}` : undefined
      return { ...statement, account: statement.account ?? place }
    }),
  )
}
