import { type CalendarDate, daysInMonth } from '../../interest/calendar'
import type { Decimal } from '../../interest/decimal'
import { CUT_SHORT, refuseIfTooMany, StatementFault } from '../fault'
import { stated, type Statement } from '../statement'
import {
  accountsOf,
  amountOf,
  dateOf,
  descriptionOf,
  firstDayAfter,
  type Listed,
  message,
} from './structured'

interface Field {
  tag: string
  value: string
}

/** Value date, booking date, mark (R for a reversal), funds code, amount and type. Some banks leave out the comma. */
const ENTRY = /^(\d{6})(?:\d{4}| {4})?(R?[CD])[A-Z]?\s*(\d+[,.]?\d*)(?:[NFS]([A-Z\d]{3}))?/
const BALANCE = /^([CD])(\d{6})([A-Z]{3})(\d+[,.]?\d*)[ \t]*(?:-\}?.*|\p{Cc})?$/mu

/** Banks that count 30 days in every month give February's interest a value date of the 29th or 30th. */
function dayOf(digits = ''): CalendarDate | undefined {
  const year = Number(digits.slice(0, 2)) + (digits < '69' ? 2000 : 1900)
  const day = /^..02(?:29|30)$/.test(digits) ? daysInMonth({ year, month: 2 }) : digits.slice(4)
  return dateOf(`${year}-${digits.slice(2, 4)}-${day}`)
}

function readBalance(text = ''): { day?: CalendarDate; amount: Decimal; currency?: string } {
  const [, mark, day, currency, written] = BALANCE.exec(text) ?? []
  const amount = amountOf(written)
  if (!amount) throw new StatementFault(CUT_SHORT)
  return { day: dayOf(day), currency, amount: mark === 'D' ? amount.neg() : amount }
}

function entryAt(fields: Field[], index: number): Listed {
  const { value } = fields[index]!
  const [, day, mark, amount, type] = ENTRY.exec(value) ?? []
  // A description can run over several fields, and on to the entry's own second line.
  const details: string[] = []
  for (let next = index + 1; fields[next]?.tag === '86' && details.length < 12; next += 1)
    details.push(fields[next]!.value)
  details.push(value.replace(ENTRY, '').replace(/^.*/, ''))
  return {
    date: dayOf(day),
    amount: amountOf(amount)?.times(mark === 'D' || mark === 'RC' ? -1 : 1),
    kind: type === 'INT' ? 'interest' : 'other',
    // German banks start a description with a code, and number its parts with ?20, ?21 and so on.
    description: descriptionOf(
      ...details.map((text) => text.replace(/\r?\n/g, '').replace(/(?:^\d{3})?\?\d\d/g, ' ')),
    ),
  }
}

function statementOf(fields: Field[], account?: string): Statement {
  const [opening, closing] = ['60', '62'].map((wanted) =>
    readBalance(fields.find(({ tag }) => tag === wanted)?.value),
  )
  const listed = fields.flatMap(({ tag }, index) => (tag === '61' ? entryAt(fields, index) : []))
  return message({
    listed,
    currencies: [opening!.currency],
    firstDay: opening!.day && firstDayAfter(opening!.day, listed),
    lastDay: closing!.day,
    opening: stated(opening!.amount),
    closing: stated(closing!.amount),
    account,
    source: 'MT940',
  })
}

/** SWIFT MT940. The parsers on npm count in floats, and fail on the headers that banks put first. */
export function readMt940(text: string): Statement[] {
  const messages: { account?: string; fields: Field[] }[] = []
  let account: string | undefined
  for (const field of text.split(/^(?=:\d\d[A-Z]?:)/m)) {
    const [, tag, value = ''] = /^:(\d\d)[A-Z]?:(.*)/s.exec(field) ?? []
    if (tag === '25') account = descriptionOf(value)
    if (tag === '60') refuseIfTooMany(messages.push({ account, fields: [] }))
    if (tag) messages.at(-1)?.fields.push({ tag, value })
  }
  return accountsOf(messages.map((own) => statementOf(own.fields, own.account)))
}
