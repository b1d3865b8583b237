import { inNewLocale } from '../calculator/country'
import { localExample } from '../calculator/example'
import type { Scenario } from '../calculator/scenario'
import { hasText, type Query } from '../input/query'
import { activeFields, defaultChoice, readFields } from '../input/read-fields'
import type { Decimal } from '../interest/decimal'
import { round } from '../interest/rounding'
import { withNewStatement } from './new-statement'

interface Change {
  before: Scenario
  query: Query
}

/** Keeps the answer as it was when a choice changes what the other fields mean, or which there are. */
export function carryOver({ before, query }: Change): Query {
  const hasChanged = (name: string): boolean => query[name]?.[0] !== before.query[name]?.[0]
  if (hasChanged('locale'))
    return inNewLocale({ calculator: before.calculator, query, from: before.query.locale ?? [] })
  const replaced = withNewStatement({ calculator: before.calculator, query, earlier: before.query })
  if (replaced !== query) return replaced
  const choices = Object.entries(before.calculator.fields).filter(
    ([, field]) => field.kind === 'choice',
  )
  if (!choices.some(([name]) => hasChanged(name))) return query
  // Their figure was for the question as it stood.
  return {
    ...query,
    ...newFields({ before, query }),
    ...newDefaults({ before, query }),
    ...(hasChanged('solve') && { quoted: [], quotedAs: [] }),
  }
}

/** A convention that was left at its default follows that default, as crediting follows the kind of account. */
function newDefaults({ before, query }: Change): Query {
  const moved = Object.entries(before.calculator.fields).flatMap(([name, field]) => {
    if (!field.convention || !field.infer) return []
    const [was, is] = [before.query, query].map((own) => defaultChoice({ field, query: own }))
    return was !== is && query[name]?.[0] === was ? [[name, [is]]] : []
  })
  return Object.fromEntries(moved)
}

/** A field that has just appeared, or changed its kind, takes its value from the last answer. */
function newFields({ before: { calculator, form, solution }, query }: Change): Query {
  const { context } = readFields({ fields: calculator.fields, query })
  const example = localExample({ calculator, query })
  const known = { ...solution?.values, ...solution?.asInputs?.(context.choices) }
  const appeared = activeFields({ fields: calculator.fields, context }).filter(
    ([, field]) => !form.entries.some((entry) => entry.field === field),
  )

  const filled = appeared.flatMap(([name, field]) => {
    const value = known[name]
    const write = (item: Decimal | string): string =>
      typeof item === 'string'
        ? item
        : field.write(
            round({ value: item, places: field.kind === 'money' ? context.format.digits : 6 }),
            context,
          )
    if (value && Array.isArray(value) === Boolean(field.rows))
      return [[name, [value].flat().map(write)]]
    return hasText({ query, name }) || !example[name] ? [] : [[name, example[name]]]
  })
  return Object.fromEntries(filled)
}
