import { bars } from '../chart/amounts'
import { type Amounts, type Plot, TONES_IN_TURN } from '../chart/model'
import { overlay } from '../chart/overlay'
import { amountsWorthDrawing, plotWorthDrawing } from '../chart/worth-drawing'
import { sentenceText } from './answer'
import type { Comparison } from './comparison/compare'
import type { SolvedScenario } from './scenario'

/** A scenario's own slim picture; or, in a comparison, a bar for each offer. None if it shows nothing. */
export function glanceOf(first: SolvedScenario, comparison?: Comparison): Amounts | undefined {
  if (!comparison) return amountsWorthDrawing(localAmounts(first.solution.glance(), first))
  const { offers, rows, verdict } = comparison
  const { label, cells } = verdict.row ?? rows[0]!
  const amounts = cells.flatMap(({ result }, index) =>
    result
      ? {
          name: offers[index]!.name,
          tone: TONES_IN_TURN[index]!,
          value: Number(result.value),
          text: result.text,
        }
      : [],
  )
  return amountsWorthDrawing(bars(label, amounts))
}

/** A scenario's own chart; or, in a comparison, a line for each offer. None if it shows nothing. */
export function chartOf(first: SolvedScenario, comparison?: Comparison): Plot | undefined {
  if (!comparison) return plotWorthDrawing(localPlot(first))
  const plots = comparison.offers.map(({ label, scenario }) => ({
    name: label,
    plot: localPlot(scenario),
  }))
  return plotWorthDrawing(overlay(plots, `${sentenceText(comparison.verdict.sentence)}.`))
}

function localAmounts(chart: Amounts, { form }: SolvedScenario): Amounts {
  const { local } = form.context.format
  const amounts = chart.amounts.map((amount) => ({ ...amount, name: local(amount.name) }))
  return { ...chart, title: local(chart.title), summary: local(chart.summary), amounts }
}

function localPlot({ solution, form }: SolvedScenario): Plot {
  const { local } = form.context.format
  const plot = solution.chart()
  return {
    ...plot,
    title: local(plot.title),
    summary: local(plot.summary),
    traces: plot.traces.map((trace) => ({ ...trace, name: local(trace.name) })),
    marks: plot.marks.map((mark) => ({ ...mark, label: local(mark.label) })),
  }
}
