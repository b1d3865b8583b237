import type { Point, Tone } from './model'

/** Text set by a point of the plot. The point is in percent, and its drop below it in pixels. */
export interface Label {
  at: Point
  drop: number
  anchor: 'start' | 'middle' | 'end'
  lines: string[]
  tone?: Tone
}

/**
 * The smallest plot that is drawn, in pixels. Text keeps its size as a plot grows, and so covers
 * less of it: labels that are clear of each other here are clear at every width.
 */
const SMALLEST = { width: 240, height: 190 }
export const LINE_HEIGHT = 15
export const CHARACTER_WIDTH = 6.4
const GAP = 7

type Place = Pick<Label, 'at' | 'drop' | 'anchor'>

export interface WantedLabel extends Pick<Label, 'lines' | 'tone'> {
  /** Best first. */
  places: Place[]
}

/** Above and below a point, reaching either way from it. */
export function placesAround(at: Point, lineCount = 1): Place[] {
  const rise = GAP + (lineCount * LINE_HEIGHT) / 2
  return [-rise, rise].flatMap((drop): Place[] => [
    { at, drop, anchor: 'end' },
    { at, drop, anchor: 'start' },
    { at, drop, anchor: 'middle' },
  ])
}

/** Beside a marked point if there is room, or else further and further above it. */
export function placesForMark([x, y]: Point, lineCount: number): Place[] {
  const raised = [12, 24, 36, 48, 60].flatMap((rise) =>
    placesAround([x, y - rise], lineCount).slice(0, 3),
  )
  return [...placesAround([x, y], lineCount), ...raised]
}

/** One-letter names go just past the ends of their lines, in the lines' own order. */
export function placesPastEnds(ends: Point[]): Place[] {
  const room = (LINE_HEIGHT * 100) / SMALLEST.height
  const placed: Point[] = []
  const order = [...ends.keys()].sort((left, right) => ends[left]![1] - ends[right]![1])
  for (const index of order) {
    const [x, y] = ends[index]!
    const above = placed
      .filter((other) => Math.abs(other[0] - x - 1) < 6)
      .map((other) => other[1] + room)
    placed[index] = [x + 1, Number(Math.max(y, ...above).toFixed(2))]
  }
  return placed.map((at) => ({ at, drop: 0, anchor: 'start' }))
}

export function placeCenteredOn(at: Point): Place {
  return { at, drop: 0, anchor: 'middle' }
}

type Box = Record<'left' | 'right' | 'top' | 'bottom', number>

const inPixels = ([x, y]: Point): Point => [(x * SMALLEST.width) / 100, (y * SMALLEST.height) / 100]

function boxOf({ at, drop, anchor, lines }: Label): Box {
  const [x, y] = inPixels(at)
  const width = Math.max(...lines.map(({ length }) => length)) * CHARACTER_WIDTH
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor]
  const top = y + drop - (lines.length * LINE_HEIGHT) / 2
  return { left, right: left + width, top, bottom: top + lines.length * LINE_HEIGHT }
}

/** Points every few pixels along a line. */
function dotsAlong(line: Point[]): Record<'x' | 'y', number>[] {
  const points = line.map(inPixels)
  const dots = []
  for (const [index, [x, y]] of points.slice(1).entries()) {
    const [fromX, fromY] = points[index]!
    const count = Math.ceil(Math.hypot(x - fromX, y - fromY) / 5)
    for (let step = 0; step < count; step += 1)
      dots.push({
        x: fromX + ((x - fromX) * step) / count,
        y: fromY + ((y - fromY) * step) / count,
      })
  }
  return dots
}

/** Gives each label in turn the place where it crosses least: the lines, the edges, other labels. */
export function placeLabels(wanted: WantedLabel[], lines: Point[][]): Label[] {
  const dots = lines.flatMap(dotsAlong)
  const taken: Box[] = []
  const clashes = ({ left, right, top, bottom }: Box): number => {
    const outside =
      Math.max(0, -left) +
      Math.max(0, right - SMALLEST.width - 4) +
      Math.max(0, -top - LINE_HEIGHT) * 3 +
      Math.max(0, bottom - SMALLEST.height) * 3
    const covered = taken.filter(
      (box) => box.left < right + 4 && box.right > left - 4 && box.top < bottom && box.bottom > top,
    )
    let crossed = 0
    for (const { x, y } of dots) if (x > left && x < right && y > top && y < bottom) crossed += 1
    return outside * 3 + covered.length * 100 + crossed
  }
  return wanted.map(({ places, ...text }) => {
    const labels = places.map((place) => ({ ...text, ...place }))
    const costs = labels.map((label) => clashes(boxOf(label)))
    const best = labels[costs.indexOf(Math.min(...costs))]!
    taken.push(boxOf(best))
    return best
  })
}
