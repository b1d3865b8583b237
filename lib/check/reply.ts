import { plainValue } from '../calculator/values'
import { present } from '../format/words'
import { toIsoDate } from '../interest/calendar'
import type { Decimal } from '../interest/decimal'
import { isGuess, remarksIn, warningIn } from '../statements/notes'
import { type Verdict, isUnbelievable } from '../statements/fit/verdict'
import {
  type AccountKind,
  type EntryKind,
  isInterest,
  type Proof,
  sumOf,
} from '../statements/statement'
import dailyInterest from '../topics/saving/daily-interest/definition'
import { figuresOf } from '../topics/saving/daily-interest/figures'
import type { Check } from './check-account'
import type { FigureCheck } from './printed-figures'
import { questionText, verdictWords } from './words'

/** An account as the API gives it. It has no description and no account number. */
export interface AccountReply {
  kind: AccountKind
  currency: string
  opening: string | null
  closing: string | null
  entries: { date: string; amount: string; kind: EntryKind; page?: number }[]
  proof: Proof
  verdict: Verdict['is']
  sentence: string
  asks: string[]
  results: Record<string, string>
  /** Only where a PDF prints figures that could be checked. */
  printed?: PrintedReply[]
}

interface PrintedReply {
  figure: FigureCheck['name'] | 'interest'
  /** The last day of the statement that prints it. */
  date: string
  printed: string
  ours: string
  matches: boolean
}

/** Plain decimals by name. Figures that rest on a rate that no bank uses are left out. */
export function resultsOf({ daily, verdict, statement, format }: Check): Record<string, string> {
  const credits = statement.entries.filter(isInterest)
  const values =
    daily && !isUnbelievable(verdict)
      ? figuresOf(daily)
      : credits.length > 0
        ? { statedInterest: sumOf(credits) }
        : {}
  return Object.fromEntries(
    Object.entries(dailyInterest.results).flatMap(([name, { kind }]) => {
      const value = values[name]
      return value ? [[name, plainValue({ value, kind, digits: format.digits })]] : []
    }),
  )
}

function sentenceOf(check: Check): string {
  const { headline, detail, notes } = verdictWords(check)
  const [asked] = check.asks
  const warning = warningIn(check.statement.notes, check.format)
  return present([
    `${headline}.`,
    detail,
    ...notes,
    warning,
    ...remarksIn(check.statement.notes.filter(isGuess), check.format),
    asked && questionText(asked, check),
  ]).join(' ')
}

function printedReplies({ figures, charges = [] }: Check): PrintedReply[] {
  const lines = charges.map((own) => ({
    ...own,
    ...own.printed,
    name: 'interest' as const,
    printed: own.theirs,
  }))
  return [...figures, ...lines].map(({ name, lastDay, printed, ours, isMet }) => {
    const places = name === 'days' ? 0 : 2
    return {
      figure: name,
      date: toIsoDate(lastDay),
      printed: printed.toFixed(places),
      ours: ours.toFixed(places),
      matches: isMet,
    }
  })
}

export function accountReply(check: Check): AccountReply {
  const { statement, kind, format, verdict, asks } = check
  const printed = printedReplies(check)
  const plain = (value: Decimal): string =>
    plainValue({ value, kind: 'money', digits: format.digits })
  return {
    kind,
    currency: format.currency,
    opening: statement.opening ? plain(statement.opening.value) : null,
    closing: statement.closing ? plain(statement.closing.value) : null,
    entries: statement.entries.map((entry) => ({
      date: toIsoDate(entry.date),
      amount: plain(entry.amount),
      kind: entry.kind,
      ...(entry.page && { page: entry.page }),
    })),
    proof: statement.proof,
    verdict: verdict.is,
    sentence: sentenceOf(check),
    asks,
    results: resultsOf(check),
    ...(printed.length > 0 && { printed }),
  }
}
