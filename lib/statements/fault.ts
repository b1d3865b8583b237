import { askDateOrder, type Reading, reject } from '../input/reading'
import { LIMITS } from '../interest/limits'

/** Why a statement cannot be read, in words for the visitor. */
export class StatementFault extends Error {
  constructor(
    message: string,
    /** What the visitor can give instead: a password, the order of dates, or a scan's rows, typed. */
    readonly needs?: 'password' | 'dateOrder' | 'typing',
  ) {
    super(message)
  }
}

export function faultAsReading(error: unknown): Reading<never> {
  if (!(error instanceof StatementFault)) throw error
  const { message, needs } = error
  return needs === 'dateOrder' ? askDateOrder(message) : reject(message)
}

export const TOO_MANY_ENTRIES = `The statement has more than ${LIMITS.entries.toLocaleString('en-US')} entries. Export a shorter period.`
export const CUT_SHORT = 'The file ends before its statement does. Download it again.'
export const SEVERAL_ACCOUNTS =
  'The file holds more than one account. Export them one at a time, or take it to the statement check, which lets you pick.'
export const NO_TRANSACTIONS = 'The file has no transactions in it. Export a period that has some.'

export function refuseIfTooLong(pages: number): void {
  if (pages > LIMITS.pdfPages)
    throw new StatementFault(
      `That’s more than ${LIMITS.pdfPages} pages of PDF. Check a few years at a time.`,
    )
}

export function refuseIfTooMany(entries: number): void {
  if (entries > LIMITS.entries) throw new StatementFault(TOO_MANY_ENTRIES)
}
