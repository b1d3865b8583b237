import type { Explanation } from '../../../calculator/calculator'
import type { Plot, Point } from '../../../chart/model'
import { point } from '../../../chart/points'
import { FREQUENCY_WORDS } from '../../../format/interest-words'
import { listInWords, present } from '../../../format/words'
import { type Decimal, ONE } from '../../../interest/decimal'
import { precise } from '../../growth/working'
import { balancePoints, STEADY_RETURN } from '../phases'
import { realIncome, type Retirement, TWO_POINTS } from './retire'

export function explainRetirement(plan: Retirement, worse: Retirement): Explanation {
  const { inputs, balance, withdrawal, factor, months, prices } = plan
  const { format, age, retireAge, untilAge, rate, inflation } = inputs
  const years = retireAge.minus(age)
  const grown = inputs.principal.times(rate.plus(1).pow(years))
  const income = `${format.money(realIncome(plan))} a month`
  const exactly = (value: Decimal): string => precise({ value, format })
  return {
    sentence: {
      before: `With ${paidIn(inputs)} at ${format.percent(rate)}, by ${retireAge} you could have`,
      after: `saved. ${inflation.isZero() ? `That pays ${income}` : `After ${format.percent(inflation)} inflation, that pays ${income} in today’s money`}, until you’re ${untilAge}`,
    },
    rough: ['balance', 'withdrawal', 'realWithdrawal'],
    minor: inflation.isZero() ? ['realWithdrawal'] : [],
    notes: [
      `If your return were only ${format.percent(rate.minus(TWO_POINTS))}, you’d have ${format.money(worse.balance)}, which pays ${format.money(realIncome(worse))} a month${inflation.isZero() ? '' : ' in today’s money'}.`,
      inflation.isZero() &&
        'No inflation is counted. Unless your return is after inflation, the money will buy less than this suggests.',
      `${STEADY_RETURN} This leaves out Social Security and any other pension.`,
    ],
    conventions: [
      `Returns compound once a year. Deposits come at the ${inputs.depositTiming} of each ${FREQUENCY_WORDS[inputs.depositFrequency].period}.`,
      `Withdrawals come at the start of each month, rise with inflation every twelve months, and use the money up by ${untilAge}.`,
      'The first withdrawal is rounded down. Nothing else is rounded until the end.',
    ],
    steps: [
      {
        title: `Grow the savings and the deposits for ${format.count(years, 'year')}`,
        lines: [
          `Saved so far: ${format.figure(inputs.principal)} × ${exactly(rate.plus(1))}^{${years}} = ${format.figure(grown)}`,
          `Each deposit, grown from its own day: ${format.figure(balance.minus(grown))}`,
          `Together: ${format.figure(balance)}`,
        ],
      },
      {
        title: `Find what an income of ${format.amount(ONE)} a month, rising with prices for ${format.count(months, 'month')}, costs on the day you retire`,
        lines: [`Each withdrawal, discounted and added up: ${exactly(factor)}`],
      },
      {
        title: 'Divide, for the first withdrawal',
        lines: [`${format.figure(balance)} ÷ ${exactly(factor)} = ${format.figure(withdrawal)}`],
      },
      !inflation.isZero() && {
        title: 'Take out the rise in prices until then',
        lines: [
          `${format.figure(withdrawal)} ÷ ${exactly(prices)} = ${format.figure(realIncome(plan))}`,
        ],
      },
    ],
  }
}

/** "$50,000 now and $600 a month". */
function paidIn({ principal, deposit, depositFrequency, format }: Retirement['inputs']): string {
  return listInWords(
    present([
      principal.gt(0) && `${format.amount(principal)} now`,
      deposit.gt(0) && `${format.amount(deposit)} ${FREQUENCY_WORDS[depositFrequency].each}`,
    ]),
  )
}

export function retirementPlot(plan: Retirement, worse: Retirement): Plot {
  const { format, age, retireAge, untilAge, rate } = plan.inputs
  const byAge = ({ saved, spent }: Retirement): Point[] =>
    balancePoints([saved, spent()]).map(([years, balance]) => [years + Number(age), balance])
  const points = byAge(plan)
  return {
    kind: 'plot',
    title: 'Your savings, by age',
    summary: `They reach ${format.money(plan.balance)} at ${retireAge}, and are spent by ${untilAge}.`,
    across: 'age',
    compared: { name: 'Your savings', points },
    traces: [
      { name: `At ${format.percent(rate)}`, tone: 'third', points },
      {
        name: `At ${format.percent(rate.minus(TWO_POINTS))}, spending less`,
        tone: 'second',
        style: 'dashed',
        points: byAge(worse),
      },
    ],
    marks: [
      {
        at: point(Number(retireAge), plan.balance),
        label: `Retire with ${format.money(plan.balance)}`,
      },
    ],
  }
}
