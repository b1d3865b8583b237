import { expect, test } from 'vitest'
import { evaluatePath } from '../topics/all'
import { applyAction } from './actions'
import { calculatorView } from './calculator-view'
import { carryOver } from './carry-over'

const viewOf = (link) => calculatorView({ evaluation: evaluatePath(link), benchmarks: {} })
const usedGroups = (link) =>
  viewOf(link)
    .form.first.groups.filter(({ isUsed }) => isUsed)
    .map(({ title }) => title)

function after(link, action) {
  const { query, first } = evaluatePath(link)
  return applyAction({ calculator: first.calculator, query, action }).query
}

function changing(link, changes) {
  const { query } = viewOf(link)
  return carryOver({
    before: { ...evaluatePath(link).first, query },
    query: { ...query, ...changes },
  })
}

test('a group opens when the link uses it, or gets it wrong', () => {
  expect(usedGroups('/loan')).toEqual([])
  expect(usedGroups('/loan?principal=900&rate=5&term=1&extra=5&start=x&balloon=0')).toEqual([
    'Extra payments, or paying it off',
    'Dates, frequency and lender’s rules',
  ])
})

test('a bad choice stays in its list', () => {
  const { query, form } = viewOf('/future-value?principal=1&rate=1&term=1&compounding=often')
  expect(query.compounding).toEqual(['often'])
  expect(form.first.items.find(({ name }) => name === 'compounding').options[0]).toEqual(['often'])
})

test('the switch to present value carries the inputs over', () => {
  expect(
    viewOf('/future-value?principal=900&rate=5&term=2&deposit=10&depositTiming=start').counterpart
      .href,
  ).toBe('/present-value?futureValue=900&rate=5&term=2&payment=10&paymentTiming=start')
})

test('rows are added and removed as whole pairs', () => {
  const link = '/loan?principal=900&lumpAt=1&lump=10&lumpAt=2&lump=20'
  expect(after(link, 'add:lumps')).toMatchObject({ lumpAt: ['1', '2', ''], lump: ['10', '20', ''] })
  expect(after(link, 'remove:lumps:0')).toMatchObject({ lumpAt: ['2'], lump: ['20'] })
})

test('a row added in scenario B comes after a copy of A’s', () => {
  expect(after('/loan?principal=900&lumpAt=1&lump=10', 'add:b.lumps')).toMatchObject({
    'b.lumpAt': ['1', ''],
    'b.lump': ['10', ''],
  })
})

test('a reset restores the country’s example, and keeps the currency and format', () => {
  expect(after('/loan?principal=9&extra=1&currency=EUR&locale=de-DE&b.rate=1', 'reset')).toEqual({
    principal: ['15000'],
    rate: ['6,5'],
    term: ['5'],
    currency: ['EUR'],
    locale: ['de-DE'],
  })
})

test('changing the number format rewrites the text, and keeps the values', () => {
  const query = changing('/future-value?principal=10,000&rate=6.875&term=1&b.rate=1.125', {
    locale: ['de-DE'],
  })
  expect(query).toMatchObject({ principal: ['10000'], rate: ['6,875'], 'b.rate': ['1,125'] })
})

test('changing the down payment’s unit converts it', () => {
  expect(
    changing('/mortgage?price=400000&down=20&downUnit=percent&rate=6&term=30', {
      downUnit: ['amount'],
    }).down,
  ).toEqual(['80000'])
})

test('a solved term becomes the term', () => {
  expect(
    changing('/loan?solve=term&principal=3500&rate=0&payment=100', { solve: ['payment'] }),
  ).toMatchObject({ term: ['35'], termUnit: ['months'] })
})

test('solving for something else starts from the answer that was showing', () => {
  expect(
    changing('/simple-interest?principal=5000&rate=4&term=3', { solve: ['rate'] }).futureValue,
  ).toEqual(['5600'])
})
