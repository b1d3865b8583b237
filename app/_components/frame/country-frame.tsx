import type { ReactNode } from 'react'
import type { CountryCode } from '@/lib/format/countries'
import { localText } from './local-text'
import { SiteFrame } from './site-frame'

/** The site's frame, in a country's words. */
export function CountryFrame({
  country,
  children,
}: {
  country: CountryCode
  children: ReactNode
}): ReactNode {
  return (
    <SiteFrame country={country} cent={localText('cent', country)}>
      {children}
    </SiteFrame>
  )
}
