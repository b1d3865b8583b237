import { present } from '../../format/words'
import { addDays, fromIsoDate, toIsoDate } from '../../interest/calendar'
import { LIMITS } from '../../interest/limits'
import { StatementFault, TOO_MANY_ENTRIES } from '../fault'

/** What every structured format is read into. Amounts are plain decimals with a point, unless the format leaves that open. */
export interface PlainRows {
  rows: {
    date: string
    amount: string
    label: string
    isInterest?: boolean
    isPending?: boolean
    currency?: string
  }[]
  firstDay?: string
  lastDay?: string
  opening?: string
  closing?: string
  currency?: string
}

/** A plain decimal that no number format could take for thousands: 1.234 becomes 1.2340. */
export function unmistakable(amount: string): string {
  const [whole, fraction = ''] = amount.trim().replace(',', '.').split('.')
  return /^[-+]?\d*[.,]?\d*$/.test(amount.trim()) && /\d/.test(amount)
    ? `${whole}.${fraction.padEnd(fraction.length === 3 ? 4 : 2, '0')}`
    : amount
}

/** A balance carried over bears the date of the last statement's close, or else of this one's first day. */
export function firstDayAfter(carriedOn: string, rows: PlainRows['rows']): string {
  return rows.some(({ date }) => date && date <= carriedOn)
    ? carriedOn
    : toIsoDate(addDays({ date: fromIsoDate(carriedOn), days: 1 }))
}

export const asCell = (text: string): string => text.replace(/[\s"]+/g, ' ').trim()

/** The table that the visitor sees, and that the one reader of tables then reads. */
export function asTable({
  rows,
  firstDay,
  lastDay,
  opening,
  closing,
  currency = '',
}: PlainRows): string {
  if (rows.length === 0)
    throw new StatementFault('The file has no transactions in it. Export a period that has some.')
  if (rows.length > LIMITS.entries) throw new StatementFault(TOO_MANY_ENTRIES)
  const broken = rows.findIndex(({ date, amount, isPending }) => !isPending && (!date || !amount))
  if (broken >= 0)
    throw new StatementFault(
      `Transaction ${broken + 1} in the file has no date or no amount. Export it again.`,
    )
  const lines = rows.map((row) =>
    [
      row.date,
      row.amount,
      row.isInterest ? 'Interest' : '',
      row.label,
      row.isPending ? 'Pending' : '',
      row.currency ?? currency,
    ]
      .map(asCell)
      .join('\t'),
  )
  return present([
    firstDay && lastDay && `Statement period ${firstDay} to ${lastDay}`,
    opening && `Opening balance\t${opening}`,
    closing && `Closing balance\t${closing}`,
    'Date\tAmount\tKind\tDescription\tStatus\tCurrency',
    ...lines,
  ]).join('\n')
}

export const CUT_SHORT = 'The file ends before its statement does. Download it again.'
export const SEVERAL_ACCOUNTS = 'The file holds more than one account. Export them one at a time.'
