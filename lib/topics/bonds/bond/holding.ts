import type { Inputs } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { FREQUENCY_WORDS } from '../../../format/interest-words'
import { choiceField } from '../../../input/choice-fields'
import { dateField } from '../../../input/date-fields'
import { percentField } from '../../../input/number-fields'
import { type Bond, cleanPrice, describeBond, YIELD_RANGE, yieldAt } from '../../../interest/bond'
import { Decimal } from '../../../interest/decimal'
import { PER_YEAR } from '../../../interest/frequency'
import { unlessNoAnswer } from '../../../interest/no-answer'
import { round } from '../../../interest/rounding'
import { solveField, whenSolving } from '../../fields/solve'
import { checkedSpan } from '../../fields/span'
import { faceValueField, priceField } from '../fields'

const HOW = 'Coupons and market rules'

export const BOND_FIELDS = {
  solve: solveField({ price: 'Price', rate: 'Yield' }),
  faceValue: faceValueField,
  couponRate: percentField({
    label: 'Coupon rate',
    range: [0, 100],
    slider: [0, 12],
    usualUpTo: 20,
  }),
  rate: percentField({
    label: 'Yield to maturity',
    range: YIELD_RANGE,
    slider: [0, 12],
    applies: whenSolving('price'),
  }),
  price: priceField([0.01, 10_000]),
  start: dateField({ label: 'Settlement date' }),
  end: dateField({ label: 'Maturity date' }),
  couponFrequency: choiceField({
    label: 'Coupons are paid',
    group: HOW,
    convention: true,
    options: (['semiannually', 'annually', 'quarterly', 'monthly'] as const).map((value) => ({
      value,
      label: FREQUENCY_WORDS[value].label,
      clause: `coupons are paid ${FREQUENCY_WORDS[value].adverb}`,
    })),
  }),
  dayCount: choiceField({
    label: 'How days are counted',
    group: HOW,
    convention: true,
    options: [
      { value: 'act-act', label: 'Actual/Actual (Treasuries)', clause: 'actual days are counted' },
      {
        value: '30-360-us',
        label: '30/360 (US corporate bonds)',
        clause: 'days are counted 30/360',
      },
    ],
  }),
  method: choiceField({
    label: 'Interest up to the first coupon',
    group: HOW,
    convention: true,
    options: [
      {
        value: 'street',
        label: 'Compounds (markets, spreadsheets)',
        clause: 'the first part period compounds, as in a spreadsheet',
      },
      {
        value: 'treasury',
        label: 'Is simple (Treasury auctions)',
        clause: 'the first part period is at simple interest, as at a Treasury auction',
      },
    ],
  }),
}

export interface Holding extends Record<
  'price' | 'rate' | 'accruedInterest' | 'cost' | 'coupon',
  Decimal
> {
  inputs: Inputs<typeof BOND_FIELDS>
  bond: Bond
}

export function holdBond(inputs: Holding['inputs']): Holding {
  const { start, end } = checkedSpan(inputs, { after: 'settlement date' })
  const bond = describeBond({
    ...inputs,
    perYear: PER_YEAR[inputs.couponFrequency],
    settlement: start,
    maturity: end,
  })
  const isPriced = inputs.solve === 'rate'
  const rate = isPriced ? unlessNoAnswer(() => yieldAt(bond, inputs.price)) : inputs.rate
  if (!rate)
    throw new Refusal({
      field: 'price',
      message:
        'No yield from −50% to 1,000% gives that price. It should be per 100 of face value, like 98.5.',
    })
  const price = isPriced ? inputs.price : round({ value: cleanPrice(bond, rate), places: 6 })
  const scaled = (per100: Decimal): Decimal =>
    round({ value: per100.times(inputs.faceValue).div(100), places: inputs.format.digits })
  const accruedInterest = scaled(bond.accrued)
  return {
    inputs,
    bond,
    price,
    rate,
    accruedInterest,
    cost: scaled(price).plus(accruedInterest),
    coupon: scaled(bond.coupon),
  }
}

/** The clean price if the yield moved by so many points, today. */
export function priceAfter({ bond, rate }: Holding, points: number): Decimal {
  return cleanPrice(bond, rate.plus(new Decimal(points).div(100)))
}
