import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { knownCountry } from '@/lib/format/countries'
import { HOME_METADATA, HomePage } from '../_components/home-page'
import { type SearchParameters, toParameters } from '../_site/site'

export const metadata: Metadata = HOME_METADATA

/** The home page in a country's currency and number format. Visitors never see this path. */
export default async function LocalHomePage({
  searchParams,
}: {
  searchParams: Promise<SearchParameters>
}): Promise<ReactNode> {
  return <HomePage country={knownCountry(toParameters(await searchParams).get('country') ?? '')} />
}
