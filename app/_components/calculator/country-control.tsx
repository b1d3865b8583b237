import { type ReactNode, use } from 'react'
import { COUNTRIES, COUNTRY_CODES } from '@/lib/format/countries'
import type { FormView } from '@/lib/view/form-view'
import { rememberCountry } from '../../_site/country-key'
import { FormContext } from './form-context'

/** The current country has no value, so that a form sent without scripts names only a change. */
export function CountryControl({ form: { country, currency } }: { form: FormView }): ReactNode {
  const { query, edit } = use(FormContext)
  function choose(code: string): void {
    rememberCountry(code)
    edit({ texts: { country: [code] } })
  }
  return (
    <p className="country">
      <select
        name="country"
        aria-label="Country"
        value={query.country?.[0] ?? ''}
        onChange={({ target }) => choose(target.value || country || '')}
      >
        {!country && <option value="">Other ({currency})</option>}
        {COUNTRY_CODES.map((code) => (
          <option key={code} value={code === country ? '' : code}>
            {COUNTRIES[code].name}
          </option>
        ))}
      </select>
      <button className="quiet without-scripts">Set</button>
    </p>
  )
}
