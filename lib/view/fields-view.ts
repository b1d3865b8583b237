import { ownNames } from '../calculator/parameters'
import type { Scenario } from '../calculator/scenario'
import { inLakhs } from '../format/local-words'
import type { Field } from '../input/field'
import { hasText, type Query } from '../input/query'
import { activeFields } from '../input/read-fields'
import { Decimal } from '../interest/decimal'
import { LIMITS } from '../interest/limits'
import type { Benchmarks } from '../rates/benchmarks'
import { benchmarkView } from './benchmark-view'
import { type FieldView, fieldView, inheriting } from './field-view'
import { sliderView } from './slider'

export interface RowsView {
  /** Names the set in actions. */
  set: string
  legend: string
  noun: string
  columns: FieldView[]
  count: number
  /** A set that must have a row keeps its last one. */
  fewest: number
  most: number
}

export type ItemView = FieldView | RowsView

export interface FieldsView {
  items: ItemView[]
  groups: { title: string; isUsed: boolean; items: ItemView[] }[]
}

export interface FieldsRequest {
  scenario: Scenario
  /** `b.` and so on, or nothing for the first scenario. */
  prefix: string
  query: Query
  exampleRows?: Query
  /** Amounts with their separators. */
  tidied?: Query
  /** The parameters that the link sets or gets wrong. Their groups start open. */
  used: Set<string>
  benchmarks: Benchmarks
}

/** One scenario's fields: those in sight, and the folds. */
export function fieldsView(request: FieldsRequest): FieldsView {
  const { scenario, prefix, query, used } = request
  const view: FieldsView = { items: [], groups: [] }
  for (const [ownName, field] of fieldsOnShow(request)) {
    const name = prefix + ownName
    const title = foldOf(ownName, field, scenario)
    const group = title ? groupTitled(view, scenario.form.context.format.local(title)) : undefined
    if (group && (used.has(name) || (field.rows && query[name]?.length))) group.isUsed = true
    const plain = fieldView({ name, field, context: scenario.form.context, query })
    const item = prefix
      ? inheriting({
          view: plain,
          inherited: (request.tidied?.[ownName] ?? query[ownName])?.[0],
          isBeside: field.beside,
        })
      : { ...plain, ...trimmingsOf(name, field, request) }
    addItem({ items: (group ?? view).items, item, field, prefix, query })
  }
  for (const { items } of [view, ...view.groups]) pairShortFields(items)
  return view
}

function fieldsOnShow({ scenario, prefix, query, used }: FieldsRequest): [string, Field][] {
  const { calculator, form } = scenario
  const own = ownNames(calculator)
  // Offers answer one question, so it is asked again only where a link already differs in it.
  const isShared = (name: string, { isTabs, isByButton }: Field): boolean =>
    Boolean(prefix && (isTabs || isByButton)) &&
    !hasText({ query, name: prefix + name }) &&
    !used.has(prefix + name)
  return activeFields({ fields: calculator.fields, context: form.context }).filter(
    ([name, field]) => own.includes(name) && !isShared(name, field),
  )
}

function foldOf(name: string, field: Field, { calculator, form }: Scenario): string | undefined {
  const isInSight =
    form.context.format.country?.inSight?.[calculator.topic]?.includes(name) ||
    field.surfaces?.(form.values, form.context)
  return isInSight ? undefined : field.group
}

function groupTitled({ groups }: FieldsView, title: string): FieldsView['groups'][number] {
  const group = groups.find((known) => known.title === title) ?? { title, isUsed: false, items: [] }
  if (!groups.includes(group)) groups.push(group)
  return group
}

/** What only the first scenario's fields have. */
function trimmingsOf(
  name: string,
  field: Field,
  { scenario: { calculator, form }, query, exampleRows, benchmarks }: FieldsRequest,
): Partial<FieldView> {
  const { context } = form
  const value = form.values[name]
  const slider = field.group || field.rows ? undefined : sliderView({ name, field, context, value })
  return {
    ...(field.preview && {
      file: {
        hasSample: Boolean(calculator.statements?.sample),
        preview: hasText({ query, name }) ? field.preview(query[name]![0]!, context) : undefined,
      },
    }),
    ...(exampleRows?.[name] && { examples: exampleRows[name] }),
    ...(slider && { slider, isShort: false }),
    ...(field.benchmark && { benchmark: benchmarkView({ name, field, context, benchmarks }) }),
    ...(field.kind === 'money' &&
      value instanceof Decimal && { echo: inLakhs(value, context.format) }),
  }
}

interface Addition {
  items: ItemView[]
  item: FieldView
  field: Field
  prefix: string
  query: Query
}

export function addItem({ items, item, field, prefix, query }: Addition): void {
  const last = items.at(-1)
  if (field.rows) {
    const { name, legend, noun, required, most = LIMITS.repeatedRows } = field.rows
    const fewest = required ? 1 : 0
    const count = Math.min(most + 1, Math.max(fewest, query[item.name]?.length ?? 0))
    if (last && 'set' in last && last.set === prefix + name) {
      last.columns.push(item)
      last.count = Math.max(last.count, count)
    } else items.push({ set: prefix + name, legend, noun, columns: [item], count, fewest, most })
  } else if (field.beside && last && 'name' in last)
    Object.assign(last, { beside: item, isShort: false })
  else items.push(item)
}

/** A short field with no short neighbor takes the whole line after all. */
function pairShortFields(items: ItemView[]): void {
  const isShort = (item?: ItemView): item is FieldView =>
    Boolean(item && 'name' in item && item.isShort)
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index]
    if (!isShort(item)) continue
    if (isShort(items[index + 1])) index += 1
    else item.isShort = false
  }
}
