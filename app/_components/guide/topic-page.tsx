import type { ReactNode } from 'react'
import type { Evaluation } from '@/lib/calculator/evaluate'
import { countryOf } from '@/lib/format/countries'
import type { Guide } from '../../_guides/guides'
import { ServedCalculator } from '../calculator/served-calculator'
import { GuidePage } from './guide-page'

/** A guide under its calculator. It is apart from `GuidePage` so that the statement check does not load the form. */
export function TopicPage({
  guide,
  evaluation,
}: {
  guide: Guide
  evaluation?: Evaluation
}): ReactNode {
  return (
    <GuidePage
      guide={guide}
      country={evaluation && countryOf(evaluation.first.form.context.format)}
      tool={evaluation && <ServedCalculator evaluation={evaluation} path={`/${guide.slug}`} />}
    />
  )
}
