import { rounded } from '../../../calculator/sheet'
import { loanRates } from '../../../interest/loan-rates'
import { operand } from '../../growth/working'
import { type Borrowing, paymentSpan } from '../borrowing'
import { rateStep } from '../loan-steps'
import { levelFormula, levelRows, resetNumbers } from '../sheet/payments'
import { rowRate } from '../sheet/rates'
import { ratioText } from '../working'
import type { Kind } from './kind'

const runOf = ({ inputs, loan }: Borrowing): number =>
  inputs.interestOnlyFor?.toNumber() ?? loan.count

export const INTEREST_ONLY_KIND: Kind = {
  ending: (borrowing) => {
    const { loan, repayment, format, money } = borrowing
    const run = runOf(borrowing)
    const level = repayment.resets.find(({ from }) => from === run + 1)
    const varies =
      loan.timetable.dayCount || repayment.resets.some(({ from }) => from > 1 && from <= run)
        ? ' at first,'
        : ''
    return level
      ? `${varies} in interest alone, for the first ${paymentSpan({ loan, format, count: run })}`
      : `${varies} in interest alone, and a last payment of ${money.text(repayment.finalPayment)}`
  },

  convention: (borrowing) =>
    runOf(borrowing) < borrowing.loan.count
      ? 'The first payments are only that period’s interest. A level payment then repays the loan in the time that is left.'
      : 'Each payment is only that period’s interest. The whole amount is due with the last.',

  steps: (borrowing) => {
    const { loan, format, money } = borrowing
    const rate = operand(ratioText({ ratio: loanRates(loan).of(1), format }))
    return [
      rateStep(borrowing),
      {
        title: 'Pay only the interest',
        lines: [`${money.figure(loan.principal)} × ${rate} = ${money.figure(loan.payment)}`],
      },
    ]
  },

  sheet: (borrowing) => {
    const run = runOf(borrowing)
    const starts = [run + 1, ...resetNumbers(borrowing).filter((from) => from > run + 1)].filter(
      (from) => from <= borrowing.loan.count,
    )
    const level = levelRows(borrowing, {
      starts,
      formulaFrom: (from) => levelFormula(borrowing, from),
    })
    return {
      helpers: level.helpers,
      payment: rounded({
        formula: `MAX(0,{principal}*${rowRate(borrowing, 1)})`,
        digits: borrowing.format.digits,
      }),
      row: (number) => (number <= run ? { regular: 'MAX(0,{row:interest})' } : level.row(number)),
    }
  },
}
