import type { CreditPeriod } from '../../interest/crediting'
import type { AccountDay } from '../../interest/daily-account'
import type { MinorUnits } from '../../interest/minor-units'
import { hasWarning, weightOf } from '../notes'
import type { Statement } from '../statement'
import { type Excuse, excuseFor, isOnLowest } from './excuses'
import type { StatementFit } from './fit-statement'
import { type Observed, periodsOf } from './observed'
import type { Told } from './practices'
import { QUOTABLE } from './round-rates'

/** Why we can't tell, with the parameters that would settle it. */
export const DOUBTS = {
  'no-balance': ['principal'],
  'no-whole-period': [],
  absurd: ['principal', 'rate'],
  'too-few': ['rate'],
  'first-row': ['rate'],
  'last-row': ['latestRate', 'rate'],
  change: ['latestRate', 'tax'],
  tax: ['tax'],
  'rate-type': ['rateType'],
  unexplained: ['rate', 'tax'],
  rival: ['rate'],
  tier: [],
  'unlike-told': [],
  stopped: [],
  opening: ['principal'],
  'other-latest': ['rate'],
  card: [],
  misread: [],
  unproved: ['confirmed'],
  rounding: [],
  irregular: [],
  overdrawn: [],
  held: [],
  lowest: [],
  'printed-rate': ['rate'],
  'other-printed': ['rate'],
  'near-change': [],
  average: [],
  notice: [],
  offset: [],
} as const satisfies Record<string, readonly string[]> & Record<Excuse, unknown>

export type Doubt = keyof typeof DOUBTS

export type Verdict = { is: 'agrees' | 'differs' | 'no-interest' } | { is: 'unsure'; why: Doubt }

export const unsure = (why: Doubt): Verdict => ({ is: 'unsure', why })

/** No bank uses the rate that was found, so nothing that rests on it is shown. */
export const isUnbelievable = (verdict: Verdict): boolean =>
  verdict.is === 'unsure' && verdict.why === 'absurd'

/** A period that can be checked, worked exactly. */
export interface Worked extends CreditPeriod {
  interest: MinorUnits
  isMet: boolean
  days: AccountDay[]
}

export interface Evidence {
  statement: Statement
  observed: Observed
  fit: StatementFit
  told: Told
  /** The visitor has looked over the reading. */
  isConfirmed: boolean
  checked: Worked[]
}

/** Percent. Outside these, a rate that the payments do not prove is more likely a misreading. */
const PLAUSIBLE = { savings: [-3, 30], card: [0, 100], loan: [-1, 100] }
/** More odd rows than this share, and the fault is likelier ours than the bank's. */
const MOST_ODD = 0.25
/** A first payment is believed to have a change in it only if a slip would pass for one less often than this. */
const MOST_LUCK = 0.1

const DAYS_OF_GRACE = 20

/** The rates, days of change, thresholds and tax that were fitted. A rate with more digits than banks quote counts twice. */
function fittedCount({ fit, told }: Evidence): number {
  const rates = [...fit.spells, ...(fit.tier ? [fit.tier] : [])].map(({ rate }) => rate)
  const known = [told.rate, told.latestRate, ...(told.printed ?? [])]
  const free = rates.filter(({ percent }) => !known.includes(percent))
  const fine = free.filter(({ cost }) => cost > QUOTABLE)
  const isTaxFitted = fit.practice.tax > 0 && told.tax === undefined
  return free.length + fine.length + (told.changes ? 0 : rates.length - 1) + Number(isTaxFitted)
}

function isAbsurd({ fit, observed, told }: Evidence): boolean {
  const [lowest, highest] = PLAUSIBLE[observed.kind]
  return (
    told.rate === undefined &&
    fit.spells.some(({ rate }) => rate.percent < lowest! || rate.percent > highest!)
  )
}

/** The chance that a wrong first payment would be met anyway, by a usual step of rate on one of its days. */
function luckOfFirst({ fit, checked: [first], observed }: Evidence): number {
  // A practice that leaves out a payment that another could check may have hidden the one that disproves it.
  if (first!.from > observed.start && periodsOf(observed, 'included')[0]!.isWhole) return 1
  const [before, after] = fit.spells
  const size = Math.abs(Number(first!.interest)) / observed.unit
  const reach = (size * 0.5) / Math.max(0.5, before!.rate.percent)
  return (after!.from < first!.to ? 2 * first!.days.length : 2) / Math.max(1, reach)
}

/** A wrong opening balance, or a steady shortfall, can pass for a second rate. */
function tierDoubt({ fit, told, statement, observed }: Evidence): Doubt | undefined {
  const { tier, spells, practice } = fit
  const isOpeningTyped = !statement.opening?.isStated && !statement.closing?.isStated
  if (isOpeningTyped && (tier?.isBanded || (practice.tax > 0 && told.tax === undefined)))
    return 'opening'
  if (!tier) return undefined
  const way = observed.kind === 'savings' ? 1 : -1
  const isWorse = [spells[0]!.rate, tier.rate].some(
    ({ percent }) => way * (percent - (told.rate ?? percent)) < 0,
  )
  return tier.support < 2 || isWorse ? 'tier' : undefined
}

/** The statement runs on well past the day that another payment was due. */
function hasStopped({ observed: { credits, end, perYear, gaps }, checked }: Evidence): boolean {
  const last = credits.at(-1)!.day
  const isEarning = checked.at(-1)!.days.at(-1)!.earning > 0n
  return (
    credits.length > 2 &&
    isEarning &&
    end - last > 365 / perYear + DAYS_OF_GRACE &&
    gaps.every(({ to }) => to <= last)
  )
}

/** What a fit that meets every row has assumed, and the visitor could tell us. */
function assumptionIn(evidence: Evidence): Doubt | undefined {
  const { fit, told, checked, observed } = evidence
  const { spells, practice } = fit
  const [second, latest] = [spells[1], spells.at(-1)!]
  const isLatestTold = latest.rate.percent === told.latestRate
  if (told.changes && practice.tax === (told.tax ?? 0))
    return checked.length <= fittedCount(evidence) ? 'too-few' : undefined
  if (told.rate !== undefined) {
    if (practice.tax > 0 && told.tax === undefined) return 'tax'
    const isAlike = observed.perYear === 1 && !practice.compoundsDaily
    if (told.isYield !== undefined && practice.isYield !== told.isYield && !isAlike)
      return 'rate-type'
    if (second && told.latestRate === undefined) return 'change'
  }
  if (told.latestRate !== undefined && !isLatestTold && !fit.tier) return 'other-latest'
  if (checked.length <= fittedCount(evidence)) return 'too-few'
  if (second && latest.from >= checked.at(-1)!.from && !isLatestTold) return 'last-row'
  if (
    second &&
    told.rate === undefined &&
    second.from <= checked[0]!.to &&
    luckOfFirst(evidence) > MOST_LUCK
  )
    return 'first-row'
  return tierDoubt(evidence) ?? (hasStopped(evidence) ? 'stopped' : undefined)
}

const LONGEST_NOTICE = 35

/** A lender may apply a new rate some weeks from the date that it prints, and a lower charge may be an offset's. */
function scheduleDoubt(
  row: Worked,
  { fit: { spells }, checked, observed }: Evidence,
): Doubt | undefined {
  const near = spells
    .filter(
      ({ from }, at) =>
        from < row.to + LONGEST_NOTICE &&
        (spells[at + 1]?.from ?? Infinity) > row.from - LONGEST_NOTICE,
    )
    .map(({ rate }) => rate.nominal)
  const average = row.days.reduce((sum, { rate }) => sum + rate.toNumber(), 0) / row.days.length
  const implied = (average * Number(row.stated!.amount)) / Number(row.interest)
  if (near.length > 1 && implied > 0.999 * Math.min(...near) && implied < 1.001 * Math.max(...near))
    return 'near-change'
  const isBetter = row.stated!.amount > row.interest === (observed.kind === 'savings')
  return isBetter || checked.filter(({ isMet }) => isMet).length < 3 ? 'unexplained' : undefined
}

/** Why the rate behind an odd row is not known, if it is not. */
function rateDoubt(at: number, evidence: Evidence): Doubt | undefined {
  const { fit, told, checked } = evidence
  if (told.changes) return scheduleDoubt(checked[at]!, evidence)
  if (told.rate !== undefined && told.rate === told.latestRate) return undefined
  const spellOf = (day: number): number => fit.spells.findLastIndex(({ from }) => from <= day)
  const spell = spellOf(checked[at]!.from)
  // Under typed terms, a period can begin before any rate that was fitted.
  if (spell < 0) return 'unexplained'
  const isAtItsRate = (row?: Worked): boolean =>
    Boolean(row?.isMet) && spellOf(row!.from) === spell && spellOf(row!.to - 1) === spell
  const isTold = told.rate !== undefined && spell === 0
  const isRateBefore = isAtItsRate(checked[at - 1]) || (isTold && at === 0)
  const isLast = at === checked.length - 1
  // The visitor's word for the latest rate stands in for a row after the last.
  const isRateAfter = isLast
    ? fit.spells[spell]!.rate.percent === told.latestRate
    : isAtItsRate(checked[at + 1])
  if (!isRateAfter && isLast) return isTold || isRateBefore ? 'last-row' : 'unexplained'
  if (!isRateAfter) return told.rate === undefined ? 'unexplained' : 'change'
  if (!isRateBefore) return at === 0 ? 'first-row' : 'unexplained'
  return isTold || checked.filter(isAtItsRate).length >= 3 ? undefined : 'too-few'
}

function readingDoubt({ statement, isConfirmed }: Evidence): Doubt | undefined {
  if (hasWarning(statement.notes)) return 'misread'
  const weights = statement.notes.map(weightOf)
  return !isConfirmed && (statement.proof === 'none' || weights.includes('doubt'))
    ? 'unproved'
    : undefined
}

/** Why odd rows may not be the bank's fault. The visitor is asked to confirm a reading only when nothing else stands in the way. */
function doubtAbout(evidence: Evidence): Doubt | undefined {
  const { fit, told, checked, observed } = evidence
  const odd = [...checked.keys()].filter((at) => !checked[at]!.isMet)
  const reading = readingDoubt(evidence)
  if (reading === 'misread') return reading
  if (observed.kind === 'card') return 'card'
  // A rate that was cut in a first period that we cannot check was not another rate all along.
  const isFromStart = checked[0]!.from === observed.start || told.rate === told.latestRate
  if (fit.paidInstead) return isFromStart ? reading : 'change'
  const excuses = odd.map((at) => excuseFor(checked[at]!, observed))
  if (excuses.every((own) => own === 'rounding')) return 'rounding'
  if (observed.kind === 'savings' && checked.every((row) => isOnLowest(row, observed.unit)))
    return 'lowest'
  const excuse = excuses.find((own) => own && own !== 'rounding')
  if (odd.length > Math.max(1, checked.length * MOST_ODD) || excuses.includes('rounding'))
    return told.rate !== undefined && told.latestRate === undefined ? 'change' : 'unexplained'
  if (fit.practice.tax > 0 && told.tax === undefined && told.rate !== undefined) return 'tax'
  // Where so much was fitted, the rates around an odd row may be chance too.
  if (fit.spells.length > 1 && checked.length - odd.length <= fittedCount(evidence))
    return 'unexplained'
  return (
    excuse ??
    odd.map((at) => rateDoubt(at, evidence)).find(Boolean) ??
    (fit.hasRival ? 'rival' : reading)
  )
}

/** It never blames a bank for a gap that something we do not know could explain. */
export function judge(evidence: Evidence): Verdict {
  const { checked, fit } = evidence
  if (checked.length === 0) return unsure('no-whole-period')
  const isAllMet = checked.every(({ isMet }) => isMet)
  const doubt = fit.isUnlikeTold
    ? 'unlike-told'
    : isAllMet
      ? assumptionIn(evidence)
      : doubtAbout(evidence)
  if (isAbsurd(evidence) && (doubt || !isAllMet || fit.tier)) return unsure('absurd')
  return doubt ? unsure(doubt) : { is: isAllMet ? 'agrees' : 'differs' }
}
