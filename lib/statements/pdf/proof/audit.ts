// Sets one way of reading a statement against every figure that it prints.

import { present } from '../../../format/words'
import type { Decimal } from '../../../interest/decimal'
import { magnitude } from '../../../interest/minor-units'
import { type Note, note } from '../../notes'
import type { Proof } from '../../statement'
import { isEntry } from '../layout/row'
import { inUnits } from '../text/tokens'
import { checkDays } from './balances'
import { type DatedRow, isWithin } from './dating'
import { balanceOf, sumOfMoves } from './signs'
import { strayDate } from './stray-dates'
import { checkTotals, type Sums, unmetCounts } from './totals'
import type { Balanced } from './trial'

export interface Audit extends Balanced {
  proof: Proof
  notes: Note[]
}

/** Dated amounts that were not taken, other than those that repeat an entry or a day's balance. */
function leftOver(reading: Balanced): DatedRow[] {
  const { sections, taken, dating, convention } = reading.trial
  const keyOf = (day: number, cents: bigint): string => `${day} ${magnitude(cents)}`
  const listed = new Set(
    reading.moves.flatMap(({ row, cents }) => row.days.map((day) => keyOf(day, cents))),
  )
  return sections
    .filter((section) => section.holds === 'entries' && !taken.includes(section))
    .flatMap(({ rows, hasHeadings }) => {
      const own = rows.filter(
        (row) => isEntry(row) && row.dates.length > 0 && isWithin(row.booked, dating.period),
      )
      const isTable = hasHeadings || own.length > 1
      if (!isTable || checkDays(own, reading, convention).breaks.length === 0) return []
      return own.filter(
        ({ amounts, booked }) =>
          !amounts.some(({ money }) => listed.has(keyOf(booked, money.cents))),
      )
    })
}

function sumsOf({ trial, moves, opening = 0n, closing, hasOpening }: Balanced): Sums {
  const { ends, convention, taken, part } = trial
  const reached = closing ?? opening + sumOfMoves(moves)
  return {
    moves,
    sections: taken,
    figures: part.figures,
    openings: ends.openings.filter(
      ({ money }) => hasOpening && balanceOf(money, convention) === opening,
    ),
    closings: ends.closings.filter(({ money }) => balanceOf(money, convention) === reached),
    opening,
    closing: reached,
  }
}

function balanceNotes({ breaks: [first], trial, moves, opening, closing }: Balanced): Note[] {
  const shown = (cents: bigint): Decimal => inUnits(trial.convention.isOwed ? -cents : cents)
  const unaccounted =
    opening === undefined || closing === undefined ? 0n : closing - opening - sumOfMoves(moves)
  return present([
    first && note('page-balance', first.line.page, shown(first.ours), shown(first.theirs)),
    unaccounted !== 0n && note('unaccounted', inUnits(magnitude(unaccounted))),
  ])
}

/** What still leaves room for doubt, once the balances add up. */
function doubtsAbout(reading: Balanced): Note[] {
  const { trial, moves, addsUp, hasOpening, isEveryDay } = reading
  const sums = sumsOf(reading)
  const {
    unmet: [total],
    hasBothSides,
  } = checkTotals(sums)
  const left = [...leftOver(reading), ...trial.taken.flatMap(({ skipped = [] }) => skipped)]
  const stray = strayDate(reading)
  const unlisted = moves.find(({ isUnlisted }) => isUnlisted)
  // Some banks count only certain kinds of item. Balances that bear out each day show that none is extra.
  const count = unmetCounts(sums).find(({ figure }) => !isEveryDay || figure > BigInt(moves.length))
  // Only figures other than the sum can bear out signs that it suggested, and none can overrule what is printed.
  const isGuessed = trial.turned.some(({ isOpen }) => !isOpen || !(hasBothSides || isEveryDay))
  return present([
    !addsUp && !(isEveryDay && (hasOpening || hasBothSides)) && note('no-ends'),
    isGuessed && note('guessed-signs'),
    left[0] && note('left-over', left[0].line.page, left.length),
    unlisted && note('from-summary', inUnits(magnitude(unlisted.cents))),
    stray && note('stray-date', stray.line.page),
    total && note('printed-total', total.line.page, inUnits(total.figure)),
    count && note('printed-count', count.line.page, Number(count.figure)),
  ])
}

/** Only a reading that nothing printed contradicts, and that has both its ends, is proved. */
export function audit(reading: Balanced): Audit {
  const broken = balanceNotes(reading)
  const notes = broken.length > 0 ? broken : doubtsAbout(reading)
  return {
    ...reading,
    notes,
    proof: notes.length > 0 ? 'none' : reading.isEveryDay ? 'balances' : 'totals',
  }
}
