import { createFormat } from '../format/format'
import type { Locale } from '../format/locales'
import { inSentence, listInWords, quote } from '../format/words'
import { LIMITS } from '../interest/limits'
import { isBlank } from './characters'
import { formatFields } from './choice-fields'
import { type Field, type FieldContext, type Fields, type RowSet, unitName } from './field'
import { hasText, type Query } from './query'
import { accept, type Offer, type Reading, reject } from './reading'

export interface FieldMessage {
  field: string
  /** The row, for a field that repeats. */
  index?: number
  message: string
  offers?: Offer[]
  /** A question is about a value that looks unlikely. An aside only informs, and is always on show. */
  tone?: 'question' | 'aside'
  /** For an error that is itself the answer: "That never pays it off". */
  verdict?: string
}

/** One input box: what is in it, and what that was read as. */
export interface Entry {
  name: string
  field: Field
  index?: number
  text: string
  reading: Reading<unknown>
}

export interface ReadForm {
  context: FieldContext
  /** Every box that applies, in the form's order. Rows left wholly empty are not among them. */
  entries: Entry[]
  /** Complete, with neutral values wherever a field is empty, at fault or does not apply. */
  values: Record<string, unknown>
  errors: FieldMessage[]
  hints: FieldMessage[]
}

const DEFAULT_CONTEXT: FieldContext = {
  format: createFormat({ currency: 'USD', locale: 'en-US' }),
  choices: {},
}

/** A query with the choices that its texts imply, among the parameters that begin with `prefix`. */
export function withImplied(fields: Fields, query: Query, prefix = ''): Query {
  const implied = Object.entries(fields).flatMap(([name, field]) =>
    Object.entries(
      field.implies?.(query[prefix + name]?.[0]?.slice(0, LIMITS.fieldCharacters) ?? '') ?? {},
    ),
  )
  const known = implied
    .filter(([name]) => name in fields)
    .map(([name, value]) => [prefix + name, [value]])
  return known.length > 0 ? { ...query, ...Object.fromEntries(known) } : query
}

export function readFields({ fields, query: typed }: { fields: Fields; query: Query }): ReadForm {
  const query = withImplied(fields, typed)
  const context = readContext({ fields, query })
  const applicable = activeFields({ fields, context })
  const entries = applicable.flatMap(([name, field]): Entry[] => {
    if (!field.rows) return [readSingle({ name, field, query, context })]
    const columns = applicable.filter(([, other]) => other.rows === field.rows)
    return columns[0]?.[0] === name ? readRows({ rows: field.rows, columns, query, context }) : []
  })

  const values: ReadForm['values'] = Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, field.rows ? [] : field.neutral]),
  )
  const errors: FieldMessage[] = []
  const hints: FieldMessage[] = []
  for (const { name, index, reading } of entries) {
    if (!reading.ok) {
      errors.push({ field: name, index, message: reading.message, offers: reading.offers })
      if (reading.alsoAtFault)
        errors.push({
          field: reading.alsoAtFault,
          message: 'Choose whether the day or the month comes first.',
        })
      continue
    }
    const current = values[name]
    if (Array.isArray(current)) current.push(reading.value)
    else values[name] = reading.value
    const { hint: message, offers, isQuestion } = reading
    if (message)
      hints.push({ field: name, index, message, offers, ...(isQuestion && { tone: 'question' }) })
  }
  return { context, entries, values, errors, hints }
}

/** The fields that apply under the choices made, each in the variant that they call for. */
export function activeFields({
  fields,
  context: { choices },
}: {
  fields: Fields
  context: FieldContext
}): [string, Field][] {
  return Object.entries(fields)
    .filter(([, field]) => field.applies?.(choices) ?? true)
    .map(([name, field]) => [name, field.variant?.(choices) ?? field])
}

/** What a choice is when a link leaves it out. */
export function defaultChoice({ field, query }: { field: Field; query: Query }): string {
  return field.infer?.((name) => hasText({ query, name }), query) ?? String(field.neutral)
}

/** Choices come first, since they decide which other fields apply and how numbers are written. */
function readContext({ fields, query }: { fields: Fields; query: Query }): FieldContext {
  const choices: Record<string, string> = {}
  for (const [name, field] of Object.entries({ ...fields, ...formatFields })) {
    if (field.kind !== 'choice') continue
    const { reading } = readSingle({ name, field, query, context: DEFAULT_CONTEXT })
    choices[name] = reading.ok ? String(reading.value) : defaultChoice({ field, query })
  }
  // A choice that is hidden says nothing of the fields that are not.
  if (fields.rateType?.applies?.(choices) === false) choices.rateType = 'nominal'
  return {
    choices,
    query,
    format: createFormat({ currency: choices.currency!, locale: choices.locale as Locale }),
  }
}

function readSingle(box: {
  name: string
  field: Field
  query: Query
  context: FieldContext
}): Entry {
  const { name, field, query, context } = box
  const texts = [...new Set(query[name])].filter((text) => !isBlank(text))
  const [text = '', second] = texts
  if (second !== undefined) {
    const given = listInWords([text, second].map(quote))
    return {
      name,
      field,
      text,
      reading: reject(
        `The link gives ${inSentence(field.label)} twice: ${given}. Enter the one you want.`,
      ),
    }
  }
  if (text === '' && field.kind === 'choice')
    return { name, field, text, reading: accept(defaultChoice({ field, query })) }
  const unit = query[unitName(name)]?.[0]
  return { name, field, text, reading: readText({ field, text, unit, context }) }
}

function readRows(set: {
  rows: RowSet
  columns: [string, Field][]
  query: Query
  context: FieldContext
}): Entry[] {
  const { rows, columns, query, context } = set
  const length = Math.max(...columns.map(([name]) => query[name]?.length ?? 0))
  const filled = Array.from({ length }, (_, index) => index).filter((index) =>
    columns.some(([name]) => !isBlank(query[name]?.[index])),
  )
  const most = rows.most ?? LIMITS.repeatedRows
  if (length > most) {
    const [name, field] = columns[0]!
    const message = `${rows.legend}: the most that fit is ${most}. Remove some.`
    return [{ name, field, index: 0, text: query[name]?.[0] ?? '', reading: reject(message) }]
  }
  return (filled.length === 0 && rows.required ? [0] : filled).flatMap((index) =>
    columns.map(([name, field]) => {
      const text = query[name]?.[index] ?? ''
      const unit = query[unitName(name)]?.[index]
      return { name, field, index, text, reading: readText({ field, text, unit, context }) }
    }),
  )
}

function readText({
  field,
  text,
  unit,
  context,
}: {
  field: Field
  text: string
  unit?: string
  context: FieldContext
}): Reading<unknown> {
  if (isBlank(text))
    return field.required
      ? reject(field.ifEmpty ?? `Enter the ${inSentence(field.label)}.`)
      : accept(field.neutral)
  if (field.kind !== 'lines' && text.length > LIMITS.fieldCharacters) {
    return reject(`${field.label} must be ${LIMITS.fieldCharacters} characters or fewer.`)
  }
  return unit && field.units ? field.units.read({ text, unit }, context) : field.read(text, context)
}
