import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compare } from '../calculator/comparison/compare'
import { allPairs, evaluate, evaluateLink, readLink } from '../calculator/evaluate'
import { parameterNames } from '../calculator/parameters'
import { chartOf, glanceOf } from '../calculator/pictures'
import { countRows } from '../calculator/schedule'
import { barGeometry } from '../chart/bar-geometry'
import { plotGeometry } from '../chart/plot-geometry'
import { answerAsCsv } from '../export/csv'
import { answerDocument } from '../export/json'
import { answerAsWorkbook } from '../export/workbook'
import { toSearch } from '../input/query'
import { explainQuoted } from '../reconcile/findings'
import { anyText, everydaySearches, hostileSearches } from '../testing/links'
import { applyAction } from '../view/actions'
import { calculatorView } from '../view/calculator-view'
import { evidenceView } from '../view/evidence-view'
import { CALCULATORS } from './all'

// Every surface of 28 calculators is slow work. RUNS searches further.
fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: Number(process.env.RUNS ?? 40) })

const BROKEN = /NaN|Infinity|undefined|∞|\[object|\bnull\b/

/** Every surface for one query. A file of thousands of rows is only more of the same, and slow. */
async function expectResultOrMessage({ calculator, search }) {
  const linked = readLink({ calculator, parameters: new URLSearchParams(search) })
  const evaluation = evaluate({
    calculator,
    query: applyAction({ calculator, query: linked, action: linked.do?.[0] }).query,
  })
  const comparison = evaluation.solved && compare(evaluation.solved)
  const view = calculatorView({ evaluation, comparison, benchmarks: {} })
  if (!evaluation.solved) {
    expect(view.headline).toBeUndefined()
    expect(evaluation.errors.length).toBeGreaterThan(0)
    const names = new Set(JSON.stringify(view.form).match(/(?<="name":")[^"]+/g))
    for (const { field, message } of evaluation.errors) expect(names, message).toContain(field)
    return
  }

  // A note may quote a heading that the visitor typed, whatever it says.
  const ownWords = (value) => JSON.stringify(value).replaceAll(/“.*?”/g, '')
  const { first } = evaluation.solved
  const [glance, chart] = [glanceOf(first, comparison), chartOf(first, comparison)]
  const shown = [
    view.headline,
    evidenceView(evaluation, comparison),
    comparison?.rows ?? 0,
    explainQuoted(evaluation) ?? 0,
    glance ? barGeometry(glance) : 0,
    chart ? [chart.summary, plotGeometry(chart, first.form.context.format)] : 0,
  ]
  expect(ownWords(shown)).not.toMatch(BROKEN)
  for (const value of Object.values(answerDocument(evaluation).results))
    expect(value).toMatch(/^(?!-0(\.0*)?$)-?\d{1,22}(\.\d+)?$/)

  const scenario = evaluation.solved.first
  if (countRows(scenario.solution.schedule()) > 150 || scenario.solution.sheet().rowCount > 150)
    return
  expect(ownWords(answerAsCsv(evaluation.solved))).not.toMatch(BROKEN)
  expect((await answerAsWorkbook({ scenario, link: '/' })).length).toBeGreaterThan(1000)
}

describe.each(CALCULATORS)('$topic', (calculator) => {
  test('gives a result or a message at and around its limits', () =>
    fc.assert(
      fc.property(hostileSearches(calculator), (search) =>
        expectResultOrMessage({ calculator, search }),
      ),
    ))

  test('gives a result or a message for any text', () => {
    const pairs = fc.array(
      fc.tuple(fc.oneof(fc.constantFrom(...parameterNames(calculator)), anyText), anyText),
    )
    return fc.assert(fc.property(pairs, (search) => expectResultOrMessage({ calculator, search })))
  })

  test('writes a link that reads back as itself', async () => {
    const linkOf = (search) =>
      toSearch(allPairs(evaluateLink({ calculator, parameters: new URLSearchParams(search) })))
    await fc.assert(
      fc.property(
        everydaySearches(calculator),
        fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH'),
        (search, locale) => {
          const link = linkOf(`${search}&locale=${locale}`)
          expect(linkOf(link)).toBe(link)
        },
      ),
    )
  })
})
