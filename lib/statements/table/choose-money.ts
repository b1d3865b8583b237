import type { Format } from '../../format/format'
import { dayNumber } from '../../interest/calendar'
import { magnitude } from '../../interest/minor-units'
import { dateOfDay } from '../../interest/year-length'
import { amountStyle, dateIn, readableAmount } from './cells'
import { bestReading, shareOf } from './follow'
import type { GridRow } from './grid-row'
import type { Column, ColumnRole } from './roles'
import { fold, foldHeading, has } from './vocabulary'
import { toUnits } from './ways'

/** The position of the column that has each role. */
type Money = Partial<Record<'amount' | 'debit' | 'credit' | 'fee' | 'balance', number>>

interface Numbers {
  textsOf(column: number): string[]
  valuesOf(column: number): (bigint | undefined)[]
  /** The share of a running balance's steps that these columns account for. */
  proved(money: Money): number
}

const SAMPLE_ROWS = 60
const MOST_SPARE = 6
const PROVED_ENOUGH = 0.7

function numbersIn(rows: GridRow[], numeric: number[], format: Format): Numbers {
  const textsOf = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '')
  const style = amountStyle(numeric.flatMap(textsOf), format)
  const known = new Map<number, (bigint | undefined)[]>()
  const valuesOf: Numbers['valuesOf'] = (column) => {
    if (!known.has(column)) {
      const amounts = textsOf(column).map((text) => readableAmount(text, style))
      known.set(
        column,
        amounts.map((amount) => amount && toUnits(amount)),
      )
    }
    return known.get(column)!
  }
  // The order of the dates is not yet known, but either tells most of their sequence.
  const days = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => {
    const { dmy, mdy } = dateIn(cells.find(dateIn)!)!.readings
    return dayNumber(dmy ?? mdy ?? dateOfDay(0))
  })
  const proved: Numbers['proved'] = (money) => {
    const at = (role: keyof Money, row: number): bigint | undefined =>
      money[role] === undefined ? undefined : valuesOf(money[role])[row]
    const reading = bestReading(
      days.map((day, row) => ({
        day,
        amount:
          (at('amount', row) ?? 0n) +
          magnitude(at('credit', row) ?? 0n) -
          magnitude(at('debit', row) ?? 0n) -
          magnitude(at('fee', row) ?? 0n),
        interest: 0n,
        balance: at('balance', row),
      })),
    )
    // Of two readings that are proved alike, the one that needs no turning wins.
    return shareOf(reading) - (reading.way.direction === 1 ? 0 : 0.01)
  }
  return { textsOf, valuesOf, proved }
}

/** One column of amounts, or two that are never both filled. */
function arrangements(candidates: number[], { valuesOf }: Numbers): Money[] {
  const isApart = (out: number, into: number): boolean =>
    valuesOf(out).every((value, row) => !value || !valuesOf(into)[row])
  return [
    ...candidates.map((amount) => ({ amount })),
    ...candidates.flatMap((debit) =>
      candidates
        .filter((credit) => credit !== debit && isApart(debit, credit))
        .map((credit) => ({ debit, credit })),
    ),
  ]
}

/** Of unnamed numbers, those that could be money. Beside any with cents or signs, whole numbers are references. */
function moneyLike(unnamed: number[], { textsOf }: Numbers): number[] {
  const isReference = (column: number): boolean =>
    textsOf(column).every((text) => /^(?:0\d+|\d{4,}|0|)$/.test(text))
  const rest = unnamed.filter((column) => !isReference(column))
  return (rest.length > 0 ? rest : unnamed).slice(0, MOST_SPARE)
}

/** With no balance to go by: the column that is called just that, the only one written as money, or two that signs or a card's payments tell apart. */
function unproved(
  columns: Column[],
  candidates: number[],
  numbers: Numbers,
  rows: GridRow[],
): Money {
  const { textsOf, valuesOf } = numbers
  const named = candidates.find((column) =>
    /^(?:net(?: amount)?|amount|betrag|montant|importe|importo|bedrag|valor)(?: (?:in )?[a-z]{2,3})?$/.test(
      foldHeading(columns[column]!.heading),
    ),
  )
  if (named !== undefined) return { amount: named }
  const written = candidates.filter(
    (column) =>
      valuesOf(column).some(Boolean) && textsOf(column).some((text) => /^-|[.,]\d\d\b/.test(text)),
  )
  const [one, other, third] = written.length > 0 ? written : candidates
  if (one === undefined || third !== undefined) return {}
  const sides = arrangements(candidates, numbers).filter(({ debit }) => debit !== undefined)
  // A column that is filled just where the other is empty is the other side, even with no cents.
  const isOneSide = sides.some(
    ({ debit, credit }) => debit === one && valuesOf(credit!).some(Boolean),
  )
  if (other === undefined) return isOneSide ? {} : { amount: one }
  if (valuesOf(one).every((value, row) => value === valuesOf(other)[row])) return { amount: one }
  const isAll = (column: number, sign: bigint): boolean =>
    valuesOf(column).every((value) => (value ?? 0n) * sign >= 0n)
  const pair = sides.filter(({ debit, credit }) =>
    [debit, credit].every((own) => own === one || own === other),
  )
  const cardPayments = [...rows.keys()].filter((row) =>
    has(fold(rows[row]!.cells.join(' ').slice(0, 300)), 'cardPayment'),
  )
  const isPaidIn = ({ credit }: Money): boolean =>
    cardPayments.length > 0 && cardPayments.every((row) => valuesOf(credit!)[row])
  return (
    pair.find(({ debit, credit }) => isAll(debit!, -1n) && isAll(credit!, 1n)) ??
    pair.find(isPaidIn) ??
    {}
  )
}

/** Settles which numbers are the amounts, where headings do not: by the running balance if there is one. */
export function chooseMoney({
  columns,
  unnamed,
  rows,
  format,
}: {
  columns: Column[]
  unnamed: number[]
  rows: GridRow[]
  format: Format
}): void {
  const having = (role: ColumnRole): number[] =>
    [...columns.keys()].filter((index) => columns[index]!.role === role)
  const ignore = (role: ColumnRole): void =>
    having(role).forEach((index) => (columns[index]!.role = 'ignored'))
  const numbers = numbersIn(rows, [...unnamed, ...having('amount'), ...having('balance')], format)
  const [[amount], [debit], [credit], [fee], [balance]] = (
    ['amount', 'debit', 'credit', 'fee', 'balance'] as const
  ).map(having) as [number[], number[], number[], number[], number[]]

  // Some banks list a fee that the amount already includes, and the balance shows which.
  if (fee !== undefined && amount !== undefined && balance !== undefined)
    if (numbers.proved({ amount, balance }) > numbers.proved({ amount, fee, balance }))
      ignore('fee')
  const isSplit = debit !== undefined && credit !== undefined
  if (isSplit) return ignore('amount')
  const isOneSide = amount === undefined && (debit ?? credit) !== undefined
  if (
    (having('amount').length === 1 || isOneSide) &&
    (balance !== undefined || unnamed.length === 0)
  )
    return

  const spare = moneyLike(unnamed, numbers)
  const candidates = amount === undefined ? spare : having('amount').slice(0, MOST_SPARE)
  const [best] = arrangements(candidates, numbers)
    .flatMap((money) =>
      [...having('balance'), ...spare]
        .filter((column) => !Object.values(money).includes(column))
        .map((column) => ({ ...money, balance: column })),
    )
    .map((money) => ({ money, share: numbers.proved(money) }))
    .filter(({ share }) => share > PROVED_ENOUGH)
    .sort((left, right) => right.share - left.share)
  if (!best && isOneSide) return
  const chosen = best?.money ?? unproved(columns, candidates, numbers, rows)
  ignore('amount')
  for (const [role, index] of Object.entries(chosen)) columns[index]!.role = role as ColumnRole
}
