import type { Scenario } from '../calculator/scenario'
import { isBlank } from '../input/characters'
import { unitName, type Units } from '../input/field'
import { hasText, type Query } from '../input/query'
import { activeFields } from '../input/read-fields'
import { splitTerm } from '../input/term-text'

interface Request {
  scenario: Scenario
  first: Scenario
  /** `b.` and so on, or nothing for the first scenario. */
  prefix: string
  query: Query
}

type Box = ReturnType<Units<unknown>['split']>

/** A link's payment 24 is the form's 2 years. A field that is not on show keeps its bare number. */
export function inUnits({ scenario, first, prefix, query }: Request): Query {
  const { calculator, form } = scenario
  const spelled = activeFields({ fields: calculator.fields, context: form.context }).flatMap(
    ([name, { units, rows }]) => {
      if (!units) return []
      const [own, firsts] = [scenario, first].map((each) => boxesOf(each, name, units)) as [
        Box[],
        Box[],
      ]
      // At another frequency, an inherited payment number is another time, and so has its own box.
      const isInherited =
        !hasText({ query, name: prefix + name }) && JSON.stringify(own) === JSON.stringify(firsts)
      const boxes =
        isInherited || (rows && own.length === 0)
          ? emptyBoxes(query, prefix + name, { units, least: rows ? 0 : 1 })
          : own
      return [
        [prefix + name, boxes.map(({ text }) => text)],
        [unitName(prefix + name), boxes.map(({ unit }) => unit)],
      ]
    },
  )
  return Object.fromEntries(spelled)
}

/** A number that came with its unit stays as it was typed. A unit in its text outranks the one beside it. */
function boxesOf({ query, form }: Scenario, name: string, units: Units<unknown>): Box[] {
  return (query[name] ?? []).map((text, row) => {
    const chosen = query[unitName(name)]?.[row]
    const unit = chosen && (splitTerm(text)?.unit ?? chosen)
    const { reading } =
      form.entries.find((entry) => entry.name === name && (entry.index ?? 0) === row) ?? {}
    return unit || isBlank(text) || !reading?.ok
      ? { text, unit: unit || firstUnit(units) }
      : units.split(reading.value, form.context)
  })
}

function emptyBoxes(
  query: Query,
  name: string,
  { units, least }: { units: Units<unknown>; least: number },
): Box[] {
  return Array.from({ length: Math.max(least, query[name]?.length ?? 0) }, (_, row) => ({
    text: '',
    unit: query[unitName(name)]?.[row] || firstUnit(units),
  }))
}

const firstUnit = ({ options: [option] }: Units<unknown>): string => option?.value ?? ''
