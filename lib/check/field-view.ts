import type { Answers, CheckFieldName } from './fields'
import type { FieldView } from './view'

/** A field with what was typed in it, and any message about that. */
export function fieldView(name: CheckFieldName, { entries, context, hints }: Answers): FieldView {
  const { field, text, reading } = entries.find((entry) => entry.name === name)!
  return {
    name,
    label: field.label,
    text: field.options ? context.choices[name]! : text,
    before: field.kind === 'money' ? context.format.symbol : undefined,
    after: field.kind === 'percent' ? '%' : undefined,
    options: field.options?.map(({ value, label }) => [value, label]),
    error: reading.ok ? undefined : reading.message,
    hint: hints.find((hint) => hint.field === name)?.message,
  }
}
