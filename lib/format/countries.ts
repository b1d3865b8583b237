import type { Locale } from './locales'

export interface Country {
  name: string
  locale: Locale
  currency: string
}

/** By ISO 3166 code. No two share both a number format and a currency, so a link names at most one. */
export const COUNTRIES = {
  US: { name: 'United States', locale: 'en-US', currency: 'USD' },
  AU: { name: 'Australia', locale: 'en-AU', currency: 'AUD' },
  BR: { name: 'Brazil', locale: 'pt-BR', currency: 'BRL' },
  CA: { name: 'Canada', locale: 'en-CA', currency: 'CAD' },
  FR: { name: 'France', locale: 'fr-FR', currency: 'EUR' },
  DE: { name: 'Germany', locale: 'de-DE', currency: 'EUR' },
  IN: { name: 'India', locale: 'en-IN', currency: 'INR' },
  IE: { name: 'Ireland', locale: 'en-GB', currency: 'EUR' },
  IT: { name: 'Italy', locale: 'it-IT', currency: 'EUR' },
  JP: { name: 'Japan', locale: 'ja-JP', currency: 'JPY' },
  NL: { name: 'Netherlands', locale: 'nl-NL', currency: 'EUR' },
  NZ: { name: 'New Zealand', locale: 'en-AU', currency: 'NZD' },
  ES: { name: 'Spain', locale: 'es-ES', currency: 'EUR' },
  CH: { name: 'Switzerland', locale: 'de-CH', currency: 'CHF' },
  GB: { name: 'United Kingdom', locale: 'en-GB', currency: 'GBP' },
} as const satisfies Record<string, Country>

export type CountryCode = keyof typeof COUNTRIES

export const COUNTRY_CODES = Object.keys(COUNTRIES) as CountryCode[]

export const knownCountry = (code = ''): CountryCode | undefined =>
  COUNTRY_CODES.find((known) => known === code.toUpperCase())

export function countryOf({ locale, currency }: Omit<Country, 'name'>): CountryCode | undefined {
  return COUNTRY_CODES.find(
    (code) => COUNTRIES[code].locale === locale && COUNTRIES[code].currency === currency,
  )
}

const SCALES: Record<string, number> = { INR: 10, JPY: 100 }

/** No exchange rate: only enough that examples and sliders are of an everyday size. */
export function everydayScale(currency: string): number {
  return SCALES[currency] ?? 1
}
