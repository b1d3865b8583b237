import { present } from '../../format/words'
import { Decimal } from '../../interest/decimal'
import { total, magnitude } from '../../interest/minor-units'
import { type Note, note } from '../notes'
import { inferred, type Known, type Proof, stated, type Statement } from '../statement'
import { type Followed, type Posting, shareOf, totalsOf } from './follow'
import type { TableRow } from './rows'
import { PLACES } from './ways'

export const fromUnits = (units: bigint): Decimal => new Decimal(`${units}e-${PLACES}`)

const movedBy = (postings: Posting<TableRow>[]): bigint =>
  total(postings.map(({ amount, interest }) => amount + interest))

/** Every line of totals that has one figure prints one of the sums. */
function totalsHold({ summaries, postings }: Followed<TableRow>): boolean {
  const sums = totalsOf(postings.map(({ row }) => row))
  const printed = summaries.filter(({ claim, amount }) => claim!.to === 'total' && amount !== 0n)
  return printed.every(({ amount }) => sums.includes(magnitude(amount)))
}

function proofOf(reading: Followed<TableRow>): Proof {
  const { stops, postings, way } = reading
  if (shareOf(reading) < 1) return 'none'
  const isOneDay = (from: number, to: number): boolean =>
    postings.slice(from, to).every(({ row }) => row.day === postings[from]!.row.day)
  const afters = [0, ...stops.map(({ after }) => after)]
  const unchecked = postings.length - afters.at(-1)!
  const isEveryStep = afters.slice(1).every((after, index) => isOneDay(afters[index]!, after))
  if (isEveryStep && unchecked <= Number(way.balanceIs === 'before')) return 'balances'
  // Entries that come to nothing would add up with every sign turned, too.
  const isEnclosed = afters[1] === 0 && unchecked === 0 && movedBy(postings) !== 0n
  return isEnclosed && totalsHold(reading) ? 'totals' : 'none'
}

function warningOf(reading: Followed<TableRow>): Note | undefined {
  const { stops, postings, way, steps } = reading
  const broken = stops.find(
    ({ balance, expected }) => expected !== undefined && expected !== balance,
  )
  if (broken) {
    const [ours, theirs] = [fromUnits(broken.expected!), fromUnits(broken.balance)]
    return broken.row
      ? note('broken-balance', broken.row.line, ours, theirs)
      : note('unaccounted', ours.minus(theirs).abs())
  }
  const bare = postings.filter(({ row }) => row.balance === undefined)
  const unchecked = postings.slice(stops.at(-1)?.after)
  const isOdd = steps > 0 && bare.length < postings.length && bare.length === unchecked.length
  return isOdd && way.balanceIs === 'after' && bare[0]
    ? note('unchecked-row', bare[0].row.line, fromUnits(bare[0].amount))
    : undefined
}

/** The balances that a reading gives, how far they prove it, and where they fail to. */
export function balancesOf(
  reading: Followed<TableRow>,
): Pick<Statement, 'opening' | 'closing' | 'proof' | 'notes'> {
  const { stops, postings, way, unsettled } = reading
  const [first, last] = [stops[0], stops.at(-1)]
  const known = (balance: bigint, between: Posting<TableRow>[], sign: bigint): Known<Decimal> =>
    (between.length === 0 ? stated : inferred)(fromUnits(balance + sign * movedBy(between)))
  const proof = proofOf(reading)
  return {
    opening: first && known(first.balance, postings.slice(0, first.after), -1n),
    closing: last && known(last.balance, postings.slice(last.after), 1n),
    proof,
    notes: present([
      warningOf(reading),
      unsettled && proof === 'none' && note('balance-or-entry', unsettled.line),
      way.balanceIs === 'before' && note('balance-before'),
    ]),
  }
}
