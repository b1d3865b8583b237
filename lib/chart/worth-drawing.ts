import type { Amounts, Plot, Point } from './model'
import { drawnEdges } from './points'

/** Shares of a plot's height. Less than the first is flat, and less than the second is dull. */
const MOVEMENT = { least: 0.04, ample: 0.1 }
/** What a bar needs beside its largest part: about six pixels on a phone. */
const LEAST_REST = 0.02

/** A plot; or its close-up, if its own lines barely move; or nothing, if both are flat. */
export function plotWorthDrawing(plot: Plot): Plot | undefined {
  const movement = movementOf(plot)
  if (movement >= MOVEMENT.ample) return plot
  const closeUp = plot.closeUp?.()
  if (closeUp && movementOf(closeUp) >= MOVEMENT.ample) return closeUp
  return movement >= MOVEMENT.least ? plot : undefined
}

/** How far the liveliest line travels up or down, as a share of an axis that takes in zero. */
function movementOf(plot: Plot): number {
  const edges = drawnEdges(plot)
  const height = spreadOf([[0, 0], ...edges.flat()])
  return height && Math.max(...edges.map((edge) => spreadOf(withoutSides(edge)))) / height
}

/** A step at either end is only the side of a rectangle. */
function withoutSides(edge: Point[]): Point[] {
  const start = edge.findLastIndex(([x]) => x === edge[0]?.[0])
  const end = edge.findIndex(([x]) => x === edge.at(-1)?.[0])
  return edge.slice(start, end + 1)
}

function spreadOf(points: Point[]): number {
  const heights = points.map(([, y]) => y)
  return heights.length > 0 ? Math.max(...heights) - Math.min(...heights) : 0
}

/** Parts need a second color that can be seen, and bars need something to be measured against. */
export function amountsWorthDrawing(chart: Amounts): Amounts | undefined {
  const sizes = chart.amounts.map(({ value }) => Math.abs(value))
  const [largest, whole] = [Math.max(...sizes), sizes.reduce((sum, size) => sum + size, 0)]
  if (sizes.length < 2 || whole === 0) return undefined
  return chart.kind === 'bars' || whole - largest >= whole * LEAST_REST ? chart : undefined
}
