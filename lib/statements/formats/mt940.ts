import { daysInMonth } from '../../interest/calendar'
import { StatementFault } from '../fault'
import {
  CUT_SHORT,
  firstDayAfter,
  type PlainRows,
  SEVERAL_ACCOUNTS,
  unmistakable,
} from './plain-rows'

const dayOf = (digits: string): string =>
  digits.replace(
    /(\d\d)(\d\d)(\d\d)/,
    (_, year: string, month, day) => `${Number(year) < 69 ? 20 : 19}${year}-${month}-${day}`,
  )

/** Banks that count 30 days in every month give February's interest a value date of the 29th or 30th. */
const withinFebruary = (day: string): string =>
  day.replace(
    /^(\d{4})-02-(?:29|30)$/,
    (_, year: string) => `${year}-02-${daysInMonth({ year: Number(year), month: 2 })}`,
  )

/** Value date, booking date, mark (R for a reversal), funds code, amount and type. */
const ENTRY = /^(\d{6})(?:\d{4}| {4})?(R?[CD])[A-Z]?\s*(\d+,\d*)(?:[NFS]([A-Z\d]{3}))?/

function readBalance(text = ''): { day: string; amount: string; currency: string } {
  const [, mark, day, currency, amount] = /^([CD])(\d{6})([A-Z]{3})(\d+,\d*)\s*$/m.exec(text) ?? []
  if (!amount) throw new StatementFault(CUT_SHORT)
  return {
    day: dayOf(day!),
    currency: currency!,
    amount: unmistakable((mark === 'D' ? '-' : '') + amount),
  }
}

/** SWIFT MT940. The parsers on npm count in floats, and fail on the headers that banks put first. */
export function readMt940(text: string): PlainRows {
  const fields = text.split(/^(?=:\d\d[A-Z]?:)/m).flatMap((field) => {
    const [, tag, value] = /^:(\d\d)[A-Z]?:(.*)/s.exec(field) ?? []
    return tag ? { tag, value: value! } : []
  })
  const valuesOf = (wanted: string): string[] =>
    fields.filter(({ tag }) => tag === wanted).map(({ value }) => value)
  if (new Set(valuesOf('25').map((account) => account.trim())).size > 1)
    throw new StatementFault(SEVERAL_ACCOUNTS)
  if (valuesOf('62').length < valuesOf('60').length) throw new StatementFault(CUT_SHORT)
  // The accounts for several currencies can share one number.
  if (new Set(valuesOf('60').map((balance) => readBalance(balance).currency)).size > 1)
    throw new StatementFault(SEVERAL_ACCOUNTS)
  const [opening, closing] = [readBalance(valuesOf('60')[0]), readBalance(valuesOf('62').at(-1))]

  const rows = fields.flatMap(({ tag, value }, index) => {
    if (tag !== '61') return []
    const [, day = '', mark, amount, type] = ENTRY.exec(value) ?? []
    // A description can run over several fields, and on to the entry's own second line.
    const details: string[] = []
    for (let next = index + 1; fields[next]?.tag === '86'; next += 1)
      details.push(fields[next]!.value)
    details.push(value.replace(ENTRY, '').replace(/^.*/, ''))
    return {
      date: withinFebruary(dayOf(day)),
      amount: amount ? unmistakable((mark === 'D' || mark === 'RC' ? '-' : '') + amount) : '',
      // German banks start a description with a code, and number its parts with ?20, ?21 and so on.
      label: details
        .join(' ')
        .replace(/\r?\n/g, '')
        .replace(/(?:^\d{3})?\?\d\d/g, ' '),
      isInterest: type === 'INT',
    }
  })
  return {
    rows,
    firstDay: firstDayAfter(opening.day, rows),
    lastDay: closing.day,
    opening: opening.amount,
    closing: closing.amount,
    currency: opening.currency,
  }
}
