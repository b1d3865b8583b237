import type { ReactNode } from 'react'
import { compare } from '@/lib/calculator/comparison/compare'
import { chartOf } from '@/lib/calculator/pictures'
import { gapText } from '@/lib/calculator/values'
import { bars } from '@/lib/chart/amounts'
import type { Amount, Amounts, Plot } from '@/lib/chart/model'
import { overlay } from '@/lib/chart/overlay'
import { plotWorthDrawing } from '@/lib/chart/worth-drawing'
import { figureOf, solveLink } from '../../_guides/figures'
import { remember } from '../../_guides/remember'
import { ChartFigure } from '../chart/chart-figure'

interface GuideChartProps {
  /** One link, for its calculator's own chart; or up to four named links, for a line each. */
  of: string | [name: string, link: string][]
  /** Draws a bar for this result of each link, in place of lines. Any number of links will do. */
  result?: string
  /** With `result`: each bar is what that link adds to the first. */
  overFirst?: boolean
  title?: string
  /** The picture's point. It is also its text alternative. */
  caption: string
}

export const GuideChart = remember(({ caption, title, ...request }: GuideChartProps): ReactNode => {
  const { of } = request
  const { format } = solveLink(typeof of === 'string' ? of : of[0]![1]).solved.first.form.context
  const chart = pictureOf(request)
  // The caption speaks of the picture, so the guide is at fault if there is none.
  if (!chart) throw new Error(`This chart shows nothing: ${JSON.stringify(of)}`)
  const label = chart.kind === 'bars' ? `${caption} ${chart.summary}` : caption
  return (
    <div className="guide-chart" data-aside data-late>
      <ChartFigure
        chart={{ ...chart, title: title ?? chart.title, summary: label }}
        notation={format}
        caption={caption}
      />
    </div>
  )
})

function pictureOf({
  of,
  result,
  overFirst,
}: Pick<GuideChartProps, 'of' | 'result' | 'overFirst'>): Plot | Amounts | undefined {
  if (typeof of === 'string') {
    const { solved } = solveLink(of)
    return chartOf(solved.first, compare(solved))
  }
  if (!result) {
    const plots = of.map(([name, link]) => ({
      name,
      plot: solveLink(link).solved.first.solution.chart(),
    }))
    return plotWorthDrawing(overlay(plots, ''))
  }

  const figures = of.map(([name, link]) => ({ ...figureOf({ link, result }), name }))
  const amounts = figures
    .slice(overFirst ? 1 : 0)
    .map(({ name, shown, text, kind, format }): Amount => {
      const gap = shown.minus(figures[0]!.shown)
      return overFirst
        ? {
            name,
            tone: 'accent',
            value: gap.toNumber(),
            text: `${gap.lt(0) ? '−' : '+'}${gapText({ gap: gap.abs(), kind, format })}`,
          }
        : { name, tone: 'accent', value: shown.toNumber(), text }
    })
  return bars(figures[0]!.label, amounts)
}
