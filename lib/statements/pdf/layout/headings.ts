import { foldHeading, has } from '../../table/vocabulary'
import { type Line, spacing } from '../text/lines'
import { type Cell, cellsOf, isMoney, overlap, type Span } from '../text/tokens'
import { says, sideNamed } from './labels'

const DATE_ROLES = ['date', 'bookingDate', 'valueDate', 'bothDates'] as const
/** A loan's payment may be split into its `principal` and its `interest`. */
const MONEY_ROLES = ['amount', 'in', 'out', 'balance', 'principal', 'interest'] as const

export type MoneyRole = (typeof MONEY_ROLES)[number]
export type Role = (typeof DATE_ROLES)[number] | MoneyRole | 'other'

export interface Heading extends Span {
  role: Role
  text: string
}

/** A table's headings, which may take up several lines. */
export interface Header extends Span {
  headings: Heading[]
  /** Where a panel beside it begins. */
  panel: number
  /** Of its lowest line. */
  at: number
}

export const isDateRole = (role: Role): boolean => DATE_ROLES.some((own) => own === role)
export const isMoneyRole = (role: Role): role is MoneyRole =>
  MONEY_ROLES.some((own) => own === role)

const MOST_WORDS = 6
/** In font sizes, between the lines of one header. */
const LEADING = 1.65

function dateRoleOf(text: string): Role {
  if (says(text, 'notEntryDate')) return 'other'
  const [isValue, isBooking] = [
    has(text, 'valueDate') || /^eff\b/.test(text),
    has(text, 'bookingDate'),
  ]
  if (isValue) return isBooking ? 'bothDates' : 'valueDate'
  return isBooking ? 'bookingDate' : 'date'
}

function roleOf(text: string): Role {
  if (says(text, 'foreign')) return 'other'
  if (text === 'unpaid balance') return 'principal'
  if (has(text, 'balance') && !says(text, 'description')) return 'balance'
  if (has(text, 'date') || /^(?:trans|post|eff|effective|bu tag|valeur|fecha|data)\b/.test(text))
    return dateRoleOf(text)
  const isAmount = has(text, 'amount')
  if (/^(?:\w+ )?principal(?: paid)?$/.test(text)) return 'principal'
  if (/^(?:interest|finance)(?: paid| charges?)?$/.test(text)) return 'interest'
  if (
    !isAmount &&
    (says(text, 'description') || /^che(?:ck|que)(?: n\w*)?$|\bn(?:o|br|umber)\b/.test(text))
  )
    return 'other'
  const [isIn, isOut] = [has(text, 'credit') || text === 'in', has(text, 'debit')]
  const side = isIn === isOut ? sideNamed(text) : isIn ? 'in' : 'out'
  if (side === 'in' || side === 'out') return /^(?:other )?fees?\b/.test(text) ? 'other' : side
  return isAmount || side || (isIn && isOut && text.length > 5) ? 'amount' : 'other'
}

/** A cell that is followed by an amount is that amount's label, in a panel beside the table. */
function headingCells({ tokens }: Line): Cell[] {
  return cellsOf(tokens)
    .filter(
      (cell, index, cells) =>
        cell.tokens.length <= MOST_WORDS &&
        cell.tokens.every(({ is }) => is === 'word') &&
        !cells[index + 1]?.tokens.every(isMoney),
    )
    .flatMap(parted)
}

/** Headings may be set as close as words are: "Deposits Balance". */
function parted(cell: Cell): Cell[] {
  for (let at = 1; at < cell.tokens.length; at += 1) {
    const halves = [cell.tokens.slice(0, at), cell.tokens.slice(at)].flatMap(cellsOf) as [
      Cell,
      Cell,
    ]
    const [left, right] = halves.map((half) => headingOf(half).role)
    const isJoined = /(?:^|\s)(?:and|or|&)(?:\s|$)|[/(]/i.test(cell.text)
    const isAnother =
      right === 'balance' ||
      right === 'valueDate' ||
      ((right === 'in' || right === 'out') && right !== left)
    if (!isJoined && (left === 'in' || left === 'out') && isAnother)
      return [halves[0], ...parted(halves[1])]
  }
  return [cell]
}

const headingOf = ({ left, right, text }: Span & { text: string }): Heading => ({
  left,
  right,
  text,
  role: roleOf(foldHeading(text).replace(/ in (?:inr|eur|usd|gbp|rs)\b/, '')),
})

/** The lines that wrap above or below, for as long as they are close and have no figures. */
function wrapped(lines: Line[], anchor: Line, step: 1 | -1, span: Span): Line[] {
  const found: Line[] = []
  for (let last = anchor; found.length < 2; last = found.at(-1)!) {
    const line = lines[last.at + step]
    const isFigure = line?.tokens.some((token) => token.is !== 'word' && overlap(token, span) > 0)
    if (!line || isFigure || spacing(last, line) > LEADING) break
    found.push(line)
  }
  return found
}

/** A cell joins the one heading that it stands over or under. One that spans several is a title. */
function stack(headings: Heading[], cell: Cell, isAbove: boolean): void {
  const [own, another] = headings.filter((heading) => overlap(heading, cell) > 0)
  if (!own) headings.push(headingOf(cell))
  if (!own || another) return
  const text = isAbove ? `${cell.text} ${own.text}` : `${own.text} ${cell.text}`
  const { role } = headingOf({ ...own, text })
  const isTitle =
    own.role !== 'other' && (role === 'other' || isDateRole(role) !== isDateRole(own.role))
  if (isTitle) return
  Object.assign(own, { text, role })
  if (isMoneyRole(role))
    Object.assign(own, {
      left: Math.min(own.left, cell.left),
      right: Math.max(own.right, cell.right),
    })
}

/** The header of which this line has the date's heading. It must have a heading for money too. */
export function headerAt(lines: Line[], anchor: Line): Header | undefined {
  if (anchor.tokens[0]!.is === 'date') return undefined
  const headings = headingCells(anchor).map(headingOf)
  const dated = headings.find(({ role }) => isDateRole(role))
  if (!dated) return undefined
  const own = { left: dated.left, right: headings.at(-1)!.right }
  if (anchor.tokens.some((token) => isMoney(token) && overlap(token, own) > 0)) return undefined
  const panel = cellsOf(anchor.tokens).find(({ left }) => left > own.right)?.left ?? Infinity
  const below = wrapped(lines, anchor, 1, own)
  for (const line of [...wrapped(lines, anchor, -1, own), ...below])
    for (const cell of headingCells(line).filter(({ right }) => right < panel))
      stack(headings, cell, line.at < anchor.at)

  headings.sort((one, other) => one.left - other.left)
  const isNamed = ({ role, text }: Heading): boolean =>
    role !== 'other' || says(foldHeading(text), 'description')
  if (!headings.some(({ role }) => isMoneyRole(role))) return undefined
  return {
    headings,
    left: headings.find(isNamed)!.left,
    right: headings.findLast(isNamed)!.right,
    panel,
    at: (below.findLast(({ tokens }) => cellsOf(tokens).length > 1) ?? anchor).at,
  }
}

export const hasColumn = (header: Header | undefined, role: Role): boolean =>
  Boolean(header?.headings.some((heading) => heading.role === role))

/** The heading that a span has most in common with, or failing that is nearest to. */
export function nearestHeading({ headings }: Header, span: Span): Heading {
  return headings.reduce((best, own) => (overlap(own, span) > overlap(best, span) ? own : best))
}
