import { Refusal } from '../../calculator/refusal'
import { ANNUAL_REST } from '../../interest/annual-rest'
import { ONE } from '../../interest/decimal'
import { EQUAL_PRINCIPAL } from '../../interest/equal-principal'
import { flatRate } from '../../interest/flat-rate'
import { PER_YEAR } from '../../interest/frequency'
import { interestOnly } from '../../interest/interest-only'
import { countPayments, type Loan } from '../../interest/loan'
import {
  countBy,
  type LoanMethod,
  paymentBy,
  principalBy,
  rateBy,
} from '../../interest/loan-method'
import {
  countUntilCleared,
  solveCount,
  solvePayment,
  solvePrincipal,
  solveRate,
} from '../../interest/loan-solvers'
import { type MinorUnits, toDecimal } from '../../interest/minor-units'
import { NoAnswer, unlessNoAnswer } from '../../interest/no-answer'
import { roundPayment } from '../../interest/payment-rounding'
import { termOf } from '../fields/term'
import type { LoanInputs } from './loan-fields'
import type { Money } from './money'
import { withShortTerm } from './term'
import { timetableOf } from './timetable'

/** With `needsExtra`, the payment alone would never clear it, so there is no ledger without extras. */
type SolvedLoan = Loan & { needsExtra?: boolean }

interface Question {
  inputs: LoanInputs
  money: Money
  /** Missing for the usual level payment. */
  method?: LoanMethod
}

export function methodOf({
  repayment,
  interestOnlyFor,
  rebate,
}: LoanInputs): LoanMethod | undefined {
  return {
    level: undefined,
    'equal-principal': EQUAL_PRINCIPAL,
    'interest-only': interestOnly(interestOnlyFor?.toNumber()),
    flat: flatRate(rebate),
    'annual-rest': ANNUAL_REST,
  }[repayment]
}

const ROUNDING_MODES = {
  nearest: 'nearest',
  up: 'up',
  down: 'down',
  whole: 'nearest',
  'whole-up': 'up',
} as const

/** Finds whichever of the payment, amount, rate and term was asked for. */
export function solveLoan(question: Question): SolvedLoan {
  const { inputs, money, method } = question
  const { solve, paymentFrequency, paymentRounding } = inputs
  const accelerated = paymentFrequency === 'accelerated-biweekly'
  if (accelerated && method)
    throw new Refusal({
      field: 'paymentFrequency',
      message:
        'Only level payments can be accelerated. Choose another frequency, or that kind of loan.',
    })
  const frequency = accelerated ? 'biweekly' : paymentFrequency
  const stated = {
    type: inputs.rateType,
    compounding: inputs.compounding === 'each-payment' ? frequency : inputs.compounding,
  }
  const known = {
    principal: money.units(inputs.principal),
    payment: money.units(inputs.payment),
    balloon: money.units(inputs.balloon),
    rate: { ...stated, annual: inputs.rate },
    timetable: timetableOf({ inputs, frequency }),
    rounding: {
      mode: ROUNDING_MODES[paymentRounding],
      unit: paymentRounding.startsWith('whole') ? money.units(ONE) : 1n,
    },
    isByFormula: inputs.paymentBasis === 'formula',
  }
  if (solve === 'term') return solveTerm(question, { ...known, payment: paymentOf(inputs, known) })

  const count = countPayments({ term: termOf(inputs), frequency })
  const timetable = accelerated ? known.timetable : withShortTerm({ ...known, inputs })
  const agreed = { ...known, timetable, count, accelerated }
  if (method) return solveByMethod({ ...question, method }, agreed)
  if (solve === 'principal') return solvePrincipal(agreed)
  return solve === 'rate' ? solveRate({ ...agreed, stated }) : solvePayment(agreed)
}

function solveByMethod({ inputs, method }: Required<Question>, loan: Loan): Loan {
  if (inputs.repayment === 'annual-rest' && loan.timetable.shortTerm)
    throw new Refusal({
      field: 'term',
      message: 'An annual-rest loan must run for at least one whole payment period.',
    })
  if (inputs.solve === 'principal') return { ...loan, principal: principalBy(method, loan) }
  if (inputs.solve === 'rate') return { ...loan, rate: rateBy(method, loan) }
  const payment = paymentBy(method, loan)
  // At a rate of zero, an interest-only loan rightly asks for nothing.
  if (payment > 0n || inputs.repayment === 'interest-only') return { ...loan, payment }
  throw new NoAnswer({ reason: loan.balloon > 0n ? 'balloon-too-large' : 'payment-rounds-to-zero' })
}

/** As typed; or, German style, the amount × (rate + initial repayment) a year. */
function paymentOf(
  { paymentGiven, initialRepayment }: LoanInputs,
  { principal, payment, rate, timetable, rounding }: Omit<Loan, 'count'>,
): MinorUnits {
  if (paymentGiven === 'amount') return payment
  const exact = toDecimal(principal)
    .times(rate.annual.plus(initialRepayment))
    .div(PER_YEAR[timetable.frequency])
  const rounded = roundPayment(exact, rounding)
  if (rounded === 0n) throw new NoAnswer({ reason: 'payment-rounds-to-zero' })
  return rounded
}

function solveTerm({ inputs, money, method }: Question, known: Omit<Loan, 'count'>): SolvedLoan {
  if (inputs.repayment === 'interest-only')
    throw new Refusal({
      field: 'repayment',
      message:
        'An interest-only payment is the same for any term, so it can’t tell you the term. Choose another kind of loan.',
    })
  if (known.balloon >= known.principal)
    throw new Refusal({
      field: 'balloon',
      message: 'Balloon must be less than the amount borrowed.',
    })
  if (method) return { ...known, count: countBy(method, known) }
  const extra = money.units(inputs.extra)
  try {
    if (extra === 0n) return solveCount(known)
    // The extra may be all that makes the payment large enough.
    return (
      unlessNoAnswer(() => solveCount(known)) ?? {
        ...known,
        count: countUntilCleared({ ...known, payment: known.payment + extra }),
        needsExtra: true,
      }
    )
  } catch (error) {
    if (!(error instanceof NoAnswer && error.problem.reason === 'never-repaid')) throw error
    throw new NoAnswer({
      reason: 'never-repaid',
      smallestPayment: error.problem.smallestPayment - extra,
      beforeChanges: inputs.lump.length + inputs.newRate.length > 0,
    })
  }
}
