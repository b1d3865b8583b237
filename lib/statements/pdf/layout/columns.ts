// Which of a table's amounts stand in a column, and what each column holds.

import { groupBy } from '../../group-by'
import { isMoney, type Money, overlap, type Span, type Token } from '../text/tokens'
import { type Header, type Heading, isMoneyRole, type MoneyRole, nearestHeading } from './headings'

export interface Column extends Span {
  role: MoneyRole
  /** A heading says so. Otherwise it is a guess from the column's place. */
  isHeaded: boolean
  amounts: Money[]
}

type Stack = Span & { amounts: Money[] }

/** In points. */
const ALIGNED = 2.5
const FURTHEST_FROM_HEADING = 70

function moneyHeadingOver(token: Token, header?: Header): Heading | undefined {
  const heading = header && nearestHeading(header, token)
  return heading && isMoneyRole(heading.role) && overlap(heading, token) > 0 ? heading : undefined
}

/** What was spent abroad may stand under the amount that it came to. */
export function withoutForeign(rows: Token[][]): Token[][] {
  const marked = groupBy(rows.flat().filter(isMoney), ({ currency }) => currency)
  const [own] = [...marked].sort(([, one], [, other]) => other.length - one.length)[0] ?? []
  const isForeign = (token: Token): boolean =>
    isMoney(token) && Boolean(own && token.currency && token.currency !== own)
  return rows.map((tokens) => tokens.filter((token) => !isForeign(token)))
}

/** A whole number such as 1,200 is an amount only under a heading for one. */
export function withWholeAmounts(tokens: Token[], header?: Header): Token[] {
  return tokens.map((token) =>
    token.is === 'number' && /^0$|[,.']/.test(token.text) && moneyHeadingOver(token, header)
      ? { ...token, is: 'money', cents: BigInt(token.value) * 100n }
      : token,
  )
}

function stacked(amounts: Money[]): Stack[] {
  const stacks: Stack[] = []
  for (const amount of amounts.toSorted((one, other) => one.left - other.left)) {
    const last = stacks.at(-1)
    if (last && overlap(last, amount) > 0) {
      last.right = Math.max(last.right, amount.right)
      last.amounts.push(amount)
    } else stacks.push({ left: amount.left, right: amount.right, amounts: [amount] })
  }
  return stacks
}

/** How many of its two neighbors are text in its own cell. */
function textBeside(tokens: Token[], at: number): number {
  const isText = (other?: Token): boolean =>
    other?.cell === tokens[at]!.cell &&
    other.is !== 'money' &&
    other.is !== 'date' &&
    /[\p{L}\d]/u.test(other.text)
  return [tokens[at - 1], tokens[at + 1]].filter(isText).length
}

/** An amount that a description runs into counts only where it lines up with others, or has a heading to itself. */
function stacksIn(rows: Token[][], header?: Header): Stack[] {
  const withText = (sides: number): Money[] =>
    rows.flatMap((tokens) =>
      tokens.filter(
        (token, at): token is Money => isMoney(token) && textBeside(tokens, at) === sides,
      ),
    )
  const known = stacked(withText(0))
  const lasts = new Set(rows.map((tokens) => tokens.at(-1)))
  const isInColumn = (amount: Money): boolean => {
    if (known.some(({ right }) => Math.abs(right - amount.right) < ALIGNED)) return true
    if (!header) return known.length === 0 && lasts.has(amount)
    const heading = moneyHeadingOver(amount, header)
    return Boolean(
      heading && !known.some((stack) => overlap(heading, stack) > 0 && stack.amounts.length > 1),
    )
  }
  return stacked([...known.flatMap(({ amounts }) => amounts), ...withText(1).filter(isInColumn)])
}

/** A heading may be set to the left of its column, and the amounts to its right. */
function headingOf(stack: Stack, stacks: Stack[], header: Header): Heading | undefined {
  const nearest = nearestHeading(header, stack)
  if (overlap(nearest, stack) > 0) return nearest
  const isFree = (heading?: Heading): boolean =>
    heading !== undefined &&
    isMoneyRole(heading.role) &&
    overlap(heading, stack) > -FURTHEST_FROM_HEADING &&
    stacks.every((other) => overlap(heading, other) <= 0)
  const { headings } = header
  return [
    headings.findLast(({ left }) => left < stack.left),
    headings.find(({ left }) => left >= stack.left),
  ].find(isFree)
}

/** Some headings take their meaning from the others: "Payments" beside "Receipts", or "Interest" with no "Principal". */
function roleAmong({ role, text }: Heading, { headings }: Header): MoneyRole | undefined {
  const has = (other: MoneyRole): boolean => headings.some((heading) => heading.role === other)
  if (role === 'interest' && !has('principal')) return 'out'
  if (role === 'principal' && !has('interest')) return has('balance') ? 'amount' : 'balance'
  if (role === 'amount' && /payment/i.test(text) && has('in') !== has('out'))
    return has('in') ? 'out' : 'in'
  return isMoneyRole(role) ? role : undefined
}

function headed(stacks: Stack[], header: Header): Column[] {
  const columns = stacks.flatMap((stack) => {
    const heading = headingOf(stack, stacks, header)
    const role = heading && roleAmong(heading, header)
    return role ? { ...stack, role, isHeaded: true } : []
  })
  // Beside a column for each side, a plain amount is what was spent in another currency.
  const hasSides = ['in', 'out'].every((side) => columns.some(({ role }) => role === side))
  return columns.filter(({ role }) => !hasSides || role !== 'amount')
}

/** How to take a table with no headings and several columns of amounts. */
export const UNHEADED = ['with-balance', 'first', 'last'] as const
export type Unheaded = (typeof UNHEADED)[number]

const guessed = (role: MoneyRole, stack: Stack): Column => ({ ...stack, role, isHeaded: false })

function unheaded(stacks: Stack[], rows: Token[][], way: Unheaded): Column[] {
  const [last, right, left] = stacks.toReversed() as [Stack, Stack?, Stack?]
  if (!right || way !== 'with-balance')
    return [guessed('amount', way === 'first' ? stacks[0]! : last)]
  // Two columns that no row has both of are the two sides, unless they are one list in two panes.
  if (rows.every((tokens) => tokens.filter(isMoney).length < 2)) {
    const isOfSides = !left && rows.every(([first]) => first?.cell === 0)
    return isOfSides
      ? [guessed('out', right), guessed('in', last)]
      : stacks.map((own) => guessed('amount', own))
  }
  // A few amounts before the last column's are what was spent in another currency.
  const others = stacks.slice(0, -1).flatMap(({ amounts }) => amounts)
  if (2 * others.length < last.amounts.length) return [guessed('amount', last)]
  const amounts = left ? [guessed('out', left), guessed('in', right)] : [guessed('amount', right)]
  return [...amounts, guessed('balance', last)]
}

export function columnsIn(rows: Token[][], header: Header | undefined, way: Unheaded): Column[] {
  const stacks = stacksIn(rows, header)
  const columns = header ? headed(stacks, header) : []
  return columns.length > 0 || stacks.length === 0 ? columns : unheaded(stacks, rows, way)
}
