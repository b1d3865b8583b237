import { LIMITS } from '../../interest/limits'
import type { Basis, Costed } from './practices'

/** A rate that a bank might have set: in percent as it would be advertised, and as the nominal fraction that it stands for. */
export type BankRate = Costed<{ percent: number; nominal: number }>

/** How many times a year an advertised rate has compounding in it: once, for a nominal one. */
export type Quoting = number

export function quotingOf(basis: Basis, isYield: boolean, perYear: number): Quoting {
  if (!isYield) return 1
  const days = basis.yearLength.endsWith('360')
    ? 360
    : basis.yearLength === 'act-365.25'
      ? 365.25
      : 365
  return basis.compoundsDaily ? days : perYear
}

/** Steps in percent, roundest first, with the cost of a rate on each. */
const GRIDS = [
  [0.25, 5],
  [0.05, 7],
  [0.125, 8],
  [0.01, 10],
  [0.001, 14],
  [0.0001, 17],
  [0.000001, 24],
] as const

export const ROUNDEST = GRIDS[0][1]
/** Banks quote rates to a hundredth of a point. One that needs more digits was probably fitted to noise. */
export const QUOTABLE = 10

export const percentOf = (nominal: number, times: Quoting): number =>
  100 * (times === 1 ? nominal : (1 + nominal / times) ** times - 1)

export function bankRate(written: number, times: Quoting, known?: number): BankRate {
  const percent = Math.round(written * 1e6) / 1e6
  const nominal = times === 1 ? percent / 100 : times * ((1 + percent / 100) ** (1 / times) - 1)
  const isOn = ([step]: readonly number[]): boolean =>
    Math.abs(percent / step! - Math.round(percent / step!)) < 1e-7
  return { percent, nominal, cost: known ?? (GRIDS.find(isOn) ?? GRIDS.at(-1)!)[1] }
}

interface Search {
  /** Nominal. */
  low: number
  high: number
  times: Quoting
  most: number
  dearest?: number
  fits?(rate: BankRate): boolean
}

const MOST_ON_A_GRID = 8

/** The roundest rates within a range, from its middle where it is wide. */
export function roundRates({
  low,
  high,
  times,
  most,
  dearest = Infinity,
  fits,
}: Search): BankRate[] {
  const found: BankRate[] = []
  const [least, greatest] = [percentOf(low, times), percentOf(high, times)]
  if (!(least > -99 && greatest <= LIMITS.highestRatePercent)) return found
  for (const [step, cost] of GRIDS) {
    if (cost > dearest) break
    const count = Math.floor(greatest / step) - Math.ceil(least / step) + 1
    const first = Math.ceil(least / step) + Math.max(0, Math.floor((count - MOST_ON_A_GRID) / 2))
    for (let index = 0; index < Math.min(MOST_ON_A_GRID, count); index += 1) {
      const rate = bankRate((first + index) * step, times, cost)
      if (found.some(({ percent }) => percent === rate.percent) || fits?.(rate) === false) continue
      if (found.push(rate) === most) return found
    }
  }
  return found
}

const USUAL_STEPS = [0.25, 0.5]
const OTHER_STEPS = [0.1, 0.15, 0.2, 0.05, 0.3, 0.35, 0.4, 0.75, 1]

/** Rates a usual step away from one: quarter points, and with `isFine`, twentieths too. */
export function stepsFrom({ percent }: BankRate, times: Quoting, isFine: boolean): BankRate[] {
  return [...USUAL_STEPS, ...(isFine ? OTHER_STEPS : [])]
    .flatMap((size) => [percent - size, percent + size])
    .filter((stepped) => stepped >= 0)
    .map((stepped) => bankRate(stepped, times))
}
