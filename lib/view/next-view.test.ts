import { expect, test } from 'vitest'
import { resultsOf } from '../testing/answers'
import { evaluatePath } from '../topics/all'
import { TOPICS } from '../topics/registry'
import { nextLinks } from './next-view'

const linksOf = (link) => nextLinks(evaluatePath(link))

test.each(TOPICS)('the example of %s leads to a next question that has an answer', (topic) => {
  const [plain, german] = ['', '?currency=EUR&locale=de-DE'].map(
    (search) => linksOf(`/${topic}${search}`).at(-1).href,
  )
  expect(evaluatePath(plain).errors).toEqual([])
  expect(resultsOf(german)).toEqual(resultsOf(plain))
})

test('pounds at US prices keep their figure, and offer UK prices', () => {
  const link = '/inflation?amount=100&from=2000&to=2020'
  expect(resultsOf(`${link}&currency=GBP`)).toEqual(resultsOf(link))
  // 100 × 108.7 ÷ 72.7, the ONS's annual averages.
  expect(resultsOf(linksOf(`${link}&currency=GBP`)[0].href).value).toBe('149.52')
})

test('the APR is offered only for the loan that is on the page', () => {
  const loan = '/loan?principal=5000&rate=9&term=2'
  expect(linksOf(`${loan}&paymentFrequency=weekly`).at(-1).href).toContain(
    'paymentFrequency=weekly',
  )
  expect(linksOf(`${loan}&repayment=flat`).filter(({ href }) => href.startsWith('/apr'))).toEqual(
    [],
  )
})
