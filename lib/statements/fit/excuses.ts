import type { CreditPeriod } from '../../interest/crediting'
import type { AccountDay } from '../../interest/daily-account'
import { type MinorUnits, smaller } from '../../interest/minor-units'
import type { Observed } from './observed'

/** What a correct bank might have done in one period, beyond the practices that are fitted. */
export type Excuse = 'rounding' | 'irregular' | 'overdrawn' | 'held'

type Odd = CreditPeriod & { interest: MinorUnits; days: AccountDay[] }

const MOST_ROUNDING = 2
const LONGEST_HOLD = 9

/** It is much longer or shorter than the others, or has two interest rows, so one may be missing or be something else. */
function isIrregular({ from, to, stated }: Odd, { perYear, credits }: Observed): boolean {
  const rowsOn = (day: number): number => credits.filter((credit) => credit.day === day).length
  const share = ((to - from) * perYear) / 365
  return share < 0.75 || share > 1.25 || rowsOn(stated!.day) !== rowsOn(credits[0]!.day)
}

/** A check may earn only once it clears, and a payment may count from another day than its own. */
function isHeld({ days }: Odd, gap: number, unit: number): boolean {
  const delays = Array.from({ length: LONGEST_HOLD }, (_, index) => index + 1)
  return days.some(({ moved, rate, length }) => {
    const daily = (Number(moved) * rate.toNumber()) / length
    return moved > 0n && delays.some((delay) => Math.abs(gap + daily * delay) < unit)
  })
}

/** Some accounts pay only on a period's lowest balance. One that does so must in every period. */
export function isOnLowest({ from, days, stated }: Odd, unit: number): boolean {
  // Interest that is paid away on its own day never took the balance down.
  const balances = days.map(({ earning, moved }, at) =>
    from + at === stated!.day && moved === -stated!.amount ? earning - moved : earning,
  )
  const lowest = Number(balances.reduce(smaller))
  const earned = days.reduce(
    (sum, { rate, counted, length }) => sum + (lowest * rate.toNumber() * counted) / length,
    0,
  )
  return Math.abs(earned - Number(stated!.amount)) < unit
}

export function excuseFor(period: Odd, observed: Observed): Excuse | undefined {
  const gap = Number(period.stated!.amount - period.interest)
  if (Math.abs(gap) <= MOST_ROUNDING * observed.unit) return 'rounding'
  if (isIrregular(period, observed)) return 'irregular'
  if (period.days.some(({ earning }) => earning === 0n)) return 'overdrawn'
  return isHeld(period, gap, observed.unit) ? 'held' : undefined
}
