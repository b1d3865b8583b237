import { CHEAPEST, type Solution } from '../../calculator/calculator'
import type { Choices } from '../../input/field'
import type { Decimal } from '../../interest/decimal'
import { duration } from '../../interest/duration'
import { trueRate } from '../../interest/flat-rate'
import { PER_YEAR } from '../../interest/frequency'
import { type Repayment, unroundedPayment } from '../../interest/loan'
import { termInputs } from '../fields/term'
import type { Borrowing } from './borrowing'
import { settlingOf } from './settling'

export const LOAN_RESULTS = {
  payment: {
    label: 'Regular payment',
    kind: 'money',
    best: { is: 'lowest', verb: 'has the lowest payment' },
  },
  laterPayment: { label: 'Later payment', phrase: 'later payment', kind: 'money' },
  trueRate: {
    label: 'True rate, on the falling balance',
    phrase: 'true rate',
    kind: 'rate',
    best: CHEAPEST,
  },
  balance: { label: 'What you’ll owe then', phrase: 'balance', kind: 'money' },
  settlement: {
    label: 'Payoff figure, with the extra days',
    phrase: 'settlement figure',
    kind: 'money',
  },
  interest: { label: 'Total interest', kind: 'money', best: CHEAPEST },
  totalPaid: { label: 'Total repaid', kind: 'money' },
  paymentCount: { label: 'Number of payments', kind: 'count' },
  finalPayment: { label: 'Last payment', kind: 'money', isMinor: true },
  interestSaved: { label: 'Interest saved by paying extra', kind: 'money' },
  principal: {
    label: 'Amount borrowed',
    kind: 'money',
    best: { is: 'highest', verb: 'lends the most' },
  },
  rate: { label: 'Interest rate', kind: 'rate', best: CHEAPEST },
} as const

export type LoanResult = keyof typeof LOAN_RESULTS

export function loanHeadline({ solve }: { solve?: string }): LoanResult {
  return solve === 'term' ? 'paymentCount' : (solve as LoanResult)
}

export function loanFigures(borrowing: Borrowing): Pick<
  Solution<LoanResult>,
  'values' | 'unrounded' | 'shortcuts' | 'asInputs'
> & {
  effort: number
} {
  const { inputs, loan, repayment, scheduled, payment, money, format } = borrowing
  const settling = settlingOf(borrowing)
  const later = laterReset(borrowing)
  const isFlat = inputs.repayment === 'flat'
  const isLevel =
    inputs.solve === 'payment' &&
    inputs.repayment === 'level' &&
    payment === loan.payment &&
    !loan.accelerated &&
    !loan.timetable.dayCount
  const exact = isLevel ? unroundedPayment({ loan }).div(10 ** format.digits) : undefined
  const resets = repayment.resets.length + scheduled.resets.length
  const passes =
    (loan.timetable.dayCount ? 4 + resets : 1) * (inputs.solve === 'payment' ? 1 : 4) +
    (scheduled === repayment ? 0 : 1)
  return {
    values: {
      payment: money.amount(payment),
      laterPayment: later && money.amount(later.payment),
      trueRate: isFlat ? trueRate(loan) : undefined,
      balance: settling && money.amount(settling.balance),
      settlement:
        settling?.settlement === undefined ? undefined : money.amount(settling.settlement),
      interestSaved:
        scheduled === repayment ? undefined : money.amount(scheduled.interest - repayment.interest),
      principal: money.amount(loan.principal),
      rate: loan.rate.annual,
    },
    unrounded: { payment: exact },
    shortcuts:
      exact && repayment === scheduled && resets === 0
        ? totalsByMultiplying({ borrowing, exact })
        : [],
    asInputs: () =>
      loan.accelerated || loan.timetable.shortTerm
        ? {}
        : termInputs(duration({ count: loan.count, perYear: PER_YEAR[loan.timetable.frequency] })),
    effort:
      700 +
      loan.count * passes +
      resets * 400 +
      (inputs.repayment === 'level' ? 0 : 1500 + loan.count),
  }
}

/** The first new payment after an interest-only run or a change of rate. */
export function laterReset({
  inputs,
  changes,
  repayment,
}: Borrowing): Repayment['resets'][number] | undefined {
  const starts = [
    ...changes.newRates.map(({ from }) => from),
    Number(inputs.interestOnlyFor ?? -1) + 1,
  ]
  return repayment.resets.find(({ from }) => from > 1 && starts.includes(from))
}

/** Most sites multiply the payment by the number of payments, and keep no ledger. */
function totalsByMultiplying({
  borrowing: { loan, money },
  exact,
}: {
  borrowing: Borrowing
  exact: Decimal
}): Solution<LoanResult>['shortcuts'] {
  const payments = [
    { each: money.amount(loan.payment), clause: 'the last payment is taken to equal the others' },
    { each: exact, clause: 'the payment and the interest are never rounded' },
  ]
  return payments.flatMap(({ each, clause }) => {
    const paid = each.times(loan.count).plus(money.amount(loan.balloon))
    return [
      { result: 'totalPaid', value: paid, clause },
      { result: 'interest', value: paid.minus(money.amount(loan.principal)), clause },
    ]
  })
}

/** Loans are judged by their whole cost, unless the question is the amount or the rate. */
export function judgedBy<Name>(cost: Name): (choices: Choices) => Name[] {
  return ({ solve }) => (solve === 'principal' || solve === 'rate' ? [] : [cost])
}
