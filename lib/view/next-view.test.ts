// Each expected figure is worked out by hand, in the comment beside it.
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { resultsOf } from '../testing/answers'
import { everydaySearches } from '../testing/links'
import { CALCULATORS, evaluatePath } from '../topics/all'
import { nextLinks } from './next-view'

const linksOf = (link) => nextLinks(evaluatePath(link))
const nextOf = (link) => linksOf(link).at(-1)

test.each(CALCULATORS)('whatever $topic asks next has an answer', async (calculator) => {
  await fc.assert(
    fc.property(everydaySearches(calculator), (search) => {
      const next = nextOf(`/${calculator.topic}?${search}`)
      // A payment can be too small for a plan, which is then the answer.
      const faults = next ? evaluatePath(next.href).errors.filter(({ verdict }) => !verdict) : []
      expect(faults, next?.href).toEqual([])
    }),
    { numRuns: 25 },
  )
})

test.each([
  // 12,000 over a year at 0% is 1,000 a month, and 100 more clears it in 11 payments.
  ['/mortgage?price=12000&rate=0.0001&term=1', 'paymentCount', '11'],
  ['/car-loan?price=12500&down=500&rate=0.0001&term=1', 'principal', '12000.00'],
  // 10,000 × 6% × 2 years is owed before the first payment, with or without the extra.
  [
    '/student-loan?principal=10000&rate=6&term=5&monthsBeforeRepayment=24',
    'accruedInterest',
    '1200.00',
  ],
  // The fee is borrowed too, and 1,000 a month repays 14,000 at 0% in 14 months.
  [
    '/refinance?balance=12000&rate=0&term=1&newRate=0&newTerm=2&fees=2000&financeFees=yes',
    'paymentCount',
    '14',
  ],
  // 52 weekly payments of 100.
  ['/apr?principal=5200&rate=0&term=1&paymentFrequency=weekly', 'payment', '100.00'],
  ['/loan?principal=5200&rate=0&term=1&paymentFrequency=weekly', 'totalPaid', '5200.00'],
  // 1.01^12 is 1.12682503, so the one month costs 1%.
  [
    '/loan?principal=1000&rate=12.682503&rateType=effective&term=1&termUnit=months',
    'financeCharge',
    '10.00',
  ],
  ['/credit-card?balance=1200&rate=0&payment=100', 'paymentCount', '12'],
  ['/debt-payoff?debtBalance=1100&debtRate=0&debtMinimum=100', 'paymentCount', '10'],
  // 2,400 over 24 months.
  ['/loan-payoff?principal=2400&rate=0&start=2026-01-01&end=2026-02-01', 'payment', '100.00'],
  // 1,000 × 1.1².
  ['/simple-interest?principal=1000&rate=10&term=2', 'futureValue', '1210.00'],
  // 1,030 ÷ 1.03.
  ['/future-value?principal=1000&rate=3&term=1', 'buyingPower', '1000.00'],
  // 30,000 over 300 months.
  ['/compound-interest?deposit=250&rate=0&term=10', 'withdrawal', '100.00'],
  ['/present-value?futureValue=1200&rate=0&term=1', 'deposit', '100.00'],
  ['/savings-goal?futureValue=1200&rate=0&term=1', 'futureValue', '1200.00'],
  // 1.133 ÷ 1.03 is 1.1.
  ['/cd?principal=100&rate=13.3&term=1', 'realRate', '10.00000000'],
  ['/interest-rate?principal=1000&futureValue=1133&term=1', 'realRate', '10.00000000'],
  ['/rule-of-72?rate=13.3', 'realRate', '10.00000000'],
  ['/rate-of-return?flows=2025-01-01+-1000%0A2026-01-01+1133', 'realRate', '10.00000000'],
  ['/apy?rate=100', 'years', '1.00000000'],
  ['/real-return?rate=110&inflation=5', 'years', '1.00000000'],
  ['/inflation?basis=rate&amount=100&rate=4&term=2', 'realRate', '0.00000000'],
  // 12,000 pays 100 a month for ten years.
  ['/retirement?age=60&retireAge=60&untilAge=70&principal=12000&rate=0', 'withdrawalCount', '120'],
  // 24,000 over 240 months.
  ['/drawdown?solve=principal&withdrawal=100&term=20&rate=0', 'deposit', '100.00'],
])('%s leads to the same money', (link, result, value) => {
  expect(resultsOf(nextOf(link).href)[result]).toBe(value)
})

test.each([
  ['/mortgage?price=300000&rate=4.3&term=25&country=GB', /^\/mortgage/],
  ['/loan?principal=5000&rate=9&term=2&repayment=flat', /^\/loan\?.*repayment=flat/],
  ['/loan?principal=5000&rate=9&term=2&country=GB', /^\/apr\?method=eu/],
])('%s stays with its own kind of loan', (link, href) => {
  expect(nextOf(link).href).toMatch(href)
})

test.each([
  '/daily-interest?account=card&principal=900&rate=22&start=2026-03-01&end=2026-03-31',
  '/apr?principal=1000&payment=100&paymentCount=12&paymentFrequency=weekly',
  '/mortgage?price=300000&rate=6&term=30&extra=100',
  '/refinance?balance=12000&rate=5&term=10&newRate=4&newTerm=2',
  '/rate-of-return?flows=-100%0A120',
  '/drawdown?principal=9000&withdrawal=100&rate=2',
  '/late-payment',
  '/debt-payoff',
])('nothing follows %s', (link) => {
  expect(linksOf(link)).toEqual([])
})

test('a figure is carried over in the visitor’s number format', () => {
  const { href } = nextOf('/cd?principal=100&rate=13,3&term=1&currency=EUR&locale=de-DE')
  expect(resultsOf(href).realRate).toBe('10.00000000')
})

test('pounds at US prices keep their figure, and offer UK prices', () => {
  const link = '/inflation?amount=100&from=2000&to=2020'
  expect(resultsOf(`${link}&currency=GBP`)).toEqual(resultsOf(link))
  // 100 × 108.7 ÷ 72.7, the ONS's annual averages.
  expect(resultsOf(linksOf(`${link}&currency=GBP`)[0].href).value).toBe('149.52')
})

test('a card goes into a plan at the rate that costs the same', () => {
  const card = '/credit-card?balance=7850&rate=20.99&payment=350'
  expect(Number(resultsOf(nextOf(card).href).interest)).toBeCloseTo(
    Number(resultsOf(card).interest),
    1,
  )
})

test('a comparison goes along whole, or not at all', () => {
  const loans = '/loan?principal=5000&rate=9&term=2&b.rate=8&b.name=Ally'
  expect(nextOf(loans).href).toBe('/apr?principal=5000&rate=9&term=2&b.rate=8&b.name=Ally')
  expect(linksOf(`${loans}&b.repayment=flat`)).toEqual([])
})
