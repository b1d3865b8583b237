import type { Explanation } from '../../../calculator/calculator'
import { dayNumber } from '../../../interest/calendar'
import { sum } from '../../../interest/decimal'
import { larger, type MinorUnits } from '../../../interest/minor-units'
import { type PaymentRow, rateRuns } from '../../../interest/simple-interest-loan'
import { dateOfDay } from '../../../interest/year-length'
import { remarksIn, warningIn } from '../../../statements/notes'
import { isInterest } from '../../../statements/statement'
import { YEAR_WORDS } from '../../fields/dated-rates'
import { outsideNote } from '../../fields/statement-span'
import { operand, precisePercent } from '../../growth/working'
import type { Payoff } from './payoff'

export function explainPayoff(payoff: Payoff): Explanation {
  const { inputs, loan, rows, last, perDiem, format, money } = payoff
  const owed = last.balance + last.unpaid
  const isBoth = inputs.bothDays === 'yes'
  const day = format.date(dateOfDay(loan.end - Number(isBoth)))
  const made = loan.payments.filter(({ amount }) => amount > 0n).length
  const skipped = inputs.entries.entries.filter(isInterest)
  const [first] = rows as [PaymentRow]
  const stretch = (row: PaymentRow, opening: MinorUnits): string => {
    const runs = rateRuns(loan, { from: row.day - row.days, to: row.day })
    const terms = runs
      .slice(0, MOST_TERMS)
      .map(
        ({ days, index, yearDays }) =>
          `${operand(precisePercent({ value: loan.rates[index]!.annual, format }))} × ${format.number(days)} ÷ ${format.number(yearDays)}`,
      )
    const sum =
      runs.length > 1
        ? `(${terms.join(' + ')}${runs.length > MOST_TERMS ? ' + …' : ''})`
        : (terms[0] ?? '0')
    return `${money.figure(larger(0n, opening))} × ${sum} = ${money.figure(row.charged)}`
  }
  return {
    sentence:
      owed > 0n
        ? {
            before: `Paying it off on ${day} takes`,
            after: `${made === 0 ? 'with no payments' : `after ${format.count(made, 'payment')}`} since ${format.date(dateOfDay(loan.start))}. Each later day adds ${format.money(perDiem)}`,
          }
        : owed < 0n
          ? {
              before: `By ${day}, the loan is`,
              figure: `${money.text(-owed)} overpaid`,
              after: 'so ask the lender for a refund',
            }
          : {
              before: `By ${day}, the loan is`,
              figure: 'paid off',
              after: `having cost ${money.text(payoff.interest)} of interest`,
            },
    notes: [
      warningIn(inputs.entries.notes, format),
      inputs.start &&
        dayNumber(inputs.start) > loan.start &&
        `The statement’s balance is from ${format.date(dateOfDay(loan.start))}, so it’s worked forward from there. To start later, enter what was owed then.`,
      !inputs.start &&
        `It starts from ${format.date(dateOfDay(loan.start))}, the first date in the entries. If interest ran from earlier, enter that day under “Owed on”.`,
      rows.slice(0, -1).some(({ amount, unpaid }) => amount > 0n && unpaid > 0n) &&
        'At least one payment didn’t cover the interest due. The rest waited, and earned no interest itself.',
      skipped.length > 0 &&
        `The statement’s own interest rows, ${format.money(sum(skipped.map(({ amount }) => amount)).abs())} in all, were left out, since the interest is worked out here.`,
      inputs.payment.gt(0) &&
        inputs.entries.entries.length > skipped.length &&
        'Your other payments count on top of the regular ones, so don’t list those again.',
      ...remarksIn(inputs.entries.notes, format),
      outsideNote(payoff.leftOut, format),
    ],
    conventions: [
      `Simple interest by the day, on ${YEAR_WORDS[loan.yearLength]}. ${isBoth ? 'The first day and the payoff date both count' : 'The first day counts, and the payoff date doesn’t'}.`,
      'A payment clears unpaid interest first, and unpaid interest never earns interest (the US Rule).',
      'The interest between two payments is rounded once. No fees are included, so ask the lender for its own figure before you pay.',
    ],
    steps: [
      first !== last && {
        title: `Charge the ${format.count(first.days, 'day')} to the first entry; each later one works the same way`,
        lines: [
          `Interest: ${stretch(first, loan.principal)}`,
          `Principal: ${money.figure(loan.principal)} − ${operand(money.figure(first.amount - first.toInterest))} = ${money.figure(first.balance)}`,
        ],
      },
      {
        title: `Charge the last ${format.count(last.days, 'day')}`,
        lines: [stretch(last, last.balance)],
      },
      {
        title: 'Add the unpaid interest to the principal',
        lines: [
          `${money.figure(last.balance)} + ${operand(money.figure(last.unpaid))} = ${money.figure(owed)}`,
        ],
      },
    ],
  }
}

const MOST_TERMS = 4
