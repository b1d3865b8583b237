import { bars } from '../chart/amounts'
import { type Amounts, type Plot, TONES_IN_TURN } from '../chart/model'
import { overlay } from '../chart/overlay'
import { amountsWorthDrawing, plotWorthDrawing } from '../chart/worth-drawing'
import { sentenceText } from './answer'
import type { Comparison } from './comparison/compare'
import type { SolvedScenario } from './scenario'

/** A scenario's own slim picture; or, in a comparison, a bar for each offer. None if it shows nothing. */
export function glanceOf(first: SolvedScenario, comparison?: Comparison): Amounts | undefined {
  if (!comparison) return amountsWorthDrawing(first.solution.glance())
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
  if (!comparison) return plotWorthDrawing(first.solution.chart())
  const plots = comparison.offers.map(({ letter, scenario }) => ({
    name: letter,
    plot: scenario.solution.chart(),
  }))
  return plotWorthDrawing(overlay(plots, `${sentenceText(comparison.verdict.sentence)}.`))
}
