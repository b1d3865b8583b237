import { isCurrency } from '../../format/currencies'
import type { Format } from '../../format/format'
import type { NumberMarks } from '../../format/locales'
import { listInWords, present } from '../../format/words'
import { readDate, type TypedDate } from '../../input/date'
import { type NumberStyle, readNumber } from '../../input/number'
import { numberStyle } from '../../input/number-fields'
import { fromIsoDate, isRealDate } from '../../interest/calendar'
import type { Decimal } from '../../interest/decimal'
import { StatementFault } from '../fault'

const ANY_AMOUNT = { kind: 'money', marks: { decimal: '.' } } as const
const PLAIN_AMOUNT = /^-?\d+(?:[.,]\d+)?$/
const LONGEST_FIGURE = 48

/** What a workbook's reader puts in a cell whose formula has no stored value. */
export const UNSAVED_FORMULA = '#FORMULA'

/** A plain decimal that no number format could take for thousands: 1.234 becomes 1.2340. */
export function unmistakable(amount: string): string {
  const [whole, fraction = ''] = amount.split('.')
  return `${whole}.${fraction.padEnd(fraction.length === 3 ? 4 : 2, '0')}`
}

/** German banks mark a sum S or H, and Brazilian ones D or C. */
export const withSideSpelled = (text: string): string =>
  text.replace(/(?<=[.,]\d\d) ?([SDHC])$/, (_, mark: string) =>
    'SD'.includes(mark) ? ' Dr' : ' Cr',
  )

export function looksLikeAmount(text: string): boolean {
  if (PLAIN_AMOUNT.test(text)) return true
  return (
    text.length <= LONGEST_FIGURE &&
    /\d/.test(text) &&
    readNumber({ text: withSideSpelled(text), style: ANY_AMOUNT }).is !== 'unreadable'
  )
}

/** Nothing for a text that is unreadable, or can be read two ways. */
export function readableAmount(text: string, style: NumberStyle): Decimal | undefined {
  const number = readNumber({ text: withSideSpelled(text), style })
  return number.is === 'number' ? number.value : undefined
}

/** A cell's date, if it is shaped like one. Eight bare digits count only if they are a real day. */
export function dateIn(text: string): TypedDate | undefined {
  if (text.length < 6 || text.length > LONGEST_FIGURE || /^[-+(]/.test(text) || !/\d\d/.test(text))
    return undefined
  if (/^\d{4}-\d\d-\d\d$/.test(text)) {
    const date = fromIsoDate(text)
    const real = isRealDate(date) && date.year >= 1000 && date.year < 9000 ? date : undefined
    return { readings: { dmy: real, mdy: real, ymd: real }, shortYear: false }
  }
  // Some banks put OFX's timestamps in their CSV.
  if (/^\d{14}(?:\.\d+)?\[.*]$/.test(text)) return dateIn(text.slice(0, 8))
  if (/^\d{8}$/.test(text)) return readDate(text)?.readings.ymd && readDate(text)
  return /^[\d ,']+(?:\.\d+)?$|^[\d .]+,\d+$/.test(text) ? undefined : readDate(text)
}

/** A dash, or a currency's sign with one, is how a sheet writes nothing. */
export const isNothing = (text: string): boolean => /^(?:\p{Sc}? ?-{0,2}|n\/a)$/iu.test(text)

/** One amount such as 12,50 shows which mark a whole table uses for decimals. */
export function amountStyle(texts: string[], format: Format): NumberStyle {
  const shown = new Set(
    texts.map((text) => /([.,])(?:\d{1,2}|\d{4,})(?:[^\d.,]*)\.?$/.exec(text)?.[1]),
  )
  const marks: NumberMarks = shown.has(',')
    ? { decimal: ',', group: '.' }
    : { decimal: '.', group: ',' }
  const isSettled = shown.has(',') !== shown.has('.')
  return isSettled
    ? { kind: 'money', marks, digits: 3 }
    : { ...numberStyle({ kind: 'money', format }), hasCrores: false }
}

/** Refuses amounts that name two currencies. Gives the one that they name, if it is plain which. */
export function soleCurrency(marks: (string | undefined)[]): string | undefined {
  const named = [...new Set(present(marks))]
  // A bare dollar sign agrees with any kind of dollar.
  const distinct = named.some((mark) => /^..D$/.test(mark))
    ? named.filter((mark) => mark !== '$')
    : named
  if (distinct.length > 1)
    throw new StatementFault(
      `The rows are in more than one currency (${listInWords(distinct.slice(0, 4))}), and cannot be added up. Keep the rows of one.`,
    )
  return distinct.find(isCurrency)
}
