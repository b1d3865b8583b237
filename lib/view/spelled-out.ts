import type { Evaluation } from '../calculator/evaluate'
import { lettersOnShow } from '../calculator/parameters'
import type { Scenario } from '../calculator/scenario'
import { OTHER_COUNTRY } from '../format/country-parameter'
import { hasText, type Query } from '../input/query'
import { inUnits } from './in-units'

/** A link's parameters as the form's controls hold them. */
export function spelledOut({ query, first, others }: Evaluation): Query {
  const letters = lettersOnShow(query)
  const own = letters.map((letter) => {
    const scenario = others.find((other) => other.letter === letter)?.scenario ?? first
    const prefix = `${letter}.`
    const choices = Object.entries(choicesOf(scenario, prefix)).filter(([name]) =>
      hasText({ query, name }),
    )
    return { ...Object.fromEntries(choices), ...inUnits({ scenario, first, prefix, query }) }
  })
  return Object.assign(
    {
      ...query,
      ...choicesOf(first, ''),
      ...inUnits({ scenario: first, first, prefix: '', query }),
    },
    ...own,
    { compare: letters },
    !first.form.context.format.country && { country: [OTHER_COUNTRY] },
  )
}

/** A `<select>` needs its exact value, where a link may have another letter case or nothing. */
function choicesOf({ form }: Scenario, prefix: string): Query {
  return Object.fromEntries(
    form.entries.flatMap(({ name, field, reading }) =>
      field.kind === 'choice' && reading.ok ? [[prefix + name, [String(reading.value)]]] : [],
    ),
  )
}
