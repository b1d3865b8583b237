import { capitalize } from '../../format/words'
import { type Borrowing, paymentSpan, startOf } from './borrowing'
import { otherWayNote } from './lump-choice'
import { loanSavingSentence, savingNote } from './paying-ahead'
import { termAsTaken } from './term'
import { SHORT_PAYMENTS_NOTE } from './working'

type Note = string | false | undefined

/** What a borrower would not expect from the headline alone. */
export function loanNotes(borrowing: Borrowing): Note[] {
  const { inputs, loan, repayment, format } = borrowing
  const { dates } = loan.timetable
  return [
    dates && `The last payment is due on ${format.date(dates.of(repayment.rows.length))}.`,
    ...payingAheadNotes(borrowing),
    ...resetNotes(borrowing),
    driftNote(borrowing),
    inputs.rebate === 'rule-of-78' &&
      repayment.rows[0]!.principal < 0n &&
      'Over so long a term, the Rule of 78s puts more interest on the early payments than they cover, so the debt grows at first.',
    inputs.solve === 'rate' && loan.rate.annual.lt(-1e-6) && SHORT_PAYMENTS_NOTE,
    inputs.solve !== 'term' && termAsTaken(borrowing).note,
  ]
}

function payingAheadNotes(borrowing: Borrowing): Note[] {
  const { loan, changes, repayment, scheduled, format, money } = borrowing
  const count = repayment.rows.length
  const span = (payments: number): string => paymentSpan({ loan, format, count: payments })
  const [firstLump] = changes.lumps.map(({ at }) => at).sort((left, right) => left - right)
  return [
    !loanSavingSentence(borrowing) &&
      savingNote({ scheduled, actual: repayment, frequency: loan.timetable.frequency, format }),
    loan.accelerated &&
      count < loan.count &&
      `Twenty-six half-payments make thirteen months’ worth a year, so it’s repaid in ${span(count)}.`,
    repayment.finalPayment < loan.balloon &&
      `Paying ahead goes toward the balloon of ${money.text(loan.balloon)}, so the last payment is only ${money.text(repayment.finalPayment)}.`,
    // A link's payment number is another date at another frequency, which a comparison would hide.
    firstLump !== undefined &&
      loan.timetable.frequency !== 'monthly' &&
      `The ${changes.lumps.length > 1 ? 'first ' : ''}lump sum is paid after ${span(firstLump)}.`,
    otherWayNote(borrowing),
    changes.lumps.some(({ at }) => at > count) &&
      'The loan is repaid before one or more of the lump sums is due.',
  ]
}

const MOST_LISTED = 3

function resetNotes({
  inputs,
  loan,
  changes,
  repayment,
  scheduled,
  format,
  money,
}: Borrowing): Note[] {
  // Where the payment is the answer, the headline already has a reset at the first one.
  const resets = repayment.resets.filter(({ from }) => from > 1 || inputs.solve !== 'payment')
  const isAhead = changes.extra > 0n || Boolean(loan.accelerated)
  const lowers = changes.afterLump === 'lower'
  const count = repayment.rows.length
  return [
    ...resets
      .slice(0, MOST_LISTED)
      .map(
        ({ from, payment }) =>
          `${capitalize(startOf({ loan, format }, from))}, the payment ${from === 1 ? 'is' : 'becomes'} ${money.text(payment)}.`,
      ),
    resets.length > MOST_LISTED &&
      `It changes ${format.count(resets.length - MOST_LISTED, 'more time')}: see the schedule.`,
    changes.newRates.some(({ from }) => from > 1 && from <= count) &&
      (isAhead || (!lowers && changes.lumps.length > 0)) &&
      'When the rate changes, we reset the payment so the loan would end on its original date. What you overpaid before then lowers that payment, and doesn’t shorten the loan.',
    lowers &&
      isAhead &&
      changes.lumps.some(({ at, amount }) => amount > 0n && at < count) &&
      'Lowering the payment stretches the loan back to its original end date, so you lose the time you’d gained. To keep that, choose to finish sooner.',
    scheduled.resets[0]?.from === 1 &&
      'The new rate applies from the first payment, so the first rate is never charged.',
  ]
}

/** At a high rate over a long term, the part of a cent that the payment was rounded by grows large. */
function driftNote({ inputs, loan, repayment, scheduled, format, money }: Borrowing): Note {
  if (
    inputs.solve === 'term' ||
    inputs.repayment === 'interest-only' ||
    inputs.repayment === 'equal-principal' ||
    loan.accelerated ||
    repayment !== scheduled
  )
    return undefined
  const { rows, resets, finalPayment } = repayment
  const regular = resets.at(-1)?.payment ?? loan.payment
  const cause = loan.isByFormula
    ? 'The payment doesn’t allow for the days, so'
    : 'Rounding builds up over the payments, so'
  if (rows.length < loan.count)
    return `${cause} the loan ends at number ${format.number(rows.length)} of ${format.number(loan.count)}.`
  return (
    (loan.isByFormula || 2n * (finalPayment - loan.balloon) > 3n * regular) &&
    `${cause} the last one is ${money.text(finalPayment)}.`
  )
}
