import type { Explanation } from '../../../calculator/calculator'
import { quote } from '../../../format/words'
import { monthlyInterest } from '../../../interest/debt-plan'
import { LIMITS } from '../../../interest/limits'
import { type Clearing, growingDebts } from './clear-debts'

export function explainDebts({
  inputs,
  debts,
  budget,
  plan,
  ways,
  when,
  money,
}: Clearing): Explanation {
  const { format, strategy, firstDue } = inputs
  const target = debts[plan.order[0]!]!
  const cheapest = ways().find((way) => way.plan && way.plan.interest < plan.interest)
  return {
    sentence: {
      before: 'You’ll be debt-free in',
      figure: when(plan.rows.length),
      after: `if you pay ${money.text(budget)} a month, with ${money.text(plan.interest)} of interest`,
    },
    notes: [
      ...growingDebts(debts, money),
      cheapest &&
        `${cheapest.name} would save ${money.text(plan.interest - cheapest.plan!.interest)} of interest.`,
    ],
    conventions: [
      'Each month, each debt is charged a twelfth of its rate, rounded, and gets its minimum.',
      'What you pay never falls: a cleared debt’s minimum goes to the next, in the same month.',
      `The order is fixed at the outset${strategy === 'as-listed' ? ', as listed' : strategy === 'avalanche' ? ': highest rate first, then smallest balance' : ': smallest balance first, then highest rate'}. Nothing more is borrowed.`,
    ],
    steps: [
      {
        title: 'Add the minimums and the extra, for the monthly budget',
        lines: [
          `${money.figure(budget - money.units(inputs.extra))} + ${format.figure(inputs.extra)} = ${money.figure(budget)}`,
        ],
      },
      {
        title: 'Charge the first month’s interest',
        lines: debts.map(
          (debt) =>
            `${debt.name.replaceAll('^', '')}: ${money.figure(debt.balance)} × ${format.percent(debt.annual)} ÷ 12 = ${money.figure(monthlyInterest(debt))}`,
        ),
      },
      {
        title: `Pay each minimum, and send the rest to ${quote(target.name)}; then repeat`,
        lines: [
          `Owed after one month: ${money.figure(plan.rows[0]!.balance)}`,
          `Owed after ${format.count(plan.rows.length, 'month')}: ${money.figure(0n)}`,
        ],
      },
    ],
    report: {
      table: {
        title: 'When each debt is gone',
        columns: ['Debt', firstDue ? 'Paid off in' : 'Paid off after', 'Interest'],
        rows: plan.order
          .toSorted((left, right) => plan.debts[left]!.clearedIn - plan.debts[right]!.clearedIn)
          .map((index) => [
            debts[index]!.name,
            when(plan.debts[index]!.clearedIn),
            money.text(plan.debts[index]!.interest),
          ]),
      },
    },
    tables: () => [
      {
        title: 'The methods side by side',
        columns: ['Method', 'Debt-free in', 'Interest'],
        rows: ways().map((way) =>
          way.plan
            ? [way.name, when(way.plan.rows.length), money.text(way.plan.interest)]
            : [way.name, `Over ${LIMITS.accountYears} years`, '–'],
        ),
        current: ways().findIndex(({ isChosen }) => isChosen),
        note: 'With minimums alone there’s no extra, each minimum stays the same, and none is passed on.',
      },
    ],
  }
}
