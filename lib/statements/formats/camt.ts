import type { Decimal } from '../../interest/decimal'
import { CUT_SHORT, StatementFault } from '../fault'
import { CELL_BREAK } from '../kinds'
import { note } from '../notes'
import { type Known, stated, type Statement } from '../statement'
import { findAll, readMarkup, type Tag, textAt } from './markup'
import {
  accountsOf,
  amountOf,
  dateOf,
  descriptionOf,
  firstDayAfter,
  type Listed,
  message,
} from './structured'

const own = (tag: Tag | undefined, name: string): Tag | undefined =>
  tag?.children.find((child) => child.name === name)
const allText = (tag?: Tag): string =>
  tag ? [tag.text.trim(), ...tag.children.map(allText)].join(' ').trim() : ''

function signedAmount(tag: Tag): Decimal | undefined {
  const sign = { DBIT: -1, CRDT: 1 }[allText(own(tag, 'CDTDBTIND'))]
  return sign ? amountOf(allText(own(tag, 'AMT')))?.times(sign) : undefined
}

function entryOf(entry: Tag): Listed {
  return {
    date: dateOf(allText(own(entry, 'VALDT') ?? own(entry, 'BOOKGDT'))),
    amount: signedAmount(entry),
    kind: textAt(own(entry, 'BKTXCD'), 'SUBFMLYCD') === 'INTR' ? 'interest' : 'other',
    description: [findAll(entry, 'USTRD').map(allText), [allText(own(entry, 'ADDTLNTRYINF'))]]
      .map((texts) => descriptionOf(...texts.slice(0, 10)))
      .filter(Boolean)
      .join(CELL_BREAK),
  }
}

function statementOf(report: Tag): Statement {
  const dayOf = (balance?: Tag): string => allText(own(balance, 'DT')).slice(0, 10)
  const balances = (...codes: string[]): Tag[] =>
    findAll(report, 'BAL')
      .filter((balance) => codes.includes(textAt(balance, 'TP', 'CD')))
      .sort((left, right) => dayOf(left).localeCompare(dayOf(right)))
  const figureOf = (balance?: Tag): Known<Decimal> | undefined => {
    const amount = balance && signedAmount(balance)
    return amount && stated(amount)
  }
  const [opening, closing] = [balances('OPBD', 'PRCD')[0], balances('CLBD').at(-1)]
  const all = findAll(report, 'NTRY')
  const booked = all.filter((entry) => !/PDNG|INFO|FUTR/.test(allText(own(entry, 'STS'))))
  const listed = booked.map(entryOf)
  const opened = dateOf(dayOf(opening))
  // PRCD is the close of the statement before.
  const isCarried = opened && textAt(opening, 'TP', 'CD') === 'PRCD'
  return message({
    listed,
    currencies: [opening, ...booked].map((tag) => own(tag, 'AMT')?.attributes.Ccy),
    firstDay:
      dateOf(textAt(report, 'FRDTTM')) ?? (isCarried ? firstDayAfter(opened, listed) : opened),
    lastDay: dateOf(textAt(report, 'TODTTM')) ?? dateOf(dayOf(closing)),
    opening: figureOf(opening),
    closing: figureOf(closing),
    account: descriptionOf(allText(own(own(report, 'ACCT'), 'ID'))) || undefined,
    source: 'camt',
    notes: booked.length < all.length ? [note('pending', all.length - booked.length)] : [],
  })
}

/** ISO 20022 camt.052, camt.053 and camt.054. One file can hold a statement for each day. */
export function readCamt(text: string): Statement[] {
  if (!/<\/(?:\w+:)?Document>/i.test(text)) throw new StatementFault(CUT_SHORT)
  return accountsOf(findAll(readMarkup(text), 'STMT', 'RPT', 'NTFCTN').map(statementOf))
}
