import type { Step } from '../../calculator/answer'
import type { Explanation } from '../../calculator/calculator'
import { trueRate } from '../../interest/flat-rate'
import type { MinorUnits } from '../../interest/minor-units'
import type { Rate } from '../../interest/rate'
import { withDaysOfInterest } from '../../interest/settlement'
import { onePlus, precisePercent } from '../growth/working'
import { type Borrowing, paymentSpan } from './borrowing'

export interface Settling {
  after: number
  /** What would settle the loan just after that payment. */
  balance: MinorUnits
  /** The rate then in force. A flat loan's is its true rate. */
  rate: Rate
  /** The balance with its extra days of interest, if there are any. */
  settlement?: MinorUnits
}

export function settlingOf({ inputs, loan, changes, repayment }: Borrowing): Settling | undefined {
  if (!inputs.balanceAfter) return undefined
  const after = inputs.balanceAfter.toNumber()
  const balance = after === 0 ? loan.principal : (repayment.rows[after - 1]?.balance ?? 0n)
  const started = changes.newRates
    .filter(({ from }) => from <= after + 1)
    .sort((left, right) => left.from - right.from)
  const annual =
    inputs.repayment === 'flat' ? trueRate(loan) : (started.at(-1)?.annual ?? loan.rate.annual)
  const rate = { ...loan.rate, annual }
  const days = inputs.settleDays
  return {
    after,
    balance,
    rate,
    settlement: days.isZero() ? undefined : withDaysOfInterest({ balance, rate, days }),
  }
}

/** Someone who asks for a balance wants that first. */
export function settlingSentence(
  borrowing: Borrowing,
  { after, settlement }: Settling,
): Explanation['sentence'] {
  const { inputs, loan, format, money } = borrowing
  const days = settlement === undefined ? '' : ` and ${format.count(inputs.settleDays, 'day')}`
  return {
    before: `After ${paymentSpan({ loan, format, count: after })}${days}, you still owe`,
    result: settlement === undefined ? 'balance' : 'settlement',
    after: `of the ${format.amount(money.amount(loan.principal))} you borrowed, having made ${format.count(after, 'payment')}`,
  }
}

export function settlingStep(
  { inputs, format, money }: Borrowing,
  { after, balance, rate, settlement }: Settling,
): Step {
  const yearly = precisePercent({ value: rate.annual, format })
  const years = `${format.number(inputs.settleDays)} ÷ 365`
  const growth =
    rate.type === 'effective' ? `${onePlus(yearly)}^{${years}}` : onePlus(`${yearly} × ${years}`)
  return {
    title: `Read the balance after payment ${format.number(after)} off the schedule`,
    lines: [
      settlement === undefined
        ? money.figure(balance)
        : `${money.figure(balance)} × ${growth} = ${money.figure(settlement)}`,
    ],
  }
}
