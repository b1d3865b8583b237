import { bars, moneyAmounts, parts } from '../../../chart/amounts'
import type { Amounts, Mark, Plot, Point } from '../../../chart/model'
import { calendarPosition, point, thinOut } from '../../../chart/points'
import type { Decimal } from '../../../interest/decimal'
import { total, magnitude } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { averageOf, type Daily, periodName } from './daily'
import { gapOf, ourInterest } from './figures'
import { rateText } from './phrases'
import { isUnexplained } from './verdict'

export function dailyParts(daily: Daily): Amounts {
  const { checked, account, inputs, format, money } = daily
  const amount = moneyAmounts(format)
  const tone = inputs.account === 'savings' ? 'accent' : 'second'
  if (checked.length > 0) {
    const ours = total(checked.map(({ interest }) => interest))
    return bars('The interest that was checked', [
      amount('The bank’s figure', money.amount(ours + gapOf(checked)), 'third'),
      amount('Ours', money.amount(ours), tone),
    ])
  }
  const net = account.opening + total(account.entries.map((entry) => entry.amount))
  return parts('What it comes to', [
    amount(tone === 'second' ? 'Owed before interest' : 'Paid in', money.amount(net), 'third'),
    amount('Interest', money.amount(ourInterest(daily)), tone),
  ])
}

const MOST_STEPS = 240
const MOST_DOTS = 60
const MOST_MARKS = 2

/** The balance as it stood each day, with a dot for each credit of interest. */
export function dailyPlot(daily: Daily): Plot {
  const { run, periods, odd, rates, start, end, account, format, money } = daily
  const heightOn = (day: number): Decimal =>
    money.amount(day >= end ? run.balance : (run.days[day - start]?.earning ?? account.opening))
  const at = (day: number): Point => point(calendarPosition(dateOfDay(day)), heightOn(day))
  const changes = run.days.flatMap(({ earning }, index) =>
    earning === run.days[index - 1]?.earning ? [] : start + index,
  )
  const stride = Math.ceil(changes.length / MOST_STEPS)
  const credited = periods.filter(({ isCredited }) => isCredited)
  const marks: Mark[] = [
    ...(isUnexplained(daily) ? [] : odd).map((period) => {
      const gap = gapOf([period])
      return {
        at: at(period.to),
        label: `${periodName(daily, period)}:\n${money.text(magnitude(gap))} ${gap < 0n ? 'below' : 'above'} ours`,
      }
    }),
    ...rates
      .filter(({ from }) => from > start && from < end)
      .slice(-1)
      .map((rate) => ({
        at: at(rate.from),
        label: `${rateText(daily, rate)} from\n${format.date(dateOfDay(rate.from))}`,
      })),
  ].slice(0, MOST_MARKS)
  const average = format.money(averageOf(daily, run.days))
  let earned = 0n
  return {
    kind: 'plot',
    title: `The balance${credited.length > 0 && credited.length <= MOST_DOTS ? ', with a dot for each credit of interest' : ' each day'}`,
    summary:
      `It averaged ${average}, and ended at ${money.text(run.balance)}. ${marks.map(({ label }) => `${label.replace('\n', ' ')}.`).join(' ')}`.trim(),
    across: 'calendar',
    isStepped: true,
    traces: [
      {
        name: 'Balance',
        tone: 'third',
        style: 'area',
        points: [
          ...new Set([start, ...changes.filter((_, index) => index % stride === 0), end]),
        ].map(at),
      },
    ],
    events: credited.length <= MOST_DOTS ? credited.map(({ to }) => at(to)) : [],
    marks: marks.length > 0 ? marks : [{ at: at(end), label: money.text(run.balance) }],
    compared: {
      name: 'Interest so far',
      points: thinOut([
        { to: start, sum: 0n },
        ...periods.map(({ to, interest }) => ({ to, sum: (earned += interest) })),
      ]).map(({ to, sum }) => point(calendarPosition(dateOfDay(to)), money.amount(sum))),
    },
  }
}
