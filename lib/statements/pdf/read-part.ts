// One account's part of a file, as a statement.

import { isCurrency } from '../../format/currencies'
import { present } from '../../format/words'
import { dateOfDay } from '../../interest/year-length'
import { checkAverage } from '../average'
import { guessKind } from '../debts'
import { CELL_BREAK, withKinds } from '../kinds'
import { note } from '../notes'
import type { Printed } from '../printed'
import {
  type AccountKind,
  type Entry,
  inDateOrder,
  inferred,
  isInterest,
  NO_ENTRIES,
  reversed,
  stated,
  type Statement,
  withBalances,
} from '../statement'
import { type Audit, inUnits } from './audit'
import { cardTable } from './card-table'
import type { Dating } from './dating'
import { only, ownLabel } from './figures'
import { says } from './labels'
import { readInstallments } from './installments'
import type { Part } from './parts'
import { type Period, startsADayEarly } from './period'
import type { Move } from './signs'
import { labelOf } from './tables'
import { printedDays, termsOf } from './terms'
import { isMoney, textOf } from './tokens'
import { bestReading } from './trials'
import { interestInSummary } from './undated-charges'

type Debt = Exclude<AccountKind, 'savings'>

/** By the labels of its figures. The small print of a bank account may speak of cards and loans too. */
function debtNamed({ figures, lines, layouts }: Part): Debt | undefined {
  const labels = only(figures, 'money')
    .filter(({ isInProse }) => !isInProse)
    .map(ownLabel)
  const titles = lines
    .slice(0, 16)
    .filter(({ tokens }) => tokens.length < 14)
    .map(({ tokens }) => labelOf(tokens))
  const isTitled = (pattern: RegExp): boolean => titles.some((title) => pattern.test(title))
  const isSplit = layouts[0]!.some(({ rows }) =>
    rows.some(({ amounts }) => amounts.some(({ role }) => role === 'principal')),
  )
  const cardLabels = new Set(labels.filter((label) => says(label, 'card')))
  const isLoanTitled = isTitled(/(?<!savings (?:and )?)\b(?:loan|mortgage|darlehen\w*)\b/)
  const isOfPrincipal = labels.some((label) => /\bprincipal\b/.test(label)) && cardLabels.size < 2
  if (isSplit || isOfPrincipal || (isLoanTitled && labels.some((label) => says(label, 'loan'))))
    return 'loan'
  return cardLabels.size > Number(isTitled(/checking|current account|savings|overdraft/)) * 2
    ? 'card'
    : undefined
}

/** Some files have no spaces in their text: "InterestPaid". */
const spaced = (text: string): string =>
  text.includes(' ') ? text : text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')

function entryOf({ row, cents, section, isInterest }: Move): Entry {
  const words =
    [row.words, row.moreWords, [section.title]].find((own) => /\p{L}/u.test(own.join(''))) ??
    row.words
  const isPart = isInterest && row.amounts.length > 1
  return {
    date: dateOfDay(row.valued),
    amount: inUnits(cents),
    kind: isInterest ? 'interest' : 'other',
    description: isPart ? 'Interest in the payment' : spaced(words.join(CELL_BREAK).slice(0, 200)),
    page: row.line.page,
  }
}

/** A printed count of days settles where the period starts. */
function settled({ period }: Dating, part: Part): Period {
  const { first, last } = period
  const days = printedDays(part.figures)?.toNumber()
  if (last === undefined) return period
  if (days && (first === undefined || last - first === days))
    return { ...period, first: last - days + 1 }
  return period
}

function firstDayOf(period: Period, { moves }: Audit, part: Part): number | undefined {
  const isEmptyDay = moves.every(({ row }) => row.booked !== period.first)
  return isEmptyDay && startsADayEarly(period) && !printedDays(part.figures)
    ? period.first! + 1
    : period.first
}

function currencyOf({ lines }: Part, { moves, trial: { ends } }: Audit): string | undefined {
  const amounts = [...ends.openings, ...ends.closings, ...moves.flatMap(({ row }) => row.amounts)]
  const marked = present(amounts.map(({ money }) => money.currency)).find(isCurrency)
  const named = lines
    .filter(({ tokens }) => !tokens.some(isMoney))
    .map(({ tokens }) =>
      /(?:[Cc]urrency|W.hrung|[Dd]evise|(?:Betrag|Amount|Montant|[Kk]onto) (?:in|en))\W*([A-Z]{3})\b|(?:Balance|Amount) ?\(?([£€₹])/.exec(
        textOf(tokens),
      ),
    )
  const [, code, sign] = named.find(Boolean) ?? []
  return (
    marked ?? present([code, sign && { '£': 'GBP', '€': 'EUR', '₹': 'INR' }[sign]]).find(isCurrency)
  )
}

function kindOf(statement: Statement, debt: Debt | undefined, { trial }: Audit): AccountKind {
  const isOwing = [statement.opening, statement.closing].some((end) => end?.value.lt(0))
  if (debt && (isOwing || trial.convention.isOwed || !statement.opening)) return debt
  if (!trial.convention.isOwed || !isOwing) return guessKind(statement)
  const purchases = statement.entries.filter(({ amount, kind }) => kind === 'other' && amount.lt(0))
  return 2 * purchases.length > statement.entries.length ? 'card' : 'loan'
}

function printedOf(part: Part, dating: Dating, kind: AccountKind): Printed[] {
  const { first, last } = dating.period
  if (kind !== 'card') return termsOf(part, dating)
  if (last === undefined) return []
  return cardTable(part).map((figures) => ({
    of: 'balance',
    firstDay: dateOfDay(first ?? last),
    lastDay: dateOfDay(last),
    figures,
  }))
}

/** With no daily balances, the average is all that can show a date to be wrong. */
function withAverageChecked(statement: Statement, { isEveryDayPrinted }: Audit): Statement {
  const period = statement.printed?.find(({ of, figures }) => of === 'period' && figures.balance)
  const isOpen =
    period &&
    statement.proof !== 'none' &&
    statement.kind?.value === 'savings' &&
    !isEveryDayPrinted
  const average = isOpen ? checkAverage(statement, period) : undefined
  if (!average || average.isMet) return statement
  return {
    ...statement,
    proof: 'none',
    notes: [...statement.notes, note('printed-average', average.printed, average.ours)],
  }
}

/** Whatever its row is called, the last entry of the amount that the summary gives as interest is that interest. */
function withPrintedInterest(statement: Statement, part: Part): Statement {
  const { entries } = statement
  const amounts = entries.some(isInterest)
    ? []
    : interestInSummary(part).map(({ token }) => inUnits(token.cents))
  const own = entries.findLast(({ amount }) => amounts.some((printed) => amount.abs().eq(printed)))
  return own
    ? {
        ...statement,
        entries: entries.map((entry) => (entry === own ? { ...own, kind: 'interest' } : entry)),
      }
    : statement
}

function statementOf(reading: Audit, { first, last }: Period): Statement {
  const { moves, opening, closing, hasOpening, proof, notes } = reading
  return withBalances({
    ...NO_ENTRIES,
    entries: inDateOrder(moves.map(entryOf)),
    opening: opening === undefined ? undefined : (hasOpening ? stated : inferred)(inUnits(opening)),
    closing: closing === undefined ? undefined : stated(inUnits(closing)),
    firstDay: first === undefined ? undefined : dateOfDay(first),
    lastDay: last === undefined ? undefined : dateOfDay(last),
    signs: 'sides',
    proof,
    notes,
  })
}

function readEntries(part: Part, found: Dating): Statement {
  const debt = debtNamed(part)
  const reading = bestReading(part, found, debt)
  const known = settled(found, part)
  const period = { ...known, first: firstDayOf(known, reading, part) }
  const isDutch = part.lines.some(({ tokens }) => /omschrijving|bedrag/.test(labelOf(tokens)))
  const asRead = withPrintedInterest(withKinds(statementOf(reading, period), { isDutch }), part)
  // A debt is a bank account's mirror image, so something must say that it is one.
  const isMirrored = reading.trial.convention.isOwed && !debt && !asRead.entries.some(isInterest)
  const statement = isMirrored ? reversed(asRead) : asRead
  const kind = kindOf(statement, debt, reading)
  return withAverageChecked(
    {
      ...statement,
      kind: inferred(kind),
      currency: currencyOf(part, reading),
      printed: printedOf(part, { ...found, period }, kind),
    },
    reading,
  )
}

/** A loan's bill lists no balances. One that splits only its last payment may yet have a list that is proved. */
export function readPart(part: Part, dating: Dating): Statement {
  const bill = readInstallments(part, dating)
  if (bill?.printed?.some(({ of }) => of === 'due')) return bill
  const listed = readEntries(part, dating)
  return listed.proof === 'none' && bill ? bill : listed
}
