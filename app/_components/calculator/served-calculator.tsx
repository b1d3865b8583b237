import type { ReactNode } from 'react'
import type { Evaluation } from '@/lib/calculator/evaluate'
import { benchmarksFor } from '@/lib/rates/benchmarks'
import { loadSeries } from '@/lib/rates/files'
import { explainQuoted } from '@/lib/reconcile/findings'
import { remember } from '../../_guides/remember'
import { siteOrigin } from '../../_site/site'
import { Calculator } from './calculator'
import { FindingsList } from './findings-list'
import { present } from './present'

const benchmarksOf = remember((kinds: string[]) => benchmarksFor({ kinds, load: loadSeries }))

/** Works out the first answer on the server, and hands it to the form as data. */
export function ServedCalculator({
  evaluation,
  path,
}: {
  evaluation: Evaluation
  path: string
}): ReactNode {
  const { topic, fields } = evaluation.first.calculator
  const kinds = Object.values(fields).flatMap(({ benchmark }) => benchmark ?? [])
  const takesFile = Object.values(fields).some(({ preview }) => preview)
  const setting = {
    topic,
    path,
    postsTo: takesFile ? `/send${path}` : undefined,
    origin: siteOrigin(),
    benchmarks: benchmarksOf(kinds),
  }
  const findings = explainQuoted(evaluation)
  return (
    <Calculator
      setting={setting}
      initial={present({ evaluation, setting })}
      findings={findings && <FindingsList findings={findings} path={path} />}
    />
  )
}
