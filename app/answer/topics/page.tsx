import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { knownCountry } from '@/lib/format/countries'
import { TOPICS_METADATA, TopicsPage } from '../../_components/topics-page'
import { type SearchParameters, toParameters } from '../../_site/site'

export const metadata: Metadata = TOPICS_METADATA

/** The list of topics in a country's words. Visitors never see this path. */
export default async function LocalTopicsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParameters>
}): Promise<ReactNode> {
  return (
    <TopicsPage country={knownCountry(toParameters(await searchParams).get('country') ?? '')} />
  )
}
