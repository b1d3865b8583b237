import { Refusal } from '../calculator/refusal'
import type { Format } from '../format/format'
import type { Query } from '../input/query'
import { readFields } from '../input/read-fields'
import type { Decimal } from '../interest/decimal'
import { NoAnswer } from '../interest/no-answer'
import { asKind } from '../statements/debts'
import { tooFineIn } from '../statements/entries-field'
import { StatementFault } from '../statements/fault'
import type { Told } from '../statements/fit/practices'
import { DOUBTS, unsure, type Verdict } from '../statements/fit/verdict'
import { marked } from '../statements/relabel'
import {
  type AccountKind,
  inferred,
  isInterest,
  sumOf,
  type Statement,
  withBalances,
} from '../statements/statement'
import { workThrough } from '../topics/saving/daily-interest/account'
import type { Daily } from '../topics/saving/daily-interest/daily'
import { DAILY_FIELDS, type DailyInputs } from '../topics/saving/daily-interest/fields'
import { verdictOf } from '../topics/saving/daily-interest/verdict'
import { type Answers, type CheckFieldName, readAnswers } from './fields'

/** One account, checked. */
export interface Check {
  /** As the files have it, with the visitor's corrections. */
  asRead: Statement
  /** With a debt's balance as what is owed, and any opening balance that was typed. */
  statement: Statement
  kind: AccountKind
  answers: Answers
  format: Format
  verdict: Verdict
  /** What would settle it, the likeliest first. */
  asks: CheckFieldName[]
  /** Absent where no interest could be worked out. */
  daily?: Daily
}

const inPercent = (fraction?: Decimal): number | undefined => fraction?.times(100).toNumber()

function toldIn({ rate, latestRate, rateType, tax }: Answers['values']): Told {
  return {
    rate: inPercent(rate),
    latestRate: inPercent(latestRate),
    isYield: rateType === 'auto' ? undefined : rateType === 'effective',
    tax: inPercent(tax),
  }
}

type Account = Pick<Check, 'statement' | 'kind' | 'answers' | 'format'>

const isOverdraft = ({ entries }: Statement): boolean => sumOf(entries.filter(isInterest)).lt(0)

/** The daily interest calculator does the arithmetic, as it does for `solve=rate`. */
function worked({ statement, kind, answers, format }: Account): Pick<Check, 'verdict' | 'daily'> {
  if (!statement.entries.some(isInterest)) return { verdict: { is: 'no-interest' } }
  if (!statement.opening) return { verdict: unsure('no-balance') }
  const { values } = readFields({ fields: DAILY_FIELDS, query: { solve: ['rate'] } })
  const inputs = { ...values, entries: statement, account: kind, format } as DailyInputs
  try {
    const daily = workThrough(inputs, toldIn(answers.values))
    return { daily, verdict: verdictOf(daily, { isConfirmed: answers.values.confirmed === 'yes' }) }
  } catch (error) {
    if (error instanceof NoAnswer) return { verdict: unsure('absurd') }
    if (!(error instanceof Refusal)) throw error
    const { field } = error.fault
    if (field === 'principal')
      return { verdict: unsure(isOverdraft(statement) ? 'overdrawn' : 'absurd') }
    if (field !== 'end') return { verdict: unsure('no-whole-period') }
    throw new StatementFault(
      'The dates are more than a century apart. Check the first and the last.',
    )
  }
}

export const canHideTax = ({ entries }: Statement, kind: AccountKind): boolean =>
  kind === 'savings' && entries.every((entry) => entry.kind !== 'tax')

/** Nothing that the file states is asked for, and nothing twice, but a typed balance may be the thing at fault. */
function asksOf(
  verdict: Verdict,
  asRead: Statement,
  { kind, answers: { values } }: Account,
): CheckFieldName[] {
  const names: readonly CheckFieldName[] = verdict.is === 'unsure' ? DOUBTS[verdict.why] : []
  return names.filter((name) => {
    if (name === 'principal') return !asRead.opening
    const isOpen = values[name] === undefined || typeof values[name] === 'string'
    return isOpen && (name !== 'tax' || canHideTax(asRead, kind))
  })
}

/** Throws a `StatementFault` for an account that cannot be checked as it was read. */
export function checkAccount(read: Statement, query: Query): Check {
  const answers = readAnswers(query, read.currency)
  const { account, principal } = answers.values
  const { format } = answers.context
  const tooFine = tooFineIn(read, format)
  if (tooFine) throw new StatementFault(tooFine)

  const asRead = marked(read, query.mark)
  const kind = account === 'auto' ? (read.kind?.value ?? 'savings') : account
  const turned = asKind(asRead, kind)
  const statement =
    turned.opening || !principal
      ? turned
      : withBalances({ ...turned, opening: inferred(principal) })
  const own = { statement, kind, answers, format }
  const found = worked(own)
  return { asRead, ...own, ...found, asks: asksOf(found.verdict, asRead, own) }
}
