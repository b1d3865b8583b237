// Correct banks of every practice that the check knows, worked in whole numbers and with none of the
// site's arithmetic. `draw-bank.ts` draws their terms.
import { plain } from './made-up-account'

export interface BankTerms {
  kind: 'savings' | 'loan'
  /** Days since 1970. `end` is the day after the last. */
  start: number
  end: number
  opening: bigint
  moves: { day: number; cents: bigint }[]
  /** Hundredths of a percent, by the first day on which each applies. The first is `start`. */
  rates: [day: number, rate: number][]
  count: 'act-365' | 'act-act' | 'act-360' | 'act-365.25' | '30e-360' | 'twelfths'
  /** The last day of each period. */
  closes: number[]
  /** Interest is posted on the day after a period, and not on its last. */
  postsNextDay?: boolean
  compoundsDaily?: boolean
  earnsNextDay?: boolean
  rounding?: 'daily' | 'down' | 'carry'
  /** In thousandths of a percent. */
  tax?: { share: number; hasRow: boolean }
  tier?: { from: bigint; rate: number; isBanded: boolean }
  /** One payment, by its position, is out by this share. */
  slip?: { at: number; share: number }
}

const FINE = 10n ** 30n
export const dateOf = (day: number): Date => new Date(day * 86_400_000)
const iso = (day: number): string => dateOf(day).toISOString().slice(0, 10)
const nearest = (top: bigint, bottom: bigint): bigint => (2n * top + bottom) / (2n * bottom)

function thirtyE(day: number): number {
  const date = dateOf(day)
  return 360 * date.getUTCFullYear() + 30 * date.getUTCMonth() + Math.min(30, date.getUTCDate())
}

/** A day's share of a year, as a fraction. */
function shareOf({ count }: BankTerms, day: number, periodDays: number): [bigint, bigint] {
  if (count === 'twelfths') return [BigInt(Math.round(periodDays / 30.4)), BigInt(12 * periodDays)]
  if (count === '30e-360') return [BigInt(thirtyE(day + 1) - thirtyE(day)), 360n]
  if (count === 'act-365.25') return [4n, 1461n]
  const isLeap = count === 'act-act' && dateOf(day).getUTCFullYear() % 4 === 0
  return [1n, count === 'act-360' ? 360n : isLeap ? 366n : 365n]
}

/** The part of a balance at the base rate, and the part at the tier's. */
function slices({ tier }: BankTerms, balance: bigint): [bigint, bigint] {
  if (!tier || balance < tier.from) return [balance, 0n]
  return tier.isBanded ? [tier.from, balance - tier.from] : [0n, balance]
}

/** What some days' balances earn, in `FINE` parts of a cent. */
function accrue(terms: BankTerms, from: number, balances: bigint[]): bigint {
  const { rates, tier, compoundsDaily, rounding } = terms
  let [lower, upper] = [0n, 0n]
  for (const [index, balance] of balances.entries()) {
    const [top, bottom] = shareOf(terms, from + index, balances.length)
    const earned = (fine: bigint, rate: number): bigint =>
      (fine * BigInt(rate) * top) / (bottom * 10_000n)
    const rate = rates.findLast(([day]) => day <= from + index)![1]
    const [below, above] = slices(terms, balance)
    const lowerRate = tier && !tier.isBanded && above > 0n ? tier.rate : rate
    const high = earned(
      above * FINE + (compoundsDaily ? upper : 0n),
      tier?.isBanded ? tier.rate : lowerRate,
    )
    const whole = high + earned(below * FINE + (compoundsDaily ? lower : 0n), lowerRate)
    lower += (rounding === 'daily' ? nearest(whole, FINE) * FINE : whole) - high
    upper += high
  }
  // The divisions drop dust, which must not take an exact cent below itself.
  return lower + upper + 1000n
}

/** Its statement, as a CSV file with a running balance. */
export function statementOf(terms: BankTerms): string {
  const { kind, start, moves, closes, rounding, tax, slip } = terms
  const sign = kind === 'loan' ? -1n : 1n
  let [balance, carried] = [terms.opening, 0n]
  const lines = [
    'Date,Description,Amount,Balance',
    `${iso(start)},Opening balance,,${plain(sign * balance)}`,
  ]
  const post = (day: number, label: string, cents: bigint): number =>
    lines.push(`${iso(day)},${label},${plain(sign * cents)},${plain(sign * (balance += cents))}`)
  for (const [at, close] of closes.entries()) {
    const from = at === 0 ? start : closes[at - 1]! + 1
    const balances = Array.from({ length: close - from + 1 }, (_, index) => {
      const before = balance
      for (const { day, cents } of moves.filter(({ day }) => day === from + index))
        post(day, kind === 'loan' ? 'Repayment' : 'Transfer', cents)
      return terms.earnsNextDay ? before : balance
    })
    const held = terms.count === 'twelfths' ? balances.map(() => balances[0]!) : balances
    const fine = accrue(terms, from, held) + carried
    const due = rounding === 'down' || rounding === 'carry' ? fine / FINE : nearest(fine, FINE)
    if (rounding === 'carry') carried = fine % FINE
    const gross = slip?.at === at ? BigInt(Math.round(Number(due) * (1 + slip.share))) : due
    const taken = tax ? nearest(gross * BigInt(tax.share), 100_000n) : 0n
    const day = close + Number(Boolean(terms.postsNextDay))
    post(
      day,
      kind === 'loan' ? 'Interest charged' : 'Interest paid',
      tax?.hasRow ? gross : gross - taken,
    )
    if (tax?.hasRow) post(day, 'Withholding tax', -taken)
  }
  return lines.join('\n')
}
