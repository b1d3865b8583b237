import { moneyAmounts, parts } from '../../../chart/amounts'
import type { Amounts, Plot } from '../../../chart/model'
import { ONE } from '../../../interest/decimal'
import { follow, hasFewDeposits } from '../pictures'
import type { Saving } from '../saving'

export function discountParts({ plan, projection, format }: Saving): Amounts {
  const amount = moneyAmounts(format)
  const { balance, deposited } = projection.end
  return parts('What you’ll receive', [
    amount('Worth today', balance, 'accent'),
    amount('Cost of waiting', plan.principal.plus(deposited).minus(balance), 'second'),
  ])
}

export function discountPlot(saving: Saving): Plot {
  const {
    plan,
    projection: { end },
    format,
  } = saving
  const pointsOf = follow(saving)
  const worth = pointsOf(({ balance }) => balance)
  const received = plan.principal.plus(end.deposited)
  const share = format.rate(received.isZero() ? ONE : end.balance.div(received), 0)
  return {
    kind: 'plot',
    title: 'What it’s worth today, by how long you wait',
    summary: `Over the whole term, it’s worth ${share} of the ${format.money(received)} that you receive.`,
    // A lump sum loses worth all the time, and payments made ahead come before their own points.
    isStepped: hasFewDeposits(saving) && plan.principal.isZero() && plan.deposits?.timing === 'end',
    traces: [
      { name: 'Worth today', tone: 'accent', style: 'area', points: worth },
      {
        name: 'Received in all',
        tone: 'muted',
        style: 'dashed',
        points: pointsOf(({ deposited }) => plan.principal.plus(deposited)),
      },
    ],
    marks: [{ at: worth.at(-1)!, label: `${share} of what you receive` }],
  }
}
