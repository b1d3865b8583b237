// "Your rate changed to 5.89%" among the rows, or a table of dates and rates.

import { Decimal } from '../../../interest/decimal'
import { dateOfDay } from '../../../interest/year-length'
import type { Printed } from '../../printed'
import { only } from '../layout/figures'
import { labelOf, patternOf } from '../layout/labels'
import type { Part } from '../layout/parts'
import type { Dating } from '../proof/dating'
import { dayNear } from '../proof/period'
import { type Line, spacing } from '../text/lines'
import { cellsOf, isDate, isMoney, type Quantity, type Token } from '../text/tokens'

const RATE = patternOf('rates?, \\w*zinssatz, zins, taux')
const CHANGE = patternOf(
  'chang\\w+, increas\\w+, decreas\\w+, reduc\\w+, effective, from, now, new, ab, neuer',
)
const OTHER_RATE = patternOf(
  'overdraft, penalty, default, late, comparison, exchange, base, bonus, tax, up to, dispo\\w*',
)
const FROM = /effective|from| on | ab /

const WRAP = 1.8
const MOST_LINES = 200
const LONGEST_TABLE = 14

const isPercent = (token: Token): token is Quantity => token.is === 'percent'

/** With the line above if its date is there, and the line below if that says when it takes effect. */
function noticeAt(lines: Line[], at: number): Token[] {
  const [above, line, below] = [lines[at - 1], lines[at]!, lines[at + 1]]
  const isPart = (own?: Line): own is Line =>
    own !== undefined &&
    spacing(own, line) < WRAP &&
    !own.tokens.some((token) => isPercent(token) || isMoney(token))
  return [
    ...(isPart(above) && !line.tokens.some(isDate) ? above.tokens : []),
    ...line.tokens,
    ...(isPart(below) && /^(?:effective|from)/.test(labelOf(below.tokens)) ? below.tokens : []),
  ]
}

function isInRateTable(lines: Line[], at: number): boolean {
  const cells = cellsOf(lines[at]!.tokens)
  const isBare = [isDate, isPercent].every((is) => cells.some(({ tokens }) => is(tokens[0]!)))
  const above = lines.slice(Math.max(0, at - LONGEST_TABLE), at)
  const heading = labelOf(above.findLast(({ tokens }) => !tokens.some(isPercent))?.tokens ?? [])
  return (
    isBare && !lines[at]!.tokens.some(isMoney) && RATE.test(heading) && !OTHER_RATE.test(heading)
  )
}

const changeTo = ({ value }: Quantity, day: number): Printed => ({
  of: 'change',
  firstDay: dateOfDay(day),
  lastDay: dateOfDay(day),
  figures: { rate: new Decimal(value).abs() },
})

function changesAt(
  lines: Line[],
  at: number,
  { order, period }: Dating,
  isFirst: boolean,
): Printed[] {
  const isListed = isInRateTable(lines, at)
  const tokens = isListed ? lines[at]!.tokens : noticeAt(lines, at)
  const words = labelOf(tokens)
  if (!isListed && !(RATE.test(words) && CHANGE.test(words) && !OTHER_RATE.test(words))) return []
  const [dates, rates] = [tokens.filter(isDate), tokens.filter(isPercent)]
  const date = dates.at(!isListed && FROM.test(words) ? -1 : 0)?.date[order]
  const { last = NaN, first = last - 364 } = period
  const day = dayNear(date, first, last)
  if (day === undefined || day > last) return []
  // "From 5.64% to 5.89%" gives the rate before it too.
  const isFrom = isFirst && rates.length === 2 && day > first && /from (?:p a )?to/.test(words)
  return [
    ...(isFrom ? [changeTo(rates[0]!, first)] : []),
    changeTo(isListed ? rates[0]! : rates.at(-1)!, day),
  ]
}

/** By the line that has the rate. */
export function changesIn({ figures, lines }: Part, dating: Dating): Map<Line, Printed[]> {
  const changes = new Map<Line, Printed[]>()
  for (const line of [...new Set(only(figures, 'percent').map((own) => own.line))].slice(
    0,
    MOST_LINES,
  )) {
    const found = changesAt(lines, line.at - lines[0]!.at, dating, changes.size === 0)
    if (found.length > 0) changes.set(line, found)
  }
  return changes
}
