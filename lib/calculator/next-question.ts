import type { Decimal } from '../interest/decimal'

/** A choice, an amount or a count, or a rate as a fraction. */
export type NextInput = string | number | Decimal | { rate: Decimal }

export interface NextQuestion {
  /** It names any figure that is ours and not the visitor's. */
  question: string
  topic: string
  inputs: Record<string, NextInput | undefined>
  /** This calculator's own parameters that go along as they are, if they were given. */
  keeps?: string[]
}
