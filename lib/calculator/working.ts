import type { Step } from './answer'

const ZERO = '0(?:[.,]0+)?'
const ZERO_TERM = new RegExp(` [+−] ${ZERO}(?= [+−=])`, 'g')
const OF_NOTHING = new RegExp(`(?:^|: )${ZERO} × .* = ${ZERO}$`)
const SAYS_NOTHING = /(?:^|: )([^=:]+) = \1$/

/** The working without terms that are zero, or the lines and steps that then have nothing to say. */
export function withoutZeros(steps: Step[]): Step[] {
  const tidied = steps.flatMap(({ title, lines }) => {
    const kept = lines
      .map((line) => line.replace(ZERO_TERM, ''))
      .filter((line) => !OF_NOTHING.test(line) && !SAYS_NOTHING.test(line))
    return kept.length > 0 || lines.length === 0 ? { title, lines: kept } : []
  })
  // A sum of nothing at all still shows its working.
  return tidied.length > 0 ? tidied : steps
}
