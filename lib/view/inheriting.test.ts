// What a later option takes from the first, and how it can be seen and undone.
import { expect, test } from 'vitest'
import { sentenceText } from '../calculator/answer'
import { compare } from '../calculator/comparison/compare'
import { evaluate } from '../calculator/evaluate'
import { evaluatePath } from '../topics/all'
import { applyAction } from './actions'
import { calculatorView } from './calculator-view'

const viewOf = (evaluation) => calculatorView({ evaluation, benchmarks: {} })
const inSightInB = (evaluation) => viewOf(evaluation).form.others[0].fields.items
const rowsInB = (evaluation) => inSightInB(evaluation).find(({ set }) => set)
const interestInB = ({ solved }) => solved.others[0].scenario.solution.values.interest.toFixed(2)

function press(link, ...actions) {
  return actions.reduce((evaluation, action) => {
    const { calculator } = evaluation.first
    const { query } = applyAction({ calculator, query: viewOf(evaluation).query, action })
    return evaluate({ calculator, query })
  }, evaluatePath(link))
}

// Paid once a year, 1,000 is left for the last year, and 10% on that is all of the interest.
const RISING =
  '/loan?principal=3000&rate=0&term=3&paymentFrequency=annually&newRateFrom=3&newRate=10&compare=b'

test('a folded field that A has filled in is in sight in B', () => {
  const car = '/car-loan?price=28400&rate=4.9&term=5&b.rate=5.9'
  const feesIn = (link) => inSightInB(evaluatePath(link)).find(({ name }) => name === 'b.fees')
  expect(feesIn(car)).toBeUndefined()
  expect(feesIn(`${car}&fees=495`)).toMatchObject({ placeholder: '495' })
})

test('an amount from a fold is never a bare part of an option’s name', () => {
  const link = '/car-loan?price=28400&rate=4.9&term=5&fees=495&b.rate=5.9&b.fees=0'
  expect(compare(evaluatePath(link).solved).offers[1].name).toBe('Option B')
})

test('B says that A’s rate changes count for it', () => {
  const evaluation = evaluatePath(`${RISING}&b.principal=6000`)
  expect(rowsInB(evaluation)).toMatchObject({ set: 'b.newRates', isInherited: true })
  expect(interestInB(evaluation)).toBe('200.00')
})

test.each([[['clear:b.newRates']], [['copy:b.newRates', 'remove:b.newRates:0']]])(
  'after %j it has none, and nor has its link',
  (actions) => {
    const evaluation = press(RISING, ...actions)
    const { search } = viewOf(evaluation)
    expect(rowsInB(evaluation)).not.toHaveProperty('isInherited')
    expect(search).toMatch(/&b\.without=newRates$/)
    expect(interestInB(evaluatePath(`/loan${search}`))).toBe('0.00')
  },
)

test('it can change a copy of them, or start its own', () => {
  expect(viewOf(press(RISING, 'copy:b.newRates')).query['b.newRate']).toEqual(['10'])
  const { query } = viewOf(press(RISING, 'clear:b.newRates', 'add:b.newRates'))
  expect([query['b.newRateFrom'], query['b.newRate']]).toEqual([[''], ['']])
})

test('its own rows outrank leaving A’s out', () => {
  const evaluation = evaluatePath(`${RISING}&b.without=newRates&b.newRateFrom=3&b.newRate=5`)
  expect(interestInB(evaluation)).toBe('50.00')
  expect(viewOf(evaluation).search).not.toContain('without')
})

test.each([
  '/loan?principal=3000&rate=5&term=3&b.without=newRates',
  '/loan?principal=3000&rate=5&term=3&b.without=rate',
  '/debt-payoff?debtBalance=900&debtRate=9&debtMinimum=90&b.without=debts',
])('%s leaves nothing out, and so compares nothing', (link) => {
  expect(evaluatePath(link).solved.others).toEqual([])
})

test('a unit shows A’s by name, until B has its own', () => {
  const unitsIn = (link) =>
    inSightInB(evaluatePath(link)).find(({ name }) => name === 'b.term').beside.options
  const link = '/loan?principal=900&rate=5&term=60&termUnit=months&b.term=48'
  expect(unitsIn(link)).toContainEqual(['', 'months'])
  expect(unitsIn(`${link}&b.termUnit=months`)).toContainEqual(['months', 'months'])
})

const verdictOf = (link) => sentenceText(compare(evaluatePath(link).solved).verdict.sentence)
const WITH_FEE = '/apr?principal=12000&fees=295&rate=6.1&term=5&b.rate=6.9'

test.each([
  [WITH_FEE, 'option B has the same fees ($295) as option A'],
  [`${WITH_FEE}&name=Ally&b.name=Chase`, 'Chase has the same fees ($295) as Ally'],
  [`${RISING}&b.rate=1`, 'option B has the same rate changes as option A'],
  [
    '/mortgage?principal=9000&rate=6&term=30&points=1&fees=90&b.rate=5',
    'fees ($90) and points (1%)',
  ],
  [
    '/daily-interest?principal=900&rate=5&start=2027-01-08&end=2029-01-08&newRateOn=2027-07-08&newRate=3.5&b.rate=4.1',
    'the same rate changes',
  ],
])('the verdict on %s names the lender’s terms that B was given unasked', (link, terms) => {
  expect(verdictOf(link).split('. We assumed ')[1]).toContain(terms)
})

test.each([
  `${WITH_FEE}&b.fees=295`,
  `${WITH_FEE}&b.fees=0`,
  '/apr?principal=12000&fees=0&rate=6.1&term=5&b.rate=6.9',
  `${RISING}&b.without=newRates`,
  `${RISING}&b.newRate=5`,
  '/mortgage?price=90000&down=9000&rate=6&term=30&propertyTax=900&b.rate=5',
])('the verdict on %s assumes nothing', (link) => {
  expect(verdictOf(link)).not.toContain('assumed')
})

test('a verdict by rate gives the gap in money too', () => {
  // A year at 5% and at 4% on 1,000.
  expect(verdictOf('/cd?principal=1000&rate=5&term=1&compounding=annually&b.rate=4')).toMatch(
    /points? higher than with option B, and its .* is \$10\.00 higher$/,
  )
})
