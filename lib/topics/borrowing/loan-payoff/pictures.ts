import { bars, moneyAmounts, parts } from '../../../chart/amounts'
import type { Amounts, Plot, Point } from '../../../chart/model'
import { calendarPosition, point } from '../../../chart/points'
import { stopsOf } from '../../../chart/steps'
import { amountsWorthDrawing } from '../../../chart/worth-drawing'
import { type MinorUnits, total } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import type { Payoff } from './payoff'

/** Unpaid interest is often a sliver of the payoff figure. Then the payments say more, or the wait. */
export function payoffParts(payoff: Payoff): Amounts {
  const { last, format, money } = payoff
  const amount = moneyAmounts(format)
  const madeOf = parts('What the payoff figure is made of', [
    amount('Principal', money.amount(last.balance), 'third'),
    amount('Unpaid interest', money.amount(last.unpaid), 'second'),
  ])
  return (
    amountsWorthDrawing(madeOf) ?? amountsWorthDrawing(paymentParts(payoff)) ?? waitingBars(payoff)
  )
}

function paymentParts({ rows, format, money }: Payoff): Amounts {
  const amount = moneyAmounts(format)
  const paid = total(rows.map((row) => (row.amount > 0n ? row.amount : 0n)))
  const interest = total(rows.map(({ toInterest }) => toInterest))
  return parts('Where your payments went', [
    amount('Principal repaid', money.amount(paid - interest), 'third'),
    amount('Interest paid', money.amount(interest), 'second'),
  ])
}

function waitingBars({ last, perDiem, format, money }: Payoff): Amounts {
  const amount = moneyAmounts(format)
  const unpaid = money.amount(last.unpaid)
  const later = unpaid.plus(perDiem.times(30))
  return bars('What waiting costs', [
    amount('Unpaid interest', unpaid, 'second'),
    {
      ...amount('If you wait 30 more days', later, 'muted'),
      text: `about ${format.amount(later.round())}`,
    },
  ])
}

function pointOn({ money }: Payoff, day: number, units: MinorUnits): Point {
  return point(calendarPosition(dateOfDay(day)), money.amount(units))
}

/** What is owed creeps up each day, and drops at each payment. */
function linesOf(payoff: Payoff): Record<'owed' | 'costs', Point[]> {
  const { loan, rows } = payoff
  let charged = 0n
  const days = [
    { day: loan.start, owed: loan.principal, paid: 0n, charged },
    ...rows.map((row) => ({
      day: row.day,
      owed: row.balance + row.unpaid,
      paid: row.amount,
      charged: (charged += row.charged),
    })),
  ]
  const kept = stopsOf([days.map(({ owed }) => Number(owed))]).map(({ index, isStep }) => ({
    ...days[index]!,
    isStep,
  }))
  return {
    owed: kept.flatMap(({ day, owed, paid, isStep }) =>
      (isStep && paid !== 0n ? [owed + paid, owed] : [owed]).map((units) =>
        pointOn(payoff, day, units),
      ),
    ),
    costs: kept.map((each) => pointOn(payoff, each.day, each.charged)),
  }
}

export function payoffPlot(payoff: Payoff): Plot {
  const { loan, last, interest, format, money } = payoff
  const { owed, costs } = linesOf(payoff)
  const [figure, cost] = [money.text(last.balance + last.unpaid), money.text(interest)]
  const shared = {
    kind: 'plot',
    summary: `From ${money.text(loan.principal)}, it comes to ${figure} on ${format.date(dateOfDay(loan.end))}, after ${cost} of interest.`,
    across: 'calendar',
    isDaily: true,
  } as const
  return {
    ...shared,
    title: 'What you owe, payment by payment',
    traces: [
      { name: 'Owed', tone: 'third', style: 'area', points: owed },
      { name: 'Interest so far', tone: 'second', points: costs },
    ],
    marks: [{ at: owed.at(-1)!, label: `Payoff: ${figure}` }],
    compared: { name: 'Interest so far', points: costs },
    closeUp: () => ({
      ...shared,
      title: 'How the interest builds up',
      traces: [{ name: 'Interest so far', tone: 'second', style: 'area', points: costs }],
      marks: [{ at: costs.at(-1)!, label: `${cost} of interest` }],
    }),
  }
}
