import type { Format } from '../../format/format'
import { amountStyle, readableAmount } from './cells'
import type { GridRow } from './grid-row'
import type { Column, ColumnRole } from './roles'
import { bestProof } from './running-balance'
import { fold } from './vocabulary'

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
  const textsOf = (index: number): string[] => rows.map(({ cells }) => cells[index] ?? '')
  const style = amountStyle(
    [...unnamed, ...having('amount'), ...having('balance')].flatMap(textsOf),
    format,
  )
  const known = new Map<number, (number | undefined)[]>()
  const valuesOf = (index: number): (number | undefined)[] => {
    if (!known.has(index))
      known.set(
        index,
        textsOf(index).map((text) => readableAmount(text, style)?.toNumber()),
      )
    return known.get(index)!
  }
  // Some banks list a fee that the amount already includes, and the balance shows which.
  const [[fee], [net], [running]] = (['fee', 'amount', 'balance'] as const).map(having) as [
    number[],
    number[],
    number[],
  ]
  if (fee !== undefined && net !== undefined && running !== undefined) {
    const proved = (times: number): number =>
      bestProof(
        rows.map((_, row) => ({
          amount: (valuesOf(net)[row] ?? 0) - times * Math.abs(valuesOf(fee)[row] ?? 0),
          balance: valuesOf(running)[row],
        })),
      ).share
    if (proved(0) > proved(1)) columns[fee]!.role = 'ignored'
  }
  const isSplit = having('debit').length + having('credit').length === 2
  if (isSplit) for (const index of having('amount')) columns[index]!.role = 'ignored'
  const isNamed =
    isSplit ||
    having('amount').length === 1 ||
    (having('amount').length === 0 && having('debit').length + having('credit').length > 0)
  if (isNamed && (having('balance').length > 0 || unnamed.length === 0 || isSplit)) return

  // Long or zero-led whole numbers are references, beside any column that is written as money.
  const isReference = (index: number): boolean =>
    textsOf(index).every((text) => /^(?:0\d+|\d{4,}|)$/.test(text))
  const moneyLike = unnamed.filter((index) => !isReference(index))
  const spare = (moneyLike.length > 0 ? moneyLike : unnamed).slice(0, 6)
  const candidates = having('amount').length > 0 ? having('amount') : spare
  const isApart = (out: number, into: number): boolean =>
    valuesOf(out).every((value, row) => !value || !valuesOf(into)[row])
  const readings = [
    ...candidates.map((amount) => ({ amount })),
    ...candidates.flatMap((debit) =>
      candidates
        .filter((credit) => credit !== debit && isApart(debit, credit))
        .map((credit) => ({ debit, credit })),
    ),
  ].flatMap((money: Partial<Record<'amount' | 'debit' | 'credit', number>>) =>
    [...having('balance'), ...spare]
      .filter((balance) => !Object.values(money).includes(balance))
      .map((balance) => {
        const at = (index: number | undefined, row: number): number =>
          index === undefined ? 0 : (valuesOf(index)[row] ?? 0)
        const proof = bestProof(
          rows.map((_, row) => ({
            amount:
              at(money.amount, row) +
              Math.abs(at(money.credit, row)) -
              Math.abs(at(money.debit, row)),
            balance: valuesOf(balance)[row],
          })),
        )
        return {
          roles: { ...money, balance },
          score: proof.share - (proof.direction === 1 ? 0 : 0.01),
        }
      }),
  )
  const [best] = readings
    .filter(({ score }) => score > 0.7)
    .sort((left, right) => right.score - left.score)
  const chosen =
    best?.roles ??
    (candidates.length === 1 ? { amount: candidates[0]! } : namedOutright(columns, candidates))
  for (const index of having('amount')) columns[index]!.role = 'ignored'
  for (const [role, index] of Object.entries(chosen)) columns[index]!.role = role as ColumnRole
}

/** Of several columns with "amount" in their headings, the one that is called just that, or the net one. */
function namedOutright(columns: Column[], candidates: number[]): { amount?: number } {
  const amount = candidates.find((index) =>
    /^(?:net(?: amount)?|amount|betrag|montant|importe|importo|bedrag|valor)(?: [a-z]{3})?$/.test(
      fold(columns[index]!.heading),
    ),
  )
  return amount === undefined ? {} : { amount }
}
