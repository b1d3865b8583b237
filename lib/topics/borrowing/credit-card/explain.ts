import type { Table } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import type { Format } from '../../../format/format'
import { ONE } from '../../../interest/decimal'
import type { Ledger } from '../../../interest/ledger'
import type { Loan } from '../../../interest/loan'
import { loanRates } from '../../../interest/loan-rates'
import type { MinimumRule } from '../../../interest/minimum-payment'
import { periodRateLine } from '../../growth/working'
import { moneyIn } from '../money'
import type { TermAsTaken } from '../term'
import { annuityText, countStep, firstPaymentStep, totalInterestStep } from '../working'

export const timetable = { frequency: 'monthly' } as const

export interface Card {
  loan: Loan
  ledger: Ledger
  rule: MinimumRule
  /** Missing where the minimum would never clear it. */
  minimum?: Ledger
  /** The time allowed, when the payment is what is being solved for. */
  deadline?: TermAsTaken
  format: Format
}

export function explain(card: Card): Explanation {
  const { loan, ledger, rule, minimum, deadline, format } = card
  const money = moneyIn(format)
  const debt = `${format.amount(money.amount(loan.principal))} at ${format.percent(loan.rate.annual)}`
  const { regular } = loanRates(loan)
  const firstMinimum = minimum?.rows[0]?.payment ?? 0n
  return {
    sentence: deadline
      ? {
          before: `Clearing ${debt} in ${deadline.words} takes`,
          after: `a month, with ${money.text(ledger.interest)} of interest`,
        }
      : {
          before: `${format.amount(money.amount(loan.payment))} a month clears ${debt} in`,
          figure: format.span(ledger.rows.length / 12),
          after: `${ledger.rows.length < 12 ? '' : `(${format.count(ledger.rows.length, 'payment')}), `}with ${money.text(ledger.interest)} of interest`,
        },
    notes: [
      minimum
        ? `Paying only the minimum would take ${format.span(minimum.rows.length / 12)}.`
        : 'Paying only the minimum would never clear it.',
      loan.payment < firstMinimum &&
        `Your payment is below the first minimum, which is ${money.text(firstMinimum)}.`,
      deadline?.note,
    ],
    conventions: [
      loan.rate.type === 'effective'
        ? 'The APR already includes compounding, as in the UK and the EU.'
        : loan.rate.compounding === 'daily'
          ? 'Interest compounds daily, and a month is 365/12 days.'
          : 'A month’s interest is a twelfth of the APR.',
      'No new spending and no fees. Each month’s interest is rounded, and the last payment settles the rest.',
      `The minimum is ${format.percent(rule.fraction)} of the balance${rule.plusInterest ? ' plus the month’s interest' : ' with interest'}, and at least ${money.text(rule.floor)}.`,
    ],
    steps: [
      {
        title: 'Find the rate for one month',
        lines: [periodRateLine({ rate: loan.rate, ...timetable, format })],
      },
      Boolean(deadline) && {
        title: `Divide the balance by what payments of ${format.amount(ONE)} are worth today`,
        lines: [
          `${money.figure(loan.principal)} ÷ (${annuityText({ rate: regular, count: loan.count, format })}) = ${money.figure(loan.payment)}`,
        ],
      },
      !deadline && countStep({ ...loan, rate: regular, format }),
      firstPaymentStep({ ledger, principal: loan.principal, rate: regular, format }),
      totalInterestStep({ ledger, principal: loan.principal, format }),
    ],
    tables: () => [minimumTable(card)],
  }
}

function minimumTable({ ledger, minimum, format }: Card): Table {
  const { figure } = moneyIn(format)
  const cells = ({ rows, interest }: Ledger): string[] => [
    figure(rows[0]!.payment),
    format.number(rows.length),
    figure(interest),
  ]
  return {
    title: 'Your plan against the minimum',
    columns: ['Paying', 'First payment', 'Months', 'Interest'],
    rows: [
      ['Your plan', ...cells(ledger)],
      ['The minimum', ...(minimum ? cells(minimum) : ['–', 'Never', '–'])],
    ],
    current: 0,
    note: `In ${format.currency}. The minimum falls as the balance does.`,
  }
}
