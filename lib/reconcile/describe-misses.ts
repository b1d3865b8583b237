import type { SolvedScenario } from '../calculator/scenario'
import { gapText } from '../calculator/values'
import type { Decimal } from '../interest/decimal'
import { escrowGap } from './causes/escrow'
import { type Figure, isComparable } from './figures'
import { type Case, type Findings, MOST_LEADS } from './finding'
import { impliedRate } from './implied-rate'
import { opening, targetPhrase, targetText } from './phrases'

export function* describeMisses({
  scenario,
  found: { figures, tried, isCutShort },
  asks,
  theirs,
  format,
  linkTo,
}: Case): Generator<undefined, Omit<Findings, 'asks'>> {
  if (figures.length > 1)
    return {
      isMatch: false,
      leads: [],
      summary: `No one explanation that we tried gives ${theirs} together.`,
      caveat:
        firstPaymentAdvice(scenario, figures) ??
        'Try each alone, and check that they are from the same account and date.',
    }
  const figure = figures[0]!
  const { nearest, kind } = figure
  if (!isComparable(figure))
    return {
      isMatch: false,
      leads: [],
      summary: `Nothing of that kind in our answer or its schedule is ${theirs}, under any practice that we tried.`,
    }

  const gapTo = (value: Decimal): Decimal => value.minus(figure.value).abs().toDecimalPlaces(8)
  const away = (value: Decimal): string => `${gapText({ gap: gapTo(value), kind, format })} away`
  const ours = `Our ${targetPhrase(scenario, nearest)} is ${away(nearest.value)}.`
  const nearer = tried
    .filter(
      ({ value, hypothesis }) =>
        hypothesis.clauses.length === 1 &&
        gapTo(value).lt(gapTo(nearest.value).div(2)) &&
        gapTo(value).lt(figure.size / 100),
    )
    .filter(({ value }, index, list) => list.findIndex((other) => other.value.eq(value)) === index)
    .sort((left, right) => gapTo(left.value).comparedTo(gapTo(right.value)))
  const implied = yield* impliedRate(scenario, figure)
  if (
    !implied &&
    !isCutShort &&
    asks.length === 0 &&
    !firstPaymentAdvice(scenario, figures) &&
    nearer.length === 0 &&
    gapTo(nearest.value).gt(figure.size / 50)
  )
    return {
      isMatch: false,
      leads: [],
      summary: `No way of working out interest that we know makes a gap like this. ${ours}`,
      caveat: farGapAdvice(scenario, figure),
    }

  return {
    isMatch: false,
    summary: `Nothing that we tried gives ${theirs}. ${ours}${nearer.length > 0 ? ' These come closer, though none is an exact match.' : ''}`,
    leads: nearer.slice(0, MOST_LEADS).map(({ hypothesis, value }) => ({
      sentence: `${opening(hypothesis.clauses)}, the ${targetPhrase(scenario, nearest, false)} is ${targetText({ kind, value }, format, figure.places)}: still ${away(value)}.`,
      search: linkTo(hypothesis.changes),
      match: 'near',
    })),
    impliedRate: implied && {
      sentence: `With everything else as it is, a rate of ${format.percent(implied.rate)} would give ${implied.isExact ? '' : 'very nearly '}${theirs}.`,
      search: linkTo({ rate: implied.rate }),
    },
    caveat: firstPaymentAdvice(scenario, figures) ?? escrowAdvice(scenario, figure),
  }
}

function farGapAdvice(scenario: SolvedScenario, figure: Figure): string {
  return `Check the amount, the rate and the term, and whether their figure is for something else. ${escrowAdvice(scenario, figure) ?? ''}`.trim()
}

function escrowAdvice(scenario: SolvedScenario, figure: Figure): string | undefined {
  const gap = scenario.calculator.product === 'loan' && escrowGap(scenario, figure)
  return gap
    ? `The extra ${scenario.form.context.format.money(gap)} could be insurance or, on a home loan, tax.`
    : undefined
}

/** British lenders, among others, put the odd days' interest on the first payment alone. */
function firstPaymentAdvice(
  { solution: { values }, form }: SolvedScenario,
  figures: Figure[],
): string | undefined {
  const daily = (Number(values.principal) * Number(values.rate)) / 365
  const days = figures
    .map(({ size, step }) => ({
      exact: (size - Number(values.payment)) / daily,
      slack: step / 2 / daily,
    }))
    .find(
      ({ exact, slack }) =>
        exact > 0.5 && exact < 45 && slack < 0.02 && Math.abs(exact - Math.round(exact)) <= slack,
    )?.exact
  return days
    ? `One figure is just our payment plus ${form.context.format.count(Math.round(days), 'day')} of interest on the loan. Some lenders add that to the first payment only.`
    : undefined
}
