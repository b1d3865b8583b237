import type { Pair, Query } from '../input/query'
import { plainText } from '../input/text-field'

export const LONGEST_NAME = 24

/** What the visitor calls a scenario, such as its lender. `prefix` is `b.` and so on, or nothing. */
export function givenName(query: Query, prefix: string): string {
  const typed = plainText(query[`${prefix}name`]?.[0]?.slice(0, 200) ?? '')
  return [...typed].slice(0, LONGEST_NAME).join('').trim()
}

/** Names are kept in a link only while there is something to compare. */
export function namePairs(query: Query, others: { letter: string }[]): Pair[] {
  if (others.length === 0) return []
  return ['', ...others.map(({ letter }) => `${letter}.`)]
    .map((prefix) => [`${prefix}name`, givenName(query, prefix)] as const)
    .filter(([, text]) => text !== '')
}
