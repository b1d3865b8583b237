import { ANY_CARRY, type Carry, changeDayIn, meetAt, type Payment } from './payments'
import type { Costed } from './practices'
import { type BankRate, QUOTABLE, type Quoting, roundRates, stepsFrom } from './round-rates'

export interface Spell {
  from: number
  rate: BankRate
}

/** The rates behind some payments, in order, and how many of the payments they leave unexplained. */
export type History = Costed<{ spells: Spell[]; slips: number }>

export const COSTS = { change: 2, changeDay: 5, slip: 16 }

interface Terms {
  times: Quoting
  /** The rates that the visitor gave. If they are the same, the rate never changed. */
  first?: BankRate
  latest?: BankRate
  /** A history that costs more is of no interest. */
  bound: number
}

/** A history so far, from its last spell back. */
interface Path {
  spell: Spell & { before?: Path['spell'] }
  cost: number
  met: number
  slips: number
  carry: Carry
}

/** Past some 150 changes or slips, the payments are noise, and no more rates are tried for them. */
const HOPELESS = 2400
const MOST_PATHS = 8
const MOST_RATES = 4
const SHORTEST_SPELL = 25
/** One odd payment between two at one rate is a slip, and not two changes. */
const SHORTEST_DETOUR = 45

/** The roundest rate for a payment together with as many of those after it as one rate can give. */
function runRates(payments: Payment[], at: number, times: Quoting): BankRate[] {
  let { low, high } = payments[at]!
  const ranges = [{ low, high, end: at + 1 }]
  for (const next of payments.slice(at + 1, at + 24)) {
    ;[low, high] = [Math.max(low, next.low), Math.min(high, next.high)]
    if (low > high) break
    ranges.push({ low, high, end: at + ranges.length + 1 })
  }
  // The last of them may have a change in it that narrows the range, and hides the true rate.
  return ranges.slice(-2).flatMap((range) => {
    const run = payments.slice(at, range.end)
    const fits = ({ nominal }: BankRate): boolean =>
      run.every((payment) => meetAt(payment, nominal))
    return roundRates({ ...range, times, most: 1, fits })
  })
}

/** For each payment, the rates that it suggests. */
function suggestions(payments: Payment[], times: Quoting): (at: number) => BankRate[] {
  const known: BankRate[][] = []
  return (at) => {
    const payment = payments[at]
    if (!payment) return []
    const fits = ({ nominal }: BankRate): boolean => Boolean(meetAt(payment, nominal))
    return (known[at] ??= [
      ...roundRates({
        low: payment.low,
        high: payment.high,
        times,
        most: MOST_RATES,
        dearest: QUOTABLE,
        fits,
      }),
      ...runRates(payments, at, times),
    ])
  }
}

/** Each rate once, as it first comes. */
const distinct = (rates: BankRate[]): BankRate[] =>
  rates.filter(({ percent }, at) => rates.findIndex((rate) => rate.percent === percent) === at)

/** The path with a change to another rate, at the start of a payment's period or within it, if that gives the payment. */
function changed(path: Path, payment: Payment, rate: BankRate): Path | undefined {
  const { spell } = path
  const { from: start } = payment.accrual
  const isAtStart = start > spell.from && meetAt(payment, rate.nominal, path.carry)
  const from = isAtStart
    ? start
    : changeDayIn(payment, spell.rate.nominal, rate.nominal, path.carry)
  if (from === undefined) return undefined
  const isReturn = spell.before && Math.abs(spell.before.rate.percent - rate.percent) < 0.03
  const detour = Math.max(SHORTEST_DETOUR, isAtStart ? payment.accrual.to - start + 5 : 0)
  if (spell.before && from - spell.from < (isReturn ? detour : SHORTEST_SPELL)) return undefined
  return {
    spell: { from, rate, before: spell },
    cost: path.cost + rate.cost + COSTS.change + (isAtStart ? 0 : COSTS.changeDay),
    met: path.met + 1,
    slips: path.slips,
    carry: ANY_CARRY,
  }
}

/** The cheapest few at each rate: of those that explain everything so far, and of those that do not. */
function cheapest(paths: Path[], bound: number): Path[] {
  const sorted = paths
    .filter(({ cost }) => cost <= bound)
    .sort((left, right) => left.cost - right.cost)
  return [true, false].flatMap((isWhole) => {
    const seen = new Set<number>()
    return sorted.filter(
      ({ slips, spell }) =>
        (slips === 0) === isWhole &&
        seen.size < MOST_PATHS &&
        !seen.has(spell.rate.percent) &&
        seen.add(spell.rate.percent),
    )
  })
}

function historyOf({ spell, cost, slips }: Path): History {
  const spells: Spell[] = []
  for (let own: Path['spell'] | undefined = spell; own; own = own.before)
    spells.push({ from: own.from, rate: own.rate })
  return { spells: spells.reverse(), cost, slips }
}

/**
 * The simplest histories of rates for some payments, the cheapest first. Any payment can be met by
 * inventing a rate, so each rate has its cost, and so has each payment that is left unexplained.
 */
export function fitHistories(
  payments: Payment[],
  { times, first, latest, bound }: Terms,
): History[] {
  const suggested = suggestions(payments, times)
  const isFixed = first && first.percent === latest?.percent
  const opening = first
    ? [first]
    : distinct(
        [0, 1, 2].flatMap(suggested).concat(
          suggested(1)
            .slice(0, 2)
            .flatMap((rate) => stepsFrom(rate, times, false)),
        ),
      )
  let paths = opening.map((rate): Path => ({
    spell: { from: payments[0]!.accrual.from, rate },
    cost: rate.cost,
    met: 0,
    slips: 0,
    carry: ANY_CARRY,
  }))
  for (const [at, payment] of payments.entries()) {
    const onward = (path: Path): Path[] => {
      const { rate } = path.spell
      const carry = meetAt(payment, rate.nominal, path.carry)
      if (carry) return [{ ...path, met: path.met + 1, carry }]
      const slipped = {
        ...path,
        cost: path.cost + COSTS.slip,
        slips: path.slips + 1,
        carry: ANY_CARRY,
      }
      if (isFixed || path.cost + COSTS.change > Math.min(bound, HOPELESS)) return [slipped]
      const isLong = payment.accrual.balances.length > 1
      const steps = isLong && path.slips < 3 ? stepsFrom(rate, times, at + 1 < payments.length) : []
      const others = distinct([
        ...(latest ? [latest] : []),
        ...suggested(at),
        ...suggested(at + 1),
        ...steps,
      ])
      return [
        slipped,
        ...others.flatMap(
          (other) => (other.percent !== rate.percent && changed(path, payment, other)) || [],
        ),
      ]
    }
    paths = cheapest(paths.flatMap(onward), bound)
  }
  const isAsTold = ({ spell }: Path): boolean => !latest || spell.rate.percent === latest.percent
  return paths
    .filter(({ met }) => met > 0 || first)
    .map((path) => (isAsTold(path) ? path : { ...path, cost: path.cost + COSTS.slip }))
    .sort((left, right) => left.cost - right.cost)
    .map(historyOf)
}

/** Roughly what a history will cost, from one pass that keeps a rate for as long as it fits. It gives up past `bound`. */
export function roughCost(
  paymentAt: (at: number) => Payment | undefined,
  { times, first, bound }: Terms,
): number {
  let [rate, cost] = [first, 0]
  let carry: Carry | undefined
  let next = paymentAt(0)
  for (let at = 1; next && cost <= bound; at += 1) {
    const payment: Payment = next
    next = paymentAt(at)
    carry = rate && meetAt(payment, rate.nominal, carry)
    if (carry) continue
    const after = next
    const roundest = (run: Payment[], dearest: number): BankRate | undefined => {
      const [low, high] = [
        Math.max(...run.map((own) => own.low)),
        Math.min(...run.map((own) => own.high)),
      ]
      const fits = ({ nominal }: BankRate): boolean => run.every((own) => meetAt(own, nominal))
      return low > high ? undefined : roundRates({ low, high, times, most: 1, dearest, fits })[0]
    }
    const found =
      (after && roundest([payment, after], Infinity)) ??
      roundest([payment], rate || after ? QUOTABLE : Infinity)
    const isSlip = !found || (rate && after && meetAt(after, rate.nominal))
    cost += isSlip ? COSTS.slip : found.cost + (rate ? COSTS.change : 0)
    if (!isSlip) [rate, carry] = [found, meetAt(payment, found.nominal)]
  }
  return cost
}
