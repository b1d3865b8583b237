// One account's part of a file, as a statement.

import { dayNumber } from '../../interest/calendar'
import { dateOfDay } from '../../interest/year-length'
import { checkAverage } from '../average'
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
  stated,
  type Statement,
  withBalances,
} from '../statement'
import { debtNamed, withKind } from './account-kind'
import { currencyOf } from './currency'
import { labelOf } from './layout/labels'
import type { Part } from './layout/parts'
import type { Audit } from './proof/audit'
import type { Dating } from './proof/dating'
import { type Period, startsADayEarly } from './proof/period'
import type { Move } from './proof/signs'
import { bestReading } from './proof/trials'
import { interestInSummary } from './proof/undated-charges'
import { caveatsIn } from './terms/caveats'
import { cardTable } from './terms/card-table'
import { readInstallments } from './terms/installments'
import { printedDays, termsOf } from './terms/terms'
import { inUnits } from './text/tokens'

/** Some files have no spaces in their text: "InterestPaid". */
const spaced = (text: string): string =>
  text.includes(' ') ? text : text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')

function entryOf({ row, cents, section, isInterest }: Move): Entry {
  const words =
    [row.words, row.moreWords, [section.title]].find((own) => /\p{L}/u.test(own.join(''))) ??
    row.words
  const cells = /^interest(?: paid| earned)?$/.test(section.title)
    ? [section.title, ...words]
    : words
  const isPart = isInterest && row.amounts.length > 1
  return {
    date: dateOfDay(row.valued),
    amount: inUnits(cents),
    kind: isInterest ? 'interest' : 'other',
    description: isPart ? 'Interest in the payment' : spaced(cells.join(CELL_BREAK).slice(0, 200)),
    page: row.line.page,
  }
}

/** A printed count of days settles where the period starts. */
function settledPeriod({ figures }: Part, { moves, trial }: Audit): Period {
  const { period } = trial.dating
  const { first, last } = period
  const days = printedDays(figures)?.toNumber()
  if (last === undefined) return period
  if (days)
    return first === undefined || last - first === days
      ? { ...period, first: last - days + 1 }
      : period
  const isEarly = startsADayEarly(period) && moves.every(({ row }) => row.booked !== first)
  return isEarly ? { ...period, first: first! + 1 } : period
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

/** Days that gave a period its start cannot then be checked against it. */
const withoutDays = (own: Printed): Printed =>
  own.of === 'period' ? { ...own, figures: { ...own.figures, days: undefined } } : own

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

const LAST_DAYS = 3

/** Whatever it is called, an entry at the statement's end, of the amount that the summary gives as interest, is that interest. */
function withPrintedInterest(statement: Statement, part: Part): Statement {
  const { entries, lastDay } = statement
  if (!lastDay || entries.some(isInterest)) return statement
  const amounts = interestInSummary(part).map(({ token }) => inUnits(token.cents))
  const found = entries.findLast(
    ({ date, amount }) =>
      dayNumber(lastDay) - dayNumber(date) <= LAST_DAYS &&
      amounts.some((printed) => amount.abs().eq(printed)),
  )
  return {
    ...statement,
    entries: entries.map((entry) => (entry === found ? { ...entry, kind: 'interest' } : entry)),
  }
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

function readEntries(part: Part, dating: Dating): Statement {
  const debt = debtNamed(part)
  const reading = bestReading(part, dating, debt)
  const period = settledPeriod(part, reading)
  const isDutch = part.lines.some(({ tokens }) => /omschrijving|bedrag/.test(labelOf(tokens)))
  const marked = withPrintedInterest(withKinds(statementOf(reading, period), { isDutch }), part)
  const statement = withKind(marked, reading.trial, debt)
  const printed = printedOf(part, { ...dating, period }, statement.kind!.value)
  const checkable = dating.period.first === undefined ? printed.map(withoutDays) : printed
  const currency = currencyOf(part, reading)
  return withAverageChecked({ ...statement, printed: checkable, currency }, reading)
}

/** A loan's bill lists no balances. One that splits only its last payment may yet have a list that is proved. */
export function readPart(part: Part, dating: Dating): Statement {
  const bill = readInstallments(part, dating)
  const listed = bill?.printed?.some(({ of }) => of === 'due') ? bill : readEntries(part, dating)
  const statement = listed.proof === 'none' && bill ? bill : listed
  const { printed = [], firstDay, lastDay } = statement
  const caveats = lastDay
    ? caveatsIn(part).map((of) => ({ of, firstDay: firstDay ?? lastDay, lastDay, figures: {} }))
    : []
  return { ...statement, printed: [...printed, ...caveats] }
}
