import { fold } from '../../table/vocabulary'
import type { Line } from '../text/lines'
import type { PrintedDate } from '../text/printed-date'
import { isDate, type Money } from '../text/tokens'
import { type Figure, labelsOf, only } from './figures'
import { type BalanceName, balanceNamed, says } from './labels'
import type { Row } from './row'

/** A place where the statement gives the account's own balance. */
export interface Mention {
  name: BalanceName
  money: Money
  line: Line
  date?: PrintedDate
}

/** Where there is no column for the balance, it stands in the column of its side, or is named for it. */
function withSide(money: Money, label: string, role?: string): Money {
  const isOwed = role === 'out' || /debiteur|overdrawn balance/.test(label)
  const side = isOwed ? 'dr' : role === 'in' || /crediteur/.test(label) ? 'cr' : undefined
  return { ...money, mark: money.mark === 'minus' ? money.mark : (money.mark ?? side) }
}

/** The balance on a row that is no entry. */
export function balanceOn({ balance, amounts: [first], words }: Row): Money | undefined {
  const label = fold(words.join(' '))
  if (balance) return withSide(balance, label)
  return first && withSide(first.money, label, first.isHeaded ? first.role : undefined)
}

function inRow(row: Row): Mention[] {
  const { claim, line, dates, amounts, words } = row
  const isUnnamed = amounts.length === 0 && /balance|^$/i.test(words.join(''))
  const money = claim !== 'total' && (claim || isUnnamed) && balanceOn(row)
  const date = dates[0]?.date ?? line.tokens.find(isDate)?.date
  return money ? [{ name: claim ?? 'carried', money, line, date }] : []
}

function inFigure(figure: Figure<Money>): Mention[] {
  const { token, line, date, labels, isInProse } = figure
  const isOther = says(labels.beside, 'otherBalance')
  const name = !isInProse && !isOther && labelsOf(figure).map(balanceNamed).find(Boolean)
  return name ? [{ name, money: withSide(token, labels.beside), line, date }] : []
}

/** In the order of the page. A row knows its column, so it speaks for its own amount. */
export function mentionsIn(rows: Row[], figures: Figure[]): Mention[] {
  const listed = rows.flatMap(inRow)
  const placeOf = ({ line, money }: Mention): string => `${line.at} ${money.left}`
  const taken = new Set(listed.filter(({ name }) => name !== 'carried').map(placeOf))
  const others = only(figures, 'money').flatMap(inFigure)
  return [...listed, ...others.filter((own) => !taken.has(placeOf(own)))].sort(
    (one, other) => one.line.at - other.line.at,
  )
}
