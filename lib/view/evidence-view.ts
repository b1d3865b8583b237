import type { Answer } from '../calculator/answer'
import { buildAnswer, phraseOf } from '../calculator/build-answer'
import type { Comparison } from '../calculator/comparison/compare'
import type { SolvedEvaluation } from '../calculator/evaluate'
import { openYearsOf } from '../calculator/parameters'
import type { SolvedScenario } from '../calculator/scenario'
import { answerAsText } from '../export/text'
import { present } from '../format/words'
import { MOST_PAGE_ROWS, type ScheduleView, scheduleView } from './schedule-view'

/** What stands behind an answer, below the form. */
export interface EvidenceView extends Pick<Answer, 'conventions' | 'steps' | 'formula' | 'tables'> {
  /** The same conventions by their technical names, each with its place in the glossary. */
  terms: { text: string; term: string; anchor: string }[]
  /** The result that the formula gives, where that is not the large figure. */
  formulaOf?: string
  schedule: ScheduleView
  /** To follow a heading, where it must say which scenario it is about. */
  scope: string
  /** For the clipboard. */
  text: string
}

export function evidenceView(
  { solved, query }: SolvedEvaluation,
  comparison?: Comparison,
): EvidenceView {
  const scenario = solved.first
  const answer = buildAnswer({ scenario, open: openYearsOf(query), mostRows: MOST_PAGE_ROWS })
  const scope = comparison ? `, for ${comparison.offers[0]!.called}` : ''
  const { conventions, steps, formula, tables, sentence } = answer
  return {
    conventions,
    steps,
    formula,
    tables,
    terms: technicalTerms(scenario),
    scope,
    formulaOf:
      sentence.result === scenario.headline
        ? undefined
        : phraseOf({ scenario, name: scenario.headline }),
    schedule: scheduleView({
      schedule: { ...answer.schedule, title: answer.schedule.title + scope },
      format: scenario.form.context.format,
    }),
    text: answerAsText({ scenario, answer, comparison }),
  }
}

function technicalTerms({ form }: SolvedScenario): EvidenceView['terms'] {
  const chosen = (name: string): unknown =>
    form.entries.some((entry) => entry.name === name) && form.values[name]
  const isEffective = chosen('rateType') === 'effective'
  return present([
    isEffective && {
      text: 'The rate is read as an',
      term: 'effective annual rate',
      anchor: 'ear-effective-annual-rate',
    },
    !isEffective &&
      Boolean(chosen('compounding')) && {
        text: 'The rate is a',
        term: 'nominal rate',
        anchor: 'nominal-rate',
      },
    Boolean(chosen('dayCount')) &&
      chosen('dayCount') !== 'equal' && {
        text: 'Days become years by a',
        term: 'day count',
        anchor: 'day-count',
      },
    { text: 'Figures are rounded with', term: 'halves away from zero', anchor: 'rounding' },
  ])
}
