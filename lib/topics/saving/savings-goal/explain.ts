import type { Step } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import type { Plot, Trace } from '../../../chart/model'
import { comparedLine } from '../../../chart/overlay'
import { point } from '../../../chart/points'
import { FREQUENCY_WORDS, rateConvention, rateWords } from '../../../format/interest-words'
import { type Decimal, ONE, ZERO } from '../../../interest/decimal'
import { yearsIn } from '../../../interest/duration'
import { growthFactor } from '../../../interest/rate'
import { type Deposits, projectSavings } from '../../../interest/savings'
import type { Time } from '../../fields/time'
import { growthText, precise } from '../../growth/working'
import { depositLines, savingsConventions, savingsSteps } from '../explain'
import type { Saving } from '../saving'

export interface Goal {
  saving: Saving
  deposits: Deposits
  futureValue: Decimal
}

export function explainTerm({ saving, deposits, futureValue }: Goal): Explanation {
  const {
    plan: { principal, rate, term },
    format,
  } = saving
  const { each, period } = FREQUENCY_WORDS[deposits.frequency]
  return {
    sentence: {
      before: `With ${saving.deposits ? `${format.amount(deposits.amount)} ${each}` : 'no deposits'}, you reach ${format.amount(futureValue)} in`,
      figure: term.count.isZero() ? 'no time' : format.span(yearsIn(term)),
      after: `at ${rateWords({ rate, format })}`,
    },
    periods: { deposit: each },
    notes: [principal.gte(futureValue) && 'You’ve already saved that much.'],
    conventions: [
      rateConvention(rate),
      ...savingsConventions(saving),
      `The balance is checked at the end of each ${period}.`,
    ],
    steps: [
      {
        title: `Find the first ${period} that reaches the goal; the steps below prove it`,
        lines: [format.count(term.count, period)],
      },
      ...savingsSteps(saving),
    ],
  }
}

export function explainDeposit(goal: Goal & { time: Time; exact: Decimal }): Explanation {
  const { saving, deposits, futureValue, time } = goal
  const {
    plan: { rate },
    format,
  } = saving
  const { each } = FREQUENCY_WORDS[deposits.frequency]
  return {
    sentence: {
      before: `To have ${format.amount(futureValue)} ${time.words}, save`,
      after: `${each}, at ${rateWords({ rate, format })}`,
    },
    periods: { deposit: each },
    notes: [!saving.deposits && 'What you have saved reaches the goal with no deposits.'],
    conventions: [
      rateConvention(rate),
      time.convention,
      ...savingsConventions(saving),
      'The deposit is rounded up, so that the goal is met.',
    ],
    steps: saving.deposits ? depositSteps(goal) : savingsSteps(saving),
  }
}

export function goalPlot({ saving: { format }, futureValue }: Goal, usual: Plot): Partial<Plot> {
  const { points } = comparedLine(usual)
  const reached = points.find(([, balance]) => balance >= futureValue.toNumber())
  const goal: Trace = {
    name: 'Goal',
    tone: 'muted',
    style: 'dashed',
    points: points.map(([x]) => point(x, futureValue)),
  }
  return {
    title: 'The way to the goal',
    traces: [...usual.traces, goal],
    marks:
      reached?.[0] && reached === points.at(-1)
        ? [{ at: reached, label: `Reached in ${format.span(reached[0])}` }]
        : [],
  }
}

function depositSteps({ saving, deposits, futureValue, exact }: Goal & { exact: Decimal }): Step[] {
  const { plan, format } = saving
  const grown = plan.principal.times(growthFactor(plan))
  const shortfall = format.figure(futureValue.minus(grown))
  const ones = { ...deposits, amount: ONE }
  const projection = projectSavings({ ...plan, principal: ZERO, deposits: ones })
  const perUnit = precise({ value: projection.end.balance, format })
  return [
    {
      title: 'Grow what you have, and see what’s missing',
      lines: [
        `${format.figure(plan.principal)} × ${growthText({ ...plan, format })} = ${format.figure(grown)}`,
        `${format.figure(futureValue)} − ${format.figure(grown)} = ${shortfall}`,
      ],
    },
    {
      title: `Find what deposits of ${format.amount(ONE)} would grow to`,
      lines: depositLines({ saving: { ...saving, projection }, deposits: ones, worth: perUnit }),
    },
    {
      title: 'Divide, and round up',
      lines: [
        `${shortfall} ÷ ${perUnit} = ${format.fixed(exact, format.digits + 2)}, so ${format.figure(deposits.amount)}`,
      ],
    },
  ]
}
