import type { Step } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import type { Format } from '../../../format/format'
import type { Apr, Credit } from '../../../interest/apr'
import type { Decimal } from '../../../interest/decimal'
import { isOnePeriod } from '../../../interest/first-period'
import { onePlus, precisePercent } from '../../growth/working'
import { SHORT_PAYMENTS_NOTE } from '../working'
import type { LoanAtRate } from './at-rate'

export interface SolvedCredit {
  method: 'us' | 'eu'
  /** Present where the payments come from a rate and a term. */
  atRate?: LoanAtRate
  principal: Decimal
  fees: Decimal
  credit: Credit
  apr: Apr
  count: number
  totalPaid: Decimal
  format: Format
}

export function explain(solved: SolvedCredit): Explanation {
  const { method, principal, fees, credit, apr, count, totalPaid, format } = solved
  const each = precisePercent({ value: apr.periodRate, format })
  const annual = precisePercent({ value: apr.annual, format })
  const perYear = format.number(apr.periodsPerYear)
  const financed = format.figure(credit.amountFinanced)
  const withFees = fees.gt(0) ? `, with ${format.amount(fees)} in fees,` : ''
  return {
    sentence: {
      before: `${format.amount(principal)}${withFees} repaid in ${format.count(count, 'payment')} has an ${method === 'us' ? 'APR' : 'APRC'} of`,
      after: method === 'us' ? 'by the US method' : 'by the EU and UK method',
    },
    labels: method === 'eu' ? { apr: 'APRC', financeCharge: 'Total cost of the credit' } : {},
    notes: [
      totalPaid.lt(credit.amountFinanced) && SHORT_PAYMENTS_NOTE,
      solved.atRate &&
        `At that rate, the ${count > 1 ? 'regular ' : ''}payment is ${format.money(credit.runs[0]!.amount)}.`,
      solved.atRate?.termNote,
    ],
    conventions: [
      method === 'us'
        ? 'Regulation Z’s actuarial method: the rate for a period, times the periods in a year.'
        : 'The APRC is an effective rate: the rate for a period, compounded over a year.',
      'Fees are paid on the day the loan starts.',
      waitConvention(solved),
    ],
    steps: [
      fees.gt(0) && {
        title: 'Take off the fees, for the amount financed',
        lines: [`${format.figure(principal)} − ${format.figure(fees)} = ${financed}`],
      },
      equationStep(solved),
      {
        title: method === 'us' ? 'Multiply by the periods in a year' : 'Compound it over a year',
        lines: [
          method === 'us'
            ? `${each} × ${perYear} = ${annual}`
            : `${onePlus(each)}^{${perYear}} − 1 = ${annual}`,
        ],
      },
      {
        title: 'Take the amount financed from the payments, for the cost',
        lines: [
          `${format.figure(totalPaid)} − ${financed} = ${format.figure(totalPaid.minus(credit.amountFinanced))}`,
        ],
      },
    ],
  }
}

function waitConvention({
  method,
  credit: { dates, shortTerm },
  apr,
  count,
}: SolvedCredit): string {
  if (!isOnePeriod(apr.wait))
    return shortTerm
      ? 'The only payment comes at the end of the term.'
      : 'Whole periods are counted back from the first payment, so odd days fall at the start.'
  return count === 1 && (dates ?? shortTerm) && method === 'us'
    ? 'With a single payment, the whole term is one period.'
    : 'The first payment comes one period after the start.'
}

function equationStep({
  method,
  credit,
  apr: { wait, periodRate },
  count,
  format,
}: SolvedCredit): Step {
  const odd = `${wait.odd} ÷ ${wait.outOf}`
  const term = (amount: Decimal, later: number): string => {
    const periods = format.number(wait.whole + later)
    if (wait.odd === 0) return `${format.figure(amount)} ÷ (1 + i)^{${periods}}`
    return method === 'us'
      ? `${format.figure(amount)} ÷ ((1 + i × ${odd})(1 + i)^{${periods}})`
      : `${format.figure(amount)} ÷ (1 + i)^{${periods} + ${odd}}`
  }
  const last =
    count > 1 ? ` + ${count > 2 ? '… + ' : ''}${term(credit.runs.at(-1)!.amount, count - 1)}` : ''
  return {
    title: 'Search for the rate per period, i, at which the payments are worth that much',
    lines: [
      `${term(credit.runs[0]!.amount, 0)}${last} = ${format.figure(credit.amountFinanced)}`,
      `i = ${precisePercent({ value: periodRate, format })}`,
    ],
  }
}
