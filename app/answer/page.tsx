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
  return <HomePage search={toParameters(await searchParams).toString()} />
}
