export const ROLES = {
  date: 'Date',
  valueDate: 'Value date',
  amount: 'Amount',
  moneyIn: 'Amount, with money in positive',
  moneyOut: 'Amount, with money out positive',
  debit: 'Money out',
  credit: 'Money in',
  interest: 'Interest',
  fee: 'Fee',
  balance: 'Balance',
  direction: 'Debit or credit mark',
  status: 'Status',
  currency: 'Currency',
  label: 'Description',
  ignored: 'Not used',
} as const

export type ColumnRole = keyof typeof ROLES

export interface Column {
  heading: string
  role: ColumnRole
  sample: string
}
