import type { Decimal } from '../../../interest/decimal'
import { fromMinorUnits } from '../../../interest/minor-units'
import type { PrintedDate } from './printed-date'

export interface Span {
  left: number
  right: number
}

interface Placed extends Span {
  text: string
  /** Tokens with no more than a space between them are in one cell. */
  cell: number
}

/** `cr` and `dr` name a side. What a minus or a plus means depends on the account. */
export type Mark = 'minus' | 'plus' | 'cr' | 'dr'

export interface Money extends Placed {
  is: 'money'
  /** Without its sign. */
  cents: bigint
  mark?: Mark
  currency?: string
}

export type DateToken = Placed & { is: 'date'; date: PrintedDate }
export type Quantity = Placed & { is: 'percent' | 'number'; value: string }
export type Token = Money | DateToken | Quantity | (Placed & { is: 'word' })

export const inUnits = (units: bigint): Decimal => fromMinorUnits({ units, digits: 2 })

export const isMoney = (token: Token): token is Money => token.is === 'money'
export const isDate = (token: Token): token is DateToken => token.is === 'date'
export const isWord = ({ is, text }: Token): boolean => is === 'word' && /\p{L}/u.test(text)

/** Negative where two spans have a gap between them. */
export const overlap = (one: Span, other: Span): number =>
  Math.min(one.right, other.right) - Math.max(one.left, other.left)

export const textOf = (tokens: Token[]): string => tokens.map(({ text }) => text).join(' ')

export interface Cell extends Span {
  text: string
  tokens: Token[]
}

export function cellsOf(tokens: Token[]): Cell[] {
  const groups: Token[][] = []
  for (const token of tokens)
    if (groups.at(-1)?.[0]!.cell === token.cell) groups.at(-1)!.push(token)
    else groups.push([token])
  return groups.map((own) => ({
    text: textOf(own),
    tokens: own,
    left: own[0]!.left,
    right: own.at(-1)!.right,
  }))
}
