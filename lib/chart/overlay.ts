import { type Plot, TONES_IN_TURN, type Trace } from './model'
import { withSteps } from './points'

const STYLES_IN_TURN: Trace['style'][] = [undefined, 'dashed', 'dotted', 'dash-dot']

export function comparedLine({ compared, traces }: Plot): Pick<Trace, 'name' | 'points'> {
  return compared ?? traces[0]!
}

interface NamedPlot {
  name: string
  plot: Plot
}

/** Several plots as one, with a line for each. Lines differ in their dashes as well as their color. */
export function overlay(plots: NamedPlot[], summary: string): Plot {
  const first = plots[0]!.plot
  const { across, up } = first
  const closeUps = (): NamedPlot[] =>
    plots.map(({ name, plot }) => ({ name, plot: plot.closeUp?.() ?? plot }))
  return {
    kind: 'plot',
    title: comparedLine(first).name,
    summary,
    across,
    up,
    isDaily: first.isDaily ?? first.isStepped,
    marks: [],
    traces: plots.map(({ name, plot }, index) => {
      const { points } = comparedLine(plot)
      return {
        name,
        points: plot.isStepped ? withSteps(points) : points,
        tone: TONES_IN_TURN[index % TONES_IN_TURN.length]!,
        style: STYLES_IN_TURN[index % STYLES_IN_TURN.length],
      }
    }),
    closeUp: plots.every(({ plot }) => plot.closeUp)
      ? () => overlay(closeUps(), summary)
      : undefined,
  }
}
