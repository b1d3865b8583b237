import { OTHER_COUNTRY } from '../calculator/country'
import type { Evaluation } from '../calculator/evaluate'
import { lettersOnShow } from '../calculator/parameters'
import type { Scenario } from '../calculator/scenario'
import { isBlank } from '../input/characters'
import { unitName } from '../input/field'
import { hasText, type Query } from '../input/query'

/** A link's parameters as the form's controls hold them. */
export function spelledOut({ query, first, others }: Evaluation): Query {
  const own = others.map(({ letter, scenario }) => {
    const prefix = `${letter}.`
    const choices = Object.entries(choicesOf(scenario, prefix)).filter(([name]) =>
      hasText({ query, name }),
    )
    return { ...Object.fromEntries(choices), ...inUnits(scenario, prefix, query) }
  })
  return Object.assign({}, query, choicesOf(first, ''), inUnits(first, '', query), ...own, {
    compare: lettersOnShow(query),
    ...(!first.form.context.format.country && { country: [OTHER_COUNTRY] }),
  })
}

/** A `<select>` needs its exact value, where a link may have another letter case or nothing. */
function choicesOf({ form }: Scenario, prefix: string): Query {
  return Object.fromEntries(
    form.entries.flatMap(({ name, field, reading }) =>
      field.kind === 'choice' && reading.ok ? [[prefix + name, [String(reading.value)]]] : [],
    ),
  )
}

/** A link's payment 24 is the form's 2 years. A number that came with its unit stays as it was typed. */
function inUnits({ form: { entries, context } }: Scenario, prefix: string, query: Query): Query {
  const spelled: Record<string, string[]> = {}
  for (const { name, field, index = 0, reading } of entries) {
    const [number, unit] = [prefix + name, unitName(prefix + name)]
    const isBare = !isBlank(query[number]?.[index]) && !query[unit]?.[index]
    if (!field.units || !reading.ok || !isBare) continue
    const split = field.units.split(reading.value, context)
    ;(spelled[number] ??= [...query[number]!])[index] = split.text
    ;(spelled[unit] ??= query[number]!.map((_, row) => query[unit]?.[row] ?? ''))[index] =
      split.unit
  }
  return spelled
}

/** An empty box's unit is the first in its list, as that is what the list shows. */
export function withFirstUnits({ fields }: Scenario['calculator'], query: Query): Query {
  const prefixes = ['', ...lettersOnShow(query).map((letter) => `${letter}.`)]
  const units = Object.entries(fields).flatMap(([own, { units, rows }]) =>
    (units ? prefixes : []).map((prefix) => {
      const name = unitName(prefix + own)
      const length = rows ? (query[prefix + own]?.length ?? 0) : 1
      return [
        name,
        Array.from({ length }, (_, row) => query[name]?.[row] || units?.options[0]?.value),
      ]
    }),
  )
  return { ...query, ...Object.fromEntries(units) }
}
