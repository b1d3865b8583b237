import { type Calculator, CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import type { ScheduleSource } from '../../../calculator/schedule'
import { rounded, type Sheet } from '../../../calculator/sheet'
import { moneyAmounts, parts } from '../../../chart/amounts'
import { Decimal, ZERO } from '../../../interest/decimal'
import { round } from '../../../interest/rounding'
import type { DatedSeries } from '../../../rates/series'
import { daysRemark, orToday } from '../../fields/both-days'
import { explainLateness, latenessPlot } from './explain'
import { chargeLateness, LATE_FIELDS, type Lateness } from './lateness'

/** Takes the official rates as an argument, so that no other page has to load them. */
export default function latePaymentCalculator(uk: DatedSeries, irs: DatedSeries): Calculator {
  return defineCalculator({
    topic: 'late-payment',
    name: 'Late payment',
    fields: LATE_FIELDS,
    example: 'amount=5000&rate=12&start=2026-04-15&end=2026-10-15',
    exampleIn: ({ currency }) => currency === 'GBP' && 'basis=uk',
    results: {
      interest: { label: 'Interest', kind: 'money', best: CHEAPEST },
      total: { label: 'Total owed', phrase: 'total', kind: 'money', best: CHEAPEST },
      fixedSum: { label: 'Fixed sum', kind: 'money' },
      perDiem: { label: 'Each extra day adds', phrase: 'daily interest', kind: 'money' },
    },
    headline: () => 'interest',
    remarks: (inputs) => [
      orToday(
        daysRemark(
          { ...inputs, bothDays: inputs.basis === 'rate' ? inputs.bothDays : undefined },
          'start',
        ),
      ),
    ],
    next: () => undefined,

    solve(inputs) {
      const late = chargeLateness(inputs, { uk, irs })
      const { interest, owed, fixedSum, perDiem, days } = late
      const amount = moneyAmounts(inputs.format)
      const byRoundedDay = round({ value: perDiem, places: inputs.format.digits }).times(days)
      return {
        values: { interest, total: owed, fixedSum, perDiem },
        shortcuts: late.isCompounded
          ? []
          : [
              {
                result: 'interest',
                value: byRoundedDay,
                clause: 'a day’s interest is rounded, and then multiplied by the days',
              },
            ],
        effort: 1500 + late.stretches.length * 200,
        explain: () => explainLateness(late),
        glance: () =>
          parts('What’s owed', [
            amount('Overdue', inputs.amount, 'third'),
            amount('Interest', interest, 'second'),
            amount('Fixed sum', fixedSum ?? ZERO, 'fourth'),
          ]),
        chart: () => latenessPlot(late),
        schedule: () => stretchSchedule(late),
        sheet: () => latenessSheet(late),
      }
    },
  })
}

function stretchSchedule({ inputs: { format, amount }, stretches }: Lateness): ScheduleSource {
  return {
    title: 'Period by period',
    yearHeading: 'To',
    periodHeading: 'Period',
    columns: [
      { key: 'days', label: 'Days', kind: 'count' },
      { key: 'annual', label: 'Rate', kind: 'rate' },
      { key: 'charged', label: 'Interest so far', kind: 'money' },
    ],
    years: stretches.map(({ end, days, annual, balance }) => ({
      label: format.date(end),
      values: [new Decimal(days), annual, balance.minus(amount)],
    })),
  }
}

const MOST_FACTORS = 12

function latenessSheet({
  inputs: { basis, format },
  stretches,
  isCompounded,
  fixedSum,
}: Lateness): Sheet {
  const cents = (formula: string): string => rounded({ formula, digits: format.digits })
  const terms = stretches.map(({ annual, days, yearDays }) => {
    const rate = basis === 'rate' ? '{rate}' : annual.toFixed()
    return isCompounded ? `(1+${rate}/${yearDays})^${days}` : `${rate}*${days}/${yearDays}`
  })
  return {
    formulas: {
      interest: cents('{last:charged}'),
      total: `{amount}+{interest}${fixedSum ? '+{fixedSum}' : ''}`,
      fixedSum: 'IF({amount}>=10000,100,IF({amount}>=1000,70,40))',
      perDiem: cents(
        `${isCompounded ? '({amount}+{last:charged})' : '{amount}'}*{last:annual}/${stretches.at(-1)!.yearDays}`,
      ),
    },
    standalone:
      terms.length > MOST_FACTORS
        ? {}
        : {
            formula: cents(`{amount}*(${isCompounded ? `${terms.join('*')}-1` : terms.join('+')})`),
          },
    row: (number) => {
      const [before, { yearDays }] = [
        number === 1 ? '0' : '{previous:charged}',
        stretches[number - 1]!,
      ]
      return {
        annual: basis === 'rate' ? '{rate}' : undefined,
        charged: isCompounded
          ? `({amount}+${before})*(1+{row:annual}/${yearDays})^{row:days}-{amount}`
          : `${before}+{amount}*{row:annual}*{row:days}/${yearDays}`,
      }
    },
  }
}
