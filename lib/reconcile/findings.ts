import type { Evaluation } from '../calculator/evaluate'
import { listInWords, present } from '../format/words'
import { unitName } from '../input/field'
import { toSearch } from '../input/query'
import { readFields } from '../input/read-fields'
import { writeFields } from '../input/write-fields'
import { asksFor } from './asks'
import { describeMatches } from './describe-matches'
import { describeMisses } from './describe-misses'
import type { Case, Findings } from './finding'
import { figureText } from './phrases'
import { search } from './search'

export function explainQuoted(evaluation: Evaluation): Findings | undefined {
  const steps = findingSteps(evaluation)
  for (;;) {
    const { done, value } = steps.next()
    if (done) return value
  }
}

/** The same, a trial at a step. */
export function* findingSteps({
  solved,
  pairs,
}: Evaluation): Generator<undefined, Findings | undefined> {
  if (!solved?.quoted.length) return undefined
  const { first: scenario, others, quoted } = solved
  const {
    calculator: { fields },
    form: { context },
  } = scenario
  const spent = others.reduce((effort, other) => effort + (other.scenario.solution.effort ?? 0), 0)
  const found = yield* search(scenario, { quoted, spent })
  const linkTo: Case['linkTo'] = (changes, year) => {
    // A link's number has no unit, whatever the form's had.
    const texts = Object.entries(changes).flatMap(([name, value]) => [
      [name, [fields[name]!.write(value, context)]],
      ...(fields[name]!.units ? [[unitName(name), []]] : []),
    ])
    // Reading again is slow where the input is a long list.
    const changed =
      texts.length === 0
        ? scenario.form
        : readFields({
            fields,
            query: { ...scenario.query, ...Object.fromEntries(texts) },
          })
    return toSearch([
      ...writeFields(changed),
      ...pairs.others,
      ...pairs.quoted,
      ...(year ? [['open', String(year)] as const] : []),
    ])
  }
  const { format } = context
  const asks = asksFor(scenario, found)
  const inquiry = {
    scenario,
    found,
    asks,
    format,
    linkTo,
    theirs: listInWords(found.figures.map((figure) => figureText(figure, format))),
  }
  const findings =
    found.matches.length > 0 ? describeMatches(inquiry) : yield* describeMisses(inquiry)
  const isSettled = findings.leads[0]?.match === 'exact'
  const caveats = [
    findings.caveat,
    found.isCutShort &&
      !isSettled &&
      'This calculation is long, so only the likeliest causes could be tried.',
  ]
  return {
    ...findings,
    asks: isSettled ? [] : asks,
    caveat: present(caveats).join(' ') || undefined,
  }
}
