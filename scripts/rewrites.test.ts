import { expect, test } from 'vitest'
import { CALCULATORS, PARAMETER_NAMES } from '@/lib/topics/all'
import { rewriteRules } from './rewrites.mjs'

const rules = rewriteRules({
  topics: CALCULATORS.map(({ topic }) => topic),
  parameterNames: PARAMETER_NAMES,
})

// vercel/vercel, packages/routing-utils/src/schemas.ts
test('the rules are within Vercel’s limits', () => {
  expect(rules.length).toBeLessThanOrEqual(2048)
  for (const { has = [], missing = [] } of rules)
    expect(Math.max(has.length, missing.length)).toBeLessThanOrEqual(16)
})

test('only an address that lacks every parameter is left bare', () => {
  const ladder = rules.filter(({ missing }) => missing)
  expect(ladder.flatMap(({ missing }) => missing.map(({ key }) => key))).toEqual(PARAMETER_NAMES)
  expect(ladder.map(({ destination }) => destination)).toEqual([
    ...ladder.slice(1).map(({ source }) => source),
    '/:topic',
  ])
})
