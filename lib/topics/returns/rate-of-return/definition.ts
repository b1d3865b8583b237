import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import { once } from '../../../calculator/once'
import { Refusal } from '../../../calculator/refusal'
import { listInWords } from '../../../format/words'
import { daysBetween } from '../../../interest/calendar'
import { type Decimal, sum } from '../../../interest/decimal'
import { LIMITS } from '../../../interest/limits'
import { rateOfReturn } from '../../../interest/rate-of-return'
import { dateOrderField } from '../../../statements/entries-field'
import { flowsField } from '../../../statements/flows/flows'
import { discountedSchedule } from '../../discounted-flows'
import { precisePercent } from '../../growth/working'
import { afterInflation } from '../../next-questions'
import { discount, equation, type Flow } from './explain'
import { flowsPlot, returnParts } from './pictures'
import { sheetOf } from './sheet'

export default defineCalculator({
  topic: 'rate-of-return',
  name: 'Rate of return',
  fields: {
    flows: flowsField({
      label: 'Cash flows',
      hint: 'A date and an amount on each line, or amounts alone. Money you put in is negative. End with what it’s worth now.',
    }),
    dateOrder: dateOrderField({ group: 'Date order' }),
  },
  example: '',
  exampleRows: new URLSearchParams({
    flows: '2021-03-01 -10000\n2022-09-15 -2500\n2024-01-10 1500\n2026-03-01 14800',
  }).toString(),
  results: {
    rate: { label: 'Rate of return', kind: 'rate', best: BEST_PAYING },
    paidIn: { label: 'Paid in', phrase: 'amount paid in', kind: 'money' },
    takenOut: { label: 'Taken out, or still there', phrase: 'amount taken out', kind: 'money' },
    gain: { label: 'Gain', kind: 'money' },
  },
  headline: () => 'rate',
  isBankless: true,
  // Without dates, the rate is for a period of no known length.
  next: ({ flows }, { rate }) => (flows.rows[0]?.date ? afterInflation(rate) : undefined),

  solve({ flows: { rows, remarks }, format }) {
    const start = rows[0]?.date
    const flows = rows.map((row, index) => ({
      ...row,
      step: start && row.date ? daysBetween({ start, end: row.date }) : index,
    }))
    const paidIn = sum(rows.filter(({ amount }) => amount.lt(0)).map(({ amount }) => amount)).neg()
    const takenOut = sum(rows.filter(({ amount }) => amount.gt(0)).map(({ amount }) => amount))
    check({ flows, paidIn, takenOut })
    const stepsPerRate = start ? 365 : 1
    const { rate, otherRates, growthPerStep } = rateOfReturn({ flows, stepsPerRate })
    const per = start ? 'a year' : 'a period'
    const discounted = once(() => discount({ flows, growthPerStep }))

    return {
      values: { rate, paidIn, takenOut, gain: takenOut.minus(paidIn) },
      effort: 2000 + flows.length * 30,
      explain: () => ({
        sentence: {
          before: `These ${format.count(flows.length, 'cash flow')} return`,
          after: `${per} (${start ? 'XIRR' : 'IRR'})`,
        },
        periods: { rate: per },
        notes: [
          otherRates.length > 0 &&
            `${listInWords(otherRates.slice(0, 5).map((other) => format.rate(other)))} also fit${otherRates.length === 1 ? 's' : ''}, because the flows change direction more than once. No one rate describes them well.`,
          ...remarks,
        ],
        conventions: [
          start
            ? 'An effective annual rate, with actual days over a 365-day year.'
            : 'The flows are one period apart, in the order given. The rate is for one period.',
          'Where several rates fit, this is the positive one nearest zero.',
        ],
        steps: [
          {
            title: 'Discount each flow to the start, at an unknown rate r',
            lines: [equation({ flows, format })],
          },
          {
            title: 'Search for the r that makes the sum zero',
            lines: [`r = ${precisePercent({ value: rate, format })} ${per}`],
          },
        ],
      }),
      glance: () => returnParts({ paidIn, takenOut, format }),
      chart: () => flowsPlot({ flows, rows: discounted(), stepsPerRate, format }),
      schedule: () =>
        discountedSchedule({
          title: 'Each flow, discounted at that rate',
          yearHeading: start ? 'Year' : 'Period',
          periodHeading: start ? 'Flow' : 'Period',
          amountLabel: 'Amount',
          digits: format.digits,
          rows: discounted(),
          note: 'At the rate of return, the discounted flows add up to zero.',
        }),
      sheet: () => sheetOf({ flows, rate }),
    }
  },
})

function check({
  flows,
  paidIn,
  takenOut,
}: {
  flows: Flow[]
  paidIn: Decimal
  takenOut: Decimal
}): void {
  const refuse = (message: string): never => {
    throw new Refusal({ field: 'flows', message })
  }
  const last = flows.at(-1)!
  if (paidIn.isZero())
    refuse('Cash flows need money going in. Put a minus before each amount you paid.')
  if (takenOut.isZero())
    refuse('Cash flows need money coming out. Add what it’s worth now, as a positive amount.')
  if (last.step === 0) refuse('Cash flows need more than one date, or no time passes.')
  if (last.date && last.step > LIMITS.years * 365.25)
    refuse('Cash flows must fall within 1,000 years. Check the years of the first and last.')
}
