import { moneyAmounts, parts } from '../../chart/amounts'
import type { Amounts, Plot, Point } from '../../chart/model'
import { AN_INSTANT, point, thinOut } from '../../chart/points'
import { FEW_STEPS } from '../../chart/steps'
import { Decimal } from '../../interest/decimal'
import { PER_YEAR } from '../../interest/frequency'
import type { Position } from '../../interest/savings-account'
import { openingOf, type Saving } from './saving'

export function hasFewDeposits({ deposits, projection }: Saving): boolean {
  return deposits !== undefined && projection.end.period.lte(FEW_STEPS)
}

function positionsOf(saving: Saving): Position[] {
  const { years } = saving.projection
  const isByYear = years.length > 3 && !hasFewDeposits(saving)
  const stretches = isByYear ? years : years.flatMap((year) => year.periods())
  return [openingOf(saving), ...stretches.map(({ to }) => to)]
}

type Measure = (position: Position) => Decimal

function pointAt({ projection }: Saving, position: Position, value: Decimal): Point {
  return point(position.period.toNumber() / PER_YEAR[projection.frequency], value)
}

/** Gives a function that follows any measure of the account through time. */
export function follow(saving: Saving): (measure: Measure) => Point[] {
  const positions = thinOut(positionsOf(saving))
  return (measure) => positions.map((position) => pointAt(saving, position, measure(position)))
}

/** The same, with a step at each deposit or withdrawal if there are few enough to see. */
function followInSteps(saving: Saving): (measure: Measure) => Point[] {
  if (!hasFewDeposits(saving)) return follow(saving)
  const instant = AN_INSTANT * PER_YEAR[saving.projection.frequency]
  const positions = positionsOf(saving).flatMap((to, index, all) => {
    const from = all[index - 1]
    if (!from) return [to]
    const moved = to.deposited.minus(from.deposited)
    const corner =
      saving.deposits?.timing === 'start'
        ? { ...to, period: from.period.plus(instant), balance: from.balance.plus(moved) }
        : { ...from, period: to.period, balance: to.balance.minus(moved) }
    return [corner, to]
  })
  return (measure) => positions.map((position) => pointAt(saving, position, measure(position)))
}

/** What was paid in, with the interest on top of it; or the balance alone, where it has no such parts. */
export function growthPlot(saving: Saving): Plot {
  const {
    plan,
    deposits,
    projection: { end },
    futureValue,
    interest,
    format,
  } = saving
  const pointsOf = followInSteps(saving)
  const balance = { name: 'Balance', points: pointsOf((position) => position.balance) }
  const paidIn: Measure = ({ deposited }) => plan.principal.plus(deposited)
  const earned: Measure = (position) => position.balance.minus(paidIn(position))
  const closeUp = (): Plot => interestPlot(saving, follow(saving)(earned))
  if (deposits?.amount.lt(0) || interest.lte(0))
    return { ...balancePlot(saving, balance.points), closeUp }

  const passing = positionsOf(saving).find((position) => earned(position).gt(paidIn(position)))
  const year = passing?.period.div(PER_YEAR[saving.projection.frequency]).ceil()
  const share = format.rate(interest.div(futureValue), 0)
  return {
    kind: 'plot',
    title: 'How the balance builds up',
    summary: `Interest makes up ${share} of the final ${format.money(futureValue)}${year ? `, and passes what you paid in during year ${year}` : ''}.`,
    compared: balance,
    closeUp,
    traces: [
      {
        name: deposits ? 'Paid in' : 'Starting amount',
        tone: 'third',
        style: 'area',
        points: pointsOf(paidIn),
      },
      { name: 'Interest', tone: 'accent', style: 'area', points: pointsOf(earned) },
    ],
    marks: [
      passing
        ? {
            at: pointAt(saving, passing, passing.balance),
            label: `Year ${year}: interest\npasses what you paid in`,
          }
        : { at: pointAt(saving, end, futureValue), label: `${share} of it is interest` },
    ],
  }
}

function interestPlot({ interest, format }: Saving, points: Point[]): Plot {
  const end = points.at(-1)!
  const isLoss = interest.lt(0)
  const outcome = `${format.money(interest.abs())} ${isLoss ? 'lost ' : ''}in ${format.span(end[0])}`
  return {
    kind: 'plot',
    title: isLoss ? 'What the negative rate takes' : 'How the interest builds up',
    summary: `That’s ${outcome}.`,
    traces: [
      { name: 'Interest so far', tone: isLoss ? 'second' : 'accent', style: 'area', points },
    ],
    marks: [{ at: end, label: outcome }],
  }
}

function balancePlot({ projection, plan, futureValue, format }: Saving, points: Point[]): Plot {
  const ending = `${format.money(futureValue)} ${futureValue.lt(plan.principal) ? 'left' : 'at the end'}`
  const end = points.at(-1)!
  const span = format.span(end[0])
  return {
    kind: 'plot',
    title: 'The balance over time',
    summary: `From ${format.money(plan.principal)}, ${projection.ranOut ? 'it runs out' : `it comes to ${format.money(futureValue)}`} after ${span}.`,
    traces: [{ name: 'Balance', tone: 'third', style: 'area', points }],
    marks: [
      {
        at: end,
        label: projection.ranOut ? `Runs out after\n${span}` : ending,
      },
    ],
  }
}

export function growthParts({
  plan,
  deposits,
  projection,
  futureValue,
  interest,
  format,
}: Saving): Amounts {
  const amount = moneyAmounts(format)
  const { deposited } = projection.end
  if (interest.lt(0))
    return parts('What becomes of the money', [
      amount('Withdrawn', Decimal.max(0, deposited.neg()), 'fourth'),
      amount('Left', futureValue, 'third'),
      amount('Lost', interest.neg(), 'second'),
    ])
  return parts(deposited.lt(0) ? 'What you can draw on' : 'What the balance is made of', [
    deposits?.amount.gt(0)
      ? amount('Paid in', plan.principal.plus(deposited), 'third')
      : amount('Starting amount', plan.principal, 'third'),
    amount('Interest', interest, 'accent'),
  ])
}
