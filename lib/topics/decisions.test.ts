import { expect, test } from 'vitest'
import { answerOf, errorsOf, resultsOf } from '../testing/answers'

const notesOf = (link) => answerOf(link).notes.join(' ')

test('money that growth keeps up with lasts for ever', () => {
  // 1% a month on 100,000 is exactly the withdrawal.
  const link = '/drawdown?principal=100000&rate=12&compounding=monthly&withdrawal='
  expect(answerOf(`${link}1000`).sentence.figure).toBe('forever')
  expect(resultsOf(`${link}1000`).withdrawalCount).toBeUndefined()
  // ln(101) ÷ ln(1.01) = 463.8
  expect(resultsOf(`${link}1010`).withdrawalCount).toBe('463')
})

test('a withdrawal that empties the account exactly is a full one', () => {
  expect(resultsOf('/drawdown?principal=1200&withdrawal=100&rate=0').withdrawalCount).toBe('12')
})

test('a minimum below its debt’s interest is named', () => {
  const link = '/debt-payoff?debtName=Visa&debtBalance=1000&debtRate=30&debtMinimum=20'
  expect(notesOf(`${link}&extra=50`)).toMatch(/\$20\.00 minimum on “Visa”.*\$25\.00 of interest/)
  expect(errorsOf(link).extra).toContain('“Visa”')
})

test('a lower payment that costs more in all is warned of', () => {
  const link = '/refinance?balance=200000&rate=6&term=15&newRate=5&newTerm=30+years'
  expect(notesOf(link)).toContain('lower payment costs more overall')
})

test('a rate that is not yet published is never made up', () => {
  expect(notesOf('/i-bond?principal=1000&issued=2026-05&on=2050-01')).toContain(
    'the answer stops at',
  )
  for (const basis of ['irs', 'uk'])
    expect(
      notesOf(`/late-payment?basis=${basis}&amount=100&start=2060-01-15&end=2060-06-01`),
    ).toContain('assumes')
})

test('a bond priced at its yield gives that yield back', () => {
  const link = '/bond?faceValue=1000&couponRate=5&start=2026-03-10&end=2041-08-31&method=treasury'
  const { price } = resultsOf(`${link}&rate=6.25`)
  expect(Number(resultsOf(`${link}&solve=rate&price=${price}`).rate)).toBeCloseTo(6.25, 5)
})

test('a year with no published average takes ours, and says so', () => {
  const { conventions } = answerOf('/inflation?index=australia-cpi&amount=100&from=2000&to=2020-02')
  expect(conventions.join(' ')).toContain('no published average for 2000, so it’s our own')
})

test('interest for days before any fitted rate is not blamed on the bank', () => {
  const entries = '2024-06-21+1.00+interest%0A2024-03-02+257.99+interest'
  const { notes } = answerOf(
    `/daily-interest?principal=6429.83&rate=0.5&start=2024-01-20&entries=${entries}&creditDay=excluded`,
  )
  expect(notes.join()).not.toContain('something to ask the bank')
})
