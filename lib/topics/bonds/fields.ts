import type { Field } from '../../input/field'
import { countField, moneyField } from '../../input/number-fields'
import type { Decimal } from '../../interest/decimal'
import { whenSolving } from '../fields/solve'

export const faceValueField = moneyField({
  label: 'Face value',
  sign: 'positive',
  payable: true,
  slider: [100, 500_000],
})

export const priceField = (range: readonly [number, number]): Field<Decimal> =>
  countField({
    label: 'Price per 100',
    hint: 'If you pay 985 for each 1,000, or it’s quoted as 98-16, enter 98.5.',
    range,
    slider: 'none',
    applies: whenSolving('rate'),
  })

export const PRICE_RESULT = { label: 'Price per 100', phrase: 'price', kind: 'price' } as const
