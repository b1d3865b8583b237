import type { ReactNode } from 'react'
import type { Amounts, Notation, Plot } from '@/lib/chart/model'
import { BarsPicture, PartsPicture } from './bar-pictures'
import { PlotPicture } from './plot-picture'

interface ChartFigureProps {
  /** Undefined where it would show nothing. */
  chart: Plot | Amounts | undefined
  notation: Notation
  caption?: string
}

/** A chart under its title. It is plain SVG, drawn on whichever side is answering. */
export function ChartFigure({ chart, notation, caption }: ChartFigureProps): ReactNode {
  if (!chart) return null
  if (chart.kind === 'parts') return <PartsPicture chart={chart} />
  return (
    <figure className={chart.kind === 'bars' && chart.isTitled ? 'chart titled' : 'chart'}>
      <p className="chart-title">{chart.title}</p>
      {chart.kind === 'plot' ? (
        <PlotPicture plot={chart} notation={notation} />
      ) : (
        <BarsPicture chart={chart} />
      )}
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  )
}
