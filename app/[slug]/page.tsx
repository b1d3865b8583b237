import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { CountryScript } from '../_components/frame/country-script'
import { TopicPage } from '../_components/guide/topic-page'
import { guideSlugs, loadGuide } from '../_guides/guides'
import { guideMetadata } from '../_guides/metadata'
import { evaluateRequest } from '../_site/evaluate-request'

interface Props {
  params: Promise<{ slug: string }>
}

export const dynamicParams = false

export function generateStaticParams(): { slug: string }[] {
  // The statement check has a page of its own.
  return guideSlugs()
    .filter((slug) => slug !== 'check')
    .map((slug) => ({ slug }))
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return guideMetadata({ guide: await loadGuide((await params).slug) })
}

/** The bare address, prerendered. A link with inputs is rewritten to `answer/[slug]`. */
export default async function BarePage({ params }: Props): Promise<ReactNode> {
  const { slug } = await params
  const evaluation = evaluateRequest(slug, '')
  return (
    <>
      {evaluation && <CountryScript />}
      <TopicPage guide={await loadGuide(slug)} evaluation={evaluation} />
    </>
  )
}
