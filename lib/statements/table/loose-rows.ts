import { plainCharacters } from '../../input/characters'
import { dateIn, looksLikeAmount } from './cells'
import type { GridRow } from './grid-row'
import { fold, has } from './vocabulary'

const MOST_DATE_WORDS = 5
const MOST_AMOUNT_WORDS = 4
const LONGEST_LINE = 500
const LINK_LINE = /^(\d{4}-\d\d-\d\d) (-?\d+(?:[.,]\d+)?)(?: ([a-z]+))?$/

interface Pieces {
  dates: string[]
  amounts: string[]
  words: string[]
}

/** A number beside words is an amount only if it is written as money is. */
const isPlainlyMoney = (text: string): boolean =>
  /[.,]\d\d(?!\d)|\p{Sc}|^[-+(]|\d[.,]\d{3}/u.test(text)

function longestRun(
  words: string[],
  from: number,
  most: number,
  fits: (text: string) => boolean,
): number {
  for (let length = Math.min(most, words.length - from); length > 0; length -= 1)
    if (
      fits(
        words
          .slice(from, from + length)
          .join(' ')
          .replace(/[,;:]$/, ''),
      )
    )
      return length
  return 0
}

function sortWords(line: string): Pieces {
  const [, date, amount, kind] = LINK_LINE.exec(line) ?? []
  if (date) return { dates: [date], amounts: [amount!], words: kind ? [kind] : [] }
  const words = line.slice(0, LONGEST_LINE).split(' ').filter(Boolean)
  const pieces: Pieces = { dates: [], amounts: [], words: [] }
  for (let at = 0; at < words.length;) {
    const couldStart = /\d|^\p{Sc}|^[-+(]/u.test(words[at]!) || /^\W?\d/.test(words[at + 1] ?? '')
    // A date further on is part of a description.
    const isDateDue =
      (couldStart && pieces.amounts.length + pieces.words.length === 0) ||
      (couldStart && pieces.dates.length === 0)
    const dated = isDateDue
      ? longestRun(words, at, MOST_DATE_WORDS, (text) => Boolean(dateIn(text)))
      : 0
    // A number with its cents is whole: a number after it is another.
    const length =
      dated ||
      (couldStart
        ? longestRun(
            words,
            at,
            MOST_AMOUNT_WORDS,
            (text) => !/[.,]\d\d?\W* \W*\d/.test(text) && looksLikeAmount(text),
          )
        : 0)
    const text = words.slice(at, at + (length || 1)).join(' ')
    pieces[dated ? 'dates' : length ? 'amounts' : 'words'].push(
      length ? text.replace(/[,;:]$/, '') : text,
    )
    at += length || 1
  }
  const money = pieces.amounts.filter(isPlainlyMoney)
  if (money.length === 0 || pieces.words.length === 0) return pieces
  return {
    ...pieces,
    amounts: money,
    words: [...pieces.words, ...pieces.amounts.filter((text) => !isPlainlyMoney(text))],
  }
}

/** A page that was copied with each cell on a line of its own: a date, then words and amounts until the next. */
function gather(lines: { line: number; pieces: Pieces }[]): { line: number; pieces: Pieces }[] {
  const rows: typeof lines = []
  let dates: string[] = []
  for (const { line, pieces } of lines) {
    const last = rows.at(-1)?.pieces
    const isDate = pieces.dates.length > 0 && pieces.words.length === 0
    const isAmount = pieces.words.length === 0 && !isDate
    if (isDate) dates = pieces.dates
    if (!last || isDate || (!isAmount && last.amounts.length > 0))
      rows.push({ line, pieces: { dates, amounts: [], words: [] } })
    const row = rows.at(-1)!.pieces
    if (isAmount) row.amounts.push(...pieces.amounts)
    else if (!isDate) row.words.push(...pieces.words, ...pieces.amounts, ...pieces.dates)
  }
  return rows
}

/** Text with no delimiter, as the same four columns throughout: date, description, amount, and a second amount. */
export function looseRows(text: string): GridRow[] {
  const lines = text.split('\n').flatMap((raw, index) => {
    const plain = plainCharacters(raw.slice(0, LONGEST_LINE).replaceAll('\t', ' '))
    return plain ? { line: index + 1, plain, pieces: sortWords(plain) } : []
  })
  const isEntry = ({ pieces }: { pieces: Pieces }): boolean =>
    pieces.dates.length > 0 && pieces.amounts.length > 0
  const isStacked =
    lines.filter(
      ({ pieces }) => pieces.dates.length > 0 && pieces.words.length + pieces.amounts.length === 0,
    ).length > lines.filter(isEntry).length
  const entries = lines.filter(isEntry)
  // Among entries that are all written as money, a bare number on an undated line is part of a description.
  const hasCents = entries.every(({ pieces }) => pieces.amounts.some(isPlainlyMoney))
  const isFigureless = ({ dates, amounts }: Pieces): boolean =>
    amounts.length === 0 || (hasCents && dates.length === 0 && !amounts.some(isPlainlyMoney))
  // The value date is the second of two, unless the headings start with it.
  const isValueFirst = lines
    .slice(0, lines.indexOf(entries[0]!))
    .some(({ plain }) => has(fold(plain).split(' ')[0]!, 'valueDate'))
  return (isStacked ? gather(lines) : lines).map((row) => {
    const { dates, words, amounts } = row.pieces
    const isHeading = 'plain' in row && words.length > 0 && isFigureless(row.pieces)
    return {
      line: row.line,
      cells: isHeading
        ? ['', String(row.plain)]
        : [dates.at(isValueFirst ? 0 : -1) ?? '', words.join(' '), ...amounts],
    }
  })
}
