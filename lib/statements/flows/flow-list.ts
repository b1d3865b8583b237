import type { Format } from '../../format/format'
import { present } from '../../format/words'
import { type CalendarDate, dayNumber } from '../../interest/calendar'
import type { Decimal } from '../../interest/decimal'
import { remarksIn, warningIn } from '../notes'
import { isInterest, reversed, type Statement } from '../statement'

export interface Flows {
  /** All have dates, and are in date order; or none has, and they are as typed. */
  rows: { date?: CalendarDate; amount: Decimal }[]
  /** Whatever was skipped or assumed, for the visitor to check. */
  remarks: string[]
}

/**
 * Where a running balance shows that interest stayed in the account, the flows are what the owner
 * put in and took out, from the opening balance to the closing one. Otherwise they are the rows.
 */
export function flowsOfStatement(statement: Statement, format: Format): Flows {
  const { entries, firstDay, signs, notes } = statement
  const [opening, closing] = [statement.opening?.value, statement.closing?.value]
  const remarks = present([warningIn(notes, format), ...remarksIn(notes, format)])
  if (!entries.some(isInterest) || !opening || !closing || signs === 'turned') {
    const isTurned = signs === 'turned' || (signs === 'sides' && entries[0]?.amount.gt(0))
    return {
      rows: (isTurned ? reversed(statement) : statement).entries.map(({ date, amount }) => ({
        date,
        amount,
      })),
      remarks,
    }
  }
  const rows = [
    {
      date:
        firstDay && dayNumber(firstDay) < dayNumber(entries[0]!.date) ? firstDay : entries[0]!.date,
      amount: opening.neg(),
    },
    ...entries
      .filter((entry) => !isInterest(entry))
      .map(({ date, amount }) => ({ date, amount: amount.neg() })),
    { date: entries.at(-1)!.date, amount: closing },
  ]
  return {
    rows: rows.filter(({ amount }) => !amount.isZero()),
    remarks: [
      ...remarks,
      `The interest stayed in the account, so it is return and not a flow. The flows run from its opening balance of ${format.money(opening)} to its closing one of ${format.money(closing)}.`,
    ],
  }
}
