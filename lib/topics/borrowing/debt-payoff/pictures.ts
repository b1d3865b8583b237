import { bars, moneyAmounts } from '../../../chart/amounts'
import type { Amounts, Plot, Point, Trace } from '../../../chart/model'
import { point } from '../../../chart/points'
import { stopsOf } from '../../../chart/steps'
import { present } from '../../../format/words'
import type { DebtPlan } from '../../../interest/debt-plan'
import { type MinorUnits, total } from '../../../interest/minor-units'
import type { Clearing } from './clear-debts'

export function waysAsBars({ inputs, ways, when, money }: Clearing): Amounts {
  const amount = moneyAmounts(inputs.format)
  const amounts = ways().flatMap(({ name, plan, isChosen }) =>
    plan
      ? amount(
          `${name}, ${when(plan.rows.length)}`,
          money.amount(plan.interest),
          isChosen ? 'second' : 'muted',
        )
      : [],
  )
  return { ...bars('Interest, each way', amounts), isTitled: true }
}

export function debtsPlot({ debts, plan, ways, when, money }: Clearing): Plot {
  const at = (month: number, balance: MinorUnits): Point => point(month / 12, money.amount(balance))
  const lineOf = ({ rows }: DebtPlan): Point[] => {
    const owed = [total(debts.map(({ balance }) => balance)), ...rows.map(({ balance }) => balance)]
    return stopsOf([owed.map(Number)]).flatMap(({ index, isStep }) =>
      owed.slice(isStep ? index - 1 : index, index + 1).map((balance) => at(index, balance)),
    )
  }
  const minimums = ways().at(-1)!.plan
  const months = plan.rows.length
  return {
    kind: 'plot',
    title: 'What you owe, with a dot for each debt cleared',
    summary: `You’re debt-free in ${when(months)}${minimums ? `, against ${when(minimums.rows.length)} with minimums alone` : ''}.`,
    traces: present<Trace>([
      { name: 'Your plan', tone: 'third', style: 'area', points: lineOf(plan) },
      minimums && {
        name: 'Minimums alone',
        tone: 'second',
        style: 'dashed',
        points: lineOf(minimums),
      },
    ]),
    events: plan.debts.map(({ clearedIn }) => at(clearedIn, plan.rows[clearedIn - 1]!.balance)),
    marks: [{ at: at(months, 0n), label: `Debt-free in\n${when(months)}` }],
  }
}
