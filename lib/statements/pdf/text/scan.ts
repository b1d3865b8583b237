// Tells a line's dates, amounts and rates from its words.

import { markedCurrency } from '../../../input/other-currency'
import { dateAt } from './printed-date'
import type { Mark, Money, Quantity, Span, Token } from './tokens'

/** A line's text, and where each of its characters stands. */
export interface Typeset {
  text: string
  spans: Span[]
}

export type DecimalMark = '.' | ','

/** With a comma for decimals, 03.01 is a day, so that shape counts for neither. */
export function decimalMarkIn(texts: string[]): DecimalMark {
  const count = (pattern: RegExp): number =>
    texts.reduce((sum, text) => sum + (text.match(pattern)?.length ?? 0), 0)
  const points = count(
    /(?<!(?:^|\s)[0-3]?\d(?=\.(?:0[1-9]|1[0-2]))|\.\d\d?)(?<=\d)\.\d\d(?![\d.])/g,
  )
  return count(/\d,\d\d(?![\d,])/g) > points ? ',' : '.'
}

/** Some Indian banks' fonts draw the rupee's sign for `r` or a backtick. */
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|[r\x60](?= ?[\d,]+\.\d)|Rs\.?|INR|EUR|USD|GBP|CHF)`
const SIDES: Record<string, Mark> = { CR: 'cr', C: 'cr', H: 'cr' }

/** `$(835.42)`, `123.34-OD`, `.99`, `1.550,00 H`, `- $12.00`, `1 020,00 €`, or a whole number. */
function moneyPattern(mark: DecimalMark): RegExp {
  const group = mark === '.' ? "[,']" : "[.']"
  // A space parts thousands only in a cell of its own: "Ref 12 345.00" is two numbers.
  const spaced = String.raw`(?<![\p{L}\d.,:#/] )\d{1,3}(?: \d{3}){1,3}(?=[${mark}])`
  const whole = String.raw`\d{1,3}(?:${group}\d{2,3}){0,4}${group}\d{3}|${spaced}|\d{1,13}`
  return new RegExp(
    String.raw`(?<before>(?:[-+(]\s?)?(?:${CURRENCY}\s*)?(?:[-+(] ?)?)` +
      String.raw`(?<digits>(?:${whole})?[${mark}]\d\d|${whole})` +
      String.raw`(?<after>\)?(?: ?[-+](?= ?(?:\t|$|OD|${CURRENCY}(?! ?\d))))?(?:\s?(?:€|EUR|\$(?=\t|$))(?! ?\d))?)` +
      String.raw`(?:\s*\(?(?<side>[CD][Rr]|OD|DB|(?<=\d\s*)[SHCD](?=\t|$| \d))\.?\)?)?` +
      String.raw`(?![\p{L}\d%/]|[.,:-]\d| ?%)`,
    'duy',
  )
}

const MONEY = { '.': moneyPattern('.'), ',': moneyPattern(',') }
const PERCENT = /(-?\d{0,3}[.,]?\d{1,8})\s?%/y
const WORD = /[^\s:$]+:?|\S/y

/** In font sizes: how far from its digits a minus, or a side of one letter, may stand. */
const REACH = { sign: 1.3, letter: 4 }

function markOf(signs: string, side?: string): Mark | undefined {
  if (side) return SIDES[side.toUpperCase()] ?? 'dr'
  return /-|\(.*\)/.test(signs) ? 'minus' : signs.includes('+') ? 'plus' : undefined
}

interface Scan extends Typeset {
  mark: DecimalMark
  size: number
}

type Found = { token: Omit<Token, 'cell' | 'text'>; end: number }

const spanOf = ({ spans }: Typeset, start: number, end: number): Span => ({
  left: spans[start]!.left,
  right: spans[end - 1]!.right,
})

/** Columns are lined up by their digits, so an amount's span leaves its signs out. */
function moneyAt(scan: Scan, start: number): Found | undefined {
  const { text, spans, mark, size } = scan
  const pattern = MONEY[mark]
  pattern.lastIndex = start
  const match = pattern.exec(text)
  if (!match) return undefined
  const { before = '', digits = '', after = '', side } = match.groups!
  const [from, to] = match.indices!.groups!.digits!
  const [span, end] = [spanOf(scan, from, to), pattern.lastIndex]
  // A dash in the next column only says that the column is empty.
  if (/^[-+]\t\d/.test(match[0]) && span.left - spans[start]!.right > REACH.sign * size)
    return undefined
  const isFar = side?.length === 1 && spans[end - 1]!.left - span.right > REACH.letter * size
  const hasCents = digits.at(-3) === mark
  const currency = markedCurrency(before + after)
  const plain = digits.replace(/\D/g, '')
  if (!hasCents && !currency && (side?.length ?? 0) < 2)
    return before + after ? undefined : { token: quantity('number', plain, span), end: to }
  const cents = BigInt(hasCents ? plain : `${plain}00`)
  const own = markOf(before + after, isFar ? undefined : side)
  const token: Omit<Money, 'cell' | 'text'> = { is: 'money', cents, mark: own, currency, ...span }
  return { token, end: isFar ? to + after.length : end }
}

const quantity = (
  is: Quantity['is'],
  value: string,
  span: Span,
): Omit<Quantity, 'cell' | 'text'> => ({
  is,
  value,
  ...span,
})

function tokenAt(scan: Scan, start: number): Found {
  const { text, mark } = scan
  // A dash that touches the date before it makes a range, and is no minus.
  if (text[start] === '-' && /[\d.]/.test(text[start - 1] ?? ''))
    return { token: { is: 'word', ...spanOf(scan, start, start + 1) }, end: start + 1 }
  const dated = dateAt(text, start, mark)
  if (dated) {
    const token = { is: 'date' as const, date: dated.date, ...spanOf(scan, start, dated.end) }
    return { token, end: dated.end }
  }
  PERCENT.lastIndex = WORD.lastIndex = start
  const [, percent] = PERCENT.exec(text) ?? []
  if (percent) {
    const end = PERCENT.lastIndex
    return { token: quantity('percent', percent.replace(',', '.'), spanOf(scan, start, end)), end }
  }
  WORD.test(text)
  const end = WORD.lastIndex
  if (/^nil(?:\t|$)/i.test(text.slice(start, end + 1)) && text[start - 1] === '\t')
    return { token: { is: 'money', cents: 0n, ...spanOf(scan, start, end) } as Found['token'], end }
  return moneyAt(scan, start) ?? { token: { is: 'word', ...spanOf(scan, start, end) }, end }
}

/** Far more than fit across a page. Much of the work on a line grows with the square of these. */
const MOST = { tokens: 100, characters: 1000 }

/** A line as words, dates, amounts and other numbers. */
export function tokensIn(line: Typeset, mark: DecimalMark, size: number): Token[] {
  const text = line.text.slice(0, MOST.characters)
  const scan = { ...line, text, mark, size }
  const tokens: Token[] = []
  for (let start = 0, cell = 0; start < text.length && tokens.length < MOST.tokens;) {
    if (text[start] === '\t') cell += 1
    if (text[start] === '\t' || text[start] === ' ') {
      start += 1
      continue
    }
    const { token, end } = tokenAt(scan, start)
    tokens.push({ ...token, cell, text: text.slice(start, end).replace(/\t+/g, ' ') } as Token)
    start = end
  }
  return tokens
}
