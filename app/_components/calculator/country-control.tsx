import { type ReactNode, use, useEffect } from 'react'
import { OTHER_COUNTRY } from '@/lib/format/country-parameter'
import type { FormView } from '@/lib/view/form-view'
import { rememberCountry } from '../../_site/country-key'
import { showCountry } from '../frame/shown-country'
import { FieldList } from './fields'
import { FormContext } from './form-context'
import { HiddenFields } from './hidden-fields'

/** The current country has no value, so that a form sent without scripts names only a change. */
export function CountryControl({
  form: { country, countries, formats },
  offersOther,
  page,
}: {
  form: FormView
  /** A currency and a number format can also be chosen apart. */
  offersOther?: boolean
  /** Where to stay when scripts are off, if the form itself leads elsewhere. */
  page?: string
}): ReactNode {
  const { query, edit } = use(FormContext)
  useEffect(() => showCountry(country), [country])
  function choose(code: string): void {
    if (code !== OTHER_COUNTRY) rememberCountry(code)
    edit({ texts: { country: [code] } })
  }
  return (
    <>
      <p className="country">
        <select
          name="country"
          aria-label="Country"
          value={query.country?.[0] ?? ''}
          onChange={({ target }) => choose(target.value || country || '')}
        >
          {countries.map(([code, name]) => (
            <option key={code} value={code === country ? '' : code}>
              {name}
            </option>
          ))}
          {offersOther && <option value={OTHER_COUNTRY}>Other currency</option>}
        </select>
        <button name="do" value="country" formAction={page} className="quiet without-scripts">
          Set
        </button>
      </p>
      {formats.length > 0 ? (
        <div className="formats">
          <FieldList items={formats} />
        </div>
      ) : (
        offersOther && <HiddenFields names={['currency', 'locale']} query={query} />
      )}
    </>
  )
}
