import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createFormat } from '../format/format'
import { LOCALES } from '../format/locales'
import { Decimal } from '../interest/decimal'
import { readNumber, writeNumber } from './number'

function read(text, { kind = 'money', locale = 'en-US', digits = 2 } = {}) {
  const typed = readNumber({ text, style: { kind, digits, marks: LOCALES[locale] } })
  return typed.is === 'ambiguous'
    ? `${typed.grouped} or ${typed.decimal}`
    : (typed.value?.toFixed() ?? typed.is)
}

test.each([
  ['$10,000', '10000'],
  ['10\u202f000,50\u00a0€', '10000.5'],
  ['1,00,000', '100000'],
  ['1’000.50', '1000.5'],
  ['1.234,56', '1234.56'],
  ['1.234.567', '1234567'],
  ['14,99', '14.99'],
  ['0,125', '0.125'],
  ['10K', '10000'],
  ['1.125m', '1125000'],
  ['.5', '0.5'],
  ['5.', '5'],
  ['−$5', '-5'],
  ['$-5', '-5'],
  ['(1,200.00)', '-1200'],
  ['250,00-', '-250'],
  ['USD 40', '40'],
  ['R$ 1.500,00', '1500'],
  ['Rs. 500', '500'],
  ['１２，３４５', '12345'],
  ['١٢٬٣٤٥٫٥', '12345.5'],
  ['10.000', '10000 or 10'],
])('the amount %s is %s', (text, expected) => {
  expect(read(text)).toBe(expected)
})

test.each([
  '5abc',
  '1,2,3',
  '1.2.3',
  'NaN',
  '1e5',
  '5²',
  '1$5',
  '--5',
  '12 34',
  '1,234 567',
  '5%',
  '.',
  '$',
  '1,000.000.5',
  '0x10',
])('%s is refused', (text) => {
  expect(read(text)).toBe('unreadable')
})

test.each([
  ['10.000', { locale: 'de-DE' }, '10000'],
  ['10,000', { locale: 'de-DE' }, '10000 or 10'],
  ['10.000', { digits: 3 }, '10'],
  ['6.875', { kind: 'percent' }, '6.875'],
  ['6,875', { kind: 'percent' }, '6875 or 6.875'],
  ['3.125', { kind: 'percent', locale: 'de-DE' }, '3125 or 3.125'],
  ['5 %', { kind: 'percent' }, '5'],
  ['$5', { kind: 'percent' }, 'unreadable'],
  ['5k', { kind: 'percent' }, 'unreadable'],
  ['1,095', { kind: 'plain' }, '1095'],
])('%s under %j is %s', (text, style, expected) => {
  expect(read(text, style)).toBe(expected)
})

const locales = fc.constantFrom(...Object.keys(LOCALES))
const values = fc
  .tuple(fc.integer(), fc.integer({ min: 0, max: 8 }))
  .map(([whole, places]) => new Decimal(whole).div(10 ** places))

test('what a link writes is read back exactly', async () => {
  await fc.assert(
    fc.property(
      values,
      locales,
      fc.constantFrom('money', 'percent', 'plain'),
      (value, locale, kind) => {
        expect(
          read(writeNumber({ value, style: { kind, marks: LOCALES[locale] } }), { kind, locale }),
        ).toBe(value.toFixed())
      },
    ),
    { numRuns: 1000, examples: [[new Decimal('1.234'), 'en-US', 'money']] },
  )
})

test('an amount copied from the page can be pasted back', async () => {
  await fc.assert(
    fc.property(
      fc.integer(),
      locales,
      fc.constantFrom('USD', 'EUR', 'GBP', 'INR', 'BRL', 'CHF'),
      (cents, locale, currency) => {
        const value = new Decimal(cents).div(100)
        expect(read(createFormat({ currency, locale }).money(value), { locale })).toBe(
          value.toFixed(),
        )
      },
    ),
    { numRuns: 1000 },
  )
})
