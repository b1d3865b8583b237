import type { Format } from '../format/format'
import { present } from '../format/words'
import { dateOfDay } from '../interest/year-length'
import { columnsPreview } from '../statements/entries-field'
import { isGuess, PROOF_WORDS, remarksIn, warningIn } from '../statements/notes'
import { type AccountKind, daysCovered, isFromPdf, type Statement } from '../statements/statement'
import { isInstallment } from '../statements/printed'
import { markOf } from '../statements/relabel'
import { headingsOf } from '../statements/table/layout'
import type { Check } from './check-account'
import { fieldView } from './field-view'
import { needsConfirming } from './printed-doubts'
import { hasOpenOrder, type Tables } from './read'
import type { ColumnsView, ReadingView } from './view'

const ACCOUNT_NAMES = { savings: 'Bank account', card: 'Credit card', loan: 'Loan' }
const LONGEST_DESCRIPTION = 80

/** An account's number is shown only by its end, as banks do. */
function nameOf(account = ''): string {
  const [ending] = /\d{4}(?=\D*$)/.exec(account.replace(/[\s.-]/g, '')) ?? []
  return ending ? ` ending ${ending}` : account && ` “${account.slice(0, 40)}”`
}

/** "Credit card ending 4412, Jan 1, 2026 to Mar 31, 2026: 31 entries". */
function accountLine(statement: Statement, kind: AccountKind, format: Format): string {
  const { entries, account } = statement
  const days = daysCovered(statement)
  const span =
    days && [days.first, days.last].map((day) => format.date(dateOfDay(day))).join(' to ')
  const count = `${format.number(entries.length)} ${entries.length === 1 ? 'entry' : 'entries'}`
  return `${present([ACCOUNT_NAMES[kind] + nameOf(account), span]).join(', ')}: ${count}`
}

/** In a list of accounts, which may differ in little but their balances. */
export function accountChoice(statement: Statement, format: Format): string {
  const line = accountLine(statement, statement.kind?.value ?? 'savings', format)
  return statement.closing
    ? `${line}, balance ${format.money(statement.closing.value.abs())}`
    : line
}

export const columnsView = ({ layout, positions }: Tables): ColumnsView => ({
  ...columnsPreview(layout.columns),
  positions,
})

function balancesText({ statement: { opening, closing }, kind, format }: Check): string {
  const [subject, raises] =
    kind === 'savings' ? ['The balance', 'is money in'] : ['What you owe', 'adds to what you owe']
  return present([
    opening &&
      `${subject} starts at ${format.money(opening.value)}${closing ? ` and ends at ${format.money(closing.value)}` : ''}.`,
    `A positive amount ${raises}.`,
  ]).join(' ')
}

function proofText({ proof, printed = [] }: Statement): string {
  const isBill = printed.some(isInstallment)
  return isBill && proof !== 'none'
    ? 'Each payment’s parts add up to its total.'
    : PROOF_WORDS[proof]
}

export function readingView(check: Check, tables: Tables[]): ReadingView {
  const { statement, asRead, kind, format, answers } = check
  const own = tables.find(({ layout }) => headingsOf(layout) === statement.source)
  // A link's dates are settled, and a PDF's, though each keeps the note of how.
  const isOpen = statement.source !== undefined && !isFromPdf(statement) && hasOpenOrder(statement)
  const names = present(['account', !asRead.currency && 'currency', isOpen && 'dateOrder'] as const)
  return {
    summary: `${accountLine(statement, kind, format)}.`,
    proof: proofText(statement),
    warning: warningIn(statement.notes, format),
    guesses: remarksIn(statement.notes.filter(isGuess), format),
    remarks: remarksIn(
      statement.notes.filter((own) => !isGuess(own)),
      format,
    ),
    balances: balancesText(check),
    rows: statement.entries.map((entry) => [
      format.date(entry.date),
      entry.description?.slice(0, LONGEST_DESCRIPTION) ?? '',
      format.figure(entry.amount),
      entry.kind,
      markOf(entry),
      entry.page,
      entry.fileName?.slice(0, LONGEST_DESCRIPTION),
    ]),
    needsConfirming: needsConfirming(check),
    columns: own && columnsView(own),
    fields: names.map((name) => fieldView(name, answers)),
  }
}
