// A printed rate is the one in force as its statement closed. It can show that a bank was right, but it
// shows a slip only between two such rates, since it may have changed unannounced.

import { dayNumber } from '../interest/calendar'
import type { Told } from '../statements/fit/practices'
import { percentOf } from '../statements/fit/round-rates'
import { unsure, type Verdict } from '../statements/fit/verdict'
import { type Printed, touches } from '../statements/printed'
import { daysCovered, type Statement } from '../statements/statement'
import type { Daily } from '../topics/saving/daily-interest/daily'

export interface Worked {
  verdict: Verdict
  /** Absent where no interest could be worked out. */
  daily?: Daily
  /** It rests on the rates that the statement prints. */
  isByPrintedRate?: boolean
}

interface DatedPercent {
  from: number
  percent: number
}

function ratesOf({ printed = [] }: Statement, kind: 'period' | 'change'): DatedPercent[] {
  return printed
    .flatMap(({ of, lastDay, figures }) => {
      const percent = (figures.rate ?? figures.yield)?.toNumber()
      return of === kind && percent !== undefined ? { from: dayNumber(lastDay), percent } : []
    })
    .sort((one, other) => one.from - other.from)
}

/** The rate at the start, and the changes from it. */
function scheduleOf(statement: Statement): { opening?: number; changes: DatedPercent[] } {
  const [closings, dated] = [ratesOf(statement, 'period'), ratesOf(statement, 'change')]
  const { first = 0 } = daysCovered(statement) ?? {}
  const later = dated.filter(({ from }) => from > first)
  const opening =
    dated.findLast(({ from }) => from <= first) ??
    closings.find(({ from }) => from < (later[0]?.from ?? Infinity))
  const changes = later.filter(({ percent }, at) => percent !== (later[at - 1] ?? opening)?.percent)
  return { opening: opening?.percent, changes }
}

/** What the visitor said, with what is printed. Undefined if nothing is, or if their own rate is another. */
function withPrinted(told: Told, statement: Statement): Told | undefined {
  const closings = ratesOf(statement, 'period')
  const printed = [...closings, ...ratesOf(statement, 'change')].map(({ percent }) => percent)
  const { opening, changes } = scheduleOf(statement)
  const rate = told.rate ?? opening
  const latestRate = told.latestRate ?? changes.at(-1)?.percent ?? closings.at(-1)?.percent ?? rate
  if (printed.length === 0 || rate !== (opening ?? rate)) return undefined
  if (changes.length > 0) return { ...told, rate, latestRate, printed, changes }
  // The same rate at both ends would be taken to mean that it never changed.
  const isReturn = new Set(printed).size > 1 && latestRate === rate
  return { ...told, rate, printed, latestRate: isReturn ? told.latestRate : latestRate }
}

/**
 * Each odd period is worse for the visitor, and starts at a known rate: the one that they gave, or
 * one that is printed before it and that other payments agree with.
 */
function isBorneOut({ odd, checked, inputs }: Daily, told: Told, statement: Statement): boolean {
  const [first] = ratesOf(statement, 'period')
  const isWorse = odd.every(
    ({ stated, interest }) => stated!.amount < interest === (inputs.account === 'savings'),
  )
  if (!isWorse || told.rate !== undefined || ratesOf(statement, 'change').length > 0) return isWorse
  return odd.length < checked.length && odd.every(({ from }) => from >= first!.from)
}

/** The account worked through with the printed rates, where they settle more than the payments alone do. */
export function withPrintedRates(
  statement: Statement,
  told: Told,
  work: (told: Told) => Worked,
): Worked {
  const full = withPrinted(told, statement)
  if (!full) return work(told)
  const printed = { ...work(full), isByPrintedRate: true }
  const { is } = printed.verdict
  if (is === 'agrees' || (is === 'differs' && isBorneOut(printed.daily!, told, statement)))
    return printed

  const own = work(told)
  const isSettled = own.verdict.is === 'agrees' || (own.verdict.is === 'differs' && !full.changes)
  if (told.rate !== undefined || !own.daily?.fit || isSettled) return own
  if (is === 'differs') return { ...printed, verdict: unsure('printed-rate') }
  return printed.daily?.odd.length === 1 ? printed : own
}

const HALF_A_DIGIT = 0.0051

/** Whether the rate that a statement prints was in force on any of its days, with or without its compounding. */
function isInForce(period: Printed, { fit }: Daily): boolean {
  const { spells, tier } = fit!
  const percent = (period.figures.rate ?? period.figures.yield)!.toNumber()
  const during = spells.filter(({ from }, at) =>
    touches(period, {
      from: at === 0 ? -Infinity : from - 1,
      to: spells[at + 1]?.from ?? Infinity,
    }),
  )
  return [...during, ...(tier ? [tier] : [])].some(({ rate }) =>
    [1, 4, 12, 365].some(
      (times) => Math.abs(percentOf(rate.nominal, times) - percent) < HALF_A_DIGIT,
    ),
  )
}

/**
 * The first statement whose printed rate is not the one that the verdict rests on. If none is, and
 * the visitor gave the rate, we have probably taken some other figure for it.
 */
export function conflictingRate(
  { printed = [] }: Statement,
  daily: Daily,
  isGiven: boolean,
): Printed | undefined {
  const rated = printed.filter(
    (own) =>
      own.of === 'period' &&
      (own.figures.rate ?? own.figures.yield) &&
      daily.checked.some((period) => touches(own, period)),
  )
  const conflicts = rated.filter((period) => !isInForce(period, daily))
  return isGiven && conflicts.length === rated.length ? undefined : conflicts[0]
}
