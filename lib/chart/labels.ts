import { type Box, boxAround, crosses, overlaps } from './boxes'
import type { Mark, Point } from './model'
import { type Place, placesByDot, placesByLine, placesInArea, placesOnLeader } from './places'
import { settingsOf } from './text'

/** The smallest plot that will be drawn, in its own pixels. */
export interface Scene {
  width: number
  height: number
  /** An area has a floor. A trace with no name needs no label. */
  traces: { name?: string; edge: Point[]; floor?: Point[] }[]
  marks: Mark[]
  events: Point[]
}

/** In the scene's order. A text that has no clear place is left undefined. */
export type Placing = Record<'names' | 'marks', (Place | undefined)[]>

type SceneTrace = Scene['traces'][number]

/** How many times larger than the smallest plot the largest is. */
const MOST_STRETCH = { across: 5, down: 1.6 }
const DOT_RADIUS = 5.5
/** Pixels between a text and a line: the least, and enough to show that the two are strangers. */
const ROOM = { least: 2, apart: 8, ample: 13 }

/** Marks choose first, since they make the point. If that crowds anything out, they choose last. */
export function placeLabels(scene: Scene): Placing {
  const first = placeInOrder(scene, 'marks first')
  const canSwap = scene.marks.length > 0 && scene.traces.some(({ name }) => name)
  if (!canSwap || placedCount(first) === scene.marks.length + scene.traces.length) return first
  const second = placeInOrder(scene, 'names first')
  return placedCount(second) > placedCount(first) ? second : first
}

const placedCount = ({ names, marks }: Placing): number =>
  [...names, ...marks].filter(Boolean).length

/** A scene, and what has been set in it so far. */
interface Board extends Scene {
  taken: Box[]
}

function placeInOrder(scene: Scene, order: 'marks first' | 'names first'): Placing {
  const board: Board = { ...scene, taken: [] }
  const placeMarks = (): Placing['marks'] => scene.marks.map((mark) => placeMark(board, mark))
  const early = order === 'marks first' ? placeMarks() : undefined
  const names = scene.traces.map((trace) => placeName(board, trace))
  return { names, marks: early ?? placeMarks() }
}

function placeName(board: Board, trace: SceneTrace): Place | undefined {
  const { name, edge, floor } = trace
  if (!name) return undefined
  const own = floor ? [edge, floor] : [edge]
  const others = board.traces.filter((other) => other !== trace).map((other) => other.edge)
  const dots = [...board.marks.map(({ at }) => at), ...board.events]
  const rooms = floor ? [ROOM.apart, ROOM.least] : [ROOM.ample, ROOM.apart]
  for (const block of settingsOf(name, 2)) {
    const places = floor ? placesInArea(edge, floor, block) : placesByLine(edge, block)
    for (const room of rooms) {
      const found = places.find(
        (place) =>
          avoids(place, own, floor ? room : ROOM.least) &&
          avoids(place, others, room) &&
          isFree(board, place, dots),
      )
      if (found) return take(board, found)
    }
  }
  return undefined
}

/** By its dot, and well away from any line that misses the dot. Failing that, on a leader. */
function placeMark(board: Board, { label, at, isAbove }: Mark): Place | undefined {
  const blocks = settingsOf(label, 3)
  const lines = board.traces.map(({ edge }) => edge)
  const strangers = lines.filter((line) => !crosses(line, boxAround(at, 2)))
  const isElsewhere = ([x, y]: Point): boolean => Math.hypot(x - at[0], y - at[1]) > 1
  const rivals = board.marks.map((mark) => mark.at).filter(isElsewhere)
  const dots = [...rivals, ...board.events.filter(isElsewhere)]
  const isClear = (place: Place): boolean =>
    (!isAbove || place.at[1] + place.box.bottom < at[1]) &&
    isFree(board, place, dots) &&
    !rivals.some((dot) => covers(place, dot, ROOM.ample))

  const beside = blocks
    .flatMap((block) => placesByDot(at, block))
    .find(
      (place) =>
        avoids(place, lines, ROOM.least) && avoids(place, strangers, ROOM.ample) && isClear(place),
    )
  if (beside) return take(board, beside)

  const canLeadTo = (end: Point): boolean => {
    const leader = leaderBox(at, end)
    return (
      !lines.some((line) => crosses(line, leader)) &&
      !board.taken.some((box) => overlaps(box, leader)) &&
      !dots.some((dot) => overlaps(boxAround(dot, DOT_RADIUS), leader))
    )
  }
  const led = placesOnLeader(at, blocks).find(
    (place) => isClear(place) && canLeadTo(place.at) && avoids(place, lines, ROOM.apart / 2),
  )
  if (led) board.taken.push(leaderBox(at, led.at))
  return led && take(board, led)
}

/** It starts where the dot stops hiding it in the tallest plot. */
function leaderBox([x, from]: Point, [, to]: Point): Box {
  const start = from + (Math.sign(to - from) * DOT_RADIUS) / MOST_STRETCH.down
  return { left: x - 1, right: x + 1, top: Math.min(start, to), bottom: Math.max(start, to) }
}

/**
 * All of the scene that a text covers at any size, with some room around it. Text keeps its size
 * as a plot grows, so against the scene it shrinks toward its point.
 */
function reachOf({ at: [x, y], box }: Place, room: number): Box {
  const { across, down } = MOST_STRETCH
  return {
    left: x + Math.min(box.left - room, (box.left - room) / across),
    right: x + Math.max(box.right + room, (box.right + room) / across),
    top: y + Math.min(box.top - room, (box.top - room) / down),
    bottom: y + Math.max(box.bottom + room, (box.bottom + room) / down),
  }
}

function avoids(place: Place, lines: Point[][], room: number): boolean {
  const reach = reachOf(place, room)
  return !lines.some((line) => crosses(line, reach))
}

function covers(place: Place, dot: Point, room: number): boolean {
  return overlaps(reachOf(place, room), boxAround(dot, 0))
}

/** Within the plot, which keeps it off the axes' text, and clear of dots and of what is already set. */
function isFree({ width, height, taken }: Board, place: Place, dots: Point[]): boolean {
  const { left, right, top, bottom } = reachOf(place, 0)
  if (!(left >= 0 && right <= width && top >= 0 && bottom <= height)) return false
  const reach = reachOf(place, ROOM.least)
  return (
    !taken.some((box) => overlaps(box, reach)) &&
    !dots.some((dot) => covers(place, dot, DOT_RADIUS + 1))
  )
}

function take({ taken }: Board, place: Place): Place {
  const reach = reachOf(place, ROOM.least)
  // Two texts that are side by side and close would read as one.
  taken.push({ ...reach, left: reach.left - ROOM.apart, right: reach.right + ROOM.apart })
  return place
}
