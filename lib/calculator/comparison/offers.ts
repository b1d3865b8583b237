import { inSentence } from '../../format/words'
import { linkText } from '../../input/write-fields'
import { givenName } from '../names'
import type { Other } from '../other-scenarios'
import type { SolvedScenario } from '../scenario'
import { shownInputs } from '../shown-inputs'
import { assumedTerms } from './assumed'

/** One scenario among those compared. */
export interface Contender {
  /** A to D. */
  letter: string
  /** What its parameters and results begin with: `b.`, or nothing for the first. */
  prefix: string
  scenario: SolvedScenario
  /** What the visitor calls it, or else its letter. */
  label: string
  /** In a sentence: what the visitor calls it, or "option B". */
  called: string
  /** To begin a sentence. Without a name of its own, it has what sets it apart: "Option B (6.25%)". */
  name: string
  /** The first offer's terms that it was given unasked, in words. */
  assumed?: string
}

/** An input that is not the same in every offer. */
export interface InputRow {
  label: string
  texts: string[]
  /** It is an optional amount, such as a fee, which says little without its label. */
  needsLabel?: boolean
}

const NONE = 'None'
const MOST_LISTED = 3
const LONGEST_TAG = 26

export function lineUp({ first, others }: Compared): { offers: Contender[]; inputs: InputRow[] } {
  const scenarios = [first, ...others.map(({ scenario }) => scenario)]
  const inputs = differingInputs(scenarios)
  const offers = scenarios.map((scenario, index) => {
    const other = others[index - 1]
    const own = other?.letter
    const letter = (own ?? 'a').toUpperCase()
    const prefix = own ? `${own}.` : ''
    const given = givenName(first.query, prefix)
    const tag = tagOf(inputs, index)
    return {
      letter,
      prefix,
      scenario,
      assumed: other && assumedTerms(other),
      label: given || letter,
      called: given || `option ${letter}`,
      name: given || `Option ${letter}${tag && tag.length <= LONGEST_TAG ? ` (${tag})` : ''}`,
    }
  })
  return { offers, inputs }
}

/** Bare values will do while each is of its own sort. Otherwise only a lone change is named, with its label. */
function tagOf(inputs: InputRow[], position: number): string {
  const texts = inputs.map((input) => input.texts[position]!)
  const sorts = new Set(texts.map((text) => text.replace(/[\d.,\s]|s$/g, '')))
  const isPlain = !texts.includes(NONE) && !inputs.some(({ needsLabel }) => needsLabel)
  if (sorts.size === texts.length && isPlain) return texts.map(inSentence).join(', ')
  const own = inputs.filter((input) => input.texts[position] !== input.texts[0])
  return own.length === 1
    ? `${inSentence(own[0]!.label)} ${inSentence(own[0]!.texts[position]!)}`
    : ''
}

export interface Compared {
  first: SolvedScenario
  others: Other<SolvedScenario>[]
}

function differingInputs(scenarios: SolvedScenario[]): InputRow[] {
  const shown = scenarios.map(shownInputs)
  const labels = new Map(shown.flat().map(({ name, label }) => [name, label]))
  const written = ({ form: { entries, context } }: SolvedScenario, name: string): string =>
    entries
      .filter((entry) => entry.name === name)
      .map((entry) => linkText({ entry, context }))
      .join()

  return [...labels].flatMap(([name, label]) => {
    // A choice that only some offers have, and that nobody made, is no difference between them.
    const { kind: own, neutral, required } = scenarios[0]!.calculator.fields[name]!
    if (own === 'choice' && scenarios.every(({ form }) => form.values[name] === neutral)) return []
    const texts = scenarios.map((scenario, index) => {
      const { kind } = scenario.calculator.fields[name]!
      const all = shown[index]!.filter((input) => input.name === name).map(({ text }) => text)
      const listed =
        all.slice(0, MOST_LISTED).join(', ') + (all.length > MOST_LISTED ? ' and more' : '')
      // Cash flows are shown as a count, which can stay the same while they change.
      if (kind === 'lines' && written(scenario, name) !== written(scenarios[0]!, name))
        return `Other (${listed})`
      return (kind === 'choice' ? listed.split(/:| \(/)[0] : listed) || NONE
    })
    return new Set(texts).size > 1
      ? { label, texts, ...(!required && own === 'money' && { needsLabel: true }) }
      : []
  })
}
