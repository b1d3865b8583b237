import { describe, expect, test } from 'vitest'
import { sentenceText } from '../../calculator/answer'
import { answerOf, errorsOf, resultsOf } from '../../testing/answers'

const sentenceOf = (link) => sentenceText(answerOf(link).sentence)
const notesOf = (link) => answerOf(link).notes.join(' ')

describe('a term shorter than one period', () => {
  test('is charged for its own length', () => {
    // 300 × (1 + 400% × 14/365).
    expect(sentenceOf('/loan?principal=300&rate=400&term=14&termUnit=days')).toBe(
      'Borrowing $300 at 400% for 14 days costs $346.03 in one payment',
    )
  })

  test('shows that sum as its working', () => {
    const { steps } = answerOf('/loan?principal=300&rate=400&term=14&termUnit=days')
    expect(steps.slice(0, 2).flatMap(({ lines }) => lines)).toEqual([
      '400% × 14 ÷ 365 = 15.34246575%',
      '300.00 × (1 + 15.34246575%) = 346.03',
    ])
  })

  test('solves back to its rate', () => {
    const { rate } = resultsOf('/loan?solve=rate&principal=100&payment=115&term=14&termUnit=days')
    expect(Number(rate)).toBeCloseTo((15 * 365) / 14, 6)
  })

  test.each([
    ['us', (45 / 255) * (365 / 14)],
    ['eu', (300 / 255) ** (365 / 14) - 1],
  ])('has its own %s APR', (method, expected) => {
    const link = `/apr?principal=300&fees=45&rate=0&term=14&termUnit=days&method=${method}`
    expect(Number(resultsOf(link).apr)).toBeCloseTo(100 * expected, 6)
  })
})

test.each([
  ['/loan?principal=900&rate=6', 'for 2 months'],
  ['/credit-card?solve=payment&balance=900&rate=6', 'in 2 months'],
  ['/student-loan?principal=900&rate=6', 'over 2 months'],
  ['/apr?principal=900&rate=6', 'in 2 payments'],
])('%s states the term that it used, and says that it was rounded', (start, words) => {
  const link = `${start}&term=50&termUnit=days`
  expect(sentenceOf(link)).toContain(words)
  expect(notesOf(link)).toContain('50 days isn’t a whole number of months')
})

test('a balloon that extras have paid off is not promised', () => {
  // At no interest, eleven payments of 105 leave 45.
  const link = '/loan?principal=1200&rate=0&term=1&balloon=600&extra=55'
  expect(sentenceOf(link)).toMatch(
    /\$50\.00 a month, plus your \$55 extra, and a last payment of \$45\.00$/,
  )
  expect(notesOf(link)).toContain('goes toward the balloon of $600.00')
})

describe('a payment that would never clear the debt', () => {
  const link = '/loan?solve=term&principal=100000&rate=6'

  test('names the smallest that would, beside the extra', () => {
    // A month's interest is 500.
    expect(errorsOf(`${link}&payment=460&extra=40`).payment).toContain('is $460.01')
    expect(errorsOf(`${link}&payment=460.01&extra=40`)).toEqual({})
  })

  test('says that lump sums were not counted', () => {
    expect(errorsOf(`${link}&payment=450&lumpAt=1&lump=50000`).payment).toContain('without them')
  })
})

test('a solved rate or term is stated for the payment that was typed', () => {
  expect(
    sentenceOf('/loan?solve=rate&principal=1200&payment=100&term=1&newRateFrom=1&newRate=3'),
  ).toMatch(/at \$100 a month .* 0\.00%/)
  expect(
    sentenceOf('/loan?solve=term&principal=1200&rate=0&payment=100&newRateFrom=7&newRate=9'),
  ).toMatch(/^\$100 a month at first .* with your rate changes\. /)
})

test('a lump sum that lowers an accelerated payment says what that gives up', () => {
  const notes = notesOf(
    '/mortgage?price=320000&rate=6.5&term=30&paymentFrequency=accelerated-biweekly&lumpAt=260&lump=100&afterLump=lower',
  )
  expect(notes).toMatch(
    /Paying extra costs .* more .*is paid after 10 years.*lose the time you’d gained/,
  )
})

test('an extra that gains no time claims none', () => {
  expect(answerOf('/student-loan?principal=27000&rate=6.5&term=10&extra=1').sentence.after).toBe(
    'of interest. You pay $307.58 a month',
  )
})

test('a last payment swollen by rounding is pointed out', () => {
  // The payment rounds to 300.00, which is the interest alone.
  expect(notesOf('/loan?principal=10000&rate=36&term=40')).toContain('the last one is $10,300.00')
  expect(notesOf('/loan?principal=10000&rate=6&term=30')).toBe('')
})
