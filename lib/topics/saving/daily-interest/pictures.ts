import { bars, moneyAmounts, parts } from '../../../chart/amounts'
import type { Amounts, Mark, Plot, Point, Tone } from '../../../chart/model'
import { calendarPosition, point, thinOut, withSteps } from '../../../chart/points'
import { amountsWorthDrawing } from '../../../chart/worth-drawing'
import { FINE } from '../../../interest/credit-rounding'
import type { Decimal } from '../../../interest/decimal'
import { total, magnitude } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { averageOf, type Daily, periodName } from './daily'
import { gapOf, ourInterest } from './figures'
import { rateText } from './phrases'
import { isUnexplained } from './verdict'

const toneOf = ({ inputs }: Daily): Tone => (inputs.account === 'savings' ? 'accent' : 'second')

export function dailyParts(daily: Daily): Amounts {
  const { checked, account, format, money } = daily
  const amount = moneyAmounts(format)
  const tone = toneOf(daily)
  if (checked.length > 0) {
    const ours = total(checked.map(({ interest }) => interest))
    return bars('The interest that was checked', [
      amount('The bank’s figure', money.amount(ours + gapOf(checked)), 'third'),
      amount('Ours', money.amount(ours), tone),
    ])
  }
  const net = account.opening + total(account.entries.map((entry) => entry.amount))
  const madeOf = parts('What it comes to', [
    amount(tone === 'second' ? 'Owed before interest' : 'Paid in', money.amount(net), 'third'),
    amount('Interest', money.amount(ourInterest(daily)), tone),
  ])
  return amountsWorthDrawing(madeOf) ?? paceBars(daily) ?? madeOf
}

/** A few months' interest is a sliver of the balance, so it is set against a year's. */
function paceBars(daily: Daily): Amounts | undefined {
  const { run, format, money } = daily
  const days = run.days.length
  if (days === 0 || days > 300) return undefined
  const amount = moneyAmounts(format)
  const interest = money.amount(ourInterest(daily))
  const annual = interest.times(365).div(days).toSignificantDigits(2).toDecimalPlaces(format.digits)
  return bars('The pace of the interest', [
    amount(`Interest in ${format.count(days, 'day')}`, interest, toneOf(daily)),
    { ...amount('A year at that pace', annual, 'muted'), text: `about ${format.amount(annual)}` },
  ])
}

const MOST_STEPS = 240
const MOST_DOTS = 60
const MOST_MARKS = 2

/** The balance as it stood each day, with a dot for each credit of interest. */
export function dailyPlot(daily: Daily): Plot {
  const { run, periods, start, end, account, format, money } = daily
  const heightOn = (day: number): Decimal =>
    money.amount(day >= end ? run.balance : (run.days[day - start]?.earning ?? account.opening))
  const at = (day: number): Point => point(calendarPosition(dateOfDay(day)), heightOn(day))
  const credited = periods.filter(({ isCredited }) => isCredited)
  const hasDots = credited.length > 0 && credited.length <= MOST_DOTS
  const marks = marksOf(daily, at)
  const average = format.money(averageOf(daily, run.days))
  const points = withSteps(daysOfChange(daily).map(at))
  return {
    kind: 'plot',
    title: `The balance${hasDots ? ', with a dot each time interest is added' : ' each day'}`,
    summary: `It averaged ${average}, and ended at ${money.text(run.balance)}.${inWords(marks)}`,
    across: 'calendar',
    isDaily: true,
    traces: [{ name: 'Balance', tone: 'third', style: 'area', points }],
    events: hasDots ? credited.map(({ to }) => at(to)) : [],
    marks: marks.length > 0 ? marks : [{ at: at(end), label: money.text(run.balance) }],
    compared: { name: 'Interest so far', points: accrualOf(daily).points },
    closeUp: () => interestPlot(daily),
  }
}

/** Where there are too many to draw, the largest changes keep their own days. */
function daysOfChange({ run, start, end }: Daily): number[] {
  const changes = run.days.flatMap(({ earning }, index) => {
    const size = Math.abs(Number(earning - (run.days[index - 1]?.earning ?? earning)))
    return size > 0 ? { day: start + index, size } : []
  })
  const largest = changes.toSorted((left, right) => right.size - left.size).slice(0, MOST_STEPS)
  const days = [...thinOut(changes), ...largest].map(({ day }) => day)
  return [...new Set([start, ...days, end])].sort((left, right) => left - right)
}

function interestPlot(daily: Daily): Plot {
  const { run, end, format, money } = daily
  const { points, at } = accrualOf(daily)
  const marks = marksOf(daily, at)
  const outcome = `${money.text(ourInterest(daily))} in ${format.count(run.days.length, 'day')}`
  return {
    kind: 'plot',
    title: 'How the interest builds up, day by day',
    summary: `It comes to ${outcome}.${inWords(marks)}`,
    across: 'calendar',
    isDaily: true,
    traces: [{ name: 'Interest so far', tone: toneOf(daily), style: 'area', points }],
    marks: marks.length > 0 ? marks : [{ at: at(end), label: outcome }],
  }
}

/** The interest so far. It meets each period's rounded figure, and accrues by the day in between. */
function accrualOf(daily: Daily): { points: Point[]; at(day: number): Point } {
  const { run, periods, start, end, money } = daily
  const at = (day: number): Point => {
    const closed = periods.filter(({ to }) => to <= day)
    const open = run.days.slice((closed.at(-1)?.to ?? start) - start, day - start)
    const accrued = (total(open.map(({ interest }) => interest)) + FINE / 2n) / FINE
    const sum = total(closed.map(({ interest }) => interest)) + accrued
    return point(calendarPosition(dateOfDay(day)), money.amount(sum))
  }
  const days = thinOut(Array.from({ length: end - start + 1 }, (_, index) => start + index))
  return { points: days.map(at), at }
}

/** The periods where the bank's figure is not ours, and the last change of rate. */
function marksOf(daily: Daily, at: (day: number) => Point): Mark[] {
  const { odd, rates, start, end, format, money } = daily
  return [
    ...(isUnexplained(daily) ? [] : odd.slice(0, MOST_MARKS)).map((period) => {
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
}

const inWords = (marks: Mark[]): string =>
  marks.map(({ label }) => ` ${label.replace('\n', ' ')}.`).join('')
