import type { Sentence } from '@/lib/calculator/answer'
import { compare, leadingSentence } from '@/lib/calculator/comparison/compare'
import { evaluateLink } from '@/lib/calculator/evaluate'
import { splitName } from '@/lib/calculator/parameters'
import { chartOf } from '@/lib/calculator/pictures'
import { inputsOf, type SolvedScenario } from '@/lib/calculator/scenario'
import type { Notation, Plot } from '@/lib/chart/model'
import { createFormat } from '@/lib/format/format'
import { findCalculator } from '@/lib/topics/all'
import { guideSlugs, loadGuide } from '../../_guides/guides'

export interface CardText extends Sentence {
  topic: string
  /** The calculator's chart, and how its axis is written. */
  picture?: { plot: Plot; notation: Notation }
}

/** What both of the card's fonts can draw. For any other glyph, `next/og` would ask Google. */
const BEYOND_THE_FONTS =
  /[^\u0020-\u007e\u00a0-\u00ff\u2013\u2014\u2018\u2019\u201c\u201d\u2026\u20ac\u2212]/gu

const HOME = {
  topic: 'Calculators and guides',
  before: '',
  figure: 'Interest, worked out in plain sight',
  after: 'Right to the cent, with the working shown.',
}

/** A link's result, or else its guide's heading. No typed text reaches a card: only checked values. */
export async function cardText({
  slug,
  parameters,
}: {
  slug: string
  parameters: URLSearchParams
}): Promise<CardText | undefined> {
  if (slug === 'home') return HOME
  if (!guideSlugs().includes(slug)) return undefined
  const guide = await loadGuide(slug)
  const calculator = findCalculator(slug)
  const unnamed = new URLSearchParams(
    [...parameters].filter(([key]) => splitName(key).name !== 'name'),
  )
  const solved = calculator && evaluateLink({ calculator, parameters: unnamed }).solved
  const compared = solved && {
    first: drawableScenario(solved.first),
    others: solved.others.map((other) => ({
      ...other,
      scenario: drawableScenario(other.scenario),
    })),
  }
  const { before, figure, after } =
    compared && parameters.size > 0
      ? leadingSentence(compared)
      : { before: '', figure: guide.heading, after: guide.lead }
  const plot = compared && chartOf(compared.first, compare(compared))
  return {
    topic: guide.name,
    before: drawable(before),
    figure: drawable(figure),
    after: drawable(after),
    picture: plot && { plot, notation: compared.first.form.context.format },
  }
}

export function drawable(text: string): string {
  return text.replace(/\s/g, ' ').replace(BEYOND_THE_FONTS, '')
}

/** A currency whose symbol the fonts lack is shown by its code. */
function drawableScenario(scenario: SolvedScenario): SolvedScenario {
  const { calculator, form } = scenario
  const { format } = form.context
  if (drawable(format.symbol) === format.symbol) return scenario
  const coded = {
    ...form,
    context: { ...form.context, format: createFormat({ ...format, currencyDisplay: 'code' }) },
  }
  return { ...scenario, form: coded, solution: calculator.solve(inputsOf(coded)) }
}
