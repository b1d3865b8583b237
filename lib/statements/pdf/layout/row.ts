import type { Line } from '../text/lines'
import type { PrintedDate } from '../text/printed-date'
import type { Money } from '../text/tokens'
import type { MoneyRole, Role } from './headings'
import type { BalanceName } from './labels'

export interface RowDate {
  date: PrintedDate
  role: Role
}

export interface Amount {
  money: Money
  role: MoneyRole
  isHeaded: boolean
}

export interface Row {
  line: Line
  /** Empty where it has the date of the row above. */
  dates: RowDate[]
  amounts: Amount[]
  balance?: Money
  /** The description's cells down to the line of its amount, and any lines after that. */
  words: string[]
  moreWords: string[]
  /** What it says that it is, if no entry. */
  claim?: BalanceName | 'total'
}

export const hasFigure = ({ amounts, balance }: Row): boolean =>
  amounts.length > 0 || Boolean(balance)
export const isDated = ({ dates }: Row): boolean => dates.length > 0

export const isEntry = ({ claim, amounts }: Row): boolean =>
  !claim && amounts.some(({ money }) => money.cents > 0n)

export const isDatedEntry = (row: Row): boolean => isEntry(row) && isDated(row)
