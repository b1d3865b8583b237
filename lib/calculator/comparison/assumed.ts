import { listInWords, present } from '../../format/words'
import { isBlank } from '../../input/characters'
import type { Entry } from '../../input/read-fields'
import type { Other } from '../other-scenarios'

/**
 * "fees ($295) and rate changes": the lender's terms that a later offer has only because the first
 * does. Someone who leaves a box empty may well mean that the offer has none.
 */
export function assumedTerms({ scenario: { form }, changed }: Other): string {
  const { entries, context } = form
  const isOwn = ({ name, field: { rows } }: Entry): boolean =>
    changed.includes(name) ||
    entries.some((other) => rows && other.field.rows === rows && changed.includes(other.name))
  const terms = entries.flatMap((entry) => {
    const { field, text, reading } = entry
    if (!field.offerTerm || isBlank(text) || !reading.ok || isOwn(entry)) return []
    const term = context.format.local(field.offerTerm)
    if (field.rows) return term
    const isNone = String(reading.value) === String(field.neutral)
    const shown = present([field.show(reading.value, context), field.unit?.(context)]).join(' ')
    return isNone ? [] : `${term} (${shown})`
  })
  return listInWords([...new Set(terms)])
}
