import type { CreditRounding } from '../../interest/credit-rounding'
import type { CreditDay } from '../../interest/crediting'
import type { DailyCount } from '../../interest/day-shares'
import { dateOfDay } from '../../interest/year-length'
import { USUAL_TAXES } from '../kinds'
import type { Observed } from './observed'

/** How interest builds up. */
export interface Basis {
  yearLength: DailyCount
  compoundsDaily: boolean
  earnsNextDay: boolean
  creditDay: CreditDay
}

/** How it is then paid, and how its rate is quoted. */
export interface Payout {
  roundsDaily: boolean
  creditRounding: CreditRounding
  /** Taken unseen, in percent. */
  tax: number
  isYield: boolean
}

export type Practice = Basis & Payout

/** In bits: what it takes to state something. The simplest account of a statement costs least. The costs are our estimates. */
export type Costed<Item> = Item & { cost: number }

/** What the visitor knows, or the statement prints, in percent. */
export interface Told {
  rate?: number
  latestRate?: number
  isYield?: boolean
  tax?: number
  /** Every rate that the statement prints, and any changes that it dates, in order. */
  printed?: number[]
  changes?: { from: number; percent: number }[]
}

const COSTS = {
  compoundsDaily: 0.2,
  earnsNextDay: 0.4,
  otherCreditDay: 0.1,
  yield: 0.5,
  otherQuoting: 8,
  tax: 6,
  lendersTwelfths: 0.5,
}

/** These only break near ties, so a rounder rate wins. */
const COUNTS: [DailyCount, number][] = [
  ['act-365', 0],
  ['act-act', 0.1],
  ['act-360', 0.6],
  ['30e-360', 0.7],
  ['act-365.25', 0.9],
  ['twelfths', 1.2],
]

const ROUNDINGS: Costed<Pick<Payout, 'roundsDaily' | 'creditRounding'>>[] = [
  { roundsDaily: false, creditRounding: 'nearest', cost: 0 },
  { roundsDaily: false, creditRounding: 'down', cost: 2 },
  { roundsDaily: true, creditRounding: 'nearest', cost: 3 },
  { roundsDaily: false, creditRounding: 'carry', cost: 3.5 },
]

/** Over all the bases tried. Only a statement of decades, or of thousands of payments, loses the rarest. */
const MOST_DAYS_WORKED = 1_000_000

const FLAGS = [false, true]
export const byCost = <Item>(items: Costed<Item>[]): Costed<Item>[] =>
  items.sort((left, right) => left.cost - right.cost)

/** One payment can be met by any of a thousand practices, so with no rate to go by only the commonest are tried. */
const isLone = ({ credits }: Observed, { rate }: Told): boolean =>
  rate === undefined && credits.every(({ day }) => day === credits[0]!.day)

export function basesFor(observed: Observed, told: Told): Costed<Basis>[] {
  const { credits } = observed
  const isUsuallyFirst =
    credits.filter(({ day }) => dateOfDay(day).day === 1).length * 2 > credits.length
  const counts = COUNTS.filter(([count]) => count.startsWith('act') || !isLone(observed, told))
  const bases = counts.flatMap(([yearLength, cost]) =>
    (yearLength === 'twelfths' ? [false] : FLAGS).flatMap((compoundsDaily) =>
      FLAGS.flatMap((earnsNextDay) =>
        FLAGS.map((isExcluded): Costed<Basis> => ({
          yearLength,
          compoundsDaily,
          earnsNextDay,
          creditDay: isExcluded ? 'excluded' : 'included',
          cost:
            (yearLength === 'twelfths' && observed.kind === 'loan' ? COSTS.lendersTwelfths : cost) +
            Number(compoundsDaily) * COSTS.compoundsDaily +
            Number(earnsNextDay) * COSTS.earnsNextDay +
            Number(isExcluded !== isUsuallyFirst) * COSTS.otherCreditDay,
        })),
      ),
    ),
  )
  // A payment takes about as long to work out as twenty days.
  return byCost(bases).slice(
    0,
    Math.max(4, MOST_DAYS_WORKED / (observed.end - observed.start + 20 * credits.length)),
  )
}

function taxesFor(observed: Observed, told: Told): Costed<{ tax: number }>[] {
  if (observed.showsTax || observed.kind !== 'savings') return [{ tax: 0, cost: 0 }]
  if (told.tax !== undefined || isLone(observed, told)) return [{ tax: told.tax ?? 0, cost: 0 }]
  return [{ tax: 0, cost: 0 }, ...USUAL_TAXES.map((tax) => ({ tax, cost: COSTS.tax }))]
}

export function payoutsFor(observed: Observed, told: Told): Costed<Payout>[] {
  const roundings = ROUNDINGS.filter(
    ({ creditRounding }) =>
      creditRounding === 'nearest' || (observed.unit === 1 && !isLone(observed, told)),
  )
  const quotingCost = (isYield: boolean): number =>
    told.isYield === undefined || told.rate === undefined
      ? Number(isYield) * COSTS.yield
      : Number(isYield !== told.isYield) * COSTS.otherQuoting
  const payouts = roundings.flatMap((rounding) =>
    taxesFor(observed, told).flatMap(({ tax, cost }) =>
      FLAGS.map((isYield) => ({
        ...rounding,
        tax,
        isYield,
        cost: rounding.cost + cost + quotingCost(isYield),
      })),
    ),
  )
  return byCost(payouts)
}
