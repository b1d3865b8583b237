import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { COUNTRIES } from '../format/countries'
import { localWords } from '../format/local-words'
import { calculatorView } from '../view/calculator-view'
import { CALCULATORS, evaluatePath, findCalculator } from './all'

const viewOf = (link) => calculatorView({ evaluation: evaluatePath(link), benchmarks: {} })
const SOURCE = [
  'lib/format/interest-words.ts',
  ...readdirSync('lib/topics', { recursive: true }).map((file) => `lib/topics/${file}`),
]
  .filter((file) => /(?<!\.test)\.ts$/.test(file))
  .map((file) => readFileSync(file, 'utf8'))
  .join()

describe.each(Object.entries(COUNTRIES))('%s', (code, country) => {
  test('every example has an answer, raises no question, and has four folds at most', () => {
    for (const { topic } of CALCULATORS) {
      const { headline, messages, form } = viewOf(`/${topic}?country=${code}`)
      expect(headline, topic).toBeDefined()
      expect(
        messages.filter(({ tone }) => tone !== 'aside'),
        topic,
      ).toEqual([])
      expect(form.first.groups.length, topic).toBeLessThanOrEqual(4)
    }
  })

  test('it names only topics, fields and labels that exist', () => {
    const { pages = {}, examples = {}, inSight = {}, customs = {}, labels = {} } = country
    for (const topic of Object.keys(pages)) expect(findCalculator(topic), topic).toBeDefined()
    const named = [
      ...Object.entries(inSight),
      ...Object.entries(customs).map(([topic, { parameter }]) => [topic, [parameter]]),
      ...Object.entries(examples).map(([topic, search]) => [
        topic,
        [...new URLSearchParams(search).keys()],
      ]),
    ]
    for (const [topic, names] of named)
      expect(Object.keys(findCalculator(topic).fields)).toEqual(expect.arrayContaining(names))
    for (const label of Object.keys(labels)) expect(SOURCE.includes(`'${label}'`), label).toBe(true)
  })

  // A message is made of labels, and so can be put in local words twice.
  test('its own words stay as they are', () => {
    const local = localWords(country)
    for (const text of Object.values({ ...country.words, ...country.labels }))
      expect(local(text)).toBe(text)
  })
})

test('words change wherever they stand, but not in what the visitor typed', () => {
  const local = localWords(COUNTRIES.GB)
  expect(local('Down payment must be less than the home price, to the cent')).toBe(
    'Deposit must be less than the property price, to the penny',
  )
  expect(local('The percent on “my CD”')).toBe('The percent on “my CD”')
})

test('no topic has more than four folds, whatever is chosen', () => {
  for (const { topic, fields } of CALCULATORS) {
    const folds = new Set(Object.values(fields).flatMap(({ group }) => group ?? []))
    expect(folds.size, topic).toBeLessThanOrEqual(4)
  }
})
