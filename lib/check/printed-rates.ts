// A printed rate is the one in force as its statement closed. It can show that a bank was right, but it
// shows a slip only between two such rates, since it may have changed unannounced.

import { dayNumber } from '../interest/calendar'
import type { Told } from '../statements/fit/practices'
import { percentOf } from '../statements/fit/round-rates'
import { unsure, type Verdict } from '../statements/fit/verdict'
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

/** What the visitor said, with what is printed. Undefined if nothing is, or if their own rate is another. */
function withPrinted(told: Told, statement: Statement): Told | undefined {
  const [closings, dated] = [ratesOf(statement, 'period'), ratesOf(statement, 'change')]
  const { first = 0 } = daysCovered(statement) ?? {}
  const changes = dated.filter(
    ({ from, percent }, at) => from > first && percent !== dated[at - 1]?.percent,
  )
  const opening =
    dated.findLast(({ from }) => from <= first) ??
    closings.find(({ from }) => from < (changes[0]?.from ?? Infinity))
  const printed = [...closings, ...dated].map(({ percent }) => percent)
  const rate = told.rate ?? opening?.percent
  const latestRate = told.latestRate ?? changes.at(-1)?.percent ?? closings.at(-1)?.percent ?? rate
  if (printed.length === 0 || (opening && rate !== opening.percent)) return undefined
  if (changes.length > 0) return { ...told, rate, latestRate, printed, changes }
  // The same rate at both ends is taken to mean that it never changed.
  const isVaried = new Set(printed).size > 1
  return {
    ...told,
    rate,
    printed,
    latestRate: isVaried && latestRate === rate ? told.latestRate : latestRate,
  }
}

/** Each odd period starts at a known rate, and a payment that does agree shows that we understood that rate. */
function isBorneOut({ odd, checked }: Daily, told: Told, statement: Statement): boolean {
  const [first] = ratesOf(statement, 'period')
  if (told.rate !== undefined || ratesOf(statement, 'change').length > 0) return true
  return odd.length < checked.length && odd.every(({ from }) => from >= first!.from)
}

const HALF_A_DIGIT = 0.0051

/** Whether a rate that was found from the payments is printed, with or without its compounding. */
function isAnyPrinted({ fit }: Daily, printed: number[] = []): boolean {
  const rates = [...fit!.spells, ...(fit!.tier ? [fit!.tier] : [])].map(({ rate }) => rate)
  const quoted = rates.flatMap(({ nominal }) =>
    [1, 4, 12, 365].map((times) => percentOf(nominal, times)),
  )
  return printed.some((percent) => quoted.some((own) => Math.abs(own - percent) < HALF_A_DIGIT))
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
  if (told.rate !== undefined || !own.daily?.fit) return own
  if (own.verdict.is === 'agrees')
    return isAnyPrinted(own.daily, full.printed) ? own : { ...own, verdict: unsure('printed-rate') }
  if (own.verdict.is === 'differs' && !full.changes) return own
  if (is === 'differs') return { ...printed, verdict: unsure('printed-rate') }
  return printed.daily?.odd.length === 1 ? printed : own
}
