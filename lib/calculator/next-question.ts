import type { CalendarDate } from '../interest/calendar'
import type { Decimal } from '../interest/decimal'

/** A choice, an amount or a count, a rate as a fraction, or a date. */
export type NextInput = string | number | Decimal | { rate: Decimal } | CalendarDate

export interface NextQuestion {
  /** It names any figure that is ours and not the visitor's. */
  question: string
  topic: string
  inputs: Record<string, NextInput | undefined>
  /** This calculator's own parameters that go along as they are, if they were given. */
  keeps?: string[]
}
