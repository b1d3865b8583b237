import type { Step } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import type { Format } from '../../../format/format'
import { type Decimal, ONE } from '../../../interest/decimal'
import type { DeferredLoan, DeferredRepayment } from '../../../interest/deferred-loan'
import type { TermUnit } from '../../../interest/duration'
import type { Ledger } from '../../../interest/ledger'
import { multiplyRatios, toRatio } from '../../../interest/minor-units'
import { moneyIn } from '../money'
import { savingNote, savingSentence } from '../paying-ahead'
import { termAsTaken } from '../term'
import {
  annuityText,
  firstPaymentStep,
  LEDGER_CONVENTION,
  ratioText,
  totalInterestStep,
} from '../working'

export const timetable = { frequency: 'monthly' } as const

export interface Deferred {
  loan: DeferredLoan
  ledger: DeferredRepayment
  /** The ledger without the extra, where there is one. */
  scheduled?: Ledger
  format: Format
}

export function explainDeferred(
  deferred: Deferred,
  inputs: Record<'principal' | 'extra' | 'term' | 'monthsBeforeRepayment', Decimal> & {
    termUnit: TermUnit
    subsidized: 'yes' | 'no'
  },
): Explanation {
  const { loan, ledger, scheduled, format } = deferred
  const term = termAsTaken({ inputs, loan: { timetable, count: loan.count }, format })
  const saved =
    scheduled &&
    savingSentence({
      scheduled,
      actual: ledger,
      ...timetable,
      format,
      paying: `${format.amount(inputs.extra)} more a month`,
      on: `${format.amount(inputs.principal)} at ${format.percent(loan.annual)}`,
      then: `. You pay ${moneyIn(format).text(ledger.rows[0]!.payment)} a month`,
    })
  return {
    sentence: saved || {
      before: `Repaying ${format.amount(inputs.principal)} at ${format.percent(loan.annual)} over ${term.words} costs`,
      after: `a month${scheduled ? `, plus your ${format.amount(inputs.extra)} extra` : ''}`,
    },
    caveat:
      !saved && ledger.accrued > 0n
        ? `that includes ${moneyIn(format).text(ledger.accrued)} of interest from the ${format.count(inputs.monthsBeforeRepayment, 'month')} before you start paying`
        : undefined,
    notes: [
      scheduled && !saved && savingNote({ scheduled, actual: ledger, ...timetable, format }),
      term.note,
    ],
    conventions: [
      inputs.subsidized === 'yes'
        ? 'No interest is charged before repayment starts.'
        : 'Interest before repayment is simple, on the whole amount from the first day.',
      ledger.accrued > 0n &&
        (loan.capitalize
          ? 'It’s added to the principal once, when repayment starts.'
          : 'It bears no interest, and the first payments clear it before any principal.'),
      'Equal monthly payments, with a twelfth of the rate each month.',
      LEDGER_CONVENTION,
    ],
    steps: stepsOf(deferred),
  }
}

export function scheduleNote({ loan, ledger }: Deferred): string | undefined {
  if (ledger.accrued <= 0n) return undefined
  return loan.capitalize
    ? 'The principal here includes the capitalized interest.'
    : 'The first rows’ interest includes what built up before repayment.'
}

function stepsOf({ loan, ledger, format }: Deferred): (Step | false)[] {
  const { figure } = moneyIn(format)
  const rate = multiplyRatios(toRatio(loan.annual), { numerator: 1n, denominator: 12n })
  const monthly = ratioText({ ratio: rate, format })
  const { opening, unpaidInterest, catchUpCount } = ledger
  const annuity = annuityText({ rate, count: loan.count - catchUpCount, format })
  return [
    {
      title: 'Find the rate for one month',
      lines: [`${format.percent(loan.annual)} ÷ 12 = ${monthly}`],
    },
    ledger.accrued !== 0n && {
      title: 'Find the interest that builds up before repayment',
      lines: [
        `${figure(loan.principal)} × ${monthly} × ${format.number(loan.monthsAccruing)} = ${figure(ledger.accrued)}`,
      ],
    },
    unpaidInterest > 0n
      ? {
          title: `Find the level payment. For the first ${format.count(catchUpCount, 'month')} it only clears that interest`,
          lines: [
            `Owed by then: ${figure(opening)} + ${figure(unpaidInterest)} + ${catchUpCount} × ${figure(opening)} × ${monthly}`,
            `Divided by ${catchUpCount} + ${annuity} = ${figure(ledger.payment)}`,
          ],
        }
      : {
          title: `Divide the balance by what payments of ${format.amount(ONE)} are worth today`,
          lines: [`${figure(opening)} ÷ (${annuity}) = ${figure(ledger.payment)}`],
        },
    unpaidInterest === 0n && firstPaymentStep({ ledger, principal: opening, rate, format }),
    totalInterestStep({ ledger, principal: loan.principal, format }),
  ]
}
