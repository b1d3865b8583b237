import type { ReactNode } from 'react'
import { COUNTRIES, COUNTRY_CODES, knownCountry } from '@/lib/format/countries'
import { COUNTRY_KEY, rememberCountry } from '../_site/country-key'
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
  return knownCountry(chosen ?? storedOrGuessed()) ?? 'US'
}

function choose(code: string): void {
  chosen = code
  rememberCountry(code)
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
