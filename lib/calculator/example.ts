import { everydayScale } from '../format/countries'
import type { Format } from '../format/format'
import { filterQuery, hasText, type Query, toQuery, toSearch } from '../input/query'
import { readFields } from '../input/read-fields'
import { translateFields, writeFields } from '../input/write-fields'
import type { Decimal } from '../interest/decimal'
import type { Calculator } from './calculator'
import { ownNames } from './parameters'

interface Link {
  calculator: Calculator
  query: Query
}

function parse(calculator: Calculator, search: string | false | undefined): Query {
  return toQuery({ parameters: new URLSearchParams(search || ''), names: ownNames(calculator) })
}

/** Inputs written for `en-US`, in a query's currency and number format. */
function inFormatOf({ calculator, query }: Link, inputs: Query): Query {
  const format = filterQuery({ query, keep: (name) => name === 'currency' || name === 'locale' })
  return translateFields({ fields: calculator.fields, query: { ...inputs, ...format }, from: [] })
}

function wholeExample({ calculator }: Link): Query {
  return parse(calculator, `${calculator.example}&${calculator.exampleRows ?? ''}`)
}

/** The usual example at an everyday size: a home does not cost ¥400,000. */
function wholeScaledExample(link: Link): Query {
  const { calculator } = link
  const format = formatOf(link)
  const usual = { ...wholeExample(link), ...parse(calculator, calculator.exampleIn?.(format)) }
  const { context } = readFields({ fields: calculator.fields, query: usual })
  const scaled = Object.entries(usual).map(([name, texts]) => {
    const field = calculator.fields[name]!.variant?.(context.choices) ?? calculator.fields[name]!
    const scale = (text: string): string => {
      const reading = field.read(text, context)
      return reading.ok
        ? field.write((reading.value as Decimal).times(everydayScale(format.currency)), context)
        : text
    }
    return [name, field.kind === 'money' ? texts.map(scale) : texts]
  })
  return Object.fromEntries(scaled)
}

function wholeLocalExample(link: Link): Query {
  const own = formatOf(link).country?.examples?.[link.calculator.topic]
  return { ...wholeScaledExample(link), ...parse(link.calculator, own) }
}

const formatOf = ({ query }: Link): Format => readFields({ fields: {}, query }).context.format

const rowNames = (calculator: Calculator): string[] =>
  Object.keys(parse(calculator, calculator.exampleRows))

/** The rows' boxes are there, and empty. */
function withRowsEmptied(calculator: Calculator, example: Query): Query {
  const emptied = rowNames(calculator).map((name) => [name, example[name]!.map(() => '')])
  return { ...example, ...Object.fromEntries(emptied) }
}

/** The example's inputs, in the currency and number format of a query. */
export function exampleQuery(link: Link): Query {
  return withRowsEmptied(link.calculator, inFormatOf(link, wholeExample(link)))
}

/** The example with its amounts at an everyday size, and nothing from the country's file. */
export function scaledExample(link: Link): Query {
  return withRowsEmptied(link.calculator, inFormatOf(link, wholeScaledExample(link)))
}

/** The example as it is in the query's country. */
export function localExample(link: Link): Query {
  return withRowsEmptied(link.calculator, inFormatOf(link, wholeLocalExample(link)))
}

/** Whether two queries have the same inputs, however they are written. */
export function isSameInputs({ fields }: Calculator, left: Query, right: Query): boolean {
  const linkOf = (query: Query): string => toSearch(writeFields(readFields({ fields, query })))
  return linkOf(left) === linkOf(right)
}

/**
 * The example's rows, for as long as the form is just as the example left it. They are never in the
 * form's boxes, so they cannot be sent with a visitor's own figures, even with scripts off.
 */
export function exampleRowsFor(link: Link): Query | undefined {
  const { calculator, query } = link
  const names = rowNames(calculator)
  if (names.length === 0 || names.some((name) => !query[name]?.length || hasText({ query, name })))
    return undefined
  const wholes = [wholeLocalExample, wholeExample]
  const example = (formatOf(link).country ? wholes : wholes.toReversed())
    .map((whole) => inFormatOf(link, whole(link)))
    .find((whole) => isSameInputs(calculator, query, withRowsEmptied(calculator, whole)))
  return example && filterQuery({ query: example, keep: (name) => names.includes(name) })
}
