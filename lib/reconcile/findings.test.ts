import { expect, test } from 'vitest'
import { evaluatePath } from '../topics/all'
import { explainQuoted } from './findings'

const explain = (link) => explainQuoted(evaluatePath(link))

// 10,000 at 6% for five years is 13,382.26 yearly, 13,468.55 quarterly and 13,498.59 continuously.
const quoting = (figure) => explain(`/future-value?principal=10000&rate=6&term=5&quoted=${figure}`)

test('names the one convention that gives a figure, without needless extras', () => {
  expect(quoting('13468.55').leads).toEqual([
    {
      sentence: 'If interest is compounded quarterly, the future value is $13,468.55.',
      search: '?principal=10000&rate=6&term=5&compounding=quarterly&quoted=13468.55',
      match: 'exact',
    },
  ])
})

test('names a cause once, where two results are the same figure', () => {
  expect(
    explain('/compound-interest?principal=10000&rate=6&term=5&quoted=13468.55').leads.map(
      ({ sentence }) => sentence,
    ),
  ).toEqual(['If interest is compounded quarterly, the final balance is $13,468.55.'])
})

test('recognizes an accelerated payment, quoted as the biweekly one', () => {
  // Half of the monthly 2,022.62.
  const [lead] = explain(
    '/mortgage?price=320000&rate=6.5&term=30&paymentFrequency=biweekly&quoted=1011.31',
  ).leads
  expect(lead.search).toContain('paymentFrequency=accelerated-biweekly')
})

test('says so when the figure is our own', () => {
  expect(quoting('13,382.26')).toMatchObject({
    isMatch: true,
    summary: 'That agrees with our figure.',
  })
})

test('allows for a figure given in whole dollars, or cut off', () => {
  expect(quoting('13469').leads[0].sentence).toMatch(/quarterly.*which rounds to \$13,469/)
  expect(quoting('13382.25').leads[0].sentence).toMatch(/as they are.*if they round down/)
})

test('recognizes the interest, quoted in place of the total', () => {
  expect(quoting('3468.55').leads[0].sentence).toBe(
    'If interest is compounded quarterly, the interest earned is $3,468.55.',
  )
})

test('recognizes a payment that the lender rounded up', () => {
  // The unrounded payment is 2,010.2635.
  expect(
    explain('/loan?principal=427500&rate=3.875&term=30&quoted=2010.27').leads[0].sentence,
  ).toMatch(/^If the payment is rounded up/)
})

test('tries day counts where there are dates', () => {
  // 1,000,000 × 10% × 31/360.
  const { leads } = explain(
    '/simple-interest?principal=1000000&rate=10&start=2007-02-28&end=2007-03-31&quoted=8611.11',
  )
  expect(leads.map(({ sentence }) => sentence)).toEqual([
    'If days are counted Actual/360, the interest is $8,611.11.',
  ])
})

test('tries a 360-day year on a term in days', () => {
  expect(
    explain('/simple-interest?principal=10000&rate=5&term=90&termUnit=days&quoted=125.00').leads[0]
      .sentence,
  ).toBe('If a year has 360 days, the interest is $125.00.')
})

test('recognizes totals that were multiplied out with no ledger', () => {
  // 1,199.10 × 360; and 1,199.1010503 × 360 − 200,000.
  const sentenceFor = (figure) =>
    explain(`/loan?principal=200000&rate=6&term=30&quoted=${figure}`).leads[0].sentence
  expect(sentenceFor('431676.00')).toMatch(
    /last payment is taken to equal the others, the total repaid/,
  )
  expect(sentenceFor('231676.38')).toMatch(/never rounded, the total interest/)
})

test('says which result a figure is, when it is not the headline', () => {
  expect(explain('/real-return?rate=7&inflation=3&quoted=4.00').summary).toBe(
    'That matches our rule-of-thumb figure, and not the real return.',
  )
  expect(
    explain('/mortgage?price=300000&rate=6&term=30&points=1&fees=1500&quoted=6.14%25').summary,
  ).toMatch(/matches our APR/)
})

test('does not stretch a whole-dollar figure to fit', () => {
  expect(
    explain('/cd?principal=10000&rate=5&term=90&termUnit=days&quoted=125').leads.map(
      ({ match }) => match,
    ),
  ).not.toContain('exact')
  expect(explain('/loan?principal=100000&rate=9.99&term=3&quoted=3227')).toMatchObject({
    summary: expect.stringMatching(/may be chance/),
    nextStep: expect.stringMatching(/second figure would settle it/),
  })
})

test('says that day counts need dates', () => {
  expect(explain('/loan?principal=200000&rate=6&term=30&quoted=1209.77').asks).toMatchObject([
    { field: 'start' },
  ])
  // 30,000 × 7% × 31/365.
  expect(explain('/loan?principal=30000&rate=7&term=5&quoted=178.36').asks[0].text).toMatch(
    /31 days’ interest/,
  )
})

test('never offers a near miss as the cause, and gives the rate that would do it', () => {
  const findings = quoting('13500.00')
  expect(findings.isMatch).toBe(false)
  expect(findings.summary).toMatch(/^Nothing that we tried.*none is an exact match/)
  expect(findings.leads[0].sentence).toBe(
    'If interest is compounded continuously, the future value is $13,498.59: still $1.41 away.',
  )
  // 1.35^(1/5) − 1 is 6.18587588%.
  expect(findings.impliedRate.sentence).toMatch(/a rate of 6\.18587\d*% would give \$13,500/)
})

test('searches an ordinary dated mortgage in full', () => {
  expect(
    explain('/mortgage?price=400000&rate=6.5&term=30&start=2027-01-15&quoted=2500.17').caveat,
  ).toBeUndefined()
})

test('stops a long search, and says that it did', () => {
  const { caveat } = explain(
    '/loan?principal=900000&rate=5&term=100&paymentFrequency=daily&start=2026-01-01&quoted=130.00',
  )
  expect(caveat).toMatch(/only the likeliest/)
})

const best = (link) => explain(link).leads[0]

// Each figure is from the annuity formula, worked separately, with the cause that is named.
test.each([
  ['principal=30000&rate=7&term=5&quoted=595.77', /15 days longer/, 'extraDays=15'],
  [
    'principal=23000&rate=8.4&term=4&start=2026-03-01&quoted=567.81',
    /15 days longer.*Apr 16, 2026/,
    'firstDue=2026-04-16',
  ],
  [
    'principal=320000&rate=6.5&term=30&quoted=2028.93',
    /fee of \$999 was added/,
    'principal=320999',
  ],
  [
    'principal=20000&rate=6.88&term=10&quoted=230.93',
    /printed 6\.88% is really 6\.875%/,
    'rate=6.875',
  ],
  // 1,000 × (1 + 12% × 30/365).
  [
    'principal=1000&rate=12&term=1&repayment=interest-only&balanceAfter=3&quoted=1009.86',
    /30 more days/,
    'settleDays=30',
  ],
])('finds the size of the cause in %s', (search, sentence, parameter) => {
  const lead = best(`/loan?${search}`)
  expect(lead.sentence).toMatch(sentence)
  expect(lead.search).toContain(parameter)
})

test('a two-place APY gives a range, and is never called exact', () => {
  // 52,088.66 for 30 days of a 366-day year, at 5.005% and at 5.015%.
  expect(
    best(
      '/compound-interest?principal=52088.66&rate=5.01&rateType=effective&term=30&termUnit=days&dayCount=act-366&quoted=209.30',
    ),
  ).toMatchObject({
    match: 'possible',
    sentence: expect.stringContaining('a range: $208.94 to $209.34'),
  })
})

test('suggests tax and insurance in a mortgage payment, and says how much', () => {
  expect(best('/mortgage?principal=320000&rate=6.5&term=30&quoted=2540.12')).toMatchObject({
    match: 'possible',
    sentence: expect.stringContaining('$517.50 a month'),
  })
})

test('finds a year’s interest', () => {
  // Twelve months of 1% on 10,000.
  expect(
    best(
      '/loan?principal=10000&rate=12&term=3&repayment=interest-only&quoted=1200.00&quotedAs=year-interest',
    ).sentence,
  ).toMatch(/interest in year 1 /)
})

test('only a second figure tells a flat loan from an equal-principal one', () => {
  const link = '/loan?principal=174000&rate=4.8&term=20&quoted=1421.00'
  expect(explain(link).leads).toHaveLength(2)
  expect(explain(link).nextStep).toContain('the total interest is $167,040.00')
  expect(explain(`${link}&quoted=167040.00`).leads).toHaveLength(1)
  expect(explain(`${link}&quoted=167041.00`).isMatch).toBe(false)
  expect(evaluatePath(`${link}&quoted=1&quoted=2&quoted=3`).errors[0].field).toBe('quoted')
})

test('ranks by what is common in the country', () => {
  const link = '/loan?principal=174000&rate=4.8&term=20&quoted=1421.00'
  expect(best(`${link}&currency=INR`).search).toContain('flat')
  expect(best(`${link}&currency=BRL`).search).toContain('equal-principal')
})

test('never sets money against a count of months', () => {
  const { summary } = explain('/credit-card?balance=5000&rate=22&payment=200&quoted=150.00')
  expect(summary).not.toMatch(/months/)
})

test('says plainly when no convention could make the gap', () => {
  expect(explain('/loan?principal=574000&rate=8.37&term=20&quoted=6759.83')).toMatchObject({
    summary: expect.stringMatching(/^No way of working out interest/),
    leads: [],
  })
  expect(quoting('99000').impliedRate).toBeUndefined()
})

test.each([
  // The 72-month payment; 300,000 × 5.5% ÷ 12; and 15 days of 6.49% on 32,500, added to it.
  ['/loan?principal=30000&rate=6&term=5&quoted=497.19', /their term is 6 years/],
  ['/mortgage?principal=300000&rate=3.5&term=30&currency=EUR&quoted=1375.00', /Tilgung\) of 2%/],
  ['/loan?principal=32500&rate=6.49&term=5&quoted=637.44', /15 days longer.*\$86\.68/],
  // Half-yearly compounding, and a premium of 3.1%.
  [
    '/mortgage?principal=540000&rate=4.84&term=25&currency=CAD&quoted=3187.51',
    /twice a year, and a fee of CA\$16,740/,
  ],
])('%s is traced to its cause', (link, sentence) => {
  expect(best(link).sentence).toMatch(sentence)
})

test('recognizes odd days on a first payment alone', () => {
  // 1,030.36, and 180,000 × 4.79% × 12/365.
  expect(
    explain('/mortgage?principal=180000&rate=4.79&term=25&currency=GBP&quoted=1313.82').caveat,
  ).toMatch(/12 days of interest/)
})
