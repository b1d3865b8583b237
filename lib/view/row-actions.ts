import type { Calculator } from '../calculator/calculator'
import { splitName } from '../calculator/parameters'
import { quotedFields } from '../calculator/quoted-field'
import { type Field, unitName } from '../input/field'
import { hasText, type Query } from '../input/query'
import { boxId } from './ids'
import type { Outcome } from './outcome'

/** What each button does to one column. */
const EDITS = {
  add: (texts) => [...texts, ''],
  remove: (texts, row) => texts.filter((_, index) => index !== row),
  copy: (texts) => texts,
  clear: () => [],
} satisfies Record<string, (texts: string[], row: number) => string[]>

interface RowAction {
  calculator: Calculator
  query: Query
  verb: keyof typeof EDITS
  /** With its scenario's letter, as in `b.lumps`. */
  set: string
  row: number
}

export function changeRows({ calculator, query, verb, set, row }: RowAction): Outcome {
  const { letter, name: ownSet } = splitName(set)
  const prefix = letter ? `${letter}.` : ''
  const columns = columnsOf(calculator, ownSet)
  const names = columns.flatMap(([name, { units }]) => (units ? [name, unitName(name)] : name))
  if (!names[0]) return { query }
  const without = query[`${prefix}without`] ?? []
  // B's rows replace all of A's, so they start as a copy of them.
  const isOwn =
    without.includes(ownSet) ||
    (verb !== 'copy' && names.some((name) => query[prefix + name]?.length))
  const rowsOf = (name: string): readonly string[] => query[isOwn ? prefix + name : name] ?? []
  const fewest = columns[0]![1].rows?.required ? 1 : 0
  const length = Math.max(fewest, ...names.map((name) => rowsOf(name).length))
  const edited: Query = Object.fromEntries(
    names.map((name) => {
      const texts = Array.from({ length }, (_, index) => rowsOf(name)[index] ?? '')
      return [prefix + name, EDITS[verb](texts, row)]
    }),
  )
  // With none left, A's would come back.
  const isEmptied =
    letter && !edited[prefix + names[0]]!.length && hasText({ query, name: names[0] })
  const box = (index: number): string => boxId({ name: prefix + names[0], index })
  return {
    query: {
      ...query,
      ...edited,
      ...(isEmptied && { [`${prefix}without`]: [...without, ownSet] }),
    },
    focus: verb === 'add' ? box(length) : verb === 'copy' ? box(0) : `add-${set}`,
  }
}

function columnsOf(calculator: Calculator, set: string): [string, Field][] {
  const quoted = quotedFields(calculator, Object.keys(calculator.results)[0]!)
  return Object.entries({ ...calculator.fields, ...quoted }).filter(
    ([, { rows }]) => rows?.name === set,
  )
}
