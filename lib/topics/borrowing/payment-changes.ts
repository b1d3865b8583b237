import type { Repayment } from '../../interest/loan'
import type { MinorUnits } from '../../interest/minor-units'
import { type Borrowing, startOf } from './borrowing'

type Reset = Repayment['resets'][number]

/** The new payments that follow the first. */
export function laterPayments({ repayment, payment }: Borrowing): Reset[] {
  const later = repayment.resets.filter(({ from }) => from > 1)
  return later.some((reset) => reset.payment !== payment) ? later : []
}

/**
 * The highest that the payment gets, or else where a new rate first takes it. `inAll` is what then
 * leaves the account, since the headline's first figure may include more than the payment.
 */
export function paymentCaveat(
  borrowing: Borrowing,
  inAll = ({ payment }: Reset): MinorUnits => payment + borrowing.changes.extra,
): string | undefined {
  const { inputs, changes, payment, money } = borrowing
  const later = laterPayments(borrowing)
  const clause = (verb: string, reset: Reset): string =>
    `the payment ${verb} ${money.text(reset.payment)} ${startOf(borrowing, reset.from)}` +
    (inAll(reset) === reset.payment ? '' : `, or ${money.text(inAll(reset))} in all`)
  const [peak] = later.toSorted((left, right) => Number(right.payment - left.payment))
  if (!peak) return undefined
  if (peak.payment > payment) return clause(peak === later[0] ? 'rises to' : 'peaks at', peak)
  const cut = later.find(({ from }) => changes.newRates.some((rate) => rate.from === from))
  // Equal slices fall anyway, and their sentence says so.
  return cut && inputs.repayment !== 'equal-principal' ? clause('changes to', cut) : undefined
}

/**
 * A balloon, an interest-only loan's principal, or rounding that has built up. A lump sum that ends
 * the loan is the visitor's own doing.
 */
export function lastPaymentCaveat({ repayment, changes, money }: Borrowing): string | undefined {
  const { rows, finalPayment } = repayment
  const before = rows.findLast(
    ({ number }) => number < rows.length && changes.lumps.every(({ at }) => at !== number),
  )
  const endsWithLump = changes.lumps.some(({ at }) => at === rows.length)
  return before && !endsWithLump && finalPayment > 2n * before.payment
    ? `the last payment is ${money.text(finalPayment)}`
    : undefined
}
