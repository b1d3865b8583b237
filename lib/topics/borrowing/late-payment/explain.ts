import type { Explanation } from '../../../calculator/calculator'
import type { Plot } from '../../../chart/model'
import { calendarPosition, point, thinOut } from '../../../chart/points'
import { listInWords, present } from '../../../format/words'
import type { Lateness } from './lateness'

export function explainLateness(late: Lateness): Explanation {
  const {
    inputs: { format, amount, bothDays },
    start,
    end,
    days,
    stretches,
    interest,
    fixedSum,
    owed,
    perDiem,
    isCompounded,
  } = late
  const factors = stretches.map(({ annual, days, yearDays }) =>
    isCompounded
      ? `(1 + ${format.percent(annual)} ÷ ${format.number(yearDays)})^{${days}}`
      : `${format.percent(annual)} × ${days} ÷ ${format.number(yearDays)}`,
  )
  const rates = [...new Set(stretches.map(({ annual }) => format.percent(annual)))]
  return {
    sentence: {
      before: `By ${format.date(late.inputs.end!)}, ${format.count(days, 'day')} late, ${format.amount(amount)} has become`,
      result: 'total',
      after: `with ${format.money(interest)} of interest${fixedSum ? ` and a fixed sum of ${format.amount(fixedSum)}` : ''}`,
    },
    notes: late.notes,
    conventions: [
      ...late.conventions,
      `Interest runs from the ${bothDays === 'yes' ? '' : 'day after the '}due date through the day of payment, and is rounded once.`,
    ],
    steps: [
      {
        title: isCompounded
          ? 'Grow the amount through each run of days at one rate'
          : 'Charge the days in each year',
        lines: stretches.map(({ end: last, balance }, index) => {
          const before = stretches[index - 1]?.balance ?? amount
          return `To ${format.date(last)}: ${format.figure(isCompounded ? before : amount)} × ${factors[index]} = ${format.figure(isCompounded ? balance : balance.minus(before))}`
        }),
      },
      {
        title: 'Add it up',
        lines: [
          `${present([amount, interest, fixedSum]).map(format.figure).join(' + ')} = ${format.figure(owed)}`,
        ],
      },
    ],
    report: {
      letter: {
        title: 'A statement to copy',
        text: present([
          `Amount due on ${format.date(start)}: ${format.money(amount)}`,
          `Interest for ${format.count(days, 'day')} to ${format.date(end)}, at ${listInWords(rates)} a year: ${format.money(interest)}`,
          fixedSum && `Fixed sum for recovery costs: ${format.money(fixedSum)}`,
          `Total: ${format.money(owed)}`,
          `Each extra day adds about ${format.money(perDiem)}.`,
          ...late.conventions,
          ...present(late.notes).filter((note) => note.includes('assumes')),
        ]).join('\n'),
      },
    },
  }
}

export function latenessPlot({
  inputs: { format, amount },
  start,
  end,
  stretches,
  interest,
}: Lateness): Plot {
  const points = [
    point(calendarPosition(start), 0),
    ...thinOut(stretches).map((stretch) =>
      point(calendarPosition(stretch.end), stretch.balance.minus(amount)),
    ),
  ]
  return {
    kind: 'plot',
    title: 'Interest so far',
    summary: `It reaches ${format.money(interest)} on ${format.date(end)}.`,
    across: 'calendar',
    traces: [{ name: 'Interest', tone: 'second', style: 'area', points }],
    marks: [{ at: points.at(-1)!, label: format.money(interest) }],
  }
}
