import { type CalendarDate, daysInMonth } from '../interest/calendar'
import type { Decimal } from '../interest/decimal'
import type { Plot, Point, Trace } from './model'

const MOST_POINTS = 60

/** The least gap between two points. A corner this soon after a point is drawn, but not read out. */
export const AN_INSTANT = 0.0001

/** Evenly spaced items for a chart, always with the first and the last. */
export function thinOut<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil((items.length - 1) / MOST_POINTS) || 1
  return items.filter((_, index) => index % stride === 0 || index === items.length - 1)
}

/** A chart needs no more digits than a read-out shows. */
export function point(x: number, y: Decimal | number): Point {
  return [Number(x.toFixed(4)), Number(Math.max(-1e24, Math.min(1e24, Number(y))).toFixed(2))]
}

/** The height of a line at `x`, or undefined beyond its ends. */
export function heightAt(points: readonly Point[], x: number): number | undefined {
  const index = points.findIndex(([at]) => at >= x)
  const [after, before] = [points[index], points[index - 1]]
  if (!after || after[0] === x) return after?.[1]
  return before && before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0])
}

/** Adds the corners that make each value hold until the next. */
export function withSteps(points: readonly Point[]): Point[] {
  return points.flatMap(([x, y], index): Point[] =>
    index === 0
      ? [[x, y]]
      : [
          [x, points[index - 1]![1]],
          [x, y],
        ],
  )
}

/** Each trace's upper edge: an area's is raised by the areas before it. */
export function stackedEdges(traces: readonly Trace[]): Point[][] {
  let floor: Point[] = []
  return traces.map(({ points, style }) => {
    if (style !== 'area') return points
    floor = points.map(([x, y], index) => [x, y + (floor[index]?.[1] ?? 0)])
    return floor
  })
}

/** The same as they are drawn, with any steps. */
export function drawnEdges({ traces, isStepped }: Plot): Point[][] {
  return stackedEdges(traces).map((edge) => (isStepped ? withSteps(edge) : edge))
}

/** A day as a year with its fraction, in which every month is a twelfth. */
export function calendarPosition(date: CalendarDate): number {
  return date.year + (date.month - 1 + (date.day - 1) / daysInMonth(date)) / 12
}
