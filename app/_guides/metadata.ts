import type { Metadata } from 'next'
import { sentenceText } from '@/lib/calculator/answer'
import { summarize } from '@/lib/calculator/build-answer'
import { compare, leadingSentence } from '@/lib/calculator/comparison/compare'
import { allPairs, type Evaluation } from '@/lib/calculator/evaluate'
import { capitalize } from '@/lib/format/words'
import { toShareableSearch } from '@/lib/input/query'
import { pageMetadata } from '../_site/site'
import type { Guide } from './guides'

/** Given a link's evaluation, the title, the description and the card all state its result. */
export function guideMetadata({
  guide,
  evaluation,
}: {
  guide: Guide
  evaluation?: Evaluation
}): Metadata {
  const path = `/${guide.slug}`
  const bare = {
    title: guide.title,
    description: guide.description,
    path,
    cardPath: `/card/${guide.slug}`,
  }
  if (!evaluation?.solved) return pageMetadata(bare)

  const { results } = summarize(evaluation.solved.first)
  const against = (compare(evaluation.solved)?.offers.slice(1) ?? []).map(
    ({ called, scenario }) => `${capitalize(called)}: ${summarize(scenario).sentence.figure}.`,
  )
  const figures = results.slice(0, 3).map(({ label, text }) => `${label}: ${text}.`)
  const search = toShareableSearch(allPairs(evaluation))
  return pageMetadata({
    ...bare,
    title: sentenceText(leadingSentence(evaluation.solved)),
    description: [...figures, ...against, 'See the working and the conventions behind it.'].join(
      ' ',
    ),
    ...(search !== undefined && {
      sharedPath: path + search,
      cardPath: bare.cardPath + search,
    }),
  })
}
