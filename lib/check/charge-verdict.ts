import { type Decimal, sum } from '../interest/decimal'
import type { Charge } from '../statements/fit/charges'
import { unsure, type Verdict } from '../statements/fit/verdict'
import { isInterest, type Statement, sumOf } from '../statements/statement'

/** A card's table must account for all the interest in its entries, or we may have missed a line of it. */
export function isWholeTable(charges: Charge[], { entries }: Statement): boolean {
  const lines = charges.filter(({ printed }) => printed.of === 'balance')
  return (
    lines.length === 0 ||
    sumOf(entries.filter(isInterest)).eq(sum(lines.map(({ theirs }) => theirs)))
  )
}

/** The verdict on a card's table or a loan's bill. */
export function chargeVerdict(
  charges: Charge[],
  statement: Statement,
  givenRate?: Decimal,
): Verdict {
  if (charges.length === 0) return unsure('printed-rate')
  if (!isWholeTable(charges, statement)) return unsure('card')
  const isAsTold = !givenRate || charges.some(({ rate }) => rate.eq(givenRate))
  if (charges.every(({ isMet }) => isMet))
    return isAsTold ? { is: 'agrees' } : unsure('unlike-told')
  return charges.some(({ isMet, excuse }) => !isMet && !excuse) ? { is: 'differs' } : unsure('card')
}
