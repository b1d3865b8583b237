import { isCurrency } from '../../format/currencies'
import { present } from '../../format/words'
import type { TypedDate } from '../../input/date'
import { markedCurrency } from '../../input/other-currency'
import { dateIn, looksLikeAmount } from './cells'
import type { GridRow } from './grid-row'
import { fold, foldHeading, has } from './vocabulary'

export interface EdgeBalance {
  side: 'opening' | 'closing'
  text: string
  date?: TypedDate
}

/** What the lines above and below a table say of the account. */
export interface Surroundings {
  period?: [TypedDate, TypedDate]
  balances: EdgeBalance[]
  currency?: string
  /** Its IBAN. */
  account?: string
}

export const FULL_DATE =
  /\d{1,4}[-/.](?:\d\d?|\p{L}{3,9})[-/.]\d{2,4}|\p{L}{3,9}\.? \d\d?, \d{4}|\d\d?\.? \p{L}{3,9}\.? \d{4}/gu
const ENDING_AMOUNT = /(?:^| )([-+(]?\p{Sc}?\d[\d.,' ]*\d(?: ?(?:\p{Sc}|[A-Z]{1,3}))?\)?)$/u
const AS_OF = / \(?(?:as )?\p{L}{2,3} (?:\||\d{8})\)?$/u
const CURRENCY = /(?:currency|w.hrung|devise|divisa|valuta|moeda)\W*([A-Z]{3})\b/i
const IBAN = /\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?\b/
const MOST_LINES = 60

const sideOf = (...names: string[]): EdgeBalance['side'] | undefined =>
  (['opening', 'closing'] as const).find((side) => names.some((name) => has(name, side)))

const isFigure = (cell: string): boolean => looksLikeAmount(cell) && !dateIn(cell)
const datesIn = (cells: string[]): TypedDate[] =>
  present(cells.join(' ').match(FULL_DATE)?.map(dateIn))

/** Its amount is in a later cell, or ends its own, or stands alone on the next line. */
function balanceOn(cells: string[], next: string[] = []): EdgeBalance | undefined {
  const at = dateIn(cells[0]!) && cells.length > 2 ? 1 : 0
  const side = sideOf(fold(cells[at]!), fold(cells.join(' ').replace(/[\d\W]+$/, '')))
  const ending =
    ENDING_AMOUNT.exec(cells[at]!.replace(FULL_DATE, '|').replace(AS_OF, ''))?.[1] ?? ''
  const below = cells.length === 1 && next.length === 1 ? next : []
  const candidates = [...cells.slice(at + 1), ending, ...below]
  const index = candidates.findIndex(isFigure)
  if (!side || index < 0) return undefined
  const mark = candidates.slice(index + 1).find((cell) => /^(?:[SHDC]|[DC]R)$/i.test(cell))
  const [date, another] = datesIn(cells)
  return {
    side,
    text: present([candidates[index], mark]).join(' '),
    date: another ? undefined : date,
  }
}

/** A column that is headed as a balance, and filled only on a line above or below the entries. */
function balancesUnder(headings: string[], rows: GridRow[]): EdgeBalance[] {
  return headings.flatMap((heading, column) => {
    const name = foldHeading(heading)
    const side = name.includes(' ') ? sideOf(name) : undefined
    const text = side && rows.map(({ cells }) => cells[column] ?? '').find(isFigure)
    return side && text ? { side, text } : []
  })
}

export function readSurroundings(rows: GridRow[], headings: string[]): Surroundings {
  const filled = rows.filter(({ cells }) => cells.some(Boolean)).slice(0, MOST_LINES)
  const lines = filled.map(({ cells }) => cells.filter(Boolean))
  const texts = lines.map((cells) => cells.join(' '))
  const balances = [
    ...present(lines.map((cells, index) => balanceOn(cells, lines[index + 1]))),
    ...balancesUnder(headings, filled),
  ]
  const [first, last] = lines.map(datesIn).find(({ length }) => length === 2) ?? []
  const named = [
    ...texts.map((text) => CURRENCY.exec(text)?.[1]),
    ...balances.map(({ text }) => markedCurrency(text)),
  ]
  return {
    period: first && last && [first, last],
    balances,
    currency: present(named).find(isCurrency),
    account: present(texts.map((text) => IBAN.exec(text)?.[0]))[0]?.replaceAll(' ', ''),
  }
}
