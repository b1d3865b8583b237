// A card's table of balances, rates and days. Regulation Z, § 1026.7(b), fixes its labels.

import { Decimal } from '../../../interest/decimal'
import type { Figures } from '../../printed'
import { fold } from '../../table/vocabulary'
import type { Part } from '../layout/parts'
import { type Line, spacing } from '../text/lines'
import { type Cell, cellsOf, inUnits, isMoney, overlap } from '../text/tokens'
import { printedDays, sole } from './terms'

const OVER_BALANCES =
  /subject to|^subject$|balance subject|average daily(?: balance)?$|^daily balance$/
const LONGEST_TABLE = 40
const LONGEST_BREAK = 6

/** A rate this low with this many digits is a day's. */
const isDaily = (rate: Decimal): boolean => rate.lt(0.2) && rate.decimalPlaces() > 2

const LONGEST_CELL = 6

function lineOf(line: Line, heading: Cell): Figures | undefined {
  // The small print below has rates and amounts too.
  const tokens = cellsOf(line.tokens).flatMap((cell) =>
    cell.tokens.length > LONGEST_CELL ? [] : cell.tokens,
  )
  const rates = tokens.flatMap((token) =>
    token.is === 'percent' ? new Decimal(token.value).abs() : [],
  )
  const amounts = tokens.filter(isMoney)
  const balance = amounts.toSorted(
    (one, other) => overlap(other, heading) - overlap(one, heading),
  )[0]
  const interest =
    balance && (amounts[amounts.indexOf(balance) + 1] ?? amounts[amounts.indexOf(balance) - 1])
  // With two rates on a line, we cannot say which was used.
  const rate = sole(rates.filter((own) => !isDaily(own)))
  if (!balance || !interest || !rate || overlap(balance, heading) < -4 * line.size) return undefined
  const days = cellsOf(tokens).find(({ text }) => /^[1-9]$|^[1-3]\d$/.test(text))
  return {
    rate,
    dailyRate: rates.find(isDaily),
    days: days && new Decimal(days.text),
    balance: inUnits(balance.cents),
    interest: inUnits(interest.cents),
  }
}

function linesUnder(lines: Line[], at: number, heading: Cell): Figures[] {
  const below = lines.slice(at + 1, at + LONGEST_TABLE)
  const end = below.findIndex(
    (line, index) =>
      spacing(lines[at + index]!, line) > LONGEST_BREAK && line.page === lines[at + index]!.page,
  )
  return below.slice(0, end < 0 ? undefined : end).flatMap((line) => lineOf(line, heading) ?? [])
}

/** A line for each type of balance that bears interest. */
export function cardTable({ lines, figures }: Part): Figures[] {
  const days = printedDays(figures)
  for (const [at, { tokens }] of lines.entries()) {
    const heading = cellsOf(tokens).find(
      ({ text, tokens: own }) => own.length <= 7 && OVER_BALANCES.test(fold(text)),
    )
    const found = heading ? linesUnder(lines, at, heading) : []
    if (found.length > 0)
      return found
        .filter(({ interest }) => interest!.gt(0))
        .map((own) => ({ ...own, days: own.days ?? days }))
  }
  return []
}
