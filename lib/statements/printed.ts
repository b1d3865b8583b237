// What a printed statement says of its own interest, beside its entries.

import { type CalendarDate, dayNumber } from '../interest/calendar'
import type { Decimal } from '../interest/decimal'

/**
 * `period`: an account's terms over one statement. `change`: a new rate, from its first day. `balance`: a line of
 * a card's table of interest. `due` and `paid`: the split of a mortgage's next payment, and of its last.
 * `notice` and `offset` have no figures: the statement speaks of another rate or other interest, or of an offset account.
 */
export const PRINTED_KINDS = [
  'period',
  'change',
  'balance',
  'due',
  'paid',
  'notice',
  'offset',
] as const

/** Rates are in percent. `yield` is promised, and `yieldEarned` is worked from the interest. `collected` leaves out checks that have not cleared. */
export const PRINTED_FIGURES = [
  'rate',
  'yield',
  'yieldEarned',
  'dailyRate',
  'days',
  'balance',
  'collected',
  'principal',
  'interest',
] as const

export type Figures = Partial<Record<(typeof PRINTED_FIGURES)[number], Decimal>>

export interface Printed {
  of: (typeof PRINTED_KINDS)[number]
  firstDay: CalendarDate
  lastDay: CalendarDate
  figures: Figures
}

export const daysIn = ({ firstDay, lastDay }: Printed): number =>
  dayNumber(lastDay) - dayNumber(firstDay) + 1

export const isInstallment = ({ of }: Printed): boolean => of === 'due' || of === 'paid'
export const isCharge = (own: Printed): boolean => own.of === 'balance' || isInstallment(own)

/** Whether it is for any of the days from `from` up to `to`. */
export const touches = (
  { firstDay, lastDay }: Pick<Printed, 'firstDay' | 'lastDay'>,
  { from, to }: { from: number; to: number },
): boolean => from <= dayNumber(lastDay) && to > dayNumber(firstDay)

const keyOf = ({ of, lastDay }: Printed): string => `${of} ${dayNumber(lastDay)}`

/** The same statement may be given twice. */
export function joinPrinted(earlier: Printed[], later: Printed[]): Printed[] {
  const known = new Set(earlier.map(keyOf))
  return [...earlier, ...later.filter((own) => !known.has(keyOf(own)))]
}
