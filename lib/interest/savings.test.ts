import SharedDecimal from 'decimal.js'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Decimal } from './decimal'
import { duration } from './duration'
import { PER_YEAR } from './frequency'
import { discount } from './present-value'
import { convertRate, nominal } from './rate'
import { projectSavings } from './savings'
import { solveDeposit, solveSavingsRate, solveSavingsTerm } from './savings-solvers'

const Wide = SharedDecimal.clone({ precision: 60 })

const money = (lowest) =>
  fc.integer({ min: lowest, max: 1e8 }).map((cents) => new Decimal(cents).div(100))
const compoundings = fc.constantFrom(
  'annually',
  'quarterly',
  'monthly',
  'daily',
  'continuous',
  'simple',
)
const rates = fc.record({
  annual: fc
    .oneof(
      fc.integer({ min: -500, max: 3000 }).map((points) => points / 1e4),
      fc.constantFrom(0, 1e-12, 1e-40),
    )
    .map((value) => new Decimal(value)),
  type: fc.constantFrom('nominal', 'effective'),
  compounding: compoundings,
})
const plans = fc.record({
  principal: money(1),
  rate: rates,
  term: fc.integer({ min: 12, max: 50 }).map((count) => duration({ count, perYear: 12 })),
  deposits: fc.record({
    amount: money(1),
    frequency: fc.constantFrom('annually', 'quarterly'),
    timing: fc.constantFrom('start', 'end'),
  }),
})

/** The definition, with no closed forms: what 1 grows to in so many years. */
function growth({ annual, type, compounding }, years) {
  const rate = new Wide(annual)
  if (compounding === 'simple') return rate.times(years).plus(1)
  if (type === 'effective') return rate.plus(1).pow(years)
  if (compounding === 'continuous') return rate.times(years).exp()
  return rate.div(PER_YEAR[compounding]).plus(1).pow(years.times(PER_YEAR[compounding]))
}

function depositMonths({ term, deposits }) {
  const gap = 12 / PER_YEAR[deposits.frequency]
  const months = Array.from(
    { length: 60 },
    (_, index) => (deposits.timing === 'start' ? index : index + 1) * gap,
  )
  return months.filter((month) =>
    deposits.timing === 'start' ? term.count.gt(month) : term.count.gte(month),
  )
}

const expectClose = (actual, expected) =>
  expect(new Wide(actual).minus(expected).abs().toNumber()).toBeLessThan(1e-12)

test('the balance is the sum of each deposit grown from its own date', async () => {
  await fc.assert(
    fc.property(plans, fc.constantFrom(0, 0.03), (plan, rise) => {
      const grown = (amount, month) =>
        growth(plan.rate, new Wide(plan.term.count).minus(month).div(12)).times(amount)
      const raised = (index) =>
        new Wide(1 + rise)
          .pow(Math.floor(index / PER_YEAR[plan.deposits.frequency]))
          .times(plan.deposits.amount)
      const expected = Wide.sum(
        grown(plan.principal, 0),
        ...depositMonths(plan).map((month, index) => grown(raised(index), month)),
      )
      expectClose(
        projectSavings({ ...plan, deposits: { ...plan.deposits, yearlyRise: new Decimal(rise) } })
          .end.balance,
        expected,
      )
    }),
  )
})

test('a present value is the sum of each amount discounted from its own date', async () => {
  await fc.assert(
    fc.property(plans, (plan) => {
      const worth = (amount, month) =>
        new Wide(amount).div(growth(plan.rate, new Wide(month).div(12)))
      const expected = Wide.sum(
        worth(plan.principal, plan.term.count),
        ...depositMonths(plan).map((month) => worth(plan.deposits.amount, month)),
      )
      expectClose(
        discount({ ...plan, futureValue: plan.principal, stream: plan.deposits }).end.balance,
        expected,
      )
    }),
  )
})

test('a year’s periods end where the year does', async () => {
  await fc.assert(
    fc.property(plans, (plan) => {
      for (const year of projectSavings(plan).years)
        expectClose(year.periods().at(-1).to.balance, year.to.balance)
    }),
  )
})

test('solving for the rate or the deposit returns the one that was used', async () => {
  await fc.assert(
    fc.property(plans, (given) => {
      const plan = { ...given, rate: nominal(given.rate) }
      const futureValue = projectSavings(plan).end.balance
      expectClose(
        solveSavingsRate({ ...plan, futureValue, compounding: plan.rate.compounding }).annual,
        plan.rate.annual,
      )
      expectClose(solveDeposit({ ...plan, futureValue }), plan.deposits.amount)
    }),
  )
})

test('converting a rate and converting it back changes nothing', async () => {
  await fc.assert(
    fc.property(rates, compoundings, (rate, compounding) => {
      const there = convertRate({ rate, type: 'nominal', compounding })
      expectClose(
        convertRate({ rate: there, type: rate.type, compounding: rate.compounding }).annual,
        rate.annual,
      )
    }),
  )
})

const monthly = (annual) => nominal({ annual: new Decimal(annual), compounding: 'monthly' })
const everyMonth = (amount) => ({
  amount: new Decimal(amount),
  frequency: 'monthly',
  timing: 'end',
})
const yearsOf = (count) => duration({ count, perYear: 1 })

test('withdrawals stop when the money runs out, and the last takes what is left', () => {
  // Stepped month by month in 60-digit arithmetic.
  const { ranOut, end } = projectSavings({
    principal: new Decimal(10_000),
    rate: monthly(0.06),
    term: yearsOf(5),
    deposits: everyMonth(-500),
  })
  expect([ranOut, end.period.toNumber(), end.balance.toNumber(), end.deposited.toFixed(4)]).toEqual(
    [true, 22, 0, '-10562.5060'],
  )
})

test('withdrawing exactly the interest leaves the principal, even after 1,000 years', () => {
  const { end } = projectSavings({
    principal: new Decimal(120_000),
    rate: monthly(0.1),
    term: yearsOf(1000),
    deposits: everyMonth(-1000),
  })
  expect(end.balance.toFixed(2)).toBe('120000.00')
})

test('a question with no answer gives its reason', () => {
  const goal = {
    principal: new Decimal(100),
    futureValue: new Decimal(200),
    deposits: everyMonth(0),
    compounding: 'monthly',
  }
  expect(() => solveSavingsTerm({ ...goal, rate: monthly(0) })).toThrow('never-reached')
  expect(() => solveSavingsRate({ ...goal, term: yearsOf(0) })).toThrow('no-time')
  expect(() => solveSavingsRate({ ...goal, term: yearsOf(1), principal: new Decimal(0) })).toThrow(
    'no-principal',
  )
  expect(() =>
    solveSavingsRate({ ...goal, term: yearsOf(1), futureValue: new Decimal(0) }),
  ).toThrow('no-rate-fits')
})
