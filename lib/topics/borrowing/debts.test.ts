import { describe, expect, test } from 'vitest'
import { answerOf, errorsOf, resultsOf } from '../../testing/answers'

// Unless a line says otherwise, expected values come from a separate ledger in exact fractions.

describe('loan', () => {
  const loan = '/loan?principal=20000&rate=6&term=5'

  test('a balloon is due on top of the last payment', () => {
    expect(resultsOf(`${loan}&balloon=5000`)).toMatchObject({
      payment: '314.99',
      finalPayment: '5315.17',
      interest: '3899.58',
    })
  })

  test('the sentence names a balloon', () => {
    expect(answerOf(`${loan}&balloon=5000`).sentence.after).toBe(
      'a month, then a balloon of $5,000',
    )
  })

  test('an extra can clear a debt that the payment alone would not', () => {
    // −ln(1 − 50/240) / ln(1.005) is 46.8.
    expect(
      resultsOf('/loan?solve=term&principal=10000&rate=6&payment=40&extra=200').paymentCount,
    ).toBe('47')
  })

  test('a lump sum can lower the payment and keep the term', () => {
    const link = `${loan}&lumpAt=12&lump=5000&afterLump=lower`
    expect(resultsOf(link)).toMatchObject({
      payment: '386.66',
      paymentCount: '60',
      interest: '2562.95',
    })
    expect(answerOf(link).notes).toContain('After 1 year, the payment becomes $269.23.')
  })

  test('interest can run by actual days', () => {
    const link = '/loan?principal=10000&rate=6&term=1&start=2026-01-15&dayCount=act-360'
    expect(resultsOf(link)).toMatchObject({ payment: '860.93', interest: '331.21' })
    expect(answerOf(link, 'all').schedule.years[0].periods[0]).toEqual({
      label: '1',
      date: '2026-02-15',
      values: ['860.93', '51.67', '809.26', '9190.74'],
    })
  })

  test('the payment for 30 years solves back to 360 payments, not 361', () => {
    expect(
      resultsOf('/loan?solve=term&principal=427500&rate=3.875&payment=2010.26').paymentCount,
    ).toBe('360')
  })

  test.each([
    [
      '/loan?solve=term&principal=10000&rate=12&payment=50',
      'payment',
      /smallest that would is \$100\.01/,
    ],
    [`${loan}&dayCount=act-360`, 'start', /Enter the date/],
    [`${loan}&start=2026-03-01&firstDue=2026-03-01`, 'firstDue', /after the loan starts/],
    [`${loan}&lumpAt=3`, 'lump', /Enter the lump sum/],
    [`${loan}&balloon=30000`, 'balloon', /smaller/],
    ['/loan?principal=100.5&rate=6&term=5&currency=JPY', 'principal', /whole number of JPY/],
    ['/loan?principal=100000&rate=6&term=110&paymentFrequency=daily', 'term', /40,000 rows/],
  ])('%s is refused at %s', (link, field, message) => {
    expect(errorsOf(link)[field]).toMatch(message)
  })
})

describe('mortgage', () => {
  const insured = '/mortgage?price=300000&down=30000&rate=6&term=30&pmi=0.5'
  const notesOf = (link) => answerOf(link).notes.join(' ')

  test('mortgage insurance is in the monthly cost until the balance is due to reach 78%', () => {
    // 1,618.79 + 270,000 × 0.5% / 12.
    expect(resultsOf(insured).monthlyCost).toBe('1731.29')
    expect(notesOf(insured)).toMatch(
      /ends after 8 years 7 months.*cancel it after 7 years 5 months/,
    )
  })

  test('extra payments bring forward the right to cancel, and not the automatic end', () => {
    expect(notesOf(`${insured}&extra=200`)).toMatch(
      /ends after 8 years 7 months.*cancel it after 4 years 8 months/,
    )
    expect(resultsOf(`${insured}&extra=200`)).toMatchObject({
      paymentCount: '272',
      interestSaved: '88355.41',
    })
  })

  test('it ends at the middle of the term, if 78% would come later', () => {
    expect(notesOf('/mortgage?price=300000&down=9000&rate=14&term=30&pmi=0.5')).toMatch(
      /ends after 15 years,/,
    )
  })

  test('a balloon does not bring that middle forward', () => {
    expect(
      notesOf('/mortgage?price=350000&down=10500&rate=7&term=7&balloon=305000&pmi=0.6'),
    ).toMatch(/ends after 7 years,/)
  })

  test('there is none with 20% down', () => {
    const { payment, monthlyCost } = resultsOf(
      '/mortgage?price=300000&down=20&downUnit=percent&rate=6&term=30&pmi=0.5',
    )
    expect(monthlyCost).toBe(payment)
  })

  test('points and fees raise the APR', () => {
    expect(
      Number(resultsOf('/mortgage?price=300000&rate=6&term=30&points=1&fees=1500').apr),
    ).toBeCloseTo(6.141542, 6)
  })

  test('accelerated biweekly pays half the monthly payment, and ends early', () => {
    const results = resultsOf(
      '/mortgage?price=320000&rate=6.5&term=30&paymentFrequency=accelerated-biweekly',
    )
    expect(results).toMatchObject({
      payment: '1011.31',
      paymentCount: '628',
      interest: '314144.71',
    })
  })

  test('an accelerated payment solves back to its rate and its amount', () => {
    const accelerated =
      '/mortgage?price=320000&rate=6.5&term=30&payment=1011.31&paymentFrequency=accelerated-biweekly'
    expect(Number(resultsOf(`${accelerated}&solve=rate`).rate)).toBeCloseTo(6.5, 3)
    expect(Math.abs(resultsOf(`${accelerated}&solve=principal`).principal - 320_000)).toBeLessThan(
      2,
    )
  })

  test('a start date gives the payoff date', () => {
    expect(notesOf('/mortgage?price=320000&rate=6.5&term=30&start=2027-01-01')).toContain(
      'Jan 1, 2057',
    )
  })
})

describe('APR', () => {
  test('an APRC counts odd days over the length of their own year', () => {
    // The root of 196,000 = Σ 1,433.57 / (1 + X)^(3/365 + k/12), found by bisection.
    const link =
      '/apr?method=eu&principal=200000&fees=4000&payment=1433.57&paymentCount=240&start=2012-01-12&firstDue=2012-02-15'
    expect(Number(resultsOf(link).apr)).toBeCloseTo(6.434185, 6)
  })

  test('a single payment makes its own term the period', () => {
    expect(
      Number(
        resultsOf(
          '/apr?principal=100&payment=115&paymentCount=1&start=2026-03-01&firstDue=2026-03-15',
        ).apr,
      ),
    ).toBeCloseTo((15 * 365) / 14, 6)
  })

  test('from a rate and a term with no fees, it is that rate', () => {
    expect(Number(resultsOf('/apr?principal=100000&rate=7&term=5').apr)).toBeCloseTo(7, 4)
  })
})

describe('credit card', () => {
  const card = '/credit-card?balance=5000&rate=24&payment=300&compounding=monthly'

  test('is always set beside paying the minimum', () => {
    expect(resultsOf(card)).toMatchObject({ minimumCount: '234', minimumInterest: '8886.94' })
  })

  test('says so when the minimum would never clear it', () => {
    expect(answerOf(`${card}&minimumPlusInterest=no`).notes).toContain(
      'Paying only the minimum would never clear it.',
    )
  })
})

describe('student loan', () => {
  test.each([
    ['subsidized=yes', '0.00', '222.04'],
    ['capitalize=yes', '2400.00', '248.69'],
    ['capitalize=no', '2400.00', '247.57'],
  ])('with %s, %s builds up and the payment is %s', (choice, accruedInterest, payment) => {
    expect(
      resultsOf(`/student-loan?principal=20000&rate=6&term=10&monthsBeforeRepayment=24&${choice}`),
    ).toMatchObject({ accruedInterest, payment, paymentCount: '120' })
  })
})
