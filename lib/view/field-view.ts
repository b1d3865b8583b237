import { speakerOf } from '../format/countries'
import type { Format } from '../format/format'
import { LOCALES } from '../format/locales'
import { inSentence } from '../format/words'
import { type Field, type FieldContext, type Option, type Preview, unitName } from '../input/field'
import type { Query } from '../input/query'
import { LIMITS } from '../interest/limits'
import type { SliderView } from './slider'

/** A field as plain data, so that the form can be drawn before any calculator's code has loaded. */
export interface FieldView {
  name: string
  label: string
  hint?: string
  options?: (readonly [value: string, label?: string])[]
  isTabs?: boolean
  /** It has no box: a button in a message sets it. */
  isHidden?: boolean
  isMultiline?: boolean
  /** For a date's picker: the day in each row's box, as `YYYY-MM-DD`, where it has one. */
  days?: string[]
  maxLength?: number
  /** For a field that takes a file. */
  file?: { hasSample: boolean; preview?: Preview }
  /** It is narrow enough to share a line. */
  isShort?: boolean
  inputMode?: 'decimal'
  /** A number pad has no minus, so a button stands in for it. */
  isSigned?: boolean
  placeholder?: string
  /** The example's rows, in gray. */
  examples?: readonly string[]
  prefix?: string
  suffix?: string
  /** The amount in words: "₹25 lakh". */
  echo?: string
  slider?: SliderView
  /** A choice on the same line, such as the unit of a term. */
  beside?: FieldView
  benchmark?: {
    text: string
    href: string
    caution?: string
    use?: { label: string; action: string }
  }
}

const LONGEST_SHORT_TEXT = 22

export function fieldView({
  name,
  field,
  context,
  query,
}: {
  name: string
  field: Field
  context: FieldContext
  query: Query
}): FieldView {
  const { kind } = field
  const { local, locale, symbol } = context.format
  const described = {
    name,
    label: local(field.label),
    ...(field.hint && { hint: local(field.hint) }),
  }
  const fits = !field.hint && described.label.length <= LONGEST_SHORT_TEXT
  if (field.options) {
    const options = optionsView(field.options, context.format)
    // A value that is not on offer stays in a list, so that it is never replaced unseen.
    const typed = query[name]?.[0]
    if (typed && !options.some(([value]) => value === typed))
      return { ...described, options: [[typed], ...options] }
    const isShort =
      fits && options.every(([value, label = value]) => label.length <= LONGEST_SHORT_TEXT)
    if (field.isByButton) return { ...described, options, isHidden: true }
    return { ...described, options, ...(field.isTabs ? { isTabs: true } : { isShort }) }
  }
  const isNumber = kind === 'money' || kind === 'percent' || kind === 'number'
  const suffix = kind === 'percent' ? '%' : field.unit?.(context)
  return {
    ...described,
    ...(kind === 'lines' ? { isMultiline: true } : { isShort: fits && !field.units }),
    ...(field.units && {
      beside: {
        name: unitName(name),
        label: `${described.label}: unit of time`,
        options: optionsView(field.units.options, context.format),
      },
    }),
    ...(kind === 'date' && {
      placeholder: DATE_PATTERNS[LOCALES[locale].dateOrder],
      days: daysIn(query[name], field, context),
    }),
    ...(kind === 'money' && { prefix: symbol }),
    ...(isNumber && { inputMode: 'decimal' }),
    ...(field.signed && { isSigned: true }),
    ...(suffix && { suffix }),
  }
}

function daysIn(texts: readonly string[] = [], field: Field, context: FieldContext): string[] {
  return texts.map((text) => {
    const reading = field.read(text.slice(0, LIMITS.fieldCharacters), context)
    return reading.ok ? field.write(reading.value, context) : ''
  })
}

const DATE_PATTERNS = { mdy: 'MM/DD/YYYY', dmy: 'DD/MM/YYYY', ymd: 'YYYY-MM-DD' }

type OptionsView = NonNullable<FieldView['options']>

const knownOptions = new WeakMap<readonly Option[], Record<string, OptionsView>>()

/** The same list each time, so that React can skip 170 currencies on every keystroke. */
function optionsView(options: readonly Option[], { locale, currency, local }: Format): OptionsView {
  const known = knownOptions.get(options) ?? {}
  knownOptions.set(options, known)
  return (known[speakerOf({ locale, currency })] ??= options.map(({ value, label }) =>
    label === value ? [value] : [value, local(label)],
  ))
}

/** In a later scenario, empty means "as in the first". */
export function inheriting(view: FieldView, inherited = ''): FieldView {
  const plain = { ...view, hint: undefined, isTabs: false, isHidden: false }
  if (!view.options) return { ...plain, placeholder: inherited.slice(0, LIMITS.fieldCharacters) }
  const same = view.options.find(([value]) => value === inherited)?.at(-1)
  return { ...plain, options: [['', same ? `Same: ${inSentence(same)}` : 'Same'], ...view.options] }
}

/** A unit has room for one word, so the first scenario's is listed once, and choosing it inherits it. */
export function inheritingUnit(view: FieldView, inherited = '', own = ''): FieldView {
  const options = view.options!.map(([value, label = value]) =>
    value === inherited && value !== own ? (['', label] as const) : ([value, label] as const),
  )
  return { ...view, options }
}
