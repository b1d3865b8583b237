import { note } from './notes'
import {
  type AccountKind,
  type Entry,
  isBorneOut,
  isInterest,
  reversed,
  type Statement,
  sumOf,
  withBalances,
} from './statement'
import { fold, has } from './table/vocabulary'

type Debt = Exclude<AccountKind, 'savings'>

const isNamed = (entry: Entry, name: 'charged' | 'cardPayment'): boolean =>
  has(fold(entry.description ?? ''), name)

const mostlyNegative = (entries: Entry[]): boolean =>
  entries.filter(({ amount }) => amount.isNegative()).length * 2 > entries.length

/** What kind of account it seems to be, where the file does not say. `headed` is what its headings suggest. */
export function guessKind(statement: Statement, headed?: Debt): AccountKind {
  const { entries, opening, closing } = statement
  const interest = entries.filter(isInterest)
  const isOverdrawn = Boolean(opening?.value.lt(0) && closing?.value.lte(0))
  const isPaidAsCard = entries.some((entry) => isNamed(entry, 'cardPayment'))
  if (interest.length === 0) return headed ?? (isPaidAsCard && !opening ? 'card' : 'savings')

  const isCalledCharge = interest.every((entry) => isNamed(entry, 'charged'))
  const isDebt = sumOf(interest).lt(0)
    ? isOverdrawn || Boolean(headed) || (isCalledCharge && !isBorneOut(statement))
    : isCalledCharge || headed === 'loan' || (headed === 'card' && isPaidAsCard)
  if (!isDebt) return 'savings'
  if (headed) return headed
  // A card has purchases, which go the way its interest does. A loan has little but payments.
  const others = entries.filter((entry) => !isInterest(entry))
  const isOfPurchases = others.length > 0 && mostlyNegative(others) === sumOf(interest).lt(0)
  return isPaidAsCard || isOfPurchases ? 'card' : 'loan'
}

/** Whether its amounts lower the debt as they stand, by the surest evidence that it has. */
function isFromHoldersSide(statement: Statement): boolean | undefined {
  const { entries, signs, opening, closing } = statement
  const interest = sumOf(entries.filter(isInterest))
  if (!interest.isZero()) return interest.lt(0)
  if (signs === 'sides') return true
  if (isBorneOut(statement)) return opening!.value.plus(closing!.value).lt(0)
  const payments = entries.filter((entry) => isNamed(entry, 'cardPayment'))
  if (payments.length > 0) return !mostlyNegative(payments)
  return signs === 'typed' ? false : undefined
}

/** A card's or a loan's statement, turned so that its balance is what is owed. */
function asOwed(statement: Statement, kind: Debt): Statement {
  const shown = isFromHoldersSide(statement)
  // Most of a card's rows are purchases, and most of a loan's are payments.
  const isTurned = shown ?? mostlyNegative(statement.entries) === (kind === 'card')
  const notes = shown === undefined ? [...statement.notes, note('debt-signs')] : statement.notes
  if (!isTurned) return { ...statement, notes }

  const turned = { ...reversed(statement), notes }
  const { opening, closing } = statement
  // A lone balance has no sum to tie it to the amounts, and may already be written as owed.
  const isLone = !isBorneOut(statement) && opening?.isStated !== closing?.isStated
  const lone = closing?.isStated ? 'closing' : 'opening'
  return isLone && statement[lone]!.value.gt(0)
    ? withBalances({ ...turned, opening: undefined, closing: undefined, [lone]: statement[lone] })
    : turned
}

/** As an account of this kind shows it. */
export const asKind = (statement: Statement, kind: AccountKind): Statement =>
  kind === 'savings' ? statement : asOwed(statement, kind)
