// One way of reading a statement, and how far its balances bear it out.

import type { Mention } from '../layout/mentions'
import type { Part } from '../layout/parts'
import type { Section } from '../layout/sections'
import { checkDays, dailyRows, followBalances, type Followed, strayEnds } from './balances'
import type { DatedRow, Dating } from './dating'
import type { Ends } from './ends'
import { balanceOf, type Convention, type Move, sumOfMoves } from './signs'

/** One way to read a part. */
export interface Trial {
  part: Part
  dating: Dating
  isCard: boolean
  /** All of them, and those that are taken for entries. */
  sections: Section<DatedRow>[]
  taken: Section<DatedRow>[]
  convention: Convention
  moves: Move[]
  ends: Ends
  /** The moves whose signs were chosen to make the sum come out. */
  turned: Move[]
}

export interface Balanced extends Followed {
  trial: Trial
  closing?: bigint
  /** Whether each end is printed. */
  hasOpening: boolean
  hasClosing: boolean
  /** The rows take a printed opening balance to a printed closing one. */
  addsUp: boolean
  /** A table of daily balances has every day on which the balance moved. Otherwise, a row on a day that it lacks. */
  isEveryDayPrinted: boolean
  unlisted?: DatedRow
}

const valuesOf = (mentions: Mention[], convention: Convention): bigint[] => [
  ...new Set(mentions.map(({ money }) => balanceOf(money, convention))),
]

type Ended = Followed & Pick<Balanced, 'closing' | 'addsUp'>

/** From whichever opening balance the rows take to a closing one, or else bear out best. */
function betweenEnds({ ends, convention, moves }: Trial): Ended {
  const [openings, closings] = [
    valuesOf(ends.openings, convention),
    valuesOf(ends.closings, convention),
  ]
  const tried = (openings.length > 0 ? openings : [undefined]).map((printed) => {
    const followed = followBalances(moves, convention, printed)
    const moved = sumOfMoves(followed.moves)
    const reached = closings.find((closing) => closing - moved === followed.opening)
    const closing = reached ?? closings[0]
    const opening = followed.opening ?? (closing === undefined ? undefined : closing - moved)
    return { ...followed, opening, closing, addsUp: reached !== undefined && printed !== undefined }
  })
  const whole = tried.find(({ addsUp, breaks }) => addsUp && breaks.length === 0)
  return (
    whole ?? tried.reduce((one, other) => (other.breaks.length < one.breaks.length ? other : one))
  )
}

/** The quick half of an audit, which is enough to rank readings. */
export function balanced(trial: Trial): Balanced {
  const { ends, convention, sections } = trial
  const listed = betweenEnds(trial)
  const days = checkDays(
    listed.opening === undefined ? [] : dailyRows(sections),
    listed,
    convention,
  )
  const isEveryDayPrinted = days.met > 0 && !days.unlisted
  return {
    ...listed,
    trial,
    hasOpening: ends.openings.length > 0,
    hasClosing: ends.closings.length > 0,
    breaks: [...strayEnds(listed, convention), ...listed.breaks, ...days.breaks],
    met: listed.met + days.met,
    isEveryDay: listed.isEveryDay || isEveryDayPrinted,
    isEveryDayPrinted,
    unlisted: days.unlisted,
  }
}
