import type { ReactNode } from 'react'
import { COUNTRIES, COUNTRY_CODES } from '@/lib/format/countries'
import { COUNTRY_KEY } from '../_site/country-key'
import { useIsServed } from './use-is-served'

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
export function visitorsCountry(): string {
  const code = chosen ?? storedOrGuessed()
  return COUNTRY_CODES.find((known) => known === code) ?? 'US'
}

function choose(code: string): void {
  chosen = code
  try {
    localStorage.setItem(COUNTRY_KEY, code)
  } catch {
    // Storage can be switched off. The choice then holds for this page alone.
  }
}

export function CountryChoice(): ReactNode {
  const country = useIsServed() ? 'US' : visitorsCountry()
  return (
    <p className="country">
      <select
        key={country}
        name="country"
        aria-label="Country"
        defaultValue={country}
        onChange={({ target }) => choose(target.value)}
      >
        {COUNTRY_CODES.map((code) => (
          <option key={code} value={code}>
            {COUNTRIES[code].name}
          </option>
        ))}
      </select>
    </p>
  )
}
