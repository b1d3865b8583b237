import { isCurrency } from '../format/currencies'
import type { NumberMarks } from '../format/locales'
import { Decimal } from '../interest/decimal'
import { plainCharacters } from './characters'

export interface NumberStyle {
  kind: 'money' | 'percent' | 'plain'
  marks: NumberMarks
  /** The currency's decimals. With three of them, 10.000 is plainly ten. */
  digits?: number
  /** "1.2 Cr" could be crores here, and not a credit. */
  hasCrores?: boolean
}

export type TypedNumber =
  | { is: 'number'; value: Decimal; places: number }
  | { is: 'ambiguous'; grouped: Decimal; decimal: Decimal }
  | { is: 'unreadable' }

const UNREADABLE = { is: 'unreadable' } as const
const MULTIPLIERS: [RegExp, number][] = [
  [/^(?:k|thousands?)$/i, 1e3],
  [/^(?:lakhs?|lacs?)$/i, 1e5],
  [/^(?:m|mn|millions?)$/i, 1e6],
  [/^crores?$/i, 1e7],
  [/^(?:bn?|billions?)$/i, 1e9],
]
const CURRENCY_SIGN =
  /(?:\b(?:US|AU|CA|NZ|HK|MX|CN|JP|[ACRS]))?\p{Sc}(?:(?:US|AU|CA|NZ|GB)\b)?|円|zł|(?<![a-z])(?:kr|rs|fr)\b\.?/iu
const CURRENCY_CODE = /(?<=^[-+(]? ?)[a-z]{3}(?![a-z])|(?<![a-z])[a-z]{3}(?=\)?$)/i
const GROUPED = /^[1-9]\d{0,2}(?:_\d{3})+$|^[1-9]\d?(?:_\d{2})+_\d{3}$/

/** Reads a number as people type one. Where two readings are plausible it gives both. */
export function readNumber({ text, style }: { text: string; style: NumberStyle }): TypedNumber {
  // A statement has tens of thousands of these, and there is only one way to read them.
  if (WITH_CENTS.test(text)) {
    const whole = text.slice(0, -3).replace(/[.,]/g, '')
    return { is: 'number', value: new Decimal(`${whole}.${text.slice(-2)}`), places: 2 }
  }
  const plain = plainCharacters(text)
  // A cent sign is a currency's too, but 50¢ is not 50.
  if (plain.includes('¢')) return UNREADABLE
  const { negative, unsigned } = splitSign(
    withoutUnit({
      text: style.kind === 'money' ? withSignForMarker(plain, style) : plain,
      kind: style.kind,
    }),
  )
  const fraction = style.kind === 'percent' && readFraction(unsigned)
  if (fraction)
    return {
      is: 'number',
      value: fraction.times(negative ? -1 : 1),
      places: fraction.decimalPlaces(),
    }
  const [, body, suffix] = /^([\d.,][\d.,' ]*?) ?([a-z]+)?$/i.exec(unsigned) ?? []
  const multiplier = suffix ? MULTIPLIERS.find(([word]) => word.test(suffix))?.[1] : 1
  if (!body || !multiplier || !/\d/.test(body) || (suffix && style.kind !== 'money'))
    return UNREADABLE

  const scale = (negative ? -1 : 1) * multiplier
  const readings = decimalMarks({
    body,
    style: suffix ? { ...style, kind: 'plain' } : style,
  }).flatMap((mark) => {
    const digits = splitAt({ body, mark })
    if (!digits) return []
    // Adding zero turns −0 into 0.
    const value = new Decimal(`${digits.whole}.${digits.fraction}0`).times(scale).plus(0)
    return [{ value, places: suffix ? 0 : digits.fraction.length }]
  })
  const [first, second] = readings
  if (!first) return UNREADABLE
  return second
    ? { is: 'ambiguous', grouped: first.value, decimal: second.value }
    : { is: 'number', ...first }
}

/** The shortest text that reads back as the same value: no grouping, and never ambiguous. */
export function writeNumber({
  value,
  style,
  places = value.decimalPlaces(),
}: {
  value: Decimal
  style: NumberStyle
  places?: number
}): string {
  const text = value.toFixed(places).replace('.', style.marks.decimal)
  return places === 3 && readNumber({ text, style }).is === 'ambiguous' ? `${text}0` : text
}

/** 1234.56, 1234,56, 1,234.56 or 1.234,56. */
const WITH_CENTS = /^-?[1-9](?:\d{0,14}[.,]|\d{0,2}(?:(?:,\d{3}){1,4}\.|(?:\.\d{3}){1,4},))\d\d$/
const YEARLY = / ?(?:p\.? ?a\.?|per annum|(?:a|per|\/) ?(?:year|yr)|apr|apy|aer)$/i

const VULGAR: Record<string, string> = {
  '⅛': '1/8',
  '¼': '1/4',
  '⅜': '3/8',
  '½': '1/2',
  '⅝': '5/8',
  '¾': '3/4',
  '⅞': '7/8',
}

/** 6 1/8, as mortgage rates are quoted. Only halves to thirty-seconds, which have exact decimals. */
function readFraction(text: string): Decimal | undefined {
  const spelled = text.replace(/ ?([⅛¼⅜½⅝¾⅞])$/, (_, sign: string) => ` ${VULGAR[sign]}`).trim()
  const [, whole = '0', above, below] =
    /^(?:(\d+)[ -])?(\d\d?)[/⁄](2|4|8|16|32)$/.exec(spelled) ?? []
  return above && Number(above) < Number(below)
    ? new Decimal(above).div(below!).plus(whole)
    : undefined
}

/** DR after a sum is a minus, and CR a plus. "/-" and ",-" say only that it has no cents. */
function withSignForMarker(text: string, { hasCrores }: NumberStyle): string {
  const whole = text.replace(
    /(?<=\d) ?(?:\/-|([.,])--?)(?= ?(?:\p{Sc}|[a-z]{3})?$)/iu,
    (_, mark?: string) => (mark ? `${mark}0` : ''),
  )
  const [, before, marker] = /^([^-(]*[\d\p{Sc}]) ?\(?(dr|cr)\)?\.?$/iu.exec(whole) ?? []
  if (!before || (hasCrores && /^cr$/i.test(marker!) && marker !== 'CR')) return whole
  return /^dr$/i.test(marker!) ? `-${before}` : before
}

function withoutUnit({ text, kind }: { text: string; kind: NumberStyle['kind'] }): string {
  if (kind === 'percent') return text.replace(YEARLY, '').replace(/ ?%$|^% ?| ?per ?cent$/i, '')
  if (kind === 'plain') return text
  const withoutCode = text.replace(CURRENCY_CODE, (code) =>
    isCurrency(code.toUpperCase()) ? '' : code,
  )
  // A sign between digits stays, and is refused: 1$5 is not 15.
  return withoutCode
    .replace(CURRENCY_SIGN, (sign, at: number) =>
      /\d/.test(withoutCode.slice(0, at)) && /\d/.test(withoutCode.slice(at)) ? sign : '',
    )
    .trim()
}

/** A minus before or after, or an accountant's brackets. */
function splitSign(text: string): { negative: boolean; unsigned: string } {
  const negative = /^\((.*)\)$|^-(.*)$|^(.*\d ?)-$/.exec(text)
  const unsigned = negative
    ? (negative[1] ?? negative[2] ?? negative[3] ?? '')
    : text.replace(/^\+/, '')
  return { negative: negative !== null, unsigned: unsigned.trim() }
}

/** Which mark could be the decimal one. `undefined` stands for none, and comes first. */
function decimalMarks({
  body,
  style,
}: {
  body: string
  style: NumberStyle
}): (string | undefined)[] {
  const marks = body.match(/[.,]/g) ?? []
  const last = marks.at(-1)
  if (!last || marks.filter((mark) => mark === last).length > 1) return [undefined]
  // 1,0000 is a slip for 10,000 or 1,000, and not a sum to four decimals.
  if (style.kind === 'money' && last === style.marks.group && /^\d{1,3}[.,]\d{4,}$/.test(body))
    return []
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(body)) return [last]

  const both = [undefined, last]
  if (last === style.marks.decimal)
    return style.kind === 'money' && (style.digits ?? 2) < 3 ? both : [last]
  if (last === style.marks.group) return style.kind === 'percent' ? both : [undefined]
  return style.kind === 'percent' ? [last] : both
}

function splitAt({
  body,
  mark,
}: {
  body: string
  mark?: string
}): { whole: string; fraction: string } | undefined {
  const [whole = '', fraction = ''] = mark ? body.split(mark) : [body]
  const groupMarks = new Set(whole.match(/\D/g))
  if (!/^\d*$/.test(fraction) || groupMarks.size > 1) return undefined
  if (groupMarks.size === 1 && !GROUPED.test(whole.replace(/\D/g, '_'))) return undefined
  return { whole: whole.replace(/\D/g, '') || '0', fraction }
}
