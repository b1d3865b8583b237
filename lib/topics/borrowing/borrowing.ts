import { Refusal } from '../../calculator/refusal'
import type { Format } from '../../format/format'
import { PER_YEAR } from '../../interest/frequency'
import { type Changes, type Loan, repay, type Repayment } from '../../interest/loan'
import type { MinorUnits } from '../../interest/minor-units'
import type { LoanInputs } from './loan-fields'
import { type Money, moneyIn } from './money'
import { methodOf, solveLoan } from './solve-loan'

/** A solved loan with its ledger: what the loan and the mortgage explain, chart and export. */
export interface Borrowing {
  inputs: LoanInputs
  loan: Loan
  changes: Changes
  repayment: Repayment
  /** The ledger as agreed: with any new rates, but no extra payments. */
  scheduled: Repayment
  /** The first regular payment. */
  payment: MinorUnits
  format: Format
  money: Money
}

export function borrow(inputs: LoanInputs & { format: Format }): Borrowing {
  const { format } = inputs
  const money = moneyIn(format)
  const method = methodOf(inputs)
  const { needsExtra, ...loan } = solveLoan({ inputs, money, method })
  const run = (changes: Changes): Repayment =>
    method?.repay(loan, changes) ?? repay({ loan, changes })
  checkTimes(inputs, { loan, format })
  const changes = changesOf(inputs, money)
  const repayment = run(changes)
  const paysExtra = changes.extra > 0n || changes.lumps.some(({ amount }) => amount > 0n)
  const scheduled = paysExtra && !needsExtra ? run({ ...changes, extra: 0n, lumps: [] }) : repayment
  const [firstReset] = scheduled.resets
  const payment = firstReset?.from === 1 ? firstReset.payment : loan.payment
  return { inputs, loan, changes, repayment, scheduled, payment, format, money }
}

function checkTimes(
  inputs: LoanInputs,
  { loan, format }: Pick<Borrowing, 'loan' | 'format'>,
): void {
  for (const field of ['interestOnlyFor', 'balanceAfter', 'lumpAt', 'newRateFrom'] as const) {
    const index = [inputs[field]].flat().findIndex((number) => number?.gt(loan.count))
    if (index >= 0)
      throw new Refusal({
        field,
        index,
        message: `This loan ends after ${paymentSpan({ loan, format, count: loan.count })}. Enter an earlier time.`,
      })
  }
  if (!inputs.balanceAfter && !inputs.settleDays.isZero())
    throw new Refusal({ field: 'balanceAfter', message: 'Enter how long you’ve been paying.' })
}

function changesOf(inputs: LoanInputs, money: Money): Changes {
  const rateNumbers = inputs.newRateFrom.map(Number)
  const repeat = rateNumbers.findIndex((number, index) => rateNumbers.indexOf(number) < index)
  if (repeat >= 0)
    throw new Refusal({
      field: 'newRateFrom',
      index: repeat,
      message: 'Two new rates start at this time. Remove one.',
    })
  return {
    extra: money.units(inputs.extra),
    afterLump: inputs.afterLump,
    lumps: inputs.lumpAt.map((at, index) => ({
      at: Number(at),
      amount: money.units(inputs.lump[index]!),
    })),
    newRates: rateNumbers.map((from, index) => ({ from, annual: inputs.newRate[index]! })),
  }
}

/** How long a number of payments takes, in words. */
export function paymentSpan({
  loan,
  format,
  count,
}: Pick<Borrowing, 'loan' | 'format'> & { count: number }): string {
  return format.span(count / PER_YEAR[loan.timetable.frequency])
}

/** When a new payment begins: "after 2 years", or its date. */
export function startOf(
  { loan, format }: Pick<Borrowing, 'loan' | 'format'>,
  from: number,
): string {
  const { dates } = loan.timetable
  if (dates) return `on ${format.date(dates.of(from))}`
  return from === 1 ? 'from the start' : `after ${paymentSpan({ loan, format, count: from - 1 })}`
}
