import { bars, moneyAmounts } from '../../chart/amounts'
import type { Amounts } from '../../chart/model'
import { capitalize } from '../../format/words'
import type { MinorUnits } from '../../interest/minor-units'
import { unlessNoAnswer } from '../../interest/no-answer'
import { borrow, type Borrowing, paymentSpan } from './borrowing'

/** One way to use a lump sum. */
interface Way {
  /** "finish 2 years sooner". */
  outcome: string
  saved: MinorUnits
  isChosen: boolean
}

/** Rows × lump sums. Past this, the second ledger would hold up a keystroke. */
const MOST_STEPS = 20_000

const known = new WeakMap<Borrowing, Way[] | undefined>()

/** A lump sum can shorten the loan or lower the payment. Few people know to ask for both. */
function waysOf(borrowing: Borrowing): Way[] | undefined {
  if (!known.has(borrowing))
    known.set(borrowing, hasChoice(borrowing) ? bothWays(borrowing) : undefined)
  return known.get(borrowing)
}

function hasChoice({ inputs, loan, changes }: Borrowing): boolean {
  return (
    inputs.solve === 'payment' &&
    inputs.repayment !== 'flat' &&
    changes.lumps.length > 0 &&
    changes.lumps.length * loan.count <= MOST_STEPS
  )
}

function bothWays(borrowing: Borrowing): Way[] | undefined {
  const { inputs, loan, changes, scheduled, format, money } = borrowing
  const [shorter, lower] = (['shorten', 'lower'] as const).map((afterLump) =>
    afterLump === inputs.afterLump
      ? borrowing.repayment
      : unlessNoAnswer(() => borrow({ ...inputs, afterLump, format }).repayment),
  )
  const lowered = lower?.resets.findLast(({ from }) =>
    changes.lumps.some(({ at }) => at === from - 1),
  )
  const fewer = scheduled.rows.length - (shorter?.rows.length ?? Infinity)
  if (!shorter || !lower || !lowered || fewer <= 0) return undefined
  return [
    {
      outcome: `finish ${paymentSpan({ loan, format, count: fewer })} sooner`,
      saved: scheduled.interest - shorter.interest,
      isChosen: inputs.afterLump === 'shorten',
    },
    {
      outcome: `cut the payment to ${money.text(lowered.payment)}`,
      saved: scheduled.interest - lower.interest,
      isChosen: inputs.afterLump === 'lower',
    },
  ]
}

export function otherWayNote(borrowing: Borrowing): string | undefined {
  const other = waysOf(borrowing)?.find(({ isChosen, saved }) => !isChosen && saved > 0n)
  return (
    other &&
    `Or you could ${other.outcome}, which would save ${borrowing.money.text(other.saved)} of interest. Tell your lender which you want.`
  )
}

export function lumpBars(borrowing: Borrowing): Amounts | undefined {
  const { format, money } = borrowing
  const amounts = waysOf(borrowing)?.map(({ outcome, saved, isChosen }) =>
    moneyAmounts(format)(capitalize(outcome), money.amount(saved), isChosen ? 'accent' : 'muted'),
  )
  return amounts && { ...bars('Interest saved, each way', amounts), isTitled: true }
}
