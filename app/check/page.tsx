import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { loadGuide } from '../_guides/guides'
import { guideMetadata } from '../_guides/metadata'
import { CheckPage } from './check-page'

export async function generateMetadata(): Promise<Metadata> {
  return guideMetadata({ guide: await loadGuide('check') })
}

/** The bare address, prerendered. One with a statement or a sample is rewritten to `answer/check`. */
export default function BareCheckPage(): ReactNode {
  return <CheckPage />
}
