import { magnitude } from '../../interest/minor-units'
import { isBalanceClaim } from './claims'
import { type Figures, inOrder, type Way, waysFor } from './ways'

/** The balances that stand above or below a table. */
export interface Edges {
  opening?: bigint
  closing?: bigint
}

export interface Posting<Row> {
  row: Row
  /** Signed, so that they raise the balance. */
  amount: bigint
  interest: bigint
}

/** What comes of reading a table in one way. */
export interface Followed<Row> {
  way: Way
  postings: Posting<Row>[]
  /** The rows that were taken for what they claim to be. */
  summaries: Row[]
  /** Each balance that is stated, with how many postings come before it. */
  stops: { row?: Row; balance: bigint; expected?: bigint; after: number }[]
  /** From one balance to the next, where anything moved. */
  steps: number
  agreeing: number
  /** Taken for a balance, though it could be a shop and nothing settles it. */
  unsettled?: Row
}

/** The sums that a line of totals might print: the net, the money out, and the money in. */
export function totalsOf(rows: Figures[]): bigint[] {
  let [into, out] = [0n, 0n]
  for (const { amount } of rows) {
    if (amount < 0n) out -= amount
    else into += amount
  }
  return [magnitude(into - out), out, into]
}

interface Place {
  known?: bigint
  isBeforeEntries: boolean
  isAfterEntries: boolean
  /** A balance outside the table already stands at this end of it. */
  isEnclosed: boolean
  totals(): bigint[]
}

/** Whether a row is what it claims to be. A name never outranks the balances. */
function upholdsClaim(row: Figures, way: Way, place: Place): boolean | 'unsettled' {
  const { amount, balance, claim } = row
  const { known, isBeforeEntries, isAfterEntries } = place
  const isAtEnd = isBeforeEntries || isAfterEntries
  if (amount === 0n) return true
  if (balance !== undefined) {
    if (known !== undefined)
      return (
        magnitude(balance - known) !== magnitude(amount) ||
        (balance === amount && known === 0n && isBeforeEntries)
      )
    return (
      claim!.to === 'canceled' ||
      (isBalanceClaim(claim) && magnitude(amount) === magnitude(balance))
    )
  }
  if (way.ignoresNames && (claim!.isAlsoName || !isAtEnd)) return false
  if (!claim!.isAlsoName) return true
  if (claim!.to === 'pending') return isAfterEntries
  if (claim!.to === 'total') return isAtEnd && place.totals().includes(magnitude(amount))
  if (known === amount) return true
  return isAtEnd && !place.isEnclosed && amount > 0n && 'unsettled'
}

/** Of the balances on one day's rows, the one that no other row starts from. */
function dayEnds(rows: Figures[], { direction }: Way): (bigint | undefined)[] {
  const ends = Array<bigint | undefined>(rows.length).fill(undefined)
  for (let from = 0, to = 1; from < rows.length; from = to, to += 1) {
    while (rows[to]?.day === rows[from]!.day) to += 1
    const day = rows.slice(from, to).filter(({ balance }) => balance !== undefined)
    const starts = new Set(day.map(({ balance, amount }) => balance! - BigInt(direction) * amount))
    const [end, other] = new Set(
      day.map(({ balance }) => balance!).filter((own) => !starts.has(own)),
    )
    // With two such, a row is missing, and the day is left as it stands to show that.
    if (other === undefined) ends[to - 1] = end ?? day.at(-1)?.balance
    else for (let at = from; at < to; at += 1) ends[at] = rows[at]!.balance
  }
  return ends
}

/** Reads the rows from the oldest, and sets each stated balance against those before it. */
function follow<Row extends Figures>(given: Row[], way: Way, edges: Edges): Followed<Row> {
  const rows = inOrder(given, way)
  const found: Followed<Row> = {
    way,
    postings: [],
    summaries: [],
    stops: [],
    steps: 0,
    agreeing: 0,
  }
  const isPlain = ({ claim }: Row): boolean => !claim
  const [first, last] = [rows.findIndex(isPlain), rows.findLastIndex(isPlain)]
  const ends = way.balanceIs === 'of-day' ? dayEnds(rows, way) : undefined
  let totals: bigint[] | undefined
  let known: bigint | undefined
  let hasMoved = false

  const stop = (balance?: bigint, row?: Row): void => {
    if (balance === undefined) return
    // A step in which nothing moves would agree with any column that stands still.
    if (known !== undefined && (hasMoved || balance !== known)) {
      found.steps += 1
      found.agreeing += Number(balance === known)
    }
    found.stops.push({ row, balance, expected: known, after: found.postings.length })
    ;[known, hasMoved] = [balance, false]
  }
  const post = (row: Row): void => {
    const isDown = way.direction === 0 ? (row.balance ?? known!) < known! : way.direction < 0
    const amount = isDown ? -row.amount : row.amount
    const interest = way.interestSign < 0 ? -row.interest : row.interest
    found.postings.push({ row, amount, interest })
    hasMoved ||= amount + interest !== 0n
    if (known !== undefined) known += amount + interest
  }

  stop(edges.opening)
  rows.forEach((row, index) => {
    const upheld =
      row.claim &&
      upholdsClaim(row, way, {
        known,
        isBeforeEntries: index < first,
        isAfterEntries: index > last,
        isEnclosed: edges[index < first ? 'opening' : 'closing'] !== undefined,
        totals: () => (totals ??= first === last ? [] : totalsOf(rows.filter(isPlain))),
      })
    if (upheld) {
      found.summaries.push(row)
      if (upheld === 'unsettled') found.unsettled = row
      if (isBalanceClaim(row.claim)) stop(row.balance ?? row.amount, row)
      return
    }
    if (way.balanceIs === 'before') stop(row.balance, row)
    post(row)
    if (way.balanceIs !== 'before') stop(ends ? ends[index] : row.balance, row)
  })
  stop(edges.closing)
  return found
}

/** The share of steps that agree. One step can agree by chance, which is too little to turn every sign on. */
export function shareOf({ way, steps, agreeing, stops }: Followed<Figures>): number {
  const isRunning = stops.some(({ row }) => row?.balance !== undefined && !row.claim)
  return steps === 0 || (steps === 1 && isRunning && way.direction < 0) ? 0 : agreeing / steps
}

/** The first reading that the figures prove whole; or the best that they mostly do; or else the plainest. */
export function bestReading<Row extends Figures>(
  rows: Row[],
  edges: Edges[] = [{}],
): Followed<Row> {
  let plainest: Followed<Row> | undefined
  let best: Followed<Row> | undefined
  for (const way of waysFor(rows))
    for (const ends of edges) {
      const found = follow(rows, way, ends)
      if (shareOf(found) === 1) return found
      plainest ??= found
      if (shareOf(found) > (best ? shareOf(best) : 0.5)) best = found
    }
  return best ?? plainest!
}
