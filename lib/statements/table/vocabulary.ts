import { isCurrency } from '../../format/currencies'
import { monthFromName } from '../../input/month-names'
import { DUTCH } from './words/dutch'
import { ENGLISH } from './words/english'
import { FRENCH } from './words/french'
import { GERMAN } from './words/german'
import { ITALIAN } from './words/italian'
import { JAPANESE } from './words/japanese'
import { PORTUGUESE } from './words/portuguese'
import { SPANISH } from './words/spanish'
import type { Words } from './words/words'

const SPACED = [ENGLISH, GERMAN, FRENCH, SPANISH, ITALIAN, DUTCH, PORTUGUESE]

/** Lower case, without accents, and with single spaces for punctuation. */
export function fold(text: string): string {
  // Most cells are plain ASCII, and normalizing them would be slow and change nothing.
  const unaccented = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize('NFC')
  return unaccented
    .toLowerCase()
    .replace(/[^\p{L}\d+]{2,}|[^\p{L}\d+ ]/gu, ' ')
    .trim()
}

/** Headings can run together, as TransactionDate does. */
export const foldHeading = (text: string): string =>
  fold(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))

const alternatives = (languages: Words[], name: keyof Words): string =>
  languages.flatMap((words) => words[name]?.split(/,\s+/) ?? []).join('|')

const patterns = new Map<string, RegExp>()

function pattern(name: keyof Words, extent: 'part' | 'whole'): RegExp {
  const key = extent + name
  if (!patterns.has(key)) {
    const [spaced, unspaced] = [alternatives(SPACED, name), alternatives([JAPANESE], name)]
    // Japanese has no spaces, so its words match anywhere.
    const others = unspaced && `|${unspaced}`
    const source =
      extent === 'whole' ? `^(?:${spaced}${others})$` : `(?:^| )(?:${spaced})(?= |$)${others}`
    patterns.set(key, new RegExp(source))
  }
  return patterns.get(key)!
}

/** Whether folded text has one of these words in it, in any language. */
export const has = (text: string, name: keyof Words): boolean => pattern(name, 'part').test(text)

/** Whether folded text is one of these words, and no more. */
export const is = (text: string, name: keyof Words): boolean => pattern(name, 'whole').test(text)

/** Whether folded text has one of these words, and beside it only what a bank would put there. */
export function saysOnly(text: string, name: keyof Words, beside: (keyof Words)[]): boolean {
  const isExpected = (word: string): boolean =>
    !/^[a-z]{3,}$/.test(word) ||
    [name, ...beside].some((list) => is(word, list)) ||
    monthFromName(word) !== undefined ||
    isCurrency(word.toUpperCase())
  return has(text, name) && text.replace(pattern(name, 'part'), '').split(' ').every(isExpected)
}
