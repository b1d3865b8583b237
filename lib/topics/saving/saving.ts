import { type Format, withoutCents } from '../../format/format'
import { type Decimal, ZERO } from '../../interest/decimal'
import { type Duration, periodsIn, yearsIn } from '../../interest/duration'
import { isCounted, PER_YEAR } from '../../interest/frequency'
import { periodRate, type Rate } from '../../interest/rate'
import {
  type Deposits,
  type Projection,
  projectSavings,
  type SavingsPlan,
} from '../../interest/savings'
import type { Position } from '../../interest/savings-account'

/** A plan with its projection: what every savings topic explains, charts and exports. */
export interface Saving {
  plan: SavingsPlan
  /** The plan's deposits, if it has any that are not zero. */
  deposits?: Deposits
  projection: Projection
  futureValue: Decimal
  interest: Decimal
  effort: number
  /** It runs for decades, so its `format` leaves out the cents. */
  isRough: boolean
  format: Format
}

export function save({
  plan,
  format,
  projection = projectSavings(plan),
}: {
  plan: SavingsPlan
  format: Format
  projection?: Projection
}): Saving {
  const { balance, deposited } = projection.end
  const isRough = isOverDecades(yearsIn(plan.term), balance)
  return {
    plan,
    deposits: plan.deposits?.amount.isZero() ? undefined : plan.deposits,
    projection,
    futureValue: balance,
    interest: balance.minus(plan.principal).minus(deposited),
    effort:
      1200 +
      projection.years.length * 20 +
      (projection.ranOut ? PER_YEAR[projection.frequency] * 20 : 0),
    isRough,
    format: isRough ? withoutCents(format) : format,
  }
}

export const PERIODIC_RESULTS = {
  periods: {
    label: 'Compounding periods',
    phrase: 'number of periods',
    kind: 'number',
    isMinor: true,
  },
  periodicRate: { label: 'Rate per period', kind: 'periodRate', isMinor: true },
} as const

/** Continuous and simple interest have no periods, and so neither result. */
export function periodicValues({ rate, term }: { rate: Rate; term: Duration }): {
  periods?: Decimal
  periodicRate?: Decimal
} {
  if (!isCounted(rate.compounding)) return {}
  const perYear = PER_YEAR[rate.compounding]
  return { periods: periodsIn({ term, perYear }), periodicRate: periodRate({ rate, perYear }) }
}

export function openingOf({ plan }: Saving): Position {
  return { period: ZERO, balance: plan.principal, deposited: ZERO }
}

export const LASTS_FOR = {
  label: 'The money lasts',
  phrase: 'life',
  kind: 'years',
  best: { is: 'highest', verb: 'lasts the longest' },
} as const

export function yearsLasted({ projection }: Saving): Decimal {
  return projection.end.period.div(PER_YEAR[projection.frequency])
}

/** A small sum keeps its cents, as they are much of it. */
function isOverDecades(years: Decimal, balance: Decimal): boolean {
  return years.gte(20) && balance.gte(1000)
}
