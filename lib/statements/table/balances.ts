import type { Format } from '../../format/format'
import { dayNumber } from '../../interest/calendar'
import { type Decimal, sum, ZERO } from '../../interest/decimal'
import type { Statement } from '../statement'
import { runsNewestFirst } from './date-order'
import type { TableRow } from './read-rows'
import { kindKey } from './row-kinds'
import { bestProof, type Proof } from './running-balance'
import { HEADINGS } from './vocabulary'

export interface Balanced extends Pick<Statement, 'opening' | 'closing' | 'proof' | 'warning'> {
  /** Oldest first, with amounts that raise the balance. */
  rows: TableRow[]
}

const movementOf = ({ amount, interest }: TableRow): Decimal => amount.plus(interest ?? 0)

/** Puts rows in order and gives them their signs, by the running balance where there is one; then checks it exactly. */
export function balanceRows(given: TableRow[], format: Format): Balanced {
  const proof = bestProof(
    given.map((row) => ({ amount: Number(movementOf(row)), balance: row.balance?.toNumber() })),
  )
  const isProved = proof.share > 0.5
  const isNewestFirst = isProved
    ? proof.isNewestFirst
    : runsNewestFirst(given.map(({ date }) => date))
  const ordered = withClosingLast(isNewestFirst ? given.toReversed() : given)
  const rows = isProved ? withSigns(ordered, proof.direction) : ordered

  let opening: Decimal | undefined
  let closing: Decimal | undefined
  let moved = ZERO
  let warning: string | undefined
  for (const row of rows) {
    moved = moved.plus(movementOf(row))
    if (!row.balance) continue
    opening ??= row.balance.minus(moved)
    const expected = opening.plus(moved)
    if (!expected.eq(row.balance))
      warning ??= `The running balance does not add up at line ${row.line}: the rows give ${format.money(expected)}, and the statement says ${format.money(row.balance)}. A row may be missing or misread, so treat the result with care.`
    closing = row.balance
  }
  const afterLast = rows.slice(rows.findLastIndex(({ balance }) => balance) + 1)
  const [unproved] = afterLast
  if (isProved && unproved && rows.filter(({ balance }) => !balance).length === afterLast.length)
    warning ??= `Line ${unproved.line} has no balance, as the others do, so its amount of ${format.money(unproved.amount)} could not be checked.`
  return {
    rows,
    opening,
    closing: closing?.plus(sum(afterLast.map(movementOf))),
    warning,
    proof: isProved ? (proof.direction === -1 ? 'against' : 'with') : undefined,
  }
}

/** Some statements print their closing balance before the oldest entry. Its date gives it away. */
function withClosingLast(rows: TableRow[]): TableRow[] {
  const start = rows.findIndex((row) => !movementOf(row).isZero())
  const isClosing = ({ date }: TableRow, index: number): boolean =>
    index < start &&
    dayNumber(date) > dayNumber(rows[start]!.date) &&
    dayNumber(date) >= dayNumber(rows.at(-1)!.date)
  return [...rows.filter((row, index) => !isClosing(row, index)), ...rows.filter(isClosing)]
}

function withSigns(rows: TableRow[], direction: Proof['direction']): TableRow[] {
  if (direction === 1) return rows
  if (direction === -1)
    return rows.map((row) => ({ ...row, amount: row.amount.neg(), interest: row.interest?.neg() }))
  const signed = rows.map((row, index) =>
    row.balance && rows[index - 1]?.balance?.gt(row.balance)
      ? { ...row, amount: row.amount.neg() }
      : row,
  )
  // No balance comes before the first row, so it goes the way of a later one that is described alike.
  const [first, ...rest] = signed
  const twin = rest.find(({ words }) => kindKey(words) === kindKey(first!.words))
  const isOut = twin
    ? twin.amount.isNegative()
    : first!.words.some((text) => HEADINGS.debit.test(text))
  return isOut ? [{ ...first!, amount: first!.amount.neg() }, ...rest] : signed
}
