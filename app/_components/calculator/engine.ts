import type { ReactNode } from 'react'
import { inCountry } from '@/lib/calculator/country'
import { evaluate, readLink } from '@/lib/calculator/evaluate'
import type { Scenario } from '@/lib/calculator/scenario'
import type { Query } from '@/lib/input/query'
import { loadCalculator, type SeriesLoader, type Topic } from '@/lib/topics/registry'
import { applyAction } from '@/lib/view/actions'
import { carryOver } from '@/lib/view/carry-over'
import { localDate, withTodayAs } from '@/lib/view/today'
import { present, type Presentation } from './present'
import type { Setting } from './setting'

/** With `isWhole`, the query is no edit of the last one, so nothing is carried over from that. */
export type Request = { query: Query; action?: string; isWhole?: boolean } | { search: string }

/** Looks for what explains the visitor's figures. */
export type Finder = (signal: AbortSignal) => Promise<ReactNode>

/** The calculator in the browser. This module is what a visitor's first touch of the form loads. */
export interface Engine {
  update(request: Request): { presentation: Presentation; focus?: string; find?: Finder }
  /** The opening answer, worked out afresh. */
  repeat(): Presentation
}

const fetchSeries: SeriesLoader = async (name) => {
  const [response, { parseSeries }, { default: asOf }] = await Promise.all([
    fetch(`/rates/${name}.csv`),
    import('@/lib/rates/series'),
    import('@/content/rates/as-of.json'),
  ])
  return { ...parseSeries({ name, csv: await response.text() }), asOf: asOf[name] }
}

export async function startEngine({
  setting,
  query: opening,
}: {
  setting: Setting
  query: Query
}): Promise<Engine> {
  const calculator = await loadCalculator({
    topic: setting.topic as Topic,
    loadSeries: fetchSeries,
  })
  const here = { ...setting, origin: location.origin }

  const first = evaluate({ calculator, query: opening })
  let before: Scenario = {
    ...first.first,
    query: present({ evaluation: first, setting: here }).query,
  }

  return {
    repeat: () => present({ evaluation: evaluate({ calculator, query: opening }), setting: here }),
    update: (request) => {
      const { query, focus } =
        'search' in request
          ? {
              query: readLink({ calculator, parameters: new URLSearchParams(request.search) }),
              focus: undefined,
            }
          : applyAction({
              calculator,
              query: inCountry({
                calculator,
                query: request.isWhole
                  ? request.query
                  : carryOver({ before, query: request.query }),
              }),
              action: request.action,
            })
      const dated = withTodayAs(localDate(), { calculator, query })
      const evaluation = evaluate({ calculator, query: dated })
      const presentation = present({ evaluation, setting: here })
      before = { ...evaluation.first, query: presentation.query }
      const find: Finder = async (signal) =>
        (await import('./find-slowly')).findSlowly({ evaluation, path: setting.path, signal })
      return { presentation, focus, find: evaluation.solved?.quoted.length ? find : undefined }
    },
  }
}
