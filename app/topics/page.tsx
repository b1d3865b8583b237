import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CountryScript } from '../_components/frame/country-script'
import { TOPICS_METADATA, TopicsPage } from '../_components/topics-page'

export const metadata: Metadata = TOPICS_METADATA

/** Prerendered. With `country`, the address is rewritten to `answer/topics`. */
export default function BareTopicsPage(): ReactNode {
  return (
    <>
      <CountryScript />
      <TopicsPage />
    </>
  )
}
