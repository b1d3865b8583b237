import { isBlank } from './characters'
import { type FieldContext, type Fields, unitName } from './field'
import { hasText, type Pair, type Query } from './query'
import { defaultChoice, type Entry, readFields, type ReadForm, withImplied } from './read-fields'

/** An entry as a link carries it. Text at fault is kept as typed, so that a reload loses nothing. */
export function linkText({ entry, context }: { entry: Entry; context: FieldContext }): string {
  const { field, text, reading } = entry
  return reading.ok && !isBlank(text) ? field.write(reading.value, context) : text.trim()
}

/** The shortest parameters that read back the same: in the form's order, with no neutral values. */
export function writeFields({ entries, context }: ReadForm): Pair[] {
  const written = entries.map((entry) => ({ entry, text: linkText({ entry, context }) }))
  const query = Object.fromEntries(written.map(({ entry, text }) => [entry.name, [text]]))
  const isNeeded = ({ entry: { field }, text }: (typeof written)[number]): boolean => {
    if (field.rows) return true
    if (text === '') return false
    if (field.kind === 'choice') return text !== defaultChoice({ field, query })
    return (
      field.required || field.neutral === undefined || text !== field.write(field.neutral, context)
    )
  }
  return written.filter(isNeeded).map(({ entry, text }) => [entry.name, text])
}

interface Translation {
  fields: Fields
  query: Query
  /** The locale that the text was typed under, if not the query's own. */
  from: readonly string[]
}

/** Rewrites numbers and dates for the query's locale, so that changing it changes no value. */
export function translateFields({ fields, query: typed, from }: Translation): Query {
  const query = withImplied(fields, typed)
  const source = readFields({ fields, query: { ...query, locale: from } }).context
  const target = readFields({ fields, query }).context
  if (source.format.locale === target.format.locale) return query
  const translated = Object.entries(query).map(([name, texts]) => {
    const field = fields[name]?.variant?.(source.choices) ?? fields[name]
    // A statement is read by its own number format, and is left as the bank wrote it.
    if (
      !field ||
      field.kind === 'choice' ||
      (field.kind === 'lines' && /\p{L}/u.test(texts.join()))
    )
      return [name, texts] as const
    // A link would have it without its unit, which stays behind in the form.
    if (field.units && hasText({ query, name: unitName(name) })) return [name, texts] as const
    const rewritten = texts.map((text) => {
      const reading = field.read(text, source)
      return reading.ok ? field.write(reading.value, target) : text
    })
    return [name, rewritten] as const
  })
  return Object.fromEntries(translated)
}
