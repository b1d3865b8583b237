import { type Format, withoutCents } from '../format/format'
import { capitalize, inSentence, present } from '../format/words'
import type { Answer, Result, Sentence } from './answer'
import type { Explanation } from './calculator'
import { pageFormula } from './page-formula'
import type { SolvedScenario } from './scenario'
import { buildSchedule, type OpenYears } from './schedule'
import { plainValue, valueText } from './values'
import { withoutZeros } from './working'

export interface Summary {
  sentence: Sentence
  results: Result[]
  explanation: Explanation
}

const summaries = new WeakMap<SolvedScenario, Summary>()

/** The sentence and the results alone: all that a title, a card or a comparison needs. */
export function summarize(scenario: SolvedScenario): Summary {
  const summary = summaries.get(scenario) ?? buildSummary(scenario)
  summaries.set(scenario, summary)
  return summary
}

function buildSummary({ calculator, form, headline, solution }: SolvedScenario): Summary {
  const { format } = form.context
  const explanation = inLocalWords(solution.explain(), format)
  const names = [headline, ...Object.keys(calculator.results).filter((name) => name !== headline)]
  const results = names.flatMap((name): Result[] => {
    const value = solution.values[name]
    if (!value) return []
    const { label, kind, isMinor } = calculator.results[name]!
    const isRough = explanation.rough?.includes(name)
    return [
      {
        name,
        label: capitalize(format.local(explanation.labels?.[name] ?? label)),
        kind,
        value: plainValue({ value, kind, digits: format.digits }),
        text: valueText({ value, kind, format: isRough ? withoutCents(format) : format }),
        isMinor:
          Boolean(explanation.minor?.includes(name)) ||
          (name !== headline && (isMinor ?? form.entries.some((entry) => entry.name === name))),
      },
    ]
  })
  const { before, result = headline } = explanation.sentence
  const after = present([
    explanation.sentence.after,
    explanation.caveat && capitalize(explanation.caveat),
  ]).join('. ')
  const figure =
    explanation.sentence.figure ?? (results.find(({ name }) => name === result) ?? results[0]!).text
  return { sentence: { before, figure, after, result }, results, explanation }
}

function inLocalWords(explanation: Explanation, { local }: Format): Explanation {
  const { sentence, caveat, notes, conventions, steps } = explanation
  return {
    ...explanation,
    sentence: { ...sentence, before: local(sentence.before), after: local(sentence.after) },
    caveat: caveat && local(caveat),
    notes: present(notes).map(local),
    conventions: present(conventions).map(local),
    steps: present(steps).map((step) => ({ ...step, title: local(step.title) })),
  }
}

/** A result's name, to follow "the" or "our". */
export function phraseOf({ scenario, name }: { scenario: SolvedScenario; name: string }): string {
  const { phrase, label } = scenario.calculator.results[name]!
  const shown = summarize(scenario).results.find((result) => result.name === name)
  return scenario.form.context.format.local(phrase ?? inSentence(shown?.label ?? label))
}

interface Request {
  scenario: SolvedScenario
  open?: OpenYears
  mostRows?: number
}

export function buildAnswer({ scenario, open = [], mostRows }: Request): Answer {
  const { form, solution } = scenario
  const { sentence, results, explanation } = summarize(scenario)
  const source = solution.schedule()
  // A lone year would only repeat the totals, so it starts open unless it is long.
  const startsOpen = source.years.length === 1 && (source.years[0]?.periods?.size ?? 0) <= 60
  return {
    sentence,
    results,
    notes: present(explanation.notes),
    conventions: present(explanation.conventions),
    steps: withoutZeros(present(explanation.steps)),
    formula: pageFormula({ sheet: solution.sheet(), scenario }),

    tables: present(explanation.tables?.()).map((table) => ({
      ...table,
      columns: table.columns.map(form.context.format.local),
    })),
    schedule: buildSchedule({
      source,
      digits: form.context.format.digits,
      open: startsOpen ? 'all' : open,
      mostRows,
    }),
  }
}
