import type { Box } from './boxes'
import type { Point } from './model'
import { heightAt } from './points'
import type { TextBlock } from './text'

export type Anchor = 'start' | 'middle' | 'end'

/** How much of a text lies to the left of where it is anchored. */
export const SHARE_BEFORE: Record<Anchor, number> = { start: 0, middle: 0.5, end: 1 }

/** Somewhere a text could go. The point moves as the plot is stretched, and the box only follows it. */
export interface Place {
  at: Point
  /** From the point. */
  box: Box
  anchor: Anchor
  lines: string[]
}

/** A direction from a point, and the gap to leave: -5 across is "ending 5 pixels to the left". */
type Gap = [across: number, down: number]

function placeBy(at: Point, [across, down]: Gap, { lines, width, height }: TextBlock): Place {
  const anchor = across < 0 ? 'end' : across > 0 ? 'start' : 'middle'
  const left = across - width * SHARE_BEFORE[anchor]
  const top = down + (height * (Math.sign(down) - 1)) / 2
  return { at, anchor, lines, box: { left, right: left + width, top, bottom: top + height } }
}

const BY_A_DOT: Gap[] = [
  [0, -8],
  [-5, -6],
  [5, -6],
  [9, 0],
  [-9, 0],
  [0, 8],
  [-5, 6],
  [5, 6],
]

export function placesByDot(dot: Point, block: TextBlock): Place[] {
  return BY_A_DOT.map((gap) => placeBy(dot, gap, block))
}

const LEADER_LENGTHS = [16, 24, 34, 46, 60, 76, 94, 114, 136, 160]

/** Straight above or below a dot, nearest first. A leader will run from the dot to the point. */
export function placesOnLeader([x, y]: Point, blocks: TextBlock[]): Place[] {
  return LEADER_LENGTHS.flatMap((length) =>
    [-1, 1].flatMap((way) =>
      blocks.flatMap((block) =>
        [0, -0.1, 0.1].map((across) => placeBy([x, y + way * length], [across, way], block)),
      ),
    ),
  )
}

const STATIONS = 20
const BY_A_LINE: Gap[] = [
  [-3, -3],
  [3, -3],
  [3, 3],
  [-3, 3],
]

/** Each has a corner at the line. The far end comes first, since that is where lines part. */
export function placesByLine(line: Point[], block: TextBlock): Place[] {
  return stationsAlong(line, 0).flatMap((at) => BY_A_LINE.map((gap) => placeBy(at, gap, block)))
}

/** Each is centered between an area's edge and its floor: deepest first, and then most central. */
export function placesInArea(edge: Point[], floor: Point[], block: TextBlock): Place[] {
  const columns = [4, 10]
    .flatMap((inset) => stationsAlong(edge, block.width / 2 + inset))
    .map(([x, y], index) => {
      const depth = (heightAt(floor, x) ?? y) - y
      const fromMiddle = Math.abs((index % (STATIONS + 1)) - STATIONS / 2)
      return { x, y, depth, worth: Math.abs(depth) - fromMiddle }
    })
    .filter(({ depth }) => Math.abs(depth) > block.height)
    .sort((left, right) => right.worth - left.worth)
  return columns.flatMap(({ x, y, depth }) =>
    [0.5, 0.7, 0.3, 0.85].map((share) => placeBy([x, y + depth * share], [0, 0], block)),
  )
}

/** Evenly spaced points of a line, from right to left. */
function stationsAlong(line: Point[], inset: number): Point[] {
  const [start, end] = [line[0]![0] + inset, line.at(-1)![0] - inset]
  if (start > end) return []
  return Array.from({ length: STATIONS + 1 }, (_, step): Point => {
    const x = Math.max(start, end - ((end - start) * step) / STATIONS)
    return [x, heightAt(line, x) ?? NaN]
  })
}
