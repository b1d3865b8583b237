import type { SolvedScenario } from '../calculator/scenario'
import { present } from '../format/words'
import { isEmpty } from './causes/cause'
import type { Figure } from './figures'
import type { Search } from './search'

/** Something more that the visitor could enter, and its field. */
export interface Ask {
  field: string
  text: string
}

/** What is missing for the causes that could not be tried. */
export function asksFor(scenario: SolvedScenario, { figures, wanted, matches }: Search): Ask[] {
  const {
    calculator: { product },
    form: { values, entries },
  } = scenario
  const has = (name: string): boolean => entries.some((entry) => entry.name === name)
  const isSlight = figures.some(({ value, nearest, size }) =>
    value
      .minus(nearest.value)
      .abs()
      .lte(size * 0.03),
  )
  const days = daysOfInterest(scenario, figures)
  return present([
    wanted.has('start') &&
      isEmpty(scenario, 'start') &&
      (isSlight ||
        days !== undefined ||
        figures.some(({ role }) => role?.endsWith('interest'))) && {
        field: 'start',
        text: `${days ? `That could be ${days} days’ interest on the amount borrowed. ` : ''}Enter the date the loan starts, and we can try interest by the day.`,
      },
    product === 'savings' &&
      has('span') &&
      values.span === 'term' &&
      values.termUnit !== 'days' &&
      isSlight && {
        field: 'term',
        text: 'Use dates instead of the term, and we can try the exact days.',
      },
    matches.length === 0 &&
      isEmpty(scenario, 'balanceAfter') &&
      figures.some(({ role }) => role === 'balance') && {
        field: 'balanceAfter',
        text: 'Enter how long you’ve been paying, and we can try a settlement figure’s extra days.',
      },
  ])
}

/** The length of month for which a figure is the interest on the whole loan, if there is one. */
function daysOfInterest(
  { solution: { values } }: SolvedScenario,
  figures: Figure[],
): number | undefined {
  const yearly = Number(values.principal) * Number(values.rate)
  return [28, 29, 30, 31].find((days) =>
    figures.some(({ size, step }) =>
      [360, 365, 366].some((year) => Math.abs((yearly * days) / year - size) <= step / 2),
    ),
  )
}
