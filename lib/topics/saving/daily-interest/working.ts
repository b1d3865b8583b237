import type { Step } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import { groupNeighbours } from '../../../calculator/schedule'
import { present } from '../../../format/words'
import { toIsoDate } from '../../../interest/calendar'
import { FINE } from '../../../interest/daily-account'
import type { Decimal } from '../../../interest/decimal'
import { toDecimal, total, magnitude } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { YEAR_WORDS } from '../../fields/dated-rates'
import { operand, precisePercent } from '../../growth/working'
import { type CheckedPeriod, type Daily, daysOf, periodName } from './daily'
import { gapOf } from './figures'

const MOST_LINES = 12
const MOST_LETTER_DAYS = 100

export function fineAmount({ format }: Daily, fine: bigint): Decimal {
  return toDecimal(fine)
    .div(toDecimal(FINE))
    .div(10 ** format.digits)
}

/** A line for each run of days at one balance and rate, and then their sum. */
export function workingLines(daily: Daily, period: CheckedPeriod, most = MOST_LINES): string[] {
  const { account, format, money } = daily
  const runs = groupNeighbours({
    items: daysOf(daily, period),
    keyOf: ({ earning, rate, length }) => `${earning} ${rate} ${length}`,
  })
  const proviso = present([
    account.compoundsDaily && 'compounded',
    account.roundsDaily && 'rounded each day',
    account.isBanded && account.tiers.length > 0 && 'by slices',
  ]).join(', ')
  const lines = runs.slice(0, most).map(({ items }) => {
    const { earning, rate, length } = items[0]!
    const sum = format.fixed(
      fineAmount(daily, total(items.map(({ interest }) => interest))),
      format.digits + 2,
    )
    const counted = items.reduce((days, day) => days + day.counted, 0)
    const part = counted * 12 === length ? '÷ 12' : `× ${counted} ÷ ${format.number(length)}`
    return `${money.figure(earning)} × ${operand(precisePercent({ value: rate, format }))} ${part}${proviso ? `, ${proviso}: ` : ' = '}${sum}`
  })
  return [
    ...lines,
    ...(runs.length > most ? [`… and ${runs.length - most} more`] : []),
    ...totalLines(daily, period),
  ]
}

export const workingStep = (daily: Daily, period: CheckedPeriod): Step => ({
  title: `For ${periodName(daily, period)}, multiply each balance by the rate and its days`,
  lines: workingLines(daily, period),
})

const ROUNDED = {
  nearest: 'rounded',
  down: 'rounded down',
  carry: 'with any fraction from before, rounded down',
}

function totalLines({ account, money }: Daily, { interest, tax }: CheckedPeriod): string[] {
  return present([
    `In all, ${ROUNDED[account.creditRounding ?? 'nearest']}: ${money.figure(interest + tax)}`,
    tax !== 0n && `Less ${money.figure(tax)} of tax: ${money.figure(interest)}`,
  ])
}

/** A question for the bank, with the first odd period day by day. */
export function letterFor(daily: Daily): NonNullable<Explanation['report']>['letter'] {
  const {
    odd: [period],
    account,
    format,
    money,
  } = daily
  if (!period) return undefined
  const gap = gapOf([period])
  const days = daysOf(daily, period)
  const lines =
    days.length > MOST_LETTER_DAYS
      ? workingLines(daily, period)
      : days.map(
          ({ earning, rate, interest }, index) =>
            `${toIsoDate(dateOfDay(period.from + index))}  ${money.figure(earning)}  ${format.rate(rate)}  ${format.fixed(fineAmount(daily, interest), format.digits + 2)}`,
        )
  return {
    title: `${periodName(daily, period)}, day by day, for the bank`,
    text: [
      `The interest of ${format.date(dateOfDay(period.stated!.day))} was ${money.text(period.stated!.amount)}. From the daily balances below, on ${YEAR_WORDS[account.yearLength]}, I get ${money.text(period.interest)}, which is ${money.text(magnitude(gap))} ${gap < 0n ? 'more' : 'less'}. Could you tell me how it was worked out?`,
      '',
      ...(days.length > MOST_LETTER_DAYS
        ? lines
        : ['Date, balance, rate and interest:', ...lines, ...totalLines(daily, period)]),
    ].join('\n'),
  }
}
