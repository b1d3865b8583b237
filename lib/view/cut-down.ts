import { allPairs, type Evaluation } from '../calculator/evaluate'
import { splitName } from '../calculator/parameters'
import { filterQuery } from '../input/query'
import type { CalculatorView } from './calculator-view'
import type { FieldView } from './field-view'
import { sliderView } from './slider'

/** The view of a small calculator: only the fields that are named, and only the parameters in use. */
export function cutDown({
  view,
  evaluation,
  names,
}: {
  view: CalculatorView
  evaluation: Evaluation
  names: string[]
}): CalculatorView {
  const { first, others } = view.form
  const all = [first, ...others.map(({ fields }) => fields)]
    .flatMap(({ items, groups }) => [...items, ...groups.flatMap((group) => group.items)])
    .filter((item) => 'name' in item)
  const items = names.map((name): FieldView => {
    const field = all.find((candidate) => candidate.name === name)
    if (!field) throw new Error(`${evaluation.first.calculator.topic} shows no field named ${name}`)
    const { letter } = splitName(name)
    const isChanged = others.some((other) => names.includes(`${other.letter}.${name}`))
    const scenario = letter?.toUpperCase() ?? (isChanged ? 'A' : undefined)
    const { beside, suffix } = field
    const { form } =
      evaluation.others.find((other) => other.letter === letter)?.scenario ?? evaluation.first
    const entry = form.entries.find((candidate) => candidate.name === splitName(name).name)
    return {
      ...field,
      label: scenario ? `${field.label} in ${scenario}` : field.label,
      // Its unit is fixed, so that a reader cannot stray into fields that are not on show.
      suffix:
        suffix ??
        beside?.options
          ?.find(([value]) => value === evaluation.first.form.context.choices[beside.name])
          ?.at(-1),
      slider:
        entry && sliderView({ ...entry, context: form.context, value: form.values[entry.name] }),
      beside: undefined,
      hint: undefined,
      benchmark: undefined,
      isShort: false,
      isTabs: false,
      isHidden: false,
    }
  })
  const linked = new Set([...names, ...allPairs(evaluation).map(([name]) => name)])
  return {
    ...view,
    query: filterQuery({ query: view.query, keep: (name) => linked.has(name) }),
    messages: view.messages.filter(({ tone }) => tone !== 'aside'),
    form: { ...view.form, first: { items, groups: [] }, others: [], names: [], formats: [] },
  }
}
