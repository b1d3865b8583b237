import type { Calculator } from '../calculator/calculator'
import { localExample } from '../calculator/example'
import type { Query } from '../input/query'
import { readFields } from '../input/read-fields'
import { type CalendarDate, dayNumber } from '../interest/calendar'
import { readStatement } from '../statements/read-statement'
import { daysCovered, isInterest, NO_ENTRIES, type Statement } from '../statements/statement'

interface Change {
  calculator: Calculator
  query: Query
}

/** So much at once was pasted or picked, and not typed. */
const LEAST_NEW_CHARACTERS = 60
/** What a statement brings of its own. */
const BROUGHT = ['principal', 'start', 'end']

function isAnother(text: string, earlier: string): boolean {
  let same = 0
  while (same < text.length && text[same] === earlier[same]) same += 1
  let sameEnd = 0
  while (sameEnd < text.length - same && text.at(-1 - sameEnd) === earlier.at(-1 - sameEnd))
    sameEnd += 1
  const isAddition = earlier.trim() !== '' && same + sameEnd >= earlier.trim().length
  return !isAddition && text.length - same - sameEnd >= LEAST_NEW_CHARACTERS
}

/** The name of the field that takes a statement. */
export const boxOf = ({ fields }: Calculator): string | undefined =>
  Object.keys(fields).find((name) => fields[name]!.kind === 'lines')

/** Undefined for a bare list of dates and amounts, which is part of the sum that is on the page already. */
function statementIn({ calculator, query }: Change): Statement | undefined {
  const text = query[boxOf(calculator) ?? '']?.[0]
  if (!text || !calculator.statements) return undefined
  const { context } = readFields({ fields: { dateOrder: calculator.fields.dateOrder! }, query })
  const { reading } = readStatement(text, context)
  if (!reading.ok) return NO_ENTRIES
  const { signs, opening, entries } = reading.value
  return signs === 'typed' && !opening && !entries.some(isInterest) ? undefined : reading.value
}

const emptied = (names: string[]): Query => Object.fromEntries(names.map((name) => [name, []]))

/** The example's balance and dates are no part of the visitor's statement. Their own stay. */
export function withoutExample(change: Change): Query {
  const { query } = change
  if (!statementIn(change)) return query
  // By value, since a form groups an amount's digits and a link does not.
  const [own, example] = [query, localExample(change)].map(
    (inputs) => readFields({ fields: change.calculator.fields, query: inputs }).values,
  )
  const isExamples = (name: string): boolean =>
    JSON.stringify(own![name]) === JSON.stringify(example![name])
  return { ...query, ...emptied(BROUGHT.filter(isExamples)) }
}

/** A statement with a balance of its own outdates one that was typed earlier, and any dates that miss it altogether. */
function outdated({ calculator: { fields }, query }: Change, statement: Statement): string[] {
  const days = daysCovered(statement)
  if (!statement.opening || !days) return []
  const { values } = readFields({ fields: { start: fields.start!, end: fields.end! }, query })
  const [start, end] = [values.start, values.end].map(
    (date) => date && dayNumber(date as CalendarDate),
  )
  return Number(start) > days.last || Number(end) < days.first ? BROUGHT : ['principal']
}

/** A statement that has just arrived sets the question and the currency, and drops the corrections to the last one. */
export function withStatement(change: Change): Query {
  const { calculator } = change
  const companions = calculator.fields[boxOf(calculator) ?? '']?.companions ?? []
  const query = { ...change.query, ...emptied(companions) }
  const statement = statementIn({ calculator, query })
  if (!statement) return query
  return {
    ...withoutExample({ calculator, query }),
    ...calculator.statements!.inputsFor?.(statement),
    ...(statement.currency && { currency: [statement.currency] }),
  }
}

/** The same query if the text is only being edited, or added to. */
export function withNewStatement({ earlier, ...change }: Change & { earlier: Query }): Query {
  const { calculator } = change
  const box = boxOf(calculator) ?? ''
  if (!isAnother(change.query[box]?.[0] ?? '', earlier[box]?.[0] ?? '')) return change.query
  const query = withStatement(change)
  const statement = statementIn({ calculator, query })
  return statement ? { ...query, ...emptied(outdated({ calculator, query }, statement)) } : query
}
