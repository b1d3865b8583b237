import { type ReactNode, useEffect, useRef } from 'react'
import { ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts'
import { dayOf, monthOf, valueWriter } from '@/lib/chart/axes'
import type { Notation, Plot } from '@/lib/chart/model'
import type { PlotGeometry } from '@/lib/chart/plot-geometry'
import { AN_INSTANT, stackedEdges } from '@/lib/chart/points'

export interface ReadOutProps {
  readings: Pick<Plot, 'traces' | 'across' | 'up' | 'isDaily'> &
    Pick<PlotGeometry, 'ranges'> &
    Notation
  title: string
  /** How far across to start, from 0 to 1. */
  share: number
  takesFocus?: boolean
}

const NO_MARGIN = { top: 0, right: 0, bottom: 0, left: 0 }

/** Lies exactly over the drawn plot, on the same ranges, and adds a cursor, dots and figures. */
export function ReadOut({ readings, title, share, takesFocus }: ReadOutProps): ReactNode {
  const { traces, across, ranges } = readings
  const frame = useRef<HTMLDivElement>(null)
  const write = valueWriter(readings)
  const rows = rowsOf(readings)
  const start = ranges.x[0] + share * (ranges.x[1] - ranges.x[0])
  const distances = rows.map(({ x }) => Math.abs(x - start))

  useEffect(() => {
    if (!takesFocus) return
    // Recharts draws its surface, which takes the arrow keys, only after it has measured itself.
    const timer = setInterval(() => {
      const surface = frame.current?.querySelector<SVGElement>('.recharts-surface')
      surface?.focus({ preventScroll: true })
      if (surface) clearInterval(timer)
    }, 20)
    return () => clearInterval(timer)
  }, [takesFocus])

  return (
    <div className="read-out" ref={frame}>
      <ComposedChart
        responsive
        data={rows}
        margin={NO_MARGIN}
        aria-label={`${title}. The arrow keys move along it.`}
        style={{ width: '100%', height: '100%' }}
      >
        <XAxis hide dataKey="x" type="number" domain={ranges.x} allowDataOverflow />
        <YAxis hide domain={ranges.y} allowDataOverflow />
        <Tooltip
          defaultIndex={distances.indexOf(Math.min(...distances))}
          cursor={{ stroke: 'var(--edge)' }}
          isAnimationActive={false}
          content={({ label }) => {
            const row = rows.find(({ x }) => x === Number(label))
            return (
              row && (
                <div className="figures-here" role="status">
                  <b>
                    {across === 'calendar' && readings.isDaily
                      ? dayOf(row.x, readings.locale)
                      : timeText(row.x, across)}
                  </b>
                  {traces.map(
                    ({ name, tone }, index) =>
                      row.values[index] !== undefined && (
                        <p key={index}>
                          <i data-tone={tone} />
                          {name} <b>{write(row.values[index])}</b>
                        </p>
                      ),
                  )}
                </div>
              )
            )
          }}
        />
        {traces.map(({ tone }, index) => (
          <Line
            key={index}
            dataKey={`heights.${index}`}
            stroke="none"
            dot={false}
            activeDot={{ r: 4.5, fill: `var(--${tone})`, stroke: 'var(--paper)' }}
            isAnimationActive={false}
          />
        ))}
      </ComposedChart>
    </div>
  )
}

interface Row {
  x: number
  /** By trace: its own figure, and the height that it is drawn at. */
  values: (number | undefined)[]
  heights: (number | undefined)[]
}

/** A trace is read out only at its own points: between them, a line is not a figure to the cent. */
function rowsOf({ traces }: ReadOutProps['readings']): Row[] {
  const values = traces.map(({ points }) => new Map(points))
  const heights = stackedEdges(traces).map((points) => new Map(points))
  return [...new Set(values.flatMap((byTime) => [...byTime.keys()]))]
    .sort((left, right) => left - right)
    .filter((x, index, all) => x - (all[index - 1] ?? -Infinity) > AN_INSTANT * 1.5)
    .map((x) => ({
      x,
      values: values.map((byTime) => byTime.get(x)),
      heights: heights.map((byTime) => byTime.get(x)),
    }))
}

function timeText(x: number, across: Plot['across']): string {
  if (across === 'calendar') return monthOf(x)
  if (across === 'age') return `Age ${x}`
  if (across === 'yield') return `Yield of ${x.toFixed(2)}%`
  if (across === 'periods') return `Period ${x}`
  if (x === 0) return 'At the start'
  const months = Math.round(x * 12)
  if (Math.abs(x * 12 - months) > 0.01)
    return x <= 2 ? `Day ${Math.round(x * 365)}` : `Year ${Number(x.toFixed(2))}`
  return months % 12 === 0 ? `Year ${months / 12}` : `Month ${months}`
}
