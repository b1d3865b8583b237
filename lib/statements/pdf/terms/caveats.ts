// Sentences that we cannot work with, but that could explain why a correct bank's figure is not ours.

import { labelOf, patternOf } from '../layout/labels'
import type { Part } from '../layout/parts'

const CAVEATS = {
  notice:
    patternOf(`(?:rate|apr|apy|yield)s? (?:(?!may |can |could |if )\\w+ ){0,5}(?:changed|ended|expired|(?:in|de)creased|reduced),
    (?<!when (?:your )?)(?:rate|apr|apy) (?:\\w+ ){0,2}(?:will|is going to) (?:change|increase|decrease|go), (?:rate|apr) is changing,
    (?:changed|increased|decreased|raised|lowered|reduced) (?:\\w+ ){0,3}(?:rates?|interest), bonus (?:interest|rate), new (?:\\w+ ){0,2}(?:rate|apr|apy),
    (?:promotion\\w*|bonus|offer) (?:\\w+ ){0,2}(?:ended|expired), includes (?:\\w+ ){0,2}(?:residual|trailing|deferred) interest,
    interest charged? on deferred, daily simple interest`),
  offset: patternOf('offset, mortgage (?:interest )?saver'),
}

export function caveatsIn({ lines }: Part): (keyof typeof CAVEATS)[] {
  const texts = lines.map(({ tokens }) => labelOf(tokens))
  // A sentence may wrap.
  const pairs = texts.map((text, at) => `${text} ${texts[at + 1] ?? ''}`.trim())
  return (['notice', 'offset'] as const).filter((name) =>
    pairs.some((text) => CAVEATS[name].test(text)),
  )
}
