// Which of a table's amounts stand in a column, and what each column holds.

import { type Header, isMoneyRole, type MoneyRole, nearestHeading } from './headings'
import { isMoney, type Money, overlap, type Span, type Token } from './tokens'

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

const sharesCell = (token: Token, other?: Token): boolean =>
  other?.cell === token.cell &&
  other.is !== 'money' &&
  other.is !== 'date' &&
  /[\p{L}\d]/u.test(other.text)

/** A whole number is an amount only under a heading for one. */
function asMoney(token: Token, header?: Header): Money | undefined {
  if (isMoney(token)) return token
  const heading = header && token.is === 'number' && nearestHeading(header, token)
  return heading &&
    isMoneyRole(heading.role) &&
    overlap(heading, token) > 0 &&
    token.value.length < 10 &&
    /^0$|[,.']/.test(token.text)
    ? Object.assign(token, { is: 'money' as const, cents: BigInt(token.value) * 100n })
    : undefined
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

/** An amount that a description runs into counts only where it lines up with others, or with a heading. */
function stacksIn(rows: Token[][], header?: Header): Stack[] {
  const [alone, touching]: [Money[], [Money, boolean][]] = [[], []]
  for (const tokens of rows)
    for (const [at, token] of tokens.entries()) {
      const [isAfterText, isBeforeText] = [at - 1, at + 1].map((own) =>
        sharesCell(token, tokens[own]),
      )
      const amount = isAfterText && isBeforeText ? undefined : asMoney(token, header)
      if (amount && (isAfterText || isBeforeText)) touching.push([amount, at === tokens.length - 1])
      else if (amount) alone.push(amount)
    }
  const known = stacked(alone)
  const edges = known.map(({ right }) => right)
  const isInColumn = ([amount, isLast]: [Money, boolean]): boolean => {
    if (edges.some((edge) => Math.abs(edge - amount.right) < ALIGNED)) return true
    const heading = header && nearestHeading(header, amount)
    if (!heading) return isLast && edges.length === 0
    const isFilled = known.some((stack) => overlap(heading, stack) > 0 && stack.amounts.length > 1)
    return isMoneyRole(heading.role) && overlap(heading, amount) > 0 && !isFilled
  }
  return stacked([...alone, ...touching.filter(isInColumn).map(([amount]) => amount)])
}

/** Headings may be set to the left of their column, and amounts to its right. */
function headed(stacks: Stack[], header: Header): Column[] {
  const isTaken = (heading: Span): boolean => stacks.some((stack) => overlap(heading, stack) > 0)
  return stacks.flatMap((stack) => {
    const nearest = nearestHeading(header, stack)
    const beside = [
      header.headings.findLast(({ left }) => left < stack.left),
      header.headings.find(({ left }) => left >= stack.left),
    ].find(
      (own) =>
        own &&
        isMoneyRole(own.role) &&
        !isTaken(own) &&
        overlap(own, stack) > -FURTHEST_FROM_HEADING,
    )
    const role = (overlap(nearest, stack) > 0 ? nearest : beside)?.role
    return role && isMoneyRole(role) ? { ...stack, role, isHeaded: true } : []
  })
}

/** How to take a table with no headings and several columns of amounts. */
export const UNHEADED = ['with-balance', 'first', 'last'] as const
export type Unheaded = (typeof UNHEADED)[number]

function unheaded(stacks: Stack[], rows: Token[][], way: Unheaded): Column[] {
  const as = (role: MoneyRole, stack: Stack): Column => ({ ...stack, role, isHeaded: false })
  if (stacks.length === 1 || way !== 'with-balance')
    return [as('amount', stacks.at(way === 'first' ? 0 : -1)!)]
  // Two columns that no row has both of are the two sides, or one list in two panes.
  if (rows.every((tokens) => tokens.filter(isMoney).length < 2))
    return stacks.map((stack, at) =>
      as(stacks.length === 2 && isOnePane(rows) ? (at ? 'in' : 'out') : 'amount', stack),
    )
  const [balance, right, left] = stacks.toReversed()
  // A few amounts before the last column's are what was spent in another currency.
  if (2 * stacks.slice(0, -1).flatMap(({ amounts }) => amounts).length < balance!.amounts.length)
    return [as('amount', balance!)]
  return [
    ...(left ? [as('out', left), as('in', right!)] : [as('amount', right!)]),
    as('balance', balance!),
  ]
}

const isOnePane = (rows: Token[][]): boolean => rows.every(([first]) => first?.cell === 0)

/** Beside a column for one side, a plain "Payments" or "Amount" that shares no row with it is the other. */
function withBothSides(columns: Column[], header: Header): Column[] {
  const roles = header.headings.map(({ role }) => role)
  const [hasIn, hasOut] = [roles.includes('in'), roles.includes('out')]
  const isSplit = roles.includes('principal') && roles.includes('interest')
  return columns.flatMap((column): Column[] => {
    const isPart = column.role === 'principal' || column.role === 'interest'
    if (isPart)
      return isSplit
        ? [column]
        : [
            {
              ...column,
              role:
                column.role === 'interest'
                  ? 'out'
                  : roles.includes('balance')
                    ? 'amount'
                    : 'balance',
            },
          ]
    if (column.role !== 'amount' || !(hasIn || hasOut)) return [column]
    return hasIn && hasOut ? [] : [{ ...column, role: hasIn ? 'out' : 'in' }]
  })
}

export function columnsIn(rows: Token[][], header: Header | undefined, way: Unheaded): Column[] {
  const stacks = stacksIn(rows, header)
  const columns = header ? withBothSides(headed(stacks, header), header) : []
  return columns.length > 0 || stacks.length === 0 ? columns : unheaded(stacks, rows, way)
}
