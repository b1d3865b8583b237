import { guessKind } from '../debts'
import { type AccountKind, inferred, isInterest, reversed, type Statement } from '../statement'
import { only, ownLabel } from './layout/figures'
import { labelOf, says } from './layout/labels'
import type { Part } from './layout/parts'
import { type Convention, isSplit } from './proof/signs'
import type { Trial } from './proof/trial'

export type Debt = Exclude<AccountKind, 'savings'>

const LOAN = /(?<!savings (?:and )?)\b(?:loan|mortgage|darlehen\w*)\b/
const BANK_ACCOUNT = /checking|current account|savings|overdraft/
const TITLE = { lines: 16, words: 14 }

const isTitled = ({ lines }: Part, pattern: RegExp): boolean =>
  lines
    .slice(0, TITLE.lines)
    .some(({ tokens }) => tokens.length < TITLE.words && pattern.test(labelOf(tokens)))

/** By its title and the labels of its figures. The small print of a bank account may speak of cards and loans too. */
export function debtNamed(part: Part): Debt | undefined {
  const { figures, layouts } = part
  const labels = only(figures, 'money')
    .filter(({ isInProse }) => !isInProse)
    .map(ownLabel)
  const ofCard = new Set(labels.filter((label) => says(label, 'card'))).size
  const hasPrincipal = labels.some((label) => /\bprincipal\b/.test(label)) && ofCard < 2
  const isLoan = isTitled(part, LOAN) && labels.some((label) => says(label, 'loan'))
  if (isLoan || hasPrincipal || layouts[0]!.some(isSplit)) return 'loan'
  return ofCard > (isTitled(part, BANK_ACCOUNT) ? 2 : 0) ? 'card' : undefined
}

function kindOf(statement: Statement, debt: Debt | undefined, { isOwed }: Convention): AccountKind {
  const { opening, closing, entries } = statement
  const isOwing = [opening, closing].some((end) => end?.value.lt(0))
  if (debt && (isOwing || isOwed || !opening)) return debt
  if (!isOwed || !isOwing) return guessKind(statement)
  const purchases = entries.filter(({ amount, kind }) => kind === 'other' && amount.lt(0))
  return 2 * purchases.length > entries.length ? 'card' : 'loan'
}

/** A debt is a bank account's mirror image, so its words or its interest must say that it is one. */
export function withKind(
  statement: Statement,
  { part, convention }: Trial,
  debt?: Debt,
): Statement {
  const isMirrored = convention.isOwed && !debt && !statement.entries.some(isInterest)
  if (isMirrored) return { ...reversed(statement), kind: inferred('savings') }
  // Overdrawn all month, it has a loan's figures, but the rate that it prints is for money in credit.
  const isChecking = !convention.isOwed && !debt && isTitled(part, /checking|current account/)
  return {
    ...statement,
    kind: inferred(isChecking ? 'savings' : kindOf(statement, debt, convention)),
  }
}
