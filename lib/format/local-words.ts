import type { Decimal } from '../interest/decimal'
import type { Country } from './countries/country'
import type { Locale } from './locales'
import { capitalize } from './words'

type Localize = (text: string) => string

const known = new Map<Country, Localize>()

/** Puts one of the site's labels or sentences in a country's words. Text in quotation marks is the visitor's. */
export function localWords(country: Country): Localize {
  const localize = known.get(country) ?? translator(country)
  known.set(country, localize)
  return localize
}

function translator({ words = {}, labels = {} }: Country): Localize {
  const whole = new Map(Object.entries(labels))
  const swaps = new Map([
    ...Object.entries(words).map(([from, to]) => [capitalize(from), capitalize(to)] as const),
    ...Object.entries(words),
  ])
  if (swaps.size === 0) return (text) => whole.get(text) ?? text
  const longestFirst = [...swaps.keys()].sort((left, right) => right.length - left.length)
  const pattern = new RegExp(`“.*?”|(?<![\\w-])(?:${longestFirst.join('|')})(?![\\w-])`, 'g')
  return (text) => whole.get(text) ?? text.replace(pattern, (found) => swaps.get(found) ?? found)
}

const INDIAN_UNITS = [
  ['crore', 1e7],
  ['lakh', 1e5],
] as const

/** "₹25 lakh", for a reader in India and a sum that is large enough. */
export function inLakhs(
  amount: Decimal,
  { locale, symbol }: { locale: Locale; symbol: string },
): string | undefined {
  const [unit, size] = INDIAN_UNITS.find(([, least]) => amount.gte(least)) ?? []
  if (locale !== 'en-IN' || !size || amount.gte(1e12)) return undefined
  const count = amount.div(size)
  return `${count.decimalPlaces() > 2 ? 'about ' : ''}${symbol}${count.toDecimalPlaces(2).toFixed()} ${unit}`
}
