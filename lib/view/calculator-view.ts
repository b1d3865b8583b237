import { type Sentence, sentenceText } from '../calculator/answer'
import { summarize } from '../calculator/build-answer'
import type { Comparison } from '../calculator/comparison/compare'
import { allPairs, type Evaluation } from '../calculator/evaluate'
import { splitName } from '../calculator/parameters'
import type { SolvedScenario } from '../calculator/scenario'
import { countryOf } from '../format/countries'
import { inLakhs } from '../format/local-words'
import { formatFields } from '../input/choice-fields'
import { type Pair, type Query, toSearch, toShareableSearch } from '../input/query'
import { Decimal } from '../interest/decimal'
import type { Benchmarks } from '../rates/benchmarks'
import { type FormView, formView } from './form-view'
import { type MessageView, messageViews } from './message-view'
import { spelledOut } from './spelled-out'
import { tidiedTexts } from './tidied'

export interface HeadlineView extends Sentence {
  /** The plain value of the sentence's result. */
  value?: string
  /** The example's own rows are in it. */
  isExample?: boolean
}

/** The form and its one-line answer, as plain data: what the smallest calculator needs. */
export interface CalculatorView {
  query: Query
  /** What amounts and dates become when their fields are left. */
  tidied: Query
  /** The short link's query string. Missing when the inputs are too long for a link. */
  search?: string
  /** Set where the link holds someone's statement: the same inputs without its descriptions. */
  privately?: readonly Pair[]
  /** For the tab, so that a bookmark's name agrees with its link. */
  title: string
  form: FormView
  messages: MessageView[]
  /** Missing where there is no answer. */
  headline?: HeadlineView
  /** A link to the same sum run the other way. */
  counterpart?: { label: string; ownLabel: string; href: string }
}

export function calculatorView({
  evaluation,
  comparison,
  benchmarks,
}: {
  evaluation: Evaluation
  comparison?: Comparison
  benchmarks: Benchmarks
}): CalculatorView {
  const { solved, first } = evaluation
  const query = spelledOut(evaluation)
  const sentence = comparison?.verdict.sentence ?? (solved && headlineView(solved.first))
  const headline = sentence && { ...sentence, ...(evaluation.exampleRows && { isExample: true }) }
  const tidied = tidiedTexts(evaluation)
  return {
    query,
    tidied,
    privately: isPrivate(evaluation) ? allPairs(evaluation) : undefined,
    search: toShareableSearch(linkPairs(evaluation)),
    title: headline ? sentenceText(headline) : `${first.calculator.name} calculator`,
    form: formView({ evaluation: { ...evaluation, query }, tidied, benchmarks }),
    messages: messageViews(evaluation),
    headline,
    counterpart: counterpartView(evaluation),
  }
}

/** An example's rows stay out of a link too, or they would come back as the visitor's own. */
function linkPairs(evaluation: Evaluation): Pair[] {
  const { exampleRows, first, pairs } = evaluation
  if (!exampleRows) return allPairs(evaluation)
  const country = countryOf(first.form.context.format)
  const place: Pair[] =
    country && country !== 'US'
      ? [['country', country]]
      : pairs.first.filter(([name]) => name in formatFields)
  return [...place, ...pairs.others, ...pairs.quoted]
}

function isPrivate({ first: { calculator }, query }: Evaluation): boolean {
  return Object.entries(query).some(
    ([name, [text]]) => text && calculator.fields[splitName(name).name]?.isPrivate?.(text),
  )
}

function headlineView(scenario: SolvedScenario): HeadlineView {
  const { sentence, results } = summarize(scenario)
  const { value, kind } = results.find(({ name }) => name === sentence.result) ?? {}
  const lakhs = kind === 'money' && inLakhs(new Decimal(value!), scenario.form.context.format)
  return { ...sentence, value, after: lakhs ? `(${lakhs}) ${sentence.after}` : sentence.after }
}

function counterpartView({
  first: { calculator },
  pairs,
}: Evaluation): CalculatorView['counterpart'] {
  if (!calculator.counterpart) return undefined
  const { topic, label, renames } = calculator.counterpart
  const carried = pairs.first.map(([name, text]) => [renames[name] ?? name, text] as const)
  return { label, ownLabel: calculator.name, href: `/${topic}${toSearch(carried)}` }
}
