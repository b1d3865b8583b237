import { AUSTRALIA } from './countries/australia'
import { BRAZIL } from './countries/brazil'
import { CANADA } from './countries/canada'
import type { Country } from './countries/country'
import { FRANCE } from './countries/france'
import { GERMANY } from './countries/germany'
import { INDIA } from './countries/india'
import { IRELAND } from './countries/ireland'
import { ITALY } from './countries/italy'
import { JAPAN } from './countries/japan'
import { NETHERLANDS } from './countries/netherlands'
import { NEW_ZEALAND } from './countries/new-zealand'
import { SPAIN } from './countries/spain'
import { SWITZERLAND } from './countries/switzerland'
import { UNITED_KINGDOM } from './countries/united-kingdom'
import { UNITED_STATES } from './countries/united-states'

/** By ISO 3166 code. No two share both a number format and a currency, so a link names at most one. */
export const COUNTRIES = {
  US: UNITED_STATES,
  AU: AUSTRALIA,
  BR: BRAZIL,
  CA: CANADA,
  FR: FRANCE,
  DE: GERMANY,
  IN: INDIA,
  IE: IRELAND,
  IT: ITALY,
  JP: JAPAN,
  NL: NETHERLANDS,
  NZ: NEW_ZEALAND,
  ES: SPAIN,
  CH: SWITZERLAND,
  GB: UNITED_KINGDOM,
}

export type CountryCode = keyof typeof COUNTRIES

export const COUNTRY_CODES = Object.keys(COUNTRIES) as CountryCode[]

/** For a list to choose from. */
export const COUNTRY_NAMES = COUNTRY_CODES.map((code) => [code, COUNTRIES[code].name] as const)

export const knownCountry = (code = ''): CountryCode | undefined =>
  COUNTRY_CODES.find((known) => known === code.toUpperCase())

type Formats = Pick<Country, 'locale' | 'currency'>

export function countryOf({ locale, currency }: Formats): CountryCode | undefined {
  return COUNTRY_CODES.find(
    (code) => COUNTRIES[code].locale === locale && COUNTRIES[code].currency === currency,
  )
}

/** Whose words to use. In a currency that is not its own, a number format still names a country. */
export function speakerOf(formats: Formats): CountryCode {
  return countryOf(formats) ?? knownCountry(formats.locale.slice(-2)) ?? 'US'
}

export function everydayScale(currency: string): number {
  return Object.values(COUNTRIES).find((country) => country.currency === currency)?.scale ?? 1
}
