import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { HOME_METADATA, HomePage } from '../_components/home-page'
import { type SearchParameters, toParameters } from '../_site/site'

export const metadata: Metadata = HOME_METADATA

/** The home page for a country, with any figures that came with the choice of it. Visitors never see this path. */
export default async function LocalHomePage({
  searchParams,
}: {
  searchParams: Promise<SearchParameters>
}): Promise<ReactNode> {
  const given = toParameters(await searchParams)
  // Only the form's own button brings figures. Any other address names a country and no more.
  const search =
    given.get('do') === 'country'
      ? given
      : new URLSearchParams({ country: given.get('country') ?? '' })
  return <HomePage search={search.toString()} />
}
