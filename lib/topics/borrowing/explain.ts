import type { Explanation } from '../../calculator/calculator'
import { compoundedWords, FREQUENCY_WORDS, rateConvention } from '../../format/interest-words'
import { listInWords, present } from '../../format/words'
import { firstPeriod, isOnePeriod } from '../../interest/first-period'
import { isDivided, loanRates } from '../../interest/loan-rates'
import { dayCountLabel } from '../fields/day-count'
import { type Borrowing, paymentSpan, startOf } from './borrowing'
import { kindOf } from './kinds/kinds'
import { loanNotes } from './loan-notes'
import { laterReset } from './loan-results'
import { dayCountStep, resetStep, ROUNDING_WORDS, solvingSteps } from './loan-steps'
import { loanSavingSentence } from './paying-ahead'
import { lastPaymentCaveat, laterPayments, paymentCaveat } from './payment-changes'
import { settlingOf, settlingSentence, settlingStep } from './settling'
import { termAsTaken } from './term'
import { firstPaymentStep, LEDGER_CONVENTION, totalInterestStep } from './working'

export function explainLoan(borrowing: Borrowing, rise = paymentCaveat(borrowing)): Explanation {
  const { loan, repayment, scheduled, format } = borrowing
  const [firstReset] = scheduled.resets
  const opening =
    firstReset?.from === 1
      ? { ...loan.rate, annual: borrowing.changes.newRates.find(({ from }) => from === 1)!.annual }
      : loan.rate
  const asCharged = { ...borrowing, loan: { ...loan, rate: opening, payment: borrowing.payment } }
  // Any other question is answered for the loan as typed, before a new rate changes it.
  const asSolved = borrowing.inputs.solve === 'payment' ? asCharged : borrowing
  const { inputs } = borrowing
  const kind = kindOf(borrowing)
  const settling = settlingOf(borrowing)
  const saving = loanSavingSentence(borrowing)
  // The usual sentence names a last payment that was agreed to be large.
  const namesLast = !saving && (loan.balloon > 0n || inputs.repayment === 'interest-only')
  const catches = settling ? [] : present([rise, !namesLast && lastPaymentCaveat(borrowing)])
  const later = laterReset(borrowing)
  const isMonthly = loan.timetable.frequency === 'monthly' && loan.count > 1
  const isByYear = inputs.repayment === 'flat' || inputs.repayment === 'annual-rest'
  return {
    sentence: settling ? settlingSentence(borrowing, settling) : saving || sentenceOf(asSolved),
    caveat: catches.join(', and ') || undefined,
    labels: {
      payment:
        inputs.repayment === 'equal-principal'
          ? 'First payment'
          : isMonthly
            ? 'Monthly payment'
            : undefined,
      laterPayment: later && `Payment ${startOf(borrowing, later.from)}`,
      rate: inputs.repayment === 'flat' ? 'Flat rate' : undefined,
    },
    periods: { payment: FREQUENCY_WORDS[loan.timetable.frequency].each },
    notes: loanNotes(borrowing),
    conventions: conventionsOf(borrowing),
    steps: [
      ...(kind
        ? [
            inputs.solve !== 'payment' && {
              title:
                inputs.solve === 'term'
                  ? 'Search for the fewest payments for which this one is enough'
                  : 'Search for the figure that gives this payment; the steps below prove it',
              lines: inputs.solve === 'term' ? [format.count(loan.count, 'payment')] : [],
            },
            ...kind.steps(asSolved),
          ]
        : solvingSteps(asSolved)),
      dayCountStep(asCharged),
      !isByYear &&
        firstPaymentStep({
          ledger: repayment,
          principal: loan.principal,
          rate: loanRates(asCharged.loan).of(1),
          format,
        }),
      resetStep(borrowing),
      settling && settlingStep(borrowing, settling),
      totalInterestStep({ ledger: repayment, principal: loan.principal, format }),
    ],
  }
}

function sentenceOf(borrowing: Borrowing): Explanation['sentence'] {
  const { inputs, loan, repayment, scheduled, format, money } = borrowing
  const kind = kindOf(borrowing)
  const isFlat = inputs.repayment === 'flat'
  const { each } = FREQUENCY_WORDS[loan.timetable.frequency]
  const amount = format.amount(money.amount(loan.principal))
  const payment = `${format.amount(money.amount(loan.payment))} ${each}${inputs.repayment === 'equal-principal' ? ' at first' : ''}`
  const { type, compounding } = loan.rate
  const isUnusual = type === 'nominal' && !isDivided({ ...loan, ...loan.timetable })
  const rate =
    format.percent(loan.rate.annual) +
    (isFlat
      ? ' flat'
      : type === 'effective'
        ? ` ${format.local('effective')}`
        : isUnusual
          ? `, ${compoundedWords(compounding)},`
          : '')
  const term = termAsTaken({ inputs, loan, format }).words
  const count = repayment.rows.length
  const atFirst = laterPayments(borrowing).length > 0 ? ' at first' : ''
  const extra = inputs.extra.gt(0) ? `, plus your ${format.amount(inputs.extra)} extra` : ''
  const balloon = loan.balloon > 0n ? `, then a balloon of ${format.amount(inputs.balloon)}` : ''
  // Paying ahead eats into a balloon, and can clear the debt before it is due.
  const ending =
    balloon && (repayment !== scheduled || loan.accelerated)
      ? `, and a last payment of ${money.text(repayment.finalPayment)}`
      : balloon
  const changes = present([
    (inputs.extra.gt(0) || inputs.lump.length > 0) && 'extra payments',
    inputs.newRate.length > 0 && 'rate changes',
  ])
  if (inputs.repayment === 'interest-only' && inputs.solve !== 'payment') {
    const paid = `${format.amount(money.amount(loan.payment))} ${each}`
    const then = kind!.ending(borrowing)
    return inputs.solve === 'principal'
      ? {
          before: `At ${rate.replace(/,$/, '')} for ${term}, you could borrow`,
          after: `paying ${paid}${then}`,
        }
      : { before: `On ${amount} for ${term}, the rate is`, after: `if you pay ${paid}${then}` }
  }
  return {
    payment: {
      before: inputs.newRateFrom.some((from) => from.gt(1))
        ? `Borrowing ${amount} for ${term}, starting at ${rate.replace(/,$/, '')}, costs`
        : `Borrowing ${amount} at ${rate} for ${term} costs`,
      after:
        (loan.count === 1
          ? 'in one payment'
          : format.local(each) + (kind?.ending(borrowing) ?? atFirst)) +
        extra +
        ending,
    },
    principal: {
      before: `${payment} for ${term}${balloon && `${balloon},`} repays a loan of`,
      after: `at ${rate.replace(/,$/, '')}`,
    },
    rate: {
      before: `Repaying ${amount} at ${payment} for ${term}${balloon && `${balloon},`} means a rate of`,
      after: isFlat
        ? `flat${kind!.ending(borrowing)}`
        : type === 'effective'
          ? 'a year, with compounding included'
          : 'a year',
    },
    term: {
      before: `${payment}${repayment.resets.length > 0 && !payment.endsWith('first') ? ' at first' : ''} clears ${amount} at ${rate} in`,
      figure: paymentSpan({ loan, format, count }),
      after: `(${format.count(count, 'payment')})${changes.length > 0 ? `, with your ${listInWords(changes)}` : ''}${ending}`,
    },
  }[inputs.solve]
}

function conventionsOf(borrowing: Borrowing): (string | false | undefined)[] {
  const { inputs, loan, changes } = borrowing
  const { rate, timetable } = loan
  const { period } = FREQUENCY_WORDS[timetable.frequency]
  return [
    kindOf(borrowing)?.convention(borrowing),
    inputs.repayment !== 'flat' &&
      inputs.repayment !== 'annual-rest' &&
      (rate.compounding === 'simple'
        ? 'Interest is simple, and is charged on the balance still owed.'
        : rateConvention(rate)),
    timetable.shortTerm
      ? `The term is under one ${period}, so it earns simple interest, and one payment ends it.`
      : `Payments come at the end of each ${period}.`,
    timetable.dayCount
      ? `Interest runs by the day, counted ${dayCountLabel(timetable.dayCount)}.${loan.isByFormula ? ' The payment is that of equal periods, so the last one takes up the difference.' : loan.accelerated || inputs.repayment !== 'level' || inputs.solve !== 'payment' ? '' : ' The payment is the level one that fits those days.'}`
      : !timetable.shortTerm &&
        !isOnePeriod(firstPeriod(timetable)) &&
        'Odd days before the first period earn simple interest, as in Regulation Z.',
    changes.newRates.length > 0 &&
      'A new rate resets the payment over the rest of the agreed term.',
    inputs.paymentRounding !== 'nearest' &&
      `The regular payment is rounded${ROUNDING_WORDS[inputs.paymentRounding]}.`,
    !inputs.settleDays.isZero() &&
      'A settlement figure adds the extra days’ interest on a 365-day year, and no fee.',
    LEDGER_CONVENTION,
  ]
}
