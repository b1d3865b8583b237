import type { ReactNode } from 'react'
import { COUNTRIES, COUNTRY_CODES, type CountryCode } from '@/lib/format/countries'
import type { Country, PageWords } from '@/lib/format/countries/country'
import { localWords } from '@/lib/format/local-words'
import { ByCountry } from './shown-country'

/** A text in each country's words. Only one that differs somewhere costs the browser anything. */
function inEachCountry(served: CountryCode, textIn: (country: Country) => string): ReactNode {
  const usual = textIn(COUNTRIES.US)
  const others = COUNTRY_CODES.map((code) => [code, textIn(COUNTRIES[code])]).filter(
    ([, text]) => text !== usual,
  )
  if (others.length === 0) return usual
  return <ByCountry served={served} texts={{ US: usual, ...Object.fromEntries(others) }} />
}

export function localText(text: string, served: CountryCode): ReactNode {
  return inEachCountry(served, (country) => localWords(country)(text))
}

/** One of a page's own names for itself. */
export function pageText(
  page: PageWords & { slug: string },
  part: keyof PageWords,
  served: CountryCode,
): ReactNode {
  return inEachCountry(served, ({ pages }) => pages?.[page.slug]?.[part] ?? page[part])
}
