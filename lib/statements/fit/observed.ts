import { dayNumber } from '../../interest/calendar'
import {
  type CreditDay,
  type CreditPeriod,
  creditsPerYear,
  type DayAmount,
  isWholePeriod,
  type StatedCredit,
  statedPeriods,
} from '../../interest/crediting'
import type { Decimal } from '../../interest/decimal'
import { magnitude, type MinorUnits, toMinorUnits, total } from '../../interest/minor-units'
import { daysIn } from '../printed'
import type { AccountKind, EntryKind, Statement } from '../statement'

/** A statement as whole cents on numbered days, cut to a span. */
export interface Observed {
  kind: AccountKind
  opening: MinorUnits
  start: number
  end: number
  /** Without the interest, and the tax taken with it. */
  entries: DayAmount[]
  credits: StatedCredit[]
  /** The days that no file covers, from `from` up to `to`. The balance may be unknown afterward. */
  gaps: { from: number; to: number; isBalanceLost: boolean }[]
  perYear: number
  /** Minor units in a major one. */
  scale: number
  /** The minor units that each payment is rounded to: 100 where a bank pays whole rupees. */
  unit: number
  /** Tax has rows of its own, so none is taken unseen. */
  showsTax: boolean
  /** Statements that print what they earned, and over which days. */
  earnings: Earning[]
}

interface Earning {
  from: number
  to: number
  /** Its interest is for other days than its own. */
  isOffset: boolean
  amount?: MinorUnits
}

export interface Movement extends DayAmount {
  kind: EntryKind | 'gap'
}

/** Its entries in order, with one at the end of each gap that brings the balance to where the next file starts. */
export function movementsOf({ entries, gaps, opening }: Statement, digits: number): Movement[] {
  const units = (amount: Decimal): MinorUnits => toMinorUnits({ amount, digits })
  const all = entries.map(({ date, amount, kind }): Movement => ({
    day: dayNumber(date),
    amount: units(amount),
    kind,
  }))
  if (!opening) return all
  for (const { lastDay, balanceAfter } of gaps.slice(0, MOST_GAPS)) {
    const day = dayNumber(lastDay)
    const before = total(all.filter((own) => own.day <= day).map(({ amount }) => amount))
    if (balanceAfter)
      all.push({ day, amount: units(balanceAfter.minus(opening.value)) - before, kind: 'gap' })
  }
  return all.sort((left, right) => left.day - right.day)
}

const MOST_GAPS = 100

interface Terms extends Pick<Observed, 'kind' | 'opening' | 'start' | 'end'> {
  statement: Statement
  movements: Movement[]
  currency: string
  digits: number
  /** How often interest is credited, if the rows are too few to show it. */
  usualPerYear: number
}

export function observe({
  statement,
  movements,
  currency,
  digits,
  usualPerYear,
  ...terms
}: Terms): Observed {
  const { start, end } = terms
  // An interest row on the end date may pay for the days before it.
  const within = movements.filter(({ day }) => day >= start && day <= end)
  const credits: StatedCredit[] = within
    .filter(({ kind }) => kind === 'interest')
    .map(({ day, amount }) => ({ day, amount }))
  const firstOn = new Map(credits.toReversed().map((credit) => [credit.day, credit]))
  const entries: DayAmount[] = []
  for (const { day, amount, kind } of within) {
    const credit = kind === 'tax' ? firstOn.get(day) : undefined
    if (credit) credit.withheld = (credit.withheld ?? 0n) + amount
    else if (kind !== 'interest' && day < end) entries.push({ day, amount })
  }
  // Several payments with no cents are no accident: Indian banks pay whole rupees.
  const scale = 10 ** digits
  const isWhole =
    credits.length >= (currency === 'INR' ? 2 : 3) &&
    credits.every(({ amount }) => amount % BigInt(scale) === 0n)
  const gaps = statement.gaps.map(({ firstDay, lastDay, balanceAfter }, index) => ({
    from: Math.max(start, dayNumber(firstDay)),
    to: Math.min(end, dayNumber(lastDay) + 1),
    isBalanceLost: !balanceAfter || !statement.opening || index >= MOST_GAPS,
  }))
  return {
    ...terms,
    entries,
    credits,
    gaps: gaps.filter(({ from, to }, index) => from < to && from >= (gaps[index - 1]?.to ?? start)),
    perYear: creditsPerYear(credits) ?? usualPerYear,
    scale,
    unit: isWhole ? scale : 1,
    showsTax: within.some(({ kind }) => kind === 'tax'),
    earnings: earningsIn(statement, digits),
  }
}

function earningsIn({ printed = [] }: Statement, digits: number): Earning[] {
  return printed
    .filter(({ of, figures }) => of === 'period' && (figures.yieldEarned ?? figures.interest))
    .map((own) => ({
      from: dayNumber(own.firstDay),
      to: dayNumber(own.lastDay) + 1,
      isOffset: own.figures.days?.eq(daysIn(own)) === false,
      amount: own.figures.interest && toMinorUnits({ amount: own.figures.interest, digits }),
    }))
}

/** Whether a first payment is for just the days of its statement, where that prints enough to show. */
function isPrintedWhole(
  { from, to, stated }: CreditPeriod,
  { earnings }: Observed,
): boolean | undefined {
  const own = earnings.find((earning) => earning.from === from && to <= earning.to)
  if (!own || !stated) return undefined
  if (own.isOffset || magnitude((own.amount ?? stated.amount) - stated.amount) > 2n) return false
  return to === own.to || undefined
}

export interface MarkedPeriod extends CreditPeriod {
  /** The files cover all of it, so the bank's figure can be set against ours. */
  isWhole: boolean
}

/** The periods that the bank's interest rows mark off. They start afresh after a gap. */
export function periodsOf(observed: Observed, creditDay: CreditDay): MarkedPeriod[] {
  const { credits, gaps, perYear, opening } = observed
  const starts = [observed.start, ...gaps.map(({ to }) => to)]
  return starts.flatMap((start, stretch) => {
    const end = starts[stretch + 1] ?? observed.end
    const own = credits.filter(({ day }) => day < (starts[stretch + 1] ?? Infinity))
    const isLost = gaps.slice(0, stretch).some(({ isBalanceLost }) => isBalanceLost)
    // An account that was empty before the statement began has a whole first period, whatever its length.
    const isNew = stretch === 0 && opening === 0n
    return statedPeriods(own, { start, end, creditDay }).map((period, index) => ({
      ...period,
      isWhole:
        Boolean(period.stated) &&
        !isLost &&
        period.to > period.from &&
        (index > 0 ||
          isNew ||
          (isPrintedWhole(period, observed) ?? isWholePeriod(period, perYear))),
    }))
  })
}
