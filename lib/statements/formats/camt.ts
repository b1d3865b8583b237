import { StatementFault } from '../fault'
import { findAll, readMarkup, type Tag, textAt } from './markup'
import {
  CUT_SHORT,
  firstDayAfter,
  type PlainRows,
  SEVERAL_ACCOUNTS,
  unmistakable,
} from './plain-rows'

const own = (tag: Tag, name: string): Tag | undefined =>
  tag.children.find((child) => child.name === name)
const allText = (tag?: Tag): string =>
  tag ? [tag.text.trim(), ...tag.children.map(allText)].join(' ').trim() : ''
const dayIn = (tag?: Tag): string => allText(tag).slice(0, 10)

function signedAmount(tag: Tag): string {
  const sign = { DBIT: '-', CRDT: '' }[allText(own(tag, 'CDTDBTIND'))]
  const amount = allText(own(tag, 'AMT'))
  return sign === undefined || !amount ? '' : unmistakable(sign + amount)
}

/** ISO 20022 camt.053. One file can hold a statement for each day. */
export function readCamt(text: string): PlainRows {
  if (!/<\/(?:\w+:)?Document>/i.test(text)) throw new StatementFault(CUT_SHORT)
  const root = readMarkup(text)
  const statements = [...findAll(root, 'STMT'), ...findAll(root, 'RPT')]
  if (
    new Set(statements.map((statement) => allText(own(own(statement, 'ACCT') ?? statement, 'ID'))))
      .size > 1
  )
    throw new StatementFault(SEVERAL_ACCOUNTS)
  const balances = (codes: string[]): Tag[] =>
    findAll(root, 'BAL')
      .filter((balance) => codes.includes(textAt(balance, 'TP', 'CD')))
      .sort((left, right) => dayIn(own(left, 'DT')).localeCompare(dayIn(own(right, 'DT'))))
  const [opening, closing] = [balances(['OPBD', 'PRCD'])[0], balances(['CLBD']).at(-1)]
  const days = (name: string): string[] => findAll(root, name).map(dayIn).sort()
  const rows = findAll(root, 'NTRY').map((entry) => ({
    date: dayIn(own(entry, 'VALDT') ?? own(entry, 'BOOKGDT')),
    amount: signedAmount(entry),
    currency: own(entry, 'AMT')?.attributes.Ccy,
    label: [...findAll(entry, 'USTRD'), own(entry, 'ADDTLNTRYINF')].map(allText).join(' '),
    isInterest: textAt(entry, 'SUBFMLYCD') === 'INTR',
    isPending: /PDNG|INFO|FUTR/.test(allText(own(entry, 'STS'))),
  }))
  const opened = dayIn(opening && own(opening, 'DT'))
  // PRCD is the close of the statement before.
  const isCarried = textAt(opening, 'TP', 'CD') === 'PRCD' && /^\d{4}-\d\d-\d\d$/.test(opened)
  return {
    firstDay: days('FRDTTM')[0] ?? (isCarried ? firstDayAfter(opened, rows) : opened),
    lastDay: days('TODTTM').at(-1) ?? (closing && dayIn(own(closing, 'DT'))),
    opening: opening && signedAmount(opening),
    closing: closing && signedAmount(closing),
    rows,
  }
}
