// A row with an amount of its own sums up only if its words can mean nothing else: "Total Wine" is a shop.

import { foldHeading } from '../../table/vocabulary'
import { hasColumn, type Header } from './headings'
import { balanceNamed, isPlain, says, sideNamed } from './labels'
import { isDated, type Row } from './row'

const labelIn = (text: string): string => foldHeading(text.replace(/\S*\d\S*/g, ''))

function isTotal(row: Row, label: string): boolean {
  if (row.amounts.length !== 1) return row.amounts.length > 1 || !isDated(row)
  if (isDated(row)) return isPlain(label) && label !== 'total'
  return isPlain(label) || Boolean(sideNamed(label) && !row.balance)
}

function isBalance(row: Row, label: string): boolean {
  if (row.amounts.length === 0) return true
  // A shoe shop, and a German transfer.
  if (isPlain(label)) return !(isDated(row) && /^(?:new balance|ubertrag)$/.test(label))
  return !isDated(row) && !row.balance && !label.startsWith('new balance')
}

export function claimBy(row: Row): Row['claim'] {
  const [first, whole] = [labelIn(row.words[0] ?? ''), labelIn(row.words.join(' '))]
  const label = balanceNamed(first) && isPlain(first) ? first : whole
  const name = balanceNamed(label)
  if (name) return isBalance(row, label) ? name : undefined
  return says(label, 'total') && isTotal(row, label) ? 'total' : undefined
}

/** In a table that has a column for the balance, one that is set a little out of line is still in it. */
export function withClaim(row: Row, header?: Header): Row {
  const claim = claimBy(row)
  const [only, another] = row.amounts
  const isAstray =
    claim && claim !== 'total' && only && !another && !row.balance && hasColumn(header, 'balance')
  return isAstray ? { ...row, claim, amounts: [], balance: only.money } : { ...row, claim }
}
