import { type Answer, sentenceText } from '../calculator/answer'
import { summarize } from '../calculator/build-answer'
import type { Comparison } from '../calculator/comparison/compare'
import type { Scenario } from '../calculator/scenario'
import { shownInputs } from '../calculator/shown-inputs'

/** For the clipboard: enough for the reader to check it without opening the link. */
export function answerAsText({
  scenario,
  answer,
  comparison,
}: {
  scenario: Scenario
  answer: Answer
  comparison?: Comparison
}): string {
  const section = (title: string, lines: string[]): string =>
    [title, ...lines.map((line) => `- ${line}`)].join('\n')
  const inputs = shownInputs(scenario).filter(({ isDefault }) => !isDefault)
  return [
    ...(comparison ? [comparisonAsText(comparison), `${comparison.offers[0]!.name} in full:`] : []),
    [`${sentenceText(answer.sentence)}.`, ...answer.notes].join('\n'),
    section(
      'Results',
      answer.results.map(({ label, text }) => `${label}: ${text}`),
    ),
    section(
      'Inputs',
      inputs.map(({ label, text }) => `${label}: ${text}`),
    ),
    section('Conventions', answer.conventions),
  ].join('\n\n')
}

function comparisonAsText({ offers, verdict }: Comparison): string {
  const lines = offers.map(
    ({ name, scenario }) => `- ${name}: ${sentenceText(summarize(scenario).sentence)}`,
  )
  return [`${sentenceText(verdict.sentence)}.`, ...lines].join('\n')
}
