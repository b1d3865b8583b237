// Sets one way of reading a statement against every figure that it prints.

import { fromMinorUnits, magnitude } from '../../interest/minor-units'
import type { Decimal } from '../../interest/decimal'
import { type Note, note } from '../notes'
import type { Proof } from '../statement'
import { checkDays, dailyRows, type Followed, followBalances, strayEnds } from './balances'
import { type DatedRow, type Dating, isWithin } from './dating'
import type { Ends } from './ends'
import type { Part } from './parts'
import { isEntry, type Section } from './sections'
import { balanceOf, type Convention, type Move, sumOfMoves } from './signs'
import { checkTotals, type Sums, unmetCounts } from './totals'

/** One way to read a part. */
export interface Trial {
  part: Part
  dating: Dating
  isCard: boolean
  /** All of them, and those that are taken for entries. */
  sections: Section<DatedRow>[]
  taken: Section<DatedRow>[]
  convention: Convention
  moves: Move[]
  ends: Ends
  /** The moves whose signs were chosen to make the sum come out. */
  turned: Move[]
}

export interface Balanced extends Followed {
  trial: Trial
  closing?: bigint
  /** Whether each end is printed. */
  hasOpening: boolean
  hasClosing: boolean
  /** The rows take a printed opening balance to a printed closing one. */
  addsUp: boolean
  /** A table of daily balances has every day on which the balance moved. Otherwise, a row on a day that it lacks. */
  isEveryDayPrinted: boolean
  unlisted?: DatedRow
}

export interface Audit extends Balanced {
  proof: Proof
  notes: Note[]
}

export const inUnits = (units: bigint): Decimal => fromMinorUnits({ units, digits: 2 })

const distinct = (values: bigint[]): bigint[] => [...new Set(values)]

/** The quick half of the audit, which is enough to rank readings. */
export function balanced(trial: Trial): Balanced {
  const { ends, convention, moves, sections } = trial
  const [openings, closings] = [ends.openings, ends.closings].map((own) =>
    distinct(own.map(({ money }) => balanceOf(money, convention))),
  ) as [bigint[], bigint[]]
  const tried = (openings.length > 0 ? openings : [undefined]).map((opening) => {
    const followed = followBalances(moves, convention, opening)
    const reached =
      followed.opening === undefined ? undefined : followed.opening + sumOfMoves(followed.moves)
    const isReached = closings.includes(reached!)
    return {
      ...followed,
      closing: isReached ? reached : closings[0],
      addsUp: isReached && opening !== undefined,
    }
  })
  const best =
    tried.find(({ addsUp, breaks }) => addsUp && breaks.length === 0) ??
    tried.reduce((one, other) => (other.breaks.length < one.breaks.length ? other : one))
  const opening =
    best.opening ?? (best.closing === undefined ? undefined : best.closing - sumOfMoves(best.moves))
  const days = checkDays(
    opening === undefined ? [] : dailyRows(sections),
    { ...best, opening },
    convention,
  )
  const isEveryDayPrinted = days.met > 0 && !days.unlisted
  return {
    ...best,
    trial,
    opening,
    hasOpening: openings.length > 0,
    hasClosing: closings.length > 0,
    breaks: [...strayEnds(best, convention), ...best.breaks, ...days.breaks],
    met: best.met + days.met,
    isEveryDay: best.isEveryDay || isEveryDayPrinted,
    isEveryDayPrinted,
    unlisted: days.unlisted,
  }
}

/** In days: how long before its period a card's purchase may be dated, how far outside it a value date may be, and how far from a full date the rows may be. */
const STRAY = { purchase: 14, valueDate: 10, fullDate: 100 }

function isStray(row: DatedRow, { dating: { period }, isCard }: Trial): boolean {
  const widened = (before: number, after: number): typeof period => ({
    first: (period.first ?? -Infinity) - before,
    last: (period.last ?? Infinity) + after,
  })
  const isPosted = row.days.length > 1 || row.dates[0]?.role === 'bookingDate'
  const hasValueDate = row.dates.some(({ role }) => role === 'valueDate') && row.days.length > 1
  if (row.isUndatable) return true
  if (!hasValueDate)
    return !isWithin(row.valued, widened(isCard && !isPosted ? STRAY.purchase : 0, 0))
  return (
    !row.days.some((day) => isWithin(day, period)) ||
    !row.days.every((day) => isWithin(day, widened(STRAY.valueDate, STRAY.valueDate)))
  )
}

/** A running balance is kept in the order of one of the rows' dates. */
function outOfOrder({ moves, met, isEveryDayPrinted }: Balanced): DatedRow | undefined {
  const rows = moves.map(({ row }) => row).filter(({ dates }) => dates.length > 0)
  if (met === 0 || isEveryDayPrinted || !rows.some(({ balance }) => balance)) return undefined
  const backward = ([0, -1] as const).map((column) =>
    rows.find((row, at) => at > 0 && row.days.at(column)! < rows[at - 1]!.days.at(column)!),
  )
  return backward.every(Boolean) ? backward[0] : undefined
}

/** With no first day, rows with no year could be of another, unless the newest is near a full date. */
function ofOpenYear({ moves, trial: { dating } }: Balanced): DatedRow | undefined {
  const { first, near = Infinity } = dating.period
  const rows = moves.map(({ row }) => row)
  const isYearless = rows.every(({ dates }) => dates.every(({ date }) => !date[dating.order]?.year))
  const isFar = rows.every(({ booked }) => Math.abs(near - booked) > STRAY.fullDate)
  return first === undefined && isYearless && isFar ? rows[0] : undefined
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

function breakNote({ breaks: [first], trial }: Balanced): Note | undefined {
  const shown = (cents: bigint): Decimal => inUnits(trial.convention.isOwed ? -cents : cents)
  return first && note('page-balance', first.line.page, shown(first.ours), shown(first.theirs))
}

/** Only a reading that nothing printed contradicts, and that has both its ends, is proved. */
export function audit(reading: Balanced): Audit {
  const { trial, moves, addsUp, hasOpening, hasClosing, isEveryDay, opening, closing } = reading
  const sums = sumsOf(reading)
  const { unmet, hasBothSides } = checkTotals(sums)
  const stray =
    moves.find(({ row }) => isStray(row, trial))?.row ??
    reading.unlisted ??
    outOfOrder(reading) ??
    ofOpenYear(reading)
  const left = [...leftOver(reading), ...trial.taken.flatMap(({ skipped = [] }) => skipped)]
  // Some banks count only certain kinds of item. Balances that bear out each day show that nothing is missing.
  const miscount = unmetCounts(sums).find(
    ({ figure }) => !isEveryDay || figure > BigInt(moves.length),
  )
  const isShort = hasClosing && opening !== undefined && opening + sumOfMoves(moves) !== closing
  const hasEnds = addsUp || (isEveryDay && !isShort && (hasOpening || hasBothSides))
  // Only figures other than that sum can bear such signs out, and none can overrule what is printed.
  const isGuessed = trial.turned.some(({ isOpen }) => !isOpen || !(hasBothSides || isEveryDay))
  const faults = [
    breakNote(reading),
    isShort && note('unaccounted', inUnits(magnitude(closing! - opening - sumOfMoves(moves)))),
    !isShort && !hasEnds && note('no-ends'),
    isGuessed && note('guessed-signs'),
    left[0] && note('left-over', left[0].line.page, left.length),
    stray && note('stray-date', stray.line.page),
    !isShort && unmet[0] && note('printed-total', unmet[0].line.page, inUnits(unmet[0].figure)),
    !isShort && miscount && note('printed-count', miscount.line.page, Number(miscount.figure)),
  ]
  const notes = faults.filter((fault) => typeof fault === 'object')
  return {
    ...reading,
    notes,
    proof: notes.length > 0 ? 'none' : isEveryDay ? 'balances' : 'totals',
  }
}
