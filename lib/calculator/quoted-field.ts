import type { Format } from '../format/format'
import { plainCharacters } from '../input/characters'
import { choiceField } from '../input/choice-fields'
import { type Field, type Fields, repeated, type RowSet } from '../input/field'
import { type NumberStyle, writeNumber } from '../input/number'
import { numberStyle, readLabelled } from '../input/number-fields'
import type { Pair } from '../input/query'
import type { ReadForm } from '../input/read-fields'
import { accept, reject } from '../input/reading'
import { writeFields } from '../input/write-fields'
import type { Decimal } from '../interest/decimal'
import { LIMITS } from '../interest/limits'
import type { ValueKind } from './answer'
import type { Calculator } from './calculator'
import { isRate } from './values'

/** Someone else's figure, with the decimals it was given to: 6.2 and 6.20 claim different things. */
export interface Quoted {
  value: Decimal
  places: number
  /** Where it was typed with a percent sign or a currency's, that settles what it is. */
  unit?: 'percent' | 'money'
  /** What the visitor says it is, if they know. */
  role?: Role
}

export type Role =
  | 'payment'
  | 'interest'
  | 'total'
  | 'period-interest'
  | 'year-interest'
  | 'principal'
  | 'balance'
  | 'rate'

const DEBT_ROLES: Partial<Record<Role, string>> = {
  payment: 'A payment',
  interest: 'All the interest',
  total: 'The total repaid',
  'period-interest': 'One payment’s interest',
  principal: 'One payment’s principal',
  'year-interest': 'A year’s interest',
  balance: 'A balance, or a figure to settle',
  rate: 'A rate or an APR',
}

const SAVINGS_ROLES: Partial<Record<Role, string>> = {
  balance: 'A balance',
  interest: 'All the interest',
  'period-interest': 'One period’s interest',
  'year-interest': 'A year’s interest',
  rate: 'A rate or an APY',
}

export const MOST_FIGURES = 3

const FIGURES: RowSet = {
  name: 'figures',
  legend: 'Enter it, and we’ll look for the reason',
  noun: 'figure',
  adding: 'Add another figure',
  required: true,
  most: MOST_FIGURES,
}

/** Up to three figures from elsewhere, and what each is. Only `quoted` is needed. */
export function quotedFields({ results, product }: Calculator, headline: string): Fields {
  const quoted = repeated(quotedField(results[headline]!.kind), FIGURES)
  if (!product) return { quoted }
  const roles = Object.entries({
    '': 'Not sure',
    ...(product === 'savings' ? SAVINGS_ROLES : DEBT_ROLES),
  })
  const options = roles.map(([value, label]) => ({ value, label }))
  return { quoted, quotedAs: repeated(choiceField({ label: 'What it is', options }), FIGURES) }
}

/** The same figure twice is one piece of evidence. */
export function figuresIn({ values }: ReadForm): Quoted[] {
  const roles = (values.quotedAs ?? []) as (Role | '')[]
  return (values.quoted as (Quoted | undefined)[])
    .flatMap((quoted, index) => (quoted ? { ...quoted, role: roles[index] || undefined } : []))
    .filter((quoted, index, all) => all.findIndex(({ value }) => value.eq(quoted.value)) === index)
}

export function quotedPairs(form: ReadForm): Pair[] {
  const pairs = writeFields(form)
  const isUsed = (name: string): boolean =>
    pairs.some(([other, text]) => other === name && text !== '')
  return pairs.filter(([name]) => isUsed(name) && isUsed('quoted'))
}

/** It is read like the headline, of kind `kind`, unless it has a unit of its own. */
function quotedField(kind: ValueKind): Field<Quoted | undefined> {
  const label = 'Their figure'
  const usual = kind === 'money' ? 'money' : isRate(kind) ? 'percent' : 'plain'
  const styleOf = (unit: Quoted['unit'], format: Format): NumberStyle =>
    numberStyle({ kind: unit ?? usual, format })
  return {
    label,
    kind: 'number',
    required: false,

    neutral: undefined,
    read: (text, { format }) => {
      const marked = /%/.test(plainCharacters(text))
        ? 'percent'
        : /\p{Sc}/u.test(text)
          ? 'money'
          : undefined
      const unit = marked === usual ? undefined : marked
      const reading = readLabelled({ label, text, style: styleOf(unit, format), format })
      if (!reading.ok) return reading
      return reading.value.value.abs().gt(LIMITS.result)
        ? reject(`${label} must have 21 digits or fewer.`)
        : accept({ ...reading.value, unit })
    },
    write: (quoted, { format }) => {
      if (!quoted) return ''
      const number = writeNumber({ ...quoted, style: styleOf(quoted.unit, format) })
      return quoted.unit === 'percent'
        ? `${number}%`
        : quoted.unit === 'money'
          ? `${format.symbol} ${number}`
          : number
    },
    show: (quoted, { format }) => (quoted ? quotedText({ quoted, kind, format }) : ''),
  }
}

export function quotedText({
  quoted,
  kind,
  format,
}: {
  quoted: Quoted
  kind: ValueKind
  format: Format
}): string {
  if (kind === 'money')
    return quoted.places > 0 && quoted.value.isInteger()
      ? format.money(quoted.value)
      : format.amount(quoted.value)
  return format.fixed(quoted.value, Math.min(quoted.places, 12)) + (isRate(kind) ? '%' : '')
}

/** 194,410.6 is a sum to the cent with its last zero left off. */
export function placesAs({
  quoted,
  kind,
  digits,
}: {
  quoted: Quoted
  kind: ValueKind
  digits: number
}): number {
  return kind === 'money' && quoted.places > 0 ? Math.max(quoted.places, digits) : quoted.places
}
