import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { addDays, fromIsoDate } from './calendar'
import { Decimal } from './decimal'
import { dueDates } from './due-dates'
import { repay } from './loan'
import {
  countUntilCleared,
  solveCount,
  solvePayment,
  solvePrincipal,
  solveRate,
} from './loan-solvers'
import { total } from './minor-units'

const annualRates = fc
  .integer({ min: -50, max: 1500 })
  .map((points) => new Decimal(points).div(1e4))
const start = fromIsoDate('2024-01-31')

const timetables = fc
  .record({
    frequency: fc.constantFrom('monthly', 'biweekly', 'semimonthly', 'weekly'),
    wait: fc.option(fc.integer({ min: 5, max: 70 }), { nil: undefined, freq: 2 }),
    dayCount: fc.constantFrom(undefined, undefined, 'act-360', 'act-act', '30-360-us'),
  })
  .map(({ frequency, wait, dayCount }) => ({
    frequency,
    dayCount,
    dates: dueDates({ frequency, start, firstDue: wait && addDays({ date: start, days: wait }) }),
  }))

const loans = fc
  .record({
    principal: fc.bigInt({ min: 5_000_000n, max: 100_000_000n }),
    rate: fc.record({
      annual: annualRates,
      type: fc.constantFrom('nominal', 'effective'),
      compounding: fc.constantFrom('monthly', 'semiannually', 'continuous'),
    }),
    timetable: timetables,
    count: fc.integer({ min: 12, max: 360 }),
    balloon: fc.constantFrom(0n, 0n, 1_000_000n),
  })
  .map(solvePayment)

const paymentNumbers = fc.integer({ min: 1, max: 12 })
const changes = fc.record({
  extra: fc.bigInt({ min: 0n, max: 50_000n }),
  lumps: fc.array(
    fc.record({ at: paymentNumbers, amount: fc.bigInt({ min: 0n, max: 4_000_000n }) }),
    { maxLength: 3 },
  ),
  afterLump: fc.constantFrom('shorten', 'lower'),
  newRates: fc.array(fc.record({ from: paymentNumbers, annual: annualRates }), { maxLength: 2 }),
})

test('the rows add up, the principal parts make the loan, and nothing is left', async () => {
  await fc.assert(
    fc.property(loans, changes, (loan, changed) => {
      const { rows, interest, totalPaid } = repay({ loan, changes: changed })
      expect(total(rows.map((row) => row.principal))).toBe(loan.principal)
      expect(totalPaid).toBe(loan.principal + interest)
      expect(rows.at(-1).balance).toBe(0n)
      expect(rows.length).toBeLessThanOrEqual(loan.count)
      expect(
        rows.every(
          (row, index) =>
            row.payment === row.interest + row.principal &&
            row.balance === (rows[index - 1]?.balance ?? loan.principal) - row.principal,
        ),
      ).toBe(true)
    }),
  )
})

test('a level payment leaves the last one differing only by rounding', async () => {
  await fc.assert(
    fc.property(loans, (loan) => {
      const { rows, finalPayment } = repay({ loan })
      // Up to a cent of rounding in each period, all growing at the highest rate that is tried.
      const drift = loan.count * 1.014 ** loan.count
      expect(rows).toHaveLength(loan.count)
      expect(Math.abs(Number(finalPayment - loan.balloon - loan.payment))).toBeLessThan(drift)
    }),
  )
})

test('solving for the amount, the rate or the term returns the one that gave the payment', async () => {
  await fc.assert(
    fc.property(loans, (loan) => {
      const { type, compounding, annual } = loan.rate
      // Half a cent on each payment is all that was lost.
      expect(Math.abs(Number(solvePrincipal(loan).principal - loan.principal))).toBeLessThanOrEqual(
        loan.count,
      )
      const solved = solveRate({ ...loan, stated: { type, compounding } })
      expect(solved.rate.annual.toNumber()).toBeCloseTo(annual.toNumber(), 4)
      expect(solvePayment(solved).payment).toBe(loan.payment)
      expect(solveCount(loan).count).toBe(loan.count)
    }),
  )
})

test('the smallest payment that is named clears the debt, and a cent less does not', async () => {
  await fc.assert(
    fc.property(loans, (loan) => {
      fc.pre(
        loan.rate.annual.gt(0) &&
          !loan.timetable.dayCount &&
          loan.timetable.frequency === 'monthly',
      )
      const problemAt = (payment) => {
        try {
          return void countUntilCleared({ ...loan, payment })
        } catch (error) {
          return error.problem
        }
      }
      const { smallestPayment } = problemAt(1n)
      expect(problemAt(smallestPayment)).toBeUndefined()
      expect(problemAt(smallestPayment - 1n)).toEqual({ reason: 'never-repaid', smallestPayment })
    }),
    { numRuns: 30 },
  )
})
