import { expect, test } from 'vitest'
import { LOCALES } from '../format/locales'
import { benchmarksFor } from '../rates/benchmarks'
import { loadSeries } from '../rates/files'
import { resultsOf } from '../testing/answers'
import { evaluatePath } from '../topics/all'
import { calculatorView } from './calculator-view'

const viewOf = (link, benchmarks = {}) =>
  calculatorView({ evaluation: evaluatePath(link), benchmarks })
const fieldOf = (view, name) => view.form.first.items.find((item) => item.name === name)

test.each([
  // 1,000 at 10%, paid yearly: 576.19 twice costs 152.38; with 600 more, it ends after one year and costs 100.
  [
    '/loan?principal=1000&rate=10&term=2&paymentFrequency=annually&extra=600',
    'interestSaved',
    '$52.38',
    /1 year sooner$/,
  ],
  [
    '/compound-interest?principal=1800&rate=0&term=30&deposit=-100',
    'lastsFor',
    '1 year 6 months',
    /at 0%/,
  ],
  // 1,000 of principal, 200 of tax and 50 extra.
  [
    '/mortgage?price=12000&rate=0&term=1&propertyTax=2400&extra=50',
    'monthlyOutlay',
    '$1,250.00',
    /^a month with tax and your extra, before insurance/,
  ],
  [
    '/future-value?principal=2500000&rate=0&term=1&country=IN',
    'futureValue',
    '₹25,00,000.00',
    /^\(₹25 lakh\)/,
  ],
])('%s leads with %s', (link, result, figure, after) => {
  expect(viewOf(link).headline).toMatchObject({
    result,
    figure,
    after: expect.stringMatching(after),
  })
})

test('a country has its own example, and never the visitor’s own figures', () => {
  expect(viewOf('/loan?country=JP').search).toBe(
    '?principal=2000000&rate=4&term=5&currency=JPY&locale=ja-JP',
  )
  expect(viewOf('/loan?principal=25000&rate=7.5&term=5&country=JP').search).toBe(
    '?principal=2500000&rate=7.5&term=5&currency=JPY&locale=ja-JP',
  )
  expect(viewOf('/loan?principal=25000&rate=7.5&term=5&country=GB').search).toBe(
    '?principal=25000&rate=7.5&term=5&currency=GBP&locale=en-GB',
  )
  expect(viewOf('/loan?principal=1,500&rate=2.5&term=1&c.rate=3.5&country=DE').search).toBe(
    '?principal=1500&rate=2%2C5&term=1&currency=EUR&locale=de-DE&c.rate=3%2C5',
  )
})

test('local words follow the link’s own number format', () => {
  const { form, headline } = viewOf('/cd?country=GB')
  expect(form.country).toBe('GB')
  expect(headline.after).toMatch(/4% AER/)
  expect(viewOf('/loan?country=GB').form.first.groups[0].title).toMatch(/^Overpayments/)
  expect(viewOf('/loan?country=IN').headline.after).toMatch(/EMI/)
})

test.each([
  ['£20,000', '', 'set:country:GB'],
  ['20000 €', '', 'set:currency:EUR'],
  ['$20', '&currency=GBP', 'set:country:US'],
  ['$20', '&currency=CAD', undefined],
  ['¥20', '&currency=CNY', undefined],
  ['Rs 20', '&currency=INR', undefined],
  ['USD 20', '', undefined],
])('%s%s offers %s', (text, more, action) => {
  const { messages } = viewOf(
    `/future-value?principal=${encodeURIComponent(text)}&rate=1&term=1${more}`,
  )
  expect(messages.find(({ box }) => box === 'field-principal')?.offers[0].action).toBe(action)
})

test('a date that could be read two ways is echoed in words', () => {
  const messagesFor = (date) =>
    viewOf(`/loan?principal=900&rate=1&term=1&currency=GBP&start=${date}`).messages
  expect(messagesFor('05/12/2022')).toMatchObject([
    {
      text: 'Read as May 12, 2022.',
      offers: [{ label: 'I meant Dec 5, 2022', action: 'set:start:2022-12-05' }],
    },
  ])
  expect(messagesFor('25/12/2022')).toEqual([])
})

test.each(Object.keys(LOCALES))('separators and slider stops read back under %s', (locale) => {
  const link = (principal, rate) =>
    `/future-value?${new URLSearchParams({ principal, rate, term: 1, locale })}`
  const view = viewOf(link('1234567', '0'))
  expect(view.tidied.principal[0]).toMatch(/^1\d?\D\d+\D567$/)
  expect(resultsOf(link(view.tidied.principal[0], '0')).futureValue).toBe('1234567.00')
  for (const stop of fieldOf(view, 'principal').slider.stops.slice(1))
    expect(resultsOf(link(stop, '0')).futureValue).toBe(`${stop.replace(/\D/g, '') || 0}.00`)
  expect(resultsOf(link('100', fieldOf(view, 'rate').slider.stops[5])).futureValue).toBe('101.25')
})

test('only a rate that someone could get is offered', () => {
  const benchmarks = benchmarksFor({ kinds: ['mortgage', 'card'], load: loadSeries })
  expect(fieldOf(viewOf('/mortgage', benchmarks), 'rate').benchmark).toMatchObject({
    text: expect.stringContaining('Treasury'),
    use: undefined,
  })
  expect(fieldOf(viewOf('/credit-card', benchmarks), 'rate').benchmark.use.label).toMatch(/^Use \d/)
})
