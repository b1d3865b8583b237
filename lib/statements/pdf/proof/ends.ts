// Which of the balances that are printed could be the opening one, and which the closing one.

import type { Mention } from '../layout/mentions'
import type { Dating } from './dating'
import { dayNear } from './period'
import type { Move } from './signs'

export interface Ends {
  openings: Mention[]
  closings: Mention[]
}

const MOST_ENDS = 8

/** Those that are named as such. Only where there are none, those that are known by their date or their place. */
export function endsOf(mentions: Mention[], moves: Move[], { order, period }: Dating): Ends {
  const [top, foot] = [moves[0]?.row, moves.at(-1)?.row]
  const isNewestFirst = Boolean(
    top && foot && top.booked > foot.booked && moves[0]!.section === moves.at(-1)!.section,
  )
  const days = moves.map(({ row }) => row.booked)
  const [first, last] = [
    Math.min(...days, period.last ?? Infinity),
    Math.max(...days, period.first ?? -Infinity),
  ]
  const endOf = ({ name, date, line }: Mention): 'opening' | 'closing' | undefined => {
    if (name === 'due') return 'closing'
    const day =
      name === 'balance' && Number.isFinite(first + last)
        ? dayNear(date?.[order], first, last)
        : undefined
    if (day !== undefined && (day < first || day > last || first < last))
      return day <= first ? 'opening' : day >= last ? 'closing' : undefined
    if (top && line.at < top.line.at) return isNewestFirst ? 'closing' : 'opening'
    return foot && line.at > foot.line.at ? (isNewestFirst ? 'opening' : 'closing') : undefined
  }
  const of = (end: 'opening' | 'closing'): Mention[] => {
    const named = mentions.filter(({ name }) => name === end)
    const placed = mentions.filter(
      (own) => own.name !== 'opening' && own.name !== 'closing' && endOf(own) === end,
    )
    // A later page's "brought forward" would hide a page that was missed.
    const carried = placed
      .filter(({ name }) => name === 'carried')
      .at((end === 'opening') === isNewestFirst ? -1 : 0)
    const all =
      named.length > 0 ? named : placed.filter((own) => own.name !== 'carried' || own === carried)
    return [...all.slice(0, MOST_ENDS), ...all.slice(MOST_ENDS).slice(-MOST_ENDS)]
  }
  return { openings: of('opening'), closings: of('closing') }
}
