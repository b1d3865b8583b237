import { COUNTRIES, knownCountry } from '../format/countries'
import { OTHER_COUNTRY } from '../format/country-parameter'
import { filterQuery, hasText, type Query } from '../input/query'
import { readFields } from '../input/read-fields'
import { translateFields } from '../input/write-fields'
import type { Calculator } from './calculator'
import { isSameInputs, localExample } from './example'
import { ownNames, parameterNames, splitName } from './parameters'
import { quotedFields } from './quoted-field'

interface Link {
  calculator: Calculator
  query: Query
}

/** Rewrites every number and date that was typed under the locale `from`, for the query's own. */
export function inNewLocale({
  calculator,
  query,
  from,
}: Link & { from: readonly string[] }): Query {
  const { choices } = readFields({ fields: calculator.fields, query }).context
  const fields = Object.fromEntries(
    parameterNames(calculator).flatMap((parameter) => {
      const field = calculator.fields[splitName(parameter).name]
      return field ? [[parameter, field]] : []
    }),
  )
  return translateFields({
    fields: { ...fields, ...quotedFields(calculator, calculator.headline(choices)) },
    query,
    from,
  })
}

/** Carries out `country`. The visitor's own figures keep their values, and an untouched example becomes that country's. */
export function inCountry({
  calculator,
  query: given,
  example = localExample,
}: Link & { example?: typeof localExample }): Query {
  if (given.country?.[0] === OTHER_COUNTRY) return given
  const query = filterQuery({ query: given, keep: (name) => name !== 'country' })
  const code = knownCountry(given.country?.[0])
  if (!code) return query
  const { currency, locale } = COUNTRIES[code]
  const moved = inNewLocale({
    calculator,
    query: {
      ...query,
      ...calculator.choicesIn?.(currency),
      currency: [currency],
      locale: [locale],
    },
    from: query.locale ?? [],
  })
  const isAlone = !Object.keys(query).some(
    (name) => (splitName(name).letter || name === 'quoted') && hasText({ query, name }),
  )
  if (!isAlone || !isSameInputs(calculator, query, localExample({ calculator, query })))
    return moved
  const rest = filterQuery({ query: moved, keep: (name) => !ownNames(calculator).includes(name) })
  return { ...rest, ...example({ calculator, query: moved }) }
}
