import type { Explanation } from '../../calculator/calculator'
import type { Format } from '../../format/format'
import { FREQUENCY_WORDS } from '../../format/interest-words'
import { listInWords, present } from '../../format/words'
import { sum } from '../../interest/decimal'
import { type Frequency, PER_YEAR } from '../../interest/frequency'
import type { Ledger } from '../../interest/ledger'
import type { MinorUnits } from '../../interest/minor-units'
import type { Borrowing } from './borrowing'
import { moneyIn } from './money'

interface Paths {
  scheduled: Ledger
  actual: Ledger
  frequency: Frequency
  format: Format
}

function gainOf({ scheduled, actual, frequency, format }: Paths): {
  saved: MinorUnits
  time?: string
} {
  const fewer = scheduled.rows.length - actual.rows.length
  return {
    saved: scheduled.totalPaid - actual.totalPaid,
    time: fewer > 0 ? format.span(fewer / PER_YEAR[frequency]) : undefined,
  }
}

/** The headline for someone who pays ahead, if that saves anything. */
export function savingSentence({
  paying,
  on,
  then = '',
  ...paths
}: Paths & { paying: string; on: string; then?: string }): Explanation['sentence'] | false {
  const { saved, time } = gainOf(paths)
  return (
    saved > 0n && {
      before: `Paying ${paying} on ${on} saves`,
      result: 'interestSaved',
      after: `of interest${time ? `, and ends the loan ${time} sooner` : ''}${then}`,
    }
  )
}

/** What extra payments changed. They can cost interest: at a negative rate, or by lowering the payment. */
export function savingNote(paths: Paths): string | false {
  const { saved, time } = gainOf(paths)
  const { text } = moneyIn(paths.format)
  const effect =
    saved < 0n ? `costs ${text(-saved)} more in all` : `saves ${text(saved)} of interest`
  return (
    (saved !== 0n || time !== undefined) &&
    `Paying extra ${effect}${time ? `, and ends the loan ${time} sooner` : ''}.`
  )
}

/** Where the payment is the question, extras change it to what they save. */
export function loanSavingSentence({
  inputs,
  loan,
  scheduled,
  repayment,
  format,
  money,
}: Borrowing): Explanation['sentence'] | false {
  const { frequency } = loan.timetable
  const lumps = sum(inputs.lump)
  const lowered =
    inputs.afterLump === 'lower' &&
    repayment.resets.findLast(({ from }) => inputs.lumpAt.some((at) => at.eq(from - 1)))
  const then = lowered ? `. The payment falls to ${money.text(lowered.payment)}` : ''
  const paying = present([
    inputs.extra.gt(0) && `${format.amount(inputs.extra)} more ${FREQUENCY_WORDS[frequency].each}`,
    lumps.gt(0) &&
      (inputs.lump.length === 1
        ? `a lump sum of ${format.amount(lumps)}`
        : `${format.amount(lumps)} in lump sums`),
  ])
  return (
    inputs.solve === 'payment' &&
    savingSentence({
      scheduled,
      actual: repayment,
      frequency,
      format,
      paying: listInWords(paying),
      then,
      on: `${format.amount(money.amount(loan.principal))} at ${format.percent(loan.rate.annual)}`,
    })
  )
}
