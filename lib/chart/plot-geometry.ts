import { percentAlong, type Range, timeAxis, uprightAxis, valueWriter } from './axes'
import { type Lettering, letteringsOf } from './lettering'
import type { Notation, Plot, Point, Sparkline, Trace } from './model'
import type { Anchor } from './places'
import { drawnEdges, withSteps } from './points'

export interface Shape extends Pick<Trace, 'tone' | 'style'> {
  /** SVG paths, in a square of 100. */
  line: string
  area?: string
}

export interface Tick {
  at: number
  label: string
}

/** A long label at the right edge is drawn in from it. */
export function tickAnchor({ at, label }: Tick): Anchor {
  return at > 94 && label.length > 4 ? 'end' : 'middle'
}

/** A plot in percent of its own width and height, from the top left, so that it fits any box. */
export interface PlotGeometry {
  ranges: Record<'x' | 'y', Range>
  ticks: Record<'x' | 'y', Tick[]>
  /** The pixels that the upright axis's figures need. */
  gutter: number
  shapes: Shape[]
  events: Point[]
  /** Narrowest first. */
  letterings: Lettering[]
}

/** The pixels that a plot leaves to its right. */
const RIGHT_MARGIN = 14

export function plotGeometry(plot: Plot, { locale, currency }: Notation): PlotGeometry {
  const { traces, marks, across, up } = plot
  const stacked = drawnEdges(plot)
  const all = stacked.flat()
  const x = timeAxis(
    all.map(([value]) => value),
    across,
    locale,
  )
  const y = uprightAxis(
    all.map(([, value]) => value),
    valueWriter({ up, locale, currency, isBrief: true }),
  )
  const down = (value: number): number => percentAlong(value, [y.range[1], y.range[0]])
  const place = ([time, value]: Point): Point => [percentAlong(time, x.range), down(value)]

  const edges = stacked.map((edge) => edge.map(place))
  const floors = traces.map(({ style }, index): Point[] | undefined => {
    if (style !== 'area') return undefined
    const below = traces.findLastIndex((other, at) => at < index && other.style === 'area')
    const edge = edges[index]!
    return edges[below] ?? [edge[0]!, edge.at(-1)!].map(([at]) => [at, down(0)])
  })
  const dots = marks.map(({ at }) => place(at))
  const events = plot.events?.map(place) ?? []
  const gutter = Math.ceil(Math.max(...y.ticks.map(({ label }) => label.length)) * 7 + 8)
  return {
    ranges: { x: x.range, y: y.range },
    ticks: {
      x: x.ticks.map(({ value, label }) => ({ at: percentAlong(value, x.range), label })),
      y: y.ticks.map(({ value, label }) => ({ at: down(value), label })),
    },
    gutter,
    shapes: traces.map(({ tone, style }, index) => {
      const [edge, floor] = [edges[index]!, floors[index]]
      return {
        tone,
        style,
        line: pathOf(edge),
        area: floor && `${pathOf([...edge, ...floor.toReversed()])}Z`,
      }
    }),
    events,
    letterings: letteringsOf(plot, { edges, floors, dots, events }, gutter + RIGHT_MARGIN),
  }
}

export function pathOf(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${Number(x.toFixed(2))} ${Number(y.toFixed(1))}`).join(' ')}`
}

/** A sparkline fills its box, since it shows a shape and not a size. */
export function sparklineGeometry({ points, isStepped }: Sparkline): { line: string; end: Point } {
  const values = points.map(([, y]) => y)
  const [high, low] = [Math.max(...values), Math.min(...values)]
  const placed = (isStepped ? withSteps(points) : points).map(([x, y]): Point => [
    percentAlong(x, [points[0]![0], points.at(-1)![0]]),
    high === low ? 50 : percentAlong(y, [high, low]),
  ])
  return { line: pathOf(placed), end: placed.at(-1)! }
}
