import { StatementFault } from '../fault'
import { note } from '../notes'
import { isInstallment } from '../printed'
import { daysCovered, isInterest, type Statement } from '../statement'
import { type Part, partsOf } from './layout/parts'
import { datedSection, type Dating, datingOf } from './proof/dating'
import { readPart } from './read-part'
import { type Line, linesOf, type Run } from './text/lines'
import { type Order, ORDERS, type PrintedDate } from './text/printed-date'
import { isDate } from './text/tokens'

const SCAN =
  'That PDF is a picture of a statement, such as a scan or a photo, so it has no text to read. We don’t read figures from pictures, since one wrong digit would change the answer. Download the statement from your bank instead, or type in its rows.'
const NO_STATEMENT =
  'We didn’t find a statement in that PDF. We look for dated amounts and the account’s balance. If it has those, copy its rows and paste them, or download a CSV from your bank.'
const NO_YEAR =
  'We didn’t find which year that statement is for. Copy its rows and paste them with a full date above them, or download a CSV from your bank.'
const OPEN_ORDER =
  'The dates in that PDF could have the day first or the month first. Choose the date order.'

/** A scanner may stamp a line of text on its picture. */
const FEWEST_CHARACTERS = 80

function datingsUnder(parts: Part[], order: Order): Dating[] {
  const datings: Dating[] = []
  for (const part of parts) datings.push(datingOf(part, order, datings.at(-1)?.period))
  return datings
}

function daysUnder(parts: Part[], datings: Dating[]): string {
  const sections = datings.flatMap(({ order, period }, at) =>
    parts[at]!.layouts[0]!.map((own) => datedSection(own, order, period)),
  )
  return sections.flatMap(({ rows }) => rows.flatMap(({ days }) => days)).join()
}

/** The order under which the dates are real, in sequence and in their period. `given` counts only where nothing shows it. */
function chooseDatings(parts: Part[], given?: Order): { datings: Dating[]; isOpen: boolean } {
  const dates = parts.flatMap(({ lines }) =>
    lines.flatMap(({ tokens }) => tokens.filter(isDate).map(({ date }) => date)),
  )
  const unreal = (order: Order): PrintedDate[] => dates.filter((date) => !date[order])
  const plain = ORDERS.find(
    (order, at) => unreal(order).length === 0 && unreal(ORDERS[1 - at]!).length > dates.length / 4,
  )
  if (plain) return { datings: datingsUnder(parts, plain), isOpen: false }

  const [dmy, mdy] = ORDERS.map((order) => datingsUnder(parts, order)) as [Dating[], Dating[]]
  // A date with no year may be a reference number, so it counts only on a row.
  const misfit = (datings: Dating[], order: Order): number =>
    datings.reduce((sum, own) => sum + own.misfit, 0) +
    2 * unreal(order).filter((date) => (date.dmy ?? date.mdy)?.year).length
  const lead =
    misfit(mdy, 'mdy') - misfit(dmy, 'dmy') || unreal('mdy').length - unreal('dmy').length
  const isOpen = lead === 0 && daysUnder(parts, dmy) !== daysUnder(parts, mdy)
  if (isOpen && !given) throw new StatementFault(OPEN_ORDER, 'dateOrder')
  return { datings: lead > 0 || (lead === 0 && given === 'dmy') ? dmy : mdy, isOpen }
}

/** An invoice has dated amounts too, but no balance, and no interest. */
function isAccount({ entries, opening, closing, kind, printed = [], proof }: Statement): boolean {
  const hasBalance = Boolean(opening ?? closing)
  if (entries.length === 0) return printed.some(isInstallment) || proof !== 'none'
  return hasBalance || kind?.value === 'card' || entries.some(isInterest)
}

function isAlongside(one: Statement, other: Statement): boolean {
  const [own, others] = [daysCovered(one), daysCovered(other)]
  return Boolean(own && others && own.first < others.last && others.first < own.last)
}

/** Two accounts with one number, such as a member's, must not be joined as one. */
function numbered(statements: Statement[]): Statement[] {
  return statements.map((statement, at) => {
    const { account } = statement
    const twins = statements
      .slice(0, at)
      .filter((other) => other.account === account && isAlongside(other, statement))
    return account ? { ...statement, account: account + '+'.repeat(twins.length) } : statement
  })
}

function readParts(parts: Part[], order?: Order): Statement[] {
  const { datings, isOpen } = chooseDatings(parts, order)
  return parts.map((part, at) => {
    const statement = readPart(part, datings[at]!)
    const notes = isOpen ? [...statement.notes, note(datings[at]!.order)] : statement.notes
    return { ...statement, notes, account: part.account, source: 'PDF' }
  })
}

const isProved = ({ proof }: Statement): boolean => proof !== 'none'

/** As one account or as several, whichever is proved. Numbers that differ make several the likelier. */
function readAccounts(lines: Line[], order?: Order): Statement[] {
  const { whole, parts } = partsOf(lines)
  const one = readParts([whole], order)
  const isRenumbered = new Set(parts.map(({ account }) => account)).size > 1
  if (parts.length === 1 || (one.every(isProved) && !isRenumbered)) return one
  const several = readParts(parts, order)
  if (one.every(isProved)) return several.every(isProved) ? several : one
  return isRenumbered || several.some(isProved) ? several : one
}

function isScan(pages: Run[][]): boolean {
  const characters = pages.flat().reduce((count, { text }) => count + text.length, 0)
  return characters < FEWEST_CHARACTERS * Math.sqrt(pages.length)
}

/** A statement for each account in a PDF's text. `order` is for dates that show none of their own. */
export function readPdf(pages: Run[][], order?: Order): Statement[] {
  if (isScan(pages)) throw new StatementFault(SCAN, 'typing')
  const read = readAccounts(linesOf(pages), order)
  const statements = read.filter(isAccount)
  if (statements.length > 0) return numbered(statements)
  throw new StatementFault(
    read.some(({ opening, lastDay }) => opening && !lastDay) ? NO_YEAR : NO_STATEMENT,
  )
}
