import { expect, test } from 'vitest'
import { sentenceText } from '../calculator/answer'
import { answerOf, errorsOf, resultsOf, scenarioOf } from '../testing/answers'
import { evaluatePath } from '../topics/all'
import { applyAction } from './actions'
import { calculatorView } from './calculator-view'
import { compare } from '../calculator/comparison/compare'
import { evaluate } from '../calculator/evaluate'
import { evidenceView } from './evidence-view'

const viewOf = (link) => calculatorView({ evaluation: evaluatePath(link), benchmarks: {} })
const headlineOf = (link) => sentenceText(answerOf(link).sentence)

/** The link after the first button of the first question or error is pressed. */
function mended(link) {
  const { query, messages } = viewOf(link)
  const { action } = messages.find(({ tone, offers }) => tone !== 'aside' && offers).offers[0]
  const { calculator } = evaluatePath(link).first
  const evaluation = evaluate({
    calculator,
    query: applyAction({ calculator, query, action }).query,
  })
  return calculatorView({ evaluation, benchmarks: {} }).search
}

test.each([
  ['/mortgage?price=300000&rate=6&term=360', 'term=360&termUnit=months'],
  ['/mortgage?price=300000&rate=6&term=30&termUnit=months', /term=30$/],
  ['/mortgage?price=300000&rate=66&term=30', 'rate=6.6&'],
  ['/mortgage?price=300000&rate=6875&term=30', 'rate=6.875&'],
  ['/mortgage?price=300000&rate=0.065&term=30', 'rate=6.5&'],
  ['/mortgage?price=300&rate=6&term=30', 'price=300000&'],
  ['/mortgage?price=300000&down=20&rate=6&term=30', 'down=20&downUnit=percent'],
  ['/mortgage?price=300000&down=60000&downUnit=percent&rate=6&term=30', 'down=60000&rate'],
  ['/mortgage?price=300000&rate=6&term=30&propertyTax=1.2', 'propertyTax=3600'],
  ['/mortgage?price=300000&rate=6&term=30&propertyTax=310', 'propertyTax=3720'],
  ['/mortgage?price=300000&rate=6&term=30&insurance=140', 'insurance=1680'],
  ['/mortgage?principal=35&rate=9&term=20&country=IN', 'principal=3500000&'],
  ['/car-loan?price=30000&rate=6&term=72', 'termUnit=months'],
  ['/savings-goal?futureValue=60000&principal=12500&rate=4&term=36', 'term=36&termUnit=months'],
  ['/loan?principal=8000&rate=5&term=36', 'term=36&termUnit=months'],
  ['/cd?principal=5000&rate=7&term=444&termUnit=months', 'term=444&termUnit=days'],
  ['/credit-card?balance=50000&rate=3.5&payment=4000&country=IN', 'rate=42&'],
  [
    '/mortgage?principal=215000&rate=4&term=25&newRateFrom=24&newRateFromUnit=years&newRate=7',
    'newRateFrom=25&',
  ],
  ['/loan?principal=9000&rate=5&term=5&lump=900&lumpAt=18&lumpAtUnit=years', 'lumpAt=18'],
  ['/mortgage?price=425000&down=42,500&downUnit=percent&rate=6&term=30', 'down=42500&rate'],
  ['/loan-payoff?principal=900&rate=5&end=2026-01-01&entries=9/1/2025+100', '2025-09-01'],
  ['/refinance?balance=9000&rate=6&term=20&newRate=5&newTerm=360', 'newTerm=30'],
  ['/loan?principal=900&rate=6&term=3&b.term=60', 'b.term=60&b.termUnit=months'],
  [
    '/debt-payoff?debtBalance=900&debtRate=9&debtMinimum=90&debtBalance=900&debtRate=229&debtMinimum=400',
    'debtRate=22.9',
  ],
])('%s is mended in one tap', (link, expected) => {
  expect(mended(link)).toMatch(expected)
})

test.each([
  '/mortgage?price=300000&down=60000&rate=6.5&term=40&propertyTax=3000',
  '/mortgage?price=300000&rate=6&term=100+years',
  '/loan?principal=900&rate=36&term=6&termUnit=months',
  '/savings-goal?futureValue=60000&rate=4&term=18',
  '/loan?principal=238500&rate=6&term=24',
  '/mortgage?principal=215000&rate=4&term=25&newRateFrom=10&newRateFromUnit=years&newRate=7',
  '/mortgage?principal=215000&rate=4&term=30&balanceAfter=24&balanceAfterUnit=years',
  '/credit-card?balance=900&rate=0&payment=500',
  '/credit-card?balance=900&rate=400&payment=500&country=BR',
])('%s raises no question', (link) => {
  expect(viewOf(link).messages.filter(({ tone }) => tone !== 'aside')).toEqual([])
})

test.each([
  ['lumpAt=2&lumpAtUnit=years&lump=9', 'lumpAt=24'],
  ['lumpAt=0&lumpAtUnit=years&lump=9', 'lumpAt=1'],
  ['lumpAt=1y+6m&lumpAtUnit=years&lump=9', 'lumpAt=18'],
  ['lumpAt=2&lumpAtUnit=years&lump=9&paymentFrequency=biweekly', 'lumpAt=52'],
  ['newRateFrom=2&newRateFromUnit=years&newRate=9', 'newRateFrom=25'],
  ['balanceAfter=18&balanceAfterUnit=months&paymentFrequency=quarterly', 'balanceAfter=6'],
  ['balanceAfter=1&balanceAfterUnit=years&b.balanceAfter=2', 'balanceAfter=12&b.balanceAfter=2'],
  ['balanceAfter=1&balanceAfterUnit=years&b.rate=2', 'balanceAfter=12&b.rate=2'],
])('the form’s %s is a link’s %s', (typed, linked) => {
  expect(viewOf(`/loan?principal=9000&rate=5&term=5&${typed}`).search).toContain(linked)
})

test.each([
  'monthly',
  'semimonthly',
  'biweekly',
  'weekly',
  'quarterly',
  'daily',
  'accelerated-biweekly',
])('a released link’s payment numbers survive the form, paid %s', (frequency) => {
  const link = `/mortgage?price=90000&rate=5&term=9&lump=9&lumpAt=7&lump=9&lumpAt=24&balanceAfter=13&newRateFrom=25&newRate=6&paymentFrequency=${frequency}&b.newRateFrom=8&b.newRate=7`
  const { query, search } = viewOf(link)
  const sent = Object.entries(query).flatMap(([name, texts]) => texts.map((text) => [name, text]))
  expect(query.lumpAtUnit).toHaveLength(2)
  expect(viewOf(`/mortgage?${new URLSearchParams(sent)}`).search).toBe(search)
  expect(search).toMatch(/lumpAt=7.*lumpAt=24.*balanceAfter=13.*newRateFrom=25.*b\.newRateFrom=8/)
})

test('a unit typed in the box moves the one beside it', () => {
  const link = '/loan?principal=9000&rate=5&term=5&lump=9&lumpAt=24+months&lumpAtUnit=years'
  expect(viewOf(link).query.lumpAtUnit).toEqual(['months'])
})

test('a time past the end of the loan is refused in years', () => {
  expect(errorsOf('/loan?principal=900&rate=5&term=2&lump=9&lumpAt=3&lumpAtUnit=years')).toEqual({
    lumpAt: 'This loan ends after 2 years. Enter an earlier time.',
  })
})

// 3,650 at 10% earns 1.00 a day.
test.each([
  ['/simple-interest?principal=3650', 'interest'],
  ['/daily-interest?principal=3650', 'interest'],
  ['/loan-payoff?principal=3650', 'interest'],
  ['/late-payment?amount=3650', 'interest'],
  ['/cd?principal=3650&compounding=simple', 'interest'],
])('%s counts one end of March, or both', (start, result) => {
  const link = `${start}&rate=10&start=2026-03-01&end=2026-03-31`
  expect(resultsOf(link)[result]).toBe('30.00')
  expect(resultsOf(`${link}&bothDays=yes`)[result]).toBe('31.00')
  expect(
    viewOf(link)
      .messages.map(({ text }) => text)
      .join(),
  ).toMatch(/30 days, not counting Mar (31|1)\./)
})

// Paid once a year, 1,000 is left for the last year, and so costs 1,000 and that year's rate.
const YEARLY = 'principal=3000&rate=0&term=3&paymentFrequency=annually'

test.each([
  [`/loan?${YEARLY}&newRateFrom=3&newRate=10`, 'rises to $1,100.00 after 2 years'],
  [`/mortgage?${YEARLY}&newRateFrom=3&newRate=10&hoa=5`, 'rises to $1,100.00 after 2 years'],
  [
    `/loan?${YEARLY}&newRateFrom=2&newRate=0&newRateFrom=3&newRate=20`,
    'peaks at $1,200.00 after 2 years',
  ],
  [`/loan?${YEARLY}&newRateFrom=3&newRate=-10`, 'changes to $900.00 after 2 years'],
  [`/loan?${YEARLY}&repayment=interest-only&interestOnlyFor=1`, 'rises to $1,500.00 after 1 year'],
  [
    `/car-loan?${YEARLY}&price=3000&newRateFrom=3&newRate=10&start=2027-01-01`,
    'rises to $1,100.00 on Jan 1, 2030',
  ],
])('the headline of %s says that the payment %s', (link, clause) => {
  expect(headlineOf(link)).toContain(`The payment ${clause}`)
})

test('a winner’s rising payment is in the verdict', () => {
  const { solved } = evaluatePath(`/loan?${YEARLY}&newRateFrom=3&newRate=10&b.rate=9`)
  expect(compare(solved).verdict.sentence.after).toContain(
    'With option A, the payment rises to $1,100.00',
  )
})

test('a lump sum is shown both ways', () => {
  // The payment on 3,310 at 10% over 3 years is 1,331, and 2,310 is left after one. Half of that,
  // paid then, halves the payment. The lower payments carry 115.50 + 60.50 of interest, and not 352.
  const { notes } = answerOf(
    '/loan?principal=3310&rate=10&term=3&paymentFrequency=annually&lumpAt=1&lump=1155',
  )
  expect(notes.join()).toContain('cut the payment to $665.50, which would save $176.00')
})

test('a projection over decades is shown to the dollar, and keeps its cents', () => {
  // 1,000 × 1.1^20 is 6,727.4999.
  const [result] = answerOf('/future-value?principal=1000&rate=10&term=20').results
  expect(result).toMatchObject({ text: '$6,727', value: '6727.50' })
})

test('the working and the formula leave out terms that are zero', () => {
  const { formula } = answerOf('/car-loan?price=12000&rate=6&term=1')
  expect(formula.text).toBe('=ROUND(PMT(6%/12,12,-(12000)),2)')
  for (const link of [
    '/car-loan?price=12000&rate=6&term=1',
    '/refinance?balance=9000&rate=6&term=5&newRate=5&newTerm=5',
    '/debt-payoff?debtBalance=900&debtRate=9&debtMinimum=90',
    '/savings-goal?futureValue=900&rate=5&term=2',
  ])
    expect(
      answerOf(link)
        .steps.flatMap(({ lines }) => lines)
        .join('\n'),
    ).not.toMatch(/[+−] 0\.00\b|^0\.00 ×/m)
})

test('an example’s rows are in no box and no link, and a link’s own rows are its own', () => {
  const { query, search, headline } = viewOf('/debt-payoff?country=GB')
  expect([query.debtBalance, search, headline.isExample]).toEqual([
    ['', '', ''],
    '?country=GB',
    true,
  ])
  expect(Object.keys(errorsOf('/debt-payoff?extra=200'))).toContain('debtBalance')
  const own = viewOf('/loan-payoff?principal=12000&rate=8.5&start=2026-10-15&end=2027-07-01')
  expect(own.headline.after).toMatch(/no payments/)
})

test('a later payment is also given with the extra and the bills that go with it', () => {
  // 1,200 at 0% is 100 a month. With 50 more, 150 is left after 7 months, and then costs 30 a month.
  const changed = 'rate=0&term=1&extra=50&newRateFrom=8&newRate=0'
  expect(headlineOf(`/loan?principal=1200&${changed}`)).toContain(
    'changes to $30.00 after 7 months, or $80.00 in all',
  )
  expect(headlineOf(`/mortgage?principal=1200&${changed}&hoa=5`)).toContain('or $85.00 in all')
})

test('a British card’s APR already includes compounding', () => {
  // 1.01^12 is 1.12682503, so a month costs 1%, and one payment of 1,010 clears 1,000.
  const card = '/credit-card?balance=1000&rate=12.682503&payment=2000&country=GB'
  expect(resultsOf(`${card}&rateType=effective`).interest).toBe('10.00')
  expect(viewOf(card).messages[0].offers[0].action).toBe('set:rateType:effective')
})

test('a Canadian mortgage is offered half-yearly compounding, and not given it unasked', () => {
  const link = '/mortgage?principal=200000&rate=6&term=30&country=CA'
  expect(resultsOf(link).payment).toBe('1199.10')
  expect(viewOf(link).messages[0].offers[0].action).toBe('set:compounding:semiannually')
})

/** The link that the form gives once it is sent, as it stands or with some boxes changed. */
function sent(link, changes = {}) {
  const texts = Object.entries({ ...viewOf(link).query, ...changes })
  const pairs = texts.flatMap(([name, list]) => list.map((text) => [name, text]))
  return viewOf(`${link.split('?')[0]}?${new URLSearchParams(pairs)}`).search
}

const LUMP = '/loan?principal=9000&rate=5&term=5&lump=900&lumpAt=24'

test('two years stays two years for an offer that is paid more often', () => {
  expect(sent(LUMP, { 'b.paymentFrequency': ['biweekly'] })).toMatch(
    /lumpAt=24&b\.lumpAt=52&b\.paymentFrequency/,
  )
})

test('a released link’s payment number stays that number for such an offer', () => {
  const link = `${LUMP}&b.paymentFrequency=biweekly`
  expect(viewOf(link).query['b.lumpAtUnit']).toEqual(['weeks'])
  expect(sent(link)).toMatch(/lumpAt=24&b\.lumpAt=24&b\.paymentFrequency/)
})

test('a time keeps its meaning when its field comes into sight, or the country changes', () => {
  const hidden = '/loan?principal=9000&rate=5&term=30&interestOnlyFor=12'
  expect(sent(hidden, { repayment: ['interest-only'] })).toContain('interestOnlyFor=12')
  expect(sent(LUMP, { lumpAt: ['1 year'], country: ['DE'] })).toContain('lumpAt=12&')
})

test('a down payment typed with a percent sign is a share of the price, whatever its unit said', () => {
  const link = '/mortgage?price=400000&down=25%25&downUnit=amount&rate=6&term=30'
  // $300,000 at 0.5% a month for 360 months.
  expect(resultsOf(link).payment).toBe('1798.65')
  expect(viewOf(link).search).toContain('down=25&downUnit=percent')
  expect(viewOf(link).query.downUnit).toEqual(['percent'])
})

test('one typed with a currency’s sign is an amount', () => {
  const link = '/mortgage?price=400000&down=$100,000&downUnit=percent&rate=6&term=30'
  expect(resultsOf(link).payment).toBe('1798.65')
})

test('a mortgage’s headline says which bills it includes', () => {
  // 1,000 of loan, 100 of tax and 50 of insurance.
  const link = '/mortgage?price=130000&down=10000&rate=0&term=10&propertyTax=1200&insurance=600'
  expect(headlineOf(link)).toContain('$1,150.00 a month with tax and insurance, before any PMI')
})

test('the headline names a last payment that rounding has swollen', () => {
  // The payment rounds to the month's interest, 5.5% of 300,000, and so repays nothing.
  expect(headlineOf('/loan?principal=300000&rate=66&term=40')).toContain(
    'The last payment is $316,500.00',
  )
})

test('a tenure too long even in months is offered in days', () => {
  expect(mended('/cd?principal=100000&rate=7.1&term=444')).toContain('term=444&termUnit=days')
})

test('a saving names the large last payment that is still to come', () => {
  const link = '/loan?principal=200000&rate=6&term=25&repayment=interest-only&lump=20000&lumpAt=36'
  // $180,000 and its last month's interest, if the payment falls with the balance.
  expect(headlineOf(`${link}&afterLump=lower`)).toContain('last payment is $180,900.00')
  expect(headlineOf('/loan?principal=30000&rate=6&term=4&balloon=12000&extra=50')).toMatch(
    /saves .*The last payment is \$9,827\.86$/,
  )
  expect(headlineOf('/loan?principal=9000&rate=5&term=5&lump=9000&lumpAt=24')).not.toContain('last')
})

test('a verdict names the rise behind the runner-up’s lower first payment', () => {
  const link = '/loan?principal=20000&rate=6&term=4&b.rate=0&b.newRate=24.9&b.newRateFrom=13'
  // $14,999.96 is left after twelve payments of $416.67, to spread over 36 at 2.075% a month.
  expect(sentenceText(compare(evaluatePath(link).solved).verdict.sentence)).toMatch(
    /payment is \$53.03 higher. With option B, the payment rises to \$595.60 after 1 year$/,
  )
})

test.each([
  [
    '/cd?principal=10000&rate=4&rateType=effective&term=24&termUnit=months&compounding=monthly&country=IN',
    /principal=100000&rate=7&.*compounding=quarterly/,
  ],
  ['/late-payment?amount=5000&rate=12&start=2026-04-15&end=2026-10-15&country=GB', /basis=uk/],
])('the released %s still becomes that country’s example', (link, expected) => {
  expect(viewOf(link).search).toMatch(expected)
})

test('a schedule’s headings are in the country’s words', () => {
  const { schedule } = evidenceView(evaluatePath('/mortgage?country=GB'))
  expect(schedule.headings).toContain('Capital')
})

test('a Canadian refinancing compounds half-yearly, as its mortgage does', () => {
  const link = '/refinance?balance=342000&rate=5.89&term=21&newRate=4.29&newTerm=21&fees=6500'
  expect(viewOf(`${link}&country=CA`).messages[0].offers[0].action).toBe(
    'set:compounding:semiannually',
  )
  // Both ledgers, worked out apart at 60 digits, with (1 + rate ÷ 2)^(1/6) − 1 a month.
  expect(resultsOf(`${link}&compounding=semiannually`)).toMatchObject({
    payment: '2354.08',
    newPayment: '2054.33',
    saving: '69038.36',
  })
})

test.each([
  [5, '16 years sooner'],
  [22, '1 year later'],
])('a refinancing from 21 years to %d says so in its headline', (years, words) => {
  expect(headlineOf(`/refinance?balance=9000&rate=6&term=21&newRate=4&newTerm=${years}`)).toContain(
    `The new loan ends ${words}`,
  )
})

test('a student’s headline has the wait, or the payment with its extra', () => {
  // 12,000 × 5% × 6 ÷ 12.
  expect(
    headlineOf('/student-loan?principal=12000&rate=5&term=9&monthsBeforeRepayment=6'),
  ).toContain('$300.00 of interest from the 6 months before')
  // The textbook payment of 1,199.10, and 75 more.
  expect(headlineOf('/student-loan?principal=200000&rate=6&term=30&extra=75')).toContain(
    'You pay $1,274.10 a month',
  )
})

test('a CD that is cashed in early is pictured then, and not at maturity', () => {
  // A year's 5% is earned, and two years' worth is lost.
  const link = '/cd?principal=10000&rate=5&term=5&withdrawAfter=12&penaltyMonths=24'
  expect(scenarioOf(link).solution.glance().summary).toMatch(/get back.*\$9,500\.00.*\$1,000\.00/i)
})
