import { listInWords, present } from '../../format/words'
import { isBlank } from '../../input/characters'
import type { Entry } from '../../input/read-fields'
import type { Other } from '../other-scenarios'

/**
 * "fees ($295) and rate changes": the lender's terms that a later offer has only because the first
 * does. Someone who leaves a box empty may well mean that the offer has none.
 */
export function assumedTerms({ scenario: { calculator, form }, changed }: Other): string {
  const { entries, context } = form
  // One column of its own makes the whole set of rows its own.
  const ownSets = present(changed.map((name) => calculator.fields[name]!.rows))
  const isOwn = ({ name, field: { rows } }: Entry): boolean =>
    rows ? ownSets.includes(rows) : changed.includes(name)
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
