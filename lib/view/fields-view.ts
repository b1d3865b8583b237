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
import { type FieldView, fieldView, inheriting, inheritingUnit } from './field-view'
import { sliderView } from './slider'

export interface RowsView {
  /** Names the set in actions. */
  set: string
  legend: string
  noun: string
  adding?: string
  columns: FieldView[]
  count: number
  /** A set that must have a row keeps its last one. */
  fewest: number
  most: number
  /** A later scenario has no rows of its own, so the first one's count for it. */
  isInherited?: boolean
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
    const title = foldOf(ownName, field, request)
    const group = title ? groupTitled(view, scenario.form.context.format.local(title)) : undefined
    if (group && (used.has(name) || (field.rows && query[name]?.length))) group.isUsed = true
    const plain = fieldView({ name, field, context: scenario.form.context, query })
    const item = prefix
      ? laterField(plain, field, request)
      : { ...plain, ...trimmingsOf(name, field, request) }
    addItem({ items: (group ?? view).items, item, field, prefix, query })
  }
  for (const { items } of [view, ...view.groups]) pairShortFields(items)
  if (prefix)
    view.items = view.items.map((item) => ('set' in item ? laterRows(item, request) : item))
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

function foldOf(name: string, field: Field, request: FieldsRequest): string | undefined {
  const { calculator, form } = request.scenario
  const isInSight =
    (request.prefix !== '' && isSetInFirst(name, field, request)) ||
    form.context.format.country?.inSight?.[calculator.topic]?.includes(name) ||
    field.surfaces?.(form.values, form.context)
  return isInSight ? undefined : field.group
}

/** A later scenario inherits it, so it must not be folded away there. A set of rows comes out whole. */
function isSetInFirst(name: string, { rows }: Field, { scenario, used }: FieldsRequest): boolean {
  const { fields } = scenario.calculator
  const names = rows ? Object.keys(fields).filter((key) => fields[key]!.rows === rows) : [name]
  return names.some((key) => used.has(key))
}

function laterField(
  view: FieldView,
  field: Field,
  { prefix, query, tidied }: FieldsRequest,
): FieldView {
  const name = view.name.slice(prefix.length)
  const inherited = (tidied?.[name] ?? query[name])?.[0]
  return field.beside
    ? inheritingUnit(view, inherited, query[view.name]?.[0])
    : inheriting(view, inherited)
}

/** One row that must be there can show the first scenario's in gray. Any others are only spoken of. */
function laterRows(rows: RowsView, { prefix, query }: FieldsRequest): RowsView {
  const names = rows.columns.map(({ name }) => name)
  const firsts = names.map((name) => name.slice(prefix.length))
  const isInherited =
    !query[`${prefix}without`]?.includes(rows.set.slice(prefix.length)) &&
    !names.some((name) => hasText({ query, name })) &&
    firsts.some((name) => hasText({ query, name }) && query[name]!.length > rows.fewest)
  return isInherited ? { ...rows, count: 0, isInherited } : rows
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
    const { name, required, most = LIMITS.repeatedRows, ...words } = field.rows
    const fewest = required ? 1 : 0
    const count = Math.min(most + 1, Math.max(fewest, query[item.name]?.length ?? 0))
    if (last && 'set' in last && last.set === prefix + name) {
      last.columns.push(item)
      last.count = Math.max(last.count, count)
    } else items.push({ set: prefix + name, ...words, columns: [item], count, fewest, most })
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
