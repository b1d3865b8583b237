import type { Box } from './boxes'
import { placeLabels, type Scene } from './labels'
import type { Plot, Point, Tone, Trace } from './model'
import { type Anchor, type Place, SHARE_BEFORE } from './places'
import { LINE_HEIGHT } from './text'

/** Text set by a point of the plot. The point is in percent, and the box in pixels from it. */
export interface Label {
  at: Point
  box: Box
  anchor: Anchor
  lines: string[]
  /** A trace's name has its tone. A mark's words have none. */
  tone?: Tone
}

export interface Dot {
  at: Point
  /** Where its leader ends, if its label is away from it. */
  leadsTo?: Point
  /** Tells it from another dot in the key. */
  isHollow?: boolean
}

/** What had no clear place in the plot, and so is said under it. */
export interface Key {
  traces: Pick<Trace, 'name' | 'tone' | 'style'>[]
  marks: { label: string; isHollow: boolean }[]
}

export interface Lettering {
  /** The widths of figure that it is for, each up to the next of `WIDTHS`. */
  widths: number[]
  labels: Label[]
  dots: Dot[]
  key: Key
}

/** A plot's lines and dots, in percent. */
interface Drawn {
  edges: Point[][]
  floors: (Point[] | undefined)[]
  dots: Point[]
  events: Point[]
}

type Size = Pick<Scene, 'width' | 'height'>

/** A figure's widths on three phones and a wide screen. charts.css has a query for each. */
export const WIDTHS = [288, 328, 358, 480]
/** No plot is drawn lower. */
export const LEAST_HEIGHT = 210

/** How far a lettering is from ideal. A leader or a broken line is far better than the key. */
function strainOf(
  { traces, marks }: Plot,
  { labels, dots, key }: Omit<Lettering, 'widths'>,
): number {
  const written = [...traces.map(({ name }) => name), ...marks.map(({ label }) => label)]
  const broken = labels.filter(({ lines }) => !written.includes(lines.join('\n')))
  const led = dots.filter(({ leadsTo }) => leadsTo)
  return (key.traces.length + key.marks.length) * 10 + broken.length + led.length
}

/**
 * What is clear in a narrow plot is clear in a wider one. So there is one lettering, and another
 * only for a width that allows a better one. `margins` is what the plot lacks of a figure.
 */
export function letteringsOf(plot: Plot, drawn: Drawn, margins: number): Lettering[] {
  const letterings: Lettering[] = []
  let least = Infinity
  for (const width of WIDTHS) {
    const next = least > 0 && letter(plot, drawn, { width: width - margins, height: LEAST_HEIGHT })
    if (next && strainOf(plot, next) < least) {
      least = strainOf(plot, next)
      letterings.push({ ...next, widths: [] })
    }
    letterings.at(-1)?.widths.push(width)
  }
  return letterings
}

/** Every name and mark of a plot, each either in a clear place or in the key. */
function letter(plot: Plot, drawn: Drawn, smallest: Size): Omit<Lettering, 'widths'> {
  const { traces } = plot
  const scene = sceneOf(plot, drawn, smallest)
  const { names, marks } = placeLabels(scene)
  const inPercent = ([x, y]: Point): Point => [
    Number(((x * 100) / scene.width).toFixed(2)),
    Number(((y * 100) / scene.height).toFixed(2)),
  ]
  const labelOf = (place: Place | undefined, tone?: Tone): Label[] =>
    place ? [{ ...place, at: inPercent(place.at), tone }] : []
  const unnamed = traces.filter((_, index) => scene.traces[index]?.name && !names[index])
  // A key to several traces is easier to read when it has them all.
  const keyed = unnamed.length > 1 ? traces : unnamed
  const unplaced = plot.marks.filter((_, index) => !marks[index])
  return {
    labels: [
      ...marks.flatMap((place) => labelOf(place)),
      ...traces.flatMap((trace, index) =>
        keyed.includes(trace) ? [] : labelOf(names[index], trace.tone),
      ),
    ],
    dots: drawn.dots.map((at, index) => {
      const place = marks[index]
      return {
        at,
        leadsTo: place && place.at !== scene.marks[index]?.at ? inPercent(place.at) : undefined,
        isHollow: unplaced.indexOf(plot.marks[index]!) > 0,
      }
    }),
    key: {
      traces: keyed.map(({ name, tone, style }) => ({ name, tone, style })),
      marks: unplaced.map(({ label }, index) => ({
        label: label.replaceAll('\n', ' '),
        isHollow: index > 0,
      })),
    },
  }
}

function sceneOf({ traces, marks }: Plot, drawn: Drawn, { width, height }: Size): Scene {
  const inPixels = ([x, y]: Point): Point => [(x * width) / 100, (y * height) / 100]
  return {
    width,
    height,
    traces: drawn.edges.map((edge, index) => ({
      // The title names a lone trace.
      name: traces.length > 1 ? traces[index]?.name : undefined,
      edge: edge.map(inPixels),
      floor: drawn.floors[index]?.map(inPixels),
    })),
    marks: marks.map((mark, index) => ({ ...mark, at: inPixels(drawn.dots[index]!) })),
    events: drawn.events.map(inPixels),
  }
}

/** Each line of a label, with where it is anchored and its top, in pixels from the label's point. */
export function rowsOf({ box, anchor, lines }: Label): { text: string; x: number; y: number }[] {
  const x = Number((box.left + (box.right - box.left) * SHARE_BEFORE[anchor]).toFixed(1))
  return lines.map((text, row) => ({ text, x, y: box.top + row * LINE_HEIGHT }))
}
