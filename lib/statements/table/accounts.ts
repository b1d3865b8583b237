import type { GridRow } from './grid-row'
import type { Layout } from './layout'
import { foldHeading, is } from './vocabulary'

/** The rows of one account, in a table that may have several. */
export interface AccountRows {
  name?: string
  rows: GridRow[]
}

const MOST_ACCOUNTS = 12

function splitBy(rows: GridRow[], column: number): AccountRows[] {
  const accounts = new Map<string, GridRow[]>()
  for (const row of rows) {
    const name = row.cells[column]
    if (!name) continue
    if (!accounts.has(name)) accounts.set(name, [])
    accounts.get(name)!.push(row)
    if (accounts.size > MOST_ACCOUNTS) return []
  }
  return [...accounts].map(([name, own]) => ({ name, rows: own }))
}

/** A heading that can only mean the visitor's own account. */
export function ownAccounts({ columns }: Layout, dated: GridRow[]): AccountRows[] {
  const splits = columns.flatMap(({ heading, role }, column) =>
    role !== 'label' && is(foldHeading(heading), 'ownAccount') ? [splitBy(dated, column)] : [],
  )
  // The other party's number is often missing, and seldom comes twice.
  const isWhole = (accounts: AccountRows[]): boolean =>
    accounts.reduce((count, { rows }) => count + rows.length, 0) === dated.length
  return splits.filter(isWhole).sort((left, right) => left.length - right.length)[0] ?? []
}

/** Columns with a few values that might each be an account, such as a product or a currency. Only their balances can show it. */
export function possibleAccounts({ columns }: Layout, dated: GridRow[]): AccountRows[][] {
  return columns
    .flatMap(({ role, sample }, column) =>
      ['ignored', 'currency', 'label'].includes(role) && !/^-?\d+[.,]\d\d$/.test(sample)
        ? [splitBy(dated, column)]
        : [],
    )
    .filter((accounts) => accounts.length > 1)
    .filter((accounts) => accounts.flatMap(({ rows }) => rows).length === dated.length)
    .sort((left, right) => left.length - right.length)
    .slice(0, 3)
}
