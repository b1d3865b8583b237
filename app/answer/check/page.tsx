import type { ReactNode } from 'react'
import { viewOf } from '@/lib/check/check'
import { CHECK_PARAMETERS } from '@/lib/check/fields'
import { SAMPLES } from '@/lib/check/samples'
import { type Source, sourcesOfTexts } from '@/lib/check/sources'
import { toQuery } from '@/lib/input/query'
import { type SearchParameters, toParameters } from '../../_site/site'
import { CheckPage } from '../../check/check-page'

export { generateMetadata } from '../../check/page'

function sourcesIn(parameters: URLSearchParams): Source[] {
  const [, sample] =
    Object.entries(SAMPLES).find(([name]) => name === parameters.get('sample')) ?? []
  return sample ? [{ text: sample, isSample: true }] : sourcesOfTexts(parameters.getAll('entries'))
}

/** The on-demand twin of `/check`: a shared link, a sample, or the answer to a posted form. */
export default async function CheckAnswerPage({
  searchParams,
}: {
  searchParams: Promise<SearchParameters>
}): Promise<ReactNode> {
  const parameters = toParameters(await searchParams)
  const sources = sourcesIn(parameters)
  const query = toQuery({ parameters, names: CHECK_PARAMETERS })
  return <CheckPage served={sources[0] && { sources, query, view: viewOf(sources, query) }} />
}
