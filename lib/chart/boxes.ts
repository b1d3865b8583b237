import type { Point } from './model'

export type Box = Record<'left' | 'right' | 'top' | 'bottom', number>

export function boxAround([x, y]: Point, reach: number): Box {
  return { left: x - reach, right: x + reach, top: y - reach, bottom: y + reach }
}

export function overlaps(one: Box, other: Box): boolean {
  return (
    one.left < other.right &&
    one.right > other.left &&
    one.top < other.bottom &&
    one.bottom > other.top
  )
}

/** Whether a line that runs from left to right passes through a box. */
export function crosses(line: readonly Point[], { left, right, top, bottom }: Box): boolean {
  for (let index = 1; index < line.length; index += 1) {
    const [from, to] = [line[index - 1]!, line[index]!]
    if (to[0] < left) continue
    if (from[0] > right) return false
    const slope = (to[1] - from[1]) / (to[0] - from[0])
    const enters = from[0] < left ? from[1] + slope * (left - from[0]) : from[1]
    const leaves = to[0] > right ? from[1] + slope * (right - from[0]) : to[1]
    if (Math.min(enters, leaves) < bottom && Math.max(enters, leaves) > top) return true
  }
  return false
}
