import type { Explanation } from '../../../calculator/calculator'
import { FREQUENCY_WORDS, rateConvention } from '../../../format/interest-words'
import { ONE, ZERO } from '../../../interest/decimal'
import { spendingFactor } from '../../../interest/drawdown'
import { PER_YEAR } from '../../../interest/frequency'
import { periodRate } from '../../../interest/rate'
import { precise, precisePercent } from '../../growth/working'
import { STEADY_RETURN } from '../phases'
import { type Drawdown, YEARS_SHOWN } from './draw-down'

export function explainDrawdown({
  inputs,
  spending,
  principal,
  withdrawal,
  count,
  phase,
}: Drawdown): Explanation {
  const { format, solve } = inputs
  const { rate, frequency, timing, rise } = spending
  const perYear = PER_YEAR[frequency]
  const isEndless = count === Infinity
  const each = `${FREQUENCY_WORDS[frequency].each}${rise.isZero() ? '' : `, rising ${format.percent(rise)} a year`}`
  const span = isEndless
    ? 'forever'
    : count === 0
      ? `less than a ${FREQUENCY_WORDS[frequency].period}`
      : format.span(count / perYear)
  const over = isEndless ? `in ${YEARS_SHOWN} years` : 'in all'
  const at = `at a return of ${format.percent(rate.annual)}`
  const factorOf = (periods: number): string =>
    precise({ value: spendingFactor(spending, periods), format })
  const costOf = (periods: number): string =>
    `${format.figure(withdrawal)} × ${factorOf(periods)} = ${format.figure(withdrawal.times(spendingFactor(spending, periods)))}`
  const final =
    solve === 'term' && !isEndless
      ? phase.projection.years.at(-1)!.periods()[count % perYear]
      : undefined
  const last = final ? final.from.deposited.minus(final.to.deposited) : ZERO
  return {
    sentence: {
      term: {
        before: `${format.amount(principal)} lasts`,
        figure: span,
        result: isEndless ? '' : 'withdrawalCount',
        after: `if you take ${format.amount(withdrawal)} ${each}, ${at}`,
      },
      withdrawal: {
        before: `From ${format.amount(principal)}, you can take`,
        after: `${each}, for ${span}, ${at}`,
      },
      principal: {
        before: 'You need',
        after: `to take ${format.amount(withdrawal)} ${each}, for ${span}, ${at}`,
      },
    }[solve],
    periods: {
      withdrawal: FREQUENCY_WORDS[frequency].each,
      withdrawalCount: FREQUENCY_WORDS[frequency].each,
      takenOut: over,
      interest: over,
    },
    notes: [
      isEndless &&
        `Growth covers every withdrawal. The chart and the schedule show the first ${YEARS_SHOWN} years.`,
      last.gte(0.01) &&
        `After the full withdrawals, a last one of ${format.money(last)} takes what’s left.`,
      STEADY_RETURN,
    ],
    conventions: [
      rateConvention(rate),
      `Withdrawals come at the ${timing} of each ${FREQUENCY_WORDS[frequency].period}${rise.isZero() ? '' : ', and rise every twelve months'}.`,
      {
        term: 'Only full withdrawals are counted. A smaller last one takes what’s left.',
        withdrawal: 'The withdrawal is rounded down, so that the money lasts.',
        principal: 'The sum is rounded up, so that it lasts.',
      }[solve],
    ],
    steps: [
      {
        title: 'Find the return for one period',
        lines: [precisePercent({ value: periodRate({ rate, perYear }), format })],
      },
      {
        title: `Find what ${format.amount(ONE)} ${FREQUENCY_WORDS[frequency].each}${rise.isZero() ? '' : ', rising each year,'} costs today, by discounting each withdrawal`,
        lines: [`${isEndless ? 'Forever' : format.count(count, 'withdrawal')}: ${factorOf(count)}`],
      },
      solve === 'withdrawal'
        ? {
            title: 'Divide the savings by that, and round down',
            lines: [
              `${format.figure(principal)} ÷ ${factorOf(count)} = ${format.figure(withdrawal)}`,
            ],
          }
        : solve === 'principal'
          ? {
              title: 'Multiply by the withdrawal, and round up',
              lines: [
                `${format.figure(withdrawal)} × ${factorOf(count)} = ${format.figure(principal)}`,
              ],
            }
          : {
              title: `Set their cost against the ${format.amount(principal)} you have`,
              lines: isEndless
                ? [`Covered: ${costOf(count)}`]
                : [`Covered: ${costOf(count)}`, `One more isn’t covered: ${costOf(count + 1)}`],
            },
    ],
  }
}
