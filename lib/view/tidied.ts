import type { Evaluation } from '../calculator/evaluate'
import { isBlank } from '../input/characters'
import type { FieldContext } from '../input/field'
import type { Query } from '../input/query'
import type { Entry } from '../input/read-fields'
import type { Decimal } from '../interest/decimal'

/** What each amount and date becomes once its field is left, by parameter: 25,000, and Mar 1, 2026. */
export function tidiedTexts({ first, others, query }: Evaluation): Query {
  const scenarios = [
    { prefix: '', scenario: first },
    ...others.map(({ letter, scenario }) => ({ prefix: `${letter}.`, scenario })),
  ]
  const tidied: Record<string, string[]> = {}
  for (const { prefix, scenario } of scenarios) {
    for (const entry of scenario.form.entries) {
      const { name, index = 0, text } = entry
      const typed = query[prefix + name]
      const tidy = typed?.[index] === text ? tidyText(entry, scenario.form.context) : text
      if (typed && tidy !== text) (tidied[prefix + name] ??= [...typed])[index] = tidy
    }
  }
  return tidied
}

function tidyText({ field, text, reading }: Entry, context: FieldContext): string {
  // Text that has a message about it stays as it was typed.
  if (!reading.ok || reading.hint || isBlank(text)) return text
  if (field.kind === 'date') return field.show(reading.value, context)
  if (field.kind !== 'money') return text
  const value = reading.value as Decimal
  const places = value.isInteger() ? 0 : Math.max(context.format.digits, value.decimalPlaces())
  const grouped = places > 6 ? text : context.format.fixed(value, places)
  const again = field.read(grouped, context)
  return again.ok && value.eq(again.value as Decimal) ? grouped : text
}
