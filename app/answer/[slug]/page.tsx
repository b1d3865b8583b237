import type { Metadata } from 'next'
import { notFound, redirect } from 'next/navigation'
import type { ComponentProps, ReactNode } from 'react'
import { pairsOf, toSearch } from '@/lib/input/query'
import { localDate, withTodayAs } from '@/lib/view/today'
import { TopicPage } from '../../_components/guide/topic-page'
import { loadGuide } from '../../_guides/guides'
import { guideMetadata } from '../../_guides/metadata'
import { evaluateRequest } from '../../_site/evaluate-request'
import { type SearchParameters, toParameters } from '../../_site/site'

interface Props {
  params: Promise<{ slug: string }>
  searchParams: Promise<SearchParameters>
}

async function load({ params, searchParams }: Props): Promise<ComponentProps<typeof TopicPage>> {
  const { slug } = await params
  const evaluation =
    evaluateRequest(slug, toParameters(await searchParams).toString()) ?? notFound()
  const dated = withTodayAs(localDate(), {
    calculator: evaluation.first.calculator,
    query: evaluation.query,
  })
  if (dated !== evaluation.query) redirect(`/${slug}${toSearch(pairsOf(dated))}`)
  return { guide: await loadGuide(slug), evaluation }
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return guideMetadata(await load(props))
}

/** The on-demand twin of `[slug]`. Visitors reach it by a rewrite, and never see this path. */
export default async function AnswerPage(props: Props): Promise<ReactNode> {
  return <TopicPage {...await load(props)} />
}
