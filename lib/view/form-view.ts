import { summarize } from '../calculator/build-answer'
import type { Evaluation } from '../calculator/evaluate'
import { LONGEST_NAME } from '../calculator/names'
import { type Letter, lettersOnShow } from '../calculator/parameters'
import { quotedFields } from '../calculator/quoted-field'
import { COUNTRY_NAMES, type CountryCode, countryOf } from '../format/countries'
import { OTHER_COUNTRY } from '../format/country-parameter'
import { formatFields } from '../input/choice-fields'
import type { Query } from '../input/query'
import type { Benchmarks } from '../rates/benchmarks'
import { type FieldView, fieldView } from './field-view'
import { addItem, type FieldsView, fieldsView, type ItemView } from './fields-view'

export interface OtherView {
  letter: Letter
  fields: FieldsView
  /** Its own answer, so that it can be seen where it is typed. */
  answer?: string
}

export interface FormView {
  first: FieldsView
  /** Scenarios B to D, where they are on show. */
  others: OtherView[]
  /** While comparing: a box for each scenario's name, from the first. */
  names: FieldView[]
  /** Empty until the visitor says that they have a different figure. */
  quoted: ItemView[]
  /** What the button for that says. */
  quotedLabel: string
  /** Missing where the currency and number format are no one country's. */
  country?: CountryCode
  countries: typeof COUNTRY_NAMES
  /** The currency and the number format, where a country will not do. */
  formats: FieldView[]
}

export function formView({
  evaluation,
  tidied,
  benchmarks,
}: {
  evaluation: Evaluation
  tidied: Query
  benchmarks: Benchmarks
}): FormView {
  const { query, exampleRows, first, others, solved, pairs, errors, hints } = evaluation
  const used = new Set([
    ...[...pairs.first, ...pairs.others].map(([name]) => name),
    ...[...errors, ...hints.filter(({ tone }) => tone === 'question')].map(({ field }) => field),
  ])
  const shared = { query, tidied, used, benchmarks }
  const letters = lettersOnShow(query)
  return {
    first: fieldsView({ ...shared, scenario: first, prefix: '', exampleRows }),
    others: letters.map((letter) => {
      const scenario = others.find((other) => other.letter === letter)?.scenario ?? first
      const answered = solved?.others.find((other) => other.letter === letter)?.scenario
      const [main] = answered ? summarize(answered).results : []
      return {
        letter,
        fields: fieldsView({ ...shared, scenario, prefix: `${letter}.` }),
        answer: main && `${main.label}: ${main.text}`,
      }
    }),
    names: letters.length > 0 ? ['', ...letters.map((letter) => `${letter}.`)].map(nameView) : [],
    quoted: query.quoted?.length || query.quotedAs?.length ? quotedView(evaluation) : [],
    quotedLabel: first.calculator.isBankless
      ? 'I got a different figure'
      : 'My bank’s figure is different',
    country: countryOf(first.form.context.format),
    countries: COUNTRY_NAMES,
    formats: formatsView(evaluation),
  }
}

const nameView = (prefix: string): FieldView => ({
  name: `${prefix}name`,
  label: 'Name (optional)',
  maxLength: LONGEST_NAME,
})

function quotedView({ first, quotedForm: { context }, query }: Evaluation): ItemView[] {
  const items: ItemView[] = []
  for (const [name, field] of Object.entries(quotedFields(first.calculator, first.headline))) {
    // A number pad has no percent sign, and a figure may need one.
    const item = { ...fieldView({ name, field, context, query }), inputMode: undefined }
    addItem({ items, item, field, prefix: '', query })
  }
  return items
}

function formatsView({ first: { form }, query, errors }: Evaluation): FieldView[] {
  const { context } = form
  const isWanted =
    query.country?.[0] === OTHER_COUNTRY ||
    !context.format.country ||
    errors.some(({ field }) => field in formatFields)
  return Object.entries(isWanted ? formatFields : {}).map(([name, field]) => ({
    ...fieldView({ name, field, context, query }),
    isShort: true,
  }))
}
