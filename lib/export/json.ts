import { type Formula, type Schedule, sentenceText, type Step } from '../calculator/answer'
import { buildAnswer } from '../calculator/build-answer'
import { compare, describeOffers, resultsOfOffer } from '../calculator/comparison/compare'
import { allPairs, type SolvedEvaluation } from '../calculator/evaluate'
import { openYearsOf } from '../calculator/parameters'
import { toSearch } from '../input/query'
import type { Findings, Lead } from '../reconcile/finding'
import { explainQuoted } from '../reconcile/findings'

export interface AnswerDocument {
  topic: string
  link: string
  /** The request had none of the calculator's own inputs, so this is its example. */
  isExample: boolean
  currency: string
  sentence: string
  /** Plain decimals by name; another scenario's are `b.<name>` and so on. */
  results: Record<string, string>
  notes: string[]
  conventions: string[]
  steps: Step[]
  formula: Formula
  schedule: Schedule
  comparison?: string
  /** Which scenario wins, by which result. `best` holds letters, with `a` for the first. */
  verdict?: { sentence: string; best: string[]; result?: string }
  quoted?: Omit<Findings, 'leads' | 'impliedRate'> & {
    leads: LinkedLead[]
    impliedRate?: LinkedLead
  }
}

type LinkedLead = Omit<Lead, 'search'> & { link: string }

/** Past this many opened rows, the CSV file is the way to get a schedule. */
const MOST_ROWS = 10_000

export function answerDocument(evaluation: SolvedEvaluation): AnswerDocument {
  const { first } = evaluation.solved
  const { topic } = first.calculator
  const answer = buildAnswer({
    scenario: first,
    open: openYearsOf(evaluation.query),
    mostRows: MOST_ROWS,
  })
  const comparison = compare(evaluation.solved)
  const findings = explainQuoted(evaluation)
  const results =
    comparison?.offers.flatMap((_, position) => resultsOfOffer(comparison, position)) ??
    answer.results
  // An aside is about the form's own buttons.
  const hints = evaluation.hints.filter(({ tone }) => tone !== 'aside')
  const linked = ({ search, ...lead }: Lead): LinkedLead => ({
    ...lead,
    link: `/${topic}${search}`,
  })

  return {
    topic,
    link: `/${topic}${toSearch(allPairs(evaluation))}`,
    isExample: evaluation.isExample ?? false,
    currency: first.form.context.format.currency,
    sentence: sentenceText(answer.sentence),
    results: Object.fromEntries(results.map(({ name, value }) => [name, value])),
    notes: [...answer.notes, ...hints.map(({ message }) => message)],
    conventions: answer.conventions,
    steps: answer.steps,
    formula: answer.formula,
    schedule: answer.schedule,
    comparison: comparison && describeOffers(comparison),
    verdict: comparison && {
      sentence: sentenceText(comparison.verdict.sentence),
      best: comparison.verdict.winners.map((position) =>
        comparison.offers[position]!.letter.toLowerCase(),
      ),
      result: comparison.verdict.row?.name,
    },
    quoted: findings && {
      ...findings,
      leads: findings.leads.map(linked),
      impliedRate: findings.impliedRate && linked(findings.impliedRate),
    },
  }
}
