import { thinOut } from './points'

/** With no more payments than this, each is wide enough to see as a step. */
export const FEW_STEPS = 24
/** A jump is at least this share of the chart's height, and this many times the changes around it. */
const JUMP = { share: 0.01, times: 5 }

export interface Stop {
  index: number
  /** The line comes to it at the height it had just before, and then goes straight up or down. */
  isStep: boolean
}

/**
 * Which rows of a table to draw: a thinned-out run of the regular ones, and every row at which a
 * column jumps, since thinning would turn that into a slope.
 */
export function stopsOf(
  columns: number[][],
  isRegular: (index: number) => boolean = () => true,
): Stop[] {
  const indexes = [...(columns[0] ?? []).keys()]
  const last = indexes.length - 1
  if (last <= FEW_STEPS) return indexes.map((index) => ({ index, isStep: index > 0 }))
  const height = columns
    .map((values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0))
    .reduce((most, value) => Math.max(most, value))
  const jumps = new Set(columns.flatMap((values) => jumpsIn(values, height * JUMP.share)))
  const regular = thinOut(
    indexes.filter((index) => index === 0 || index === last || isRegular(index)),
  )
  return [...new Set([...regular, ...jumps])]
    .sort((left, right) => left - right)
    .map((index) => ({ index, isStep: jumps.has(index) }))
}

function jumpsIn(values: number[], least: number): number[] {
  const changes = values.map((value, index) => Math.abs(value - (values[index - 1] ?? value)))
  return [...changes.keys()].filter((index) => {
    const change = changes[index]!
    if (change <= least) return false
    // One neighbor may be as large: it is the way back down, or a second lump sum.
    const around = [-2, -1, 1, 2].flatMap((away) =>
      index + away > 0 ? (changes[index + away] ?? []) : [],
    )
    return around.filter((other) => other * JUMP.times > change).length < Math.min(2, around.length)
  })
}
