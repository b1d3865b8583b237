import { unitName } from '../input/field'
import { filterQuery, hasText, type Pair } from '../input/query'
import type { Entry, FieldMessage, ReadForm } from '../input/read-fields'
import { linkText } from '../input/write-fields'
import {
  companionNames,
  type Letter,
  LETTERS,
  optionalSets,
  ownNames,
  unitNames,
} from './parameters'
import { hintsOn, readScenario, type Scenario } from './scenario'

export interface Other<Read extends Scenario = Scenario> {
  letter: Letter
  scenario: Read
  /** The fields that the link gives it its own text for. */
  changed: string[]
  /** The first scenario's sets of rows, such as its rate changes, that this one does without. */
  without: string[]
}

/** After this much work, one more calculation could take a request past a second. */
const MOST_EFFORT = 30_000

export function readOthers(first: Scenario): Other[] {
  const { calculator, query } = first
  const inherited = filterQuery({
    query,
    keep: (name) =>
      name in calculator.fields ||
      [...companionNames(calculator), ...unitNames(calculator)].includes(name),
  })
  let spent = first.solution?.effort ?? 0
  return LETTERS.flatMap((letter) => {
    const changed = ownNames(calculator).filter((name) =>
      hasText({ query, name: `${letter}.${name}` }),
    )
    const without = setsLeftOut(first, letter)
    if (changed.length + without.length === 0) return []
    // A number's unit is its own scenario's, and is never inherited without it.
    const units = unitNames(calculator).filter((unit) => changed.map(unitName).includes(unit))
    const own = Object.fromEntries(
      [...changed, ...units].map((name) => [name, query[`${letter}.${name}`] ?? []]),
    )
    const kept = filterQuery({
      query: inherited,
      keep: (name) => !without.includes(calculator.fields[name]?.rows?.name ?? ''),
    })
    const message =
      'This calculation is too long to compare with another. Stop comparing, or shorten it.'
    const scenario = readScenario({
      calculator,
      query: { ...kept, ...own },
      refusal: spent > MOST_EFFORT ? { fields: changed, message } : undefined,
    })
    spent += scenario.solution?.effort ?? 0
    return { letter, scenario, changed, without }
  })
}

/** An empty parameter inherits, so having no rows needs a word of its own: `b.without=newRates`. */
function setsLeftOut({ calculator, form, query }: Scenario, letter: Letter): string[] {
  const named = query[`${letter}.without`] ?? []
  return optionalSets(calculator).filter((set) => named.includes(set) && hasRows(form, set))
}

const hasRows = ({ entries }: ReadForm, set: string): boolean =>
  entries.some(({ field }) => field.rows?.name === set)

/** A neutral value is kept here, since it still changes what the first scenario says. */
export function otherPairs({ letter, scenario, changed, without }: Other, first: Scenario): Pair[] {
  const { entries, context, values } = scenario.form
  // An inherited time is another payment number at another frequency, and a link has only the number.
  const hasMoved = ({ name, field }: Entry): boolean =>
    Boolean(field.units) && String(values[name]) !== String(first.form.values[name])
  return [
    ...entries
      .filter((entry) => changed.includes(entry.name) || hasMoved(entry))
      .map((entry): Pair => [`${letter}.${entry.name}`, linkText({ entry, context })]),
    ...without
      .filter((set) => !hasRows(scenario.form, set))
      .map((set): Pair => [`${letter}.without`, set]),
  ]
}

/** A message that a scenario merely inherits is given once, on the first. */
export function otherMessages(
  { letter, scenario, changed }: Other,
  first: Scenario,
): Record<'errors' | 'hints', FieldMessage[]> {
  const isOwn = ({ field }: FieldMessage): boolean => changed.includes(field)
  const renamed = (message: FieldMessage): FieldMessage => ({
    ...message,
    field: `${letter}.${message.field}`,
  })
  return {
    errors: scenario.errors
      .filter((error) => isOwn(error) || first.errors.length === 0)
      .map(renamed),
    hints: hintsOn(scenario)
      .filter((hint) => isOwn(hint) && hint.tone !== 'aside')
      .map(renamed),
  }
}
