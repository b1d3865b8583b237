import type { Calculator } from '../calculator/calculator'
import { splitName } from '../calculator/parameters'
import { quotedFields } from '../calculator/quoted-field'
import { unitName } from '../input/field'
import type { Query } from '../input/query'
import { boxId } from './ids'
import type { Outcome } from './outcome'

export function changeRows({
  calculator,
  query,
  set,
  removed,
}: {
  calculator: Calculator
  query: Query
  set: string
  removed?: number
}): Outcome {
  const { letter } = splitName(set)
  const prefix = letter ? `${letter}.` : ''
  const fields = {
    ...calculator.fields,
    ...quotedFields(calculator, Object.keys(calculator.results)[0]!),
  }
  const columns = Object.entries(fields).filter(
    ([, { rows }]) => rows && prefix + rows.name === set,
  )
  const names = columns
    .flatMap(([name, { units }]) => (units ? [name, unitName(name)] : name))
    .map((name) => prefix + name)
  if (!names[0]) return { query }
  // B's rows replace all of A's, so they start as a copy of them.
  const hasOwnRows = names.some((name) => query[name]?.length)
  const rowsOf = (name: string): readonly string[] =>
    query[hasOwnRows ? name : name.slice(prefix.length)] ?? []
  const length = Math.max(
    columns[0]![1].rows?.required ? 1 : 0,
    ...names.map((name) => rowsOf(name).length),
  )
  const changed = names.map((name) => {
    const texts = Array.from({ length }, (_, index) => rowsOf(name)[index] ?? '')
    return [
      name,
      removed === undefined ? [...texts, ''] : texts.filter((_, index) => index !== removed),
    ]
  })
  return {
    query: { ...query, ...Object.fromEntries(changed) },
    focus: removed === undefined ? boxId({ name: names[0], index: length }) : `add-${set}`,
  }
}
