/** Vercel refuses a rule with more conditions than this. */
const MOST_CONDITIONS = 16

/** @param {string} key */
const parameter = (key) => ({ type: /** @type {const} */ ('query'), key })

/**
 * A topic's bare address is prerendered; one with inputs goes to its on-demand twin.
 *
 * No rule can ask that any one of many parameters be present, and a rule for each is slow, since
 * Next compiles every rule on every request. So an address climbs a ladder, one rung for each group
 * of parameters that it lacks. One that reaches the top is bare, and any other has inputs.
 *
 * @param {{ topics: string[], parameterNames: string[] }} site
 */
export function rewriteRules({ topics, parameterNames }) {
  const groups = Array.from(
    { length: Math.ceil(parameterNames.length / MOST_CONDITIONS) },
    (_, index) => parameterNames.slice(index * MOST_CONDITIONS, (index + 1) * MOST_CONDITIONS),
  )
  return [
    { source: `/:topic(${topics.join('|')})`, destination: '/rung/0/:topic' },
    ...groups.map((names, rung) => ({
      source: `/rung/${rung}/:topic`,
      missing: names.map(parameter),
      destination: rung + 1 < groups.length ? `/rung/${rung + 1}/:topic` : '/:topic',
    })),
    { source: '/rung/(\\d+)/:topic', destination: '/answer/:topic' },
    ...['country', 'do'].map((key) => ({
      source: '/',
      has: [parameter(key)],
      destination: '/answer',
    })),
    { source: '/topics', has: [parameter('country')], destination: '/answer/topics' },
    ...['entries', 'sample'].map((key) => ({
      source: '/check',
      has: [parameter(key)],
      destination: '/answer/check',
    })),
    { source: '/rates/:series.csv', destination: '/rates/:series/csv' },
  ]
}
