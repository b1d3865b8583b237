import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import { parts, rateAmounts } from '../../../chart/amounts'
import { Decimal } from '../../../interest/decimal'
import { duration } from '../../../interest/duration'
import { afterTax, nominal, realRate } from '../../../interest/rate'
import type { Position } from '../../../interest/savings-account'
import { inflationField, rateField, taxField } from '../../fields/rate'
import { rateCell } from '../../growth/formulas'
import { onePlus, operand, precisePercent } from '../../growth/working'
import { doubling } from '../../next-questions'
import { follow } from '../../saving/pictures'
import { save, type Saving } from '../../saving/saving'
import { savingsColumns, savingsSchedule } from '../../saving/schedule'
import { savingsSheet } from '../../saving/sheet'

/** A rate has no balance of its own, so the chart and the table follow this one. */
const SAMPLE = { principal: new Decimal(10_000), term: duration({ count: 10, perYear: 1 }) }

export default defineCalculator({
  topic: 'real-return',
  name: 'Real return',
  fields: {
    rate: rateField({
      label: 'Annual return',
      hint: 'For savings, the APY before tax.',
      benchmark: 'saving',
    }),
    tax: taxField({ slider: [0, 50] }),
    inflation: inflationField(),
  },
  example: 'rate=5&tax=22&inflation=3',
  results: {
    realRate: { label: 'Real return', kind: 'rate', best: BEST_PAYING },
    afterTaxRate: { label: 'Return after tax', kind: 'rate' },
    roughRate: {
      label: 'By subtraction (rule of thumb)',
      phrase: 'rule-of-thumb figure',
      kind: 'rate',
    },
    breakEvenRate: { label: 'Return needed to break even', kind: 'rate' },
  },
  headline: () => 'realRate',
  isBankless: true,
  next: (_, { realRate: rate }) => {
    const next = doubling(rate)
    return next && { ...next, question: 'How soon would your buying power double?' }
  },

  solve({ rate: annual, tax, inflation, format }) {
    const rate = afterTax({ rate: nominal({ annual, compounding: 'annually' }), tax })
    const real = realRate({ annual: rate.annual, inflation })
    const rough = rate.annual.minus(inflation)
    const sample = (): Saving => save({ plan: { ...SAMPLE, rate }, format })
    const buyingPower = ({ balance, period }: Position): Decimal =>
      balance.div(inflation.plus(1).pow(period))
    const title = `What becomes of ${format.amount(SAMPLE.principal)}`
    const percent = (value: Decimal): string => precisePercent({ value, format })

    return {
      values: {
        realRate: real,
        afterTaxRate: rate.annual,
        roughRate: rough,
        breakEvenRate: tax.lt(1) ? inflation.div(tax.neg().plus(1)) : undefined,
      },
      explain: () => ({
        sentence: {
          before: `${format.percent(annual)}, after ${tax.isZero() ? '' : `${format.percent(tax)} tax and `}${format.percent(inflation)} inflation, is really`,
          after: 'a year, in buying power',
        },
        notes: [real.lt(0) && 'The money buys less each year than it did the year before.'],
        conventions: [
          'Exact, by Fisher’s equation: growth is divided by the rise in prices.',
          tax.gt(0) &&
            (annual.lt(0)
              ? 'The loss is set against tax, at the same percentage.'
              : 'Tax is paid each year on the whole return, before inflation.'),
        ],
        steps: [
          tax.gt(0) && {
            title: 'Take off the tax',
            lines: [`${percent(annual)} × (1 − ${percent(tax)}) = ${percent(rate.annual)}`],
          },
          {
            title: 'Divide by the rise in prices',
            lines: [
              `${onePlus(percent(rate.annual))} ÷ ${onePlus(percent(inflation))} − 1 = ${percent(real)}`,
            ],
          },
          {
            title: 'The rule of thumb only subtracts',
            lines: [`${percent(rate.annual)} − ${operand(percent(inflation))} = ${percent(rough)}`],
          },
        ],
      }),
      glance: () => {
        const amount = rateAmounts(format)
        return parts('Where the return goes', [
          amount('Real return', real, 'accent'),
          amount('Tax', annual.minus(rate.annual), 'fourth'),
          amount('Lost to inflation', rate.annual.minus(real), 'second'),
        ])
      },
      chart: () => {
        const saving = sample()
        const pointsOf = follow(saving)
        const buys = pointsOf(buyingPower)
        const worth = format.money(buyingPower(saving.projection.end))
        return {
          kind: 'plot',
          title,
          summary: `In ten years the balance is ${format.money(saving.futureValue)}, which buys what ${worth} does today.`,
          traces: [
            { name: 'In today’s money', tone: 'accent', style: 'area', points: buys },
            {
              name: 'Balance after tax',
              tone: 'third',
              style: 'dashed',
              points: pointsOf(({ balance }) => balance),
            },
          ],
          marks: [{ at: buys.at(-1)!, label: `Really worth ${worth}` }],
        }
      },
      schedule: () => {
        const saving = sample()
        return {
          ...savingsSchedule({
            saving,
            columns: [
              ...savingsColumns(saving),
              { key: 'real', label: 'Today’s money', of: ({ to }) => buyingPower(to) },
            ],
          }),
          title,
        }
      },
      sheet: () => {
        const sheet = savingsSheet({
          saving: sample(),
          rate: rateCell(rate, '{afterTaxRate}'),
          principal: SAMPLE.principal.toFixed(),
        })
        return {
          ...sheet,
          formulas: {
            afterTaxRate: '{rate}*(1-{tax})',
            realRate: '(1+{afterTaxRate})/(1+{inflation})-1',
            roughRate: '{afterTaxRate}-{inflation}',
            breakEvenRate: '{inflation}/(1-{tax})',
          },
          row: (number) => ({
            ...sheet.row(number),
            real: `{row:balance}/(1+{inflation})^${number}`,
          }),
        }
      },
    }
  },
})
