import type { ReactNode } from 'react'
import type { COUNTRY_NAMES } from '@/lib/format/countries'
import { COUNTRY_KEY, rememberCountry } from '../_site/country-key'
import { useIsServed } from './use-is-served'

/** Handed over by the server, so that the countries' own files stay out of this page's script. */
export type Countries = typeof COUNTRY_NAMES

let chosen: string | undefined

function storedOrGuessed(): string | undefined {
  try {
    return (
      localStorage.getItem(COUNTRY_KEY) ?? new Intl.Locale(navigator.language).maximize().region
    )
  } catch {
    return undefined
  }
}

/** It settles what a file leaves unsaid: its currency, and the order of its dates. */
export function visitorsCountry(countries: Countries): string {
  const wanted = chosen ?? storedOrGuessed()
  return countries.find(([code]) => code === wanted)?.[0] ?? 'US'
}

function choose(code: string): void {
  chosen = code
  rememberCountry(code)
}

export function CountryChoice({ countries }: { countries: Countries }): ReactNode {
  const country = useIsServed() ? 'US' : visitorsCountry(countries)
  return (
    <p className="country">
      <select
        key={country}
        name="country"
        aria-label="Country"
        defaultValue={country}
        onChange={({ target }) => choose(target.value)}
      >
        {countries.map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </select>
    </p>
  )
}
