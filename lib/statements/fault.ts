import type { Reading } from '../input/reading'
import { LIMITS } from '../interest/limits'

/** Why a statement cannot be read, in words for the visitor. */
export class StatementFault extends Error {
  constructor(
    message: string,
    readonly alsoAtFault?: string,
  ) {
    super(message)
  }
}

export function faultAsReading(error: unknown): Reading<never> {
  if (!(error instanceof StatementFault)) throw error
  return { ok: false, message: error.message, alsoAtFault: error.alsoAtFault }
}

export const TOO_MANY_ENTRIES = `The statement has more than ${LIMITS.entries.toLocaleString('en-US')} entries. Export a shorter period.`
export const CUT_SHORT = 'The file ends before its statement does. Download it again.'
export const SEVERAL_ACCOUNTS =
  'The file holds more than one account. Export them one at a time, or take it to the statement check, which lets you pick.'
export const NO_TRANSACTIONS = 'The file has no transactions in it. Export a period that has some.'

export function refuseIfTooMany(entries: number): void {
  if (entries > LIMITS.entries) throw new StatementFault(TOO_MANY_ENTRIES)
}
