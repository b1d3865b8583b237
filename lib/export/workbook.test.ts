import * as fc from 'fast-check'
import { writeXlsx } from 'hucre/xlsx'
import { describe, expect, test } from 'vitest'
import { finestRows } from '../calculator/schedule'
import { isRate } from '../calculator/values'
import { answerOf, flowsLink, scenarioOf } from '../testing/answers'
import { everydaySearches } from '../testing/links'
import { editSheets, HAS_SPREADSHEET, recalculate } from '../testing/spreadsheet'
import { CALCULATORS, evaluatePath } from '../topics/all'
import { answerAsWorkbook } from './workbook'
import { layOutWorkbook } from './workbook-layout'
import { workbookRefusal } from './workbook-limit'

const workbookOf = (link) => answerAsWorkbook({ scenario: scenarioOf(link), link })

/** The example, and a sample of links in every mode that have an answer of a modest length. */
async function linksFor({ calculator, count }) {
  const searches = await fc.sample(everydaySearches(calculator), count * 8)
  const links = searches.map((search) => `/${calculator.topic}?${search}`)
  const isModest = (link) => {
    const { solved } = evaluatePath(link)
    // A float has no cents left to compare on sums far larger than this.
    return (
      solved &&
      !workbookRefusal(solved.first) &&
      Object.values(solved.first.solution.values).every((value) => !value?.abs().gt(1e9))
    )
  }
  return [`/${calculator.topic}`, ...links.filter(isModest).slice(0, count)]
}

function expectSame({ cell, value, kind, where }) {
  const number = Number(cell || NaN) * (isRate(kind) ? 100 : 1)
  const allowed = kind === 'money' ? 0.005001 : 1e-5 * Math.max(1, Math.abs(value))
  expect(
    Math.abs(number - value),
    `${where}: the spreadsheet has ${cell}, the page ${value}`,
  ).toBeLessThanOrEqual(allowed)
}

/** Compares every result and every row of a recalculated workbook with the page for a link. */
function expectToMatchPage({ workbook, link }) {
  const [summary, [headings, ...rows]] = recalculate({ workbook })
  const { results, schedule } = answerOf(link, 'all')
  const first = summary.findIndex(([label]) => label === 'Results') + 1
  results.forEach((result, index) =>
    expectSame({ ...result, cell: summary[first + index][1], where: `${link} ${result.name}` }),
  )
  finestRows(schedule).forEach(({ label, values }, row) =>
    schedule.columns.forEach(({ key, kind }, column) => {
      const cell = rows[row][headings.indexOf(schedule.columns[0].label) + column]
      expectSame({ cell, kind, value: values[column], where: `${link} row ${label} ${key}` })
    }),
  )
}

/** What the spreadsheet makes of each of the page's formulas. */
async function figuresOf(formulas) {
  const cells = new Map(formulas.map(({ text }, row) => [`${row},0`, { formula: text.slice(1) }]))
  const sheets = [{ name: 'Formulas', rows: formulas.map(() => []), cells }]
  const [rows] = recalculate({ workbook: await writeXlsx({ sheets }), sheets: 1 })
  return rows.map(([figure]) => figure)
}

const SAMPLES = Number(process.env.RUNS ?? 100) / 20

describe.runIf(HAS_SPREADSHEET)('in Gnumeric', () => {
  test.each(CALCULATORS)(
    'workbooks for $topic recalculate to the page’s figures',
    async (calculator) => {
      for (const link of await linksFor({ calculator, count: SAMPLES }))
        expectToMatchPage({ workbook: await workbookOf(link), link })
    },
  )

  test.each([
    'dayCount=30e-360',
    'dayCount=twelfths',
    'creditRounding=down',
    'creditRounding=carry',
    'tax=26.375',
    'credit=cycle',
  ])(
    'a workbook of daily interest with %s recalculates to the page’s figures',
    async (practice) => {
      const link = `/daily-interest?principal=9000&rate=4.1&start=2026-01-20&end=2026-06-01&entries=2026-03-30+700&${practice}`
      expectToMatchPage({ workbook: await workbookOf(link), link })
    },
  )

  test.each([
    // 71.225 of interest, a balance of 5,050.125, and 0.335 of interest.
    '/compound-interest?principal=1000&rate=3.5&term=2',
    '/compound-interest?principal=5000&rate=0.5&term=2',
    '/future-value?principal=100.50&rate=4&term=1&termUnit=months&compounding=monthly',
  ])('%s rounds its half cent as the page does', async (link) => {
    const { formula, results } = answerOf(link)
    const [summary] = recalculate({ workbook: await workbookOf(link) })
    for (const { label, value } of results.filter(({ kind }) => kind === 'money'))
      expect(Number(summary.findLast(([text]) => text === label)[1]), label).toBe(Number(value))
    expect(Number((await figuresOf([formula]))[0])).toBe(Number(results[0].value))
  })

  /** Exports one link, types another's input into its cell, and expects that link's results. */
  async function expectToFollow({ link, name, from, to, scale = 1 }) {
    const changed = editSheets(await workbookOf(`${link}&${name}=${from}`), (xml, sheet) =>
      sheet === 0 ? xml.replace(`<v>${from / scale}</v>`, `<v>${to / scale}</v>`) : xml,
    )
    const [summary] = recalculate({ workbook: changed })
    const { results } = answerOf(`${link}&${name}=${to}`)
    const first = summary.findIndex(([label]) => label === 'Results') + 1
    const { formulas } = scenarioOf(`${link}&${name}=${from}`).solution.sheet()
    results.forEach(
      (result, index) =>
        formulas[result.name] &&
        expectSame({ ...result, cell: summary[first + index][1], where: result.name }),
    )
    expect(formulas[results[0].name]).toBeDefined()
  }

  test.each([
    '/loan?principal=427500&term=30',
    '/loan?principal=200000&term=30&extra=150&lumpAt=24&lump=9000&afterLump=lower&newRateFrom=61&newRate=5',
    '/loan?principal=25000&term=5&start=2026-01-01&dayCount=act-365&balloon=4000',
    '/loan?solve=principal&payment=500&term=5&start=2026-01-01&dayCount=act-360',
    '/loan?solve=term&principal=10000&payment=200',
    '/mortgage?price=400000&down=80000&term=30&paymentFrequency=accelerated-biweekly',
    '/apr?principal=10000&fees=300&term=3',
    '/apr?principal=300&fees=45&term=14&termUnit=days',
    '/compound-interest?principal=900&term=8&deposit=50&depositGrowth=3&tax=20&inflation=2',
    '/savings-goal?futureValue=9000&term=3',
    '/savings-goal?solve=term&futureValue=50000&deposit=400',
  ])('%s follows a change to its rate', (link) =>
    expectToFollow({ link, name: 'rate', from: 3.875, to: 7.25, scale: 100 }),
  )

  test.each([
    ['/apr?fees=300&rate=9.5&term=3', 'principal', 10_000, 12_000],
    ['/mortgage?price=400000&pmi=0.6&rate=6.5&term=30', 'down', 40_000, 100_000],
    ['/mortgage?price=400000&pmi=0.6&rate=6.5&term=30', 'down', 100_000, 40_000],
  ])('%s follows its %s from %i to %i', (link, name, from, to) =>
    expectToFollow({ link, name, from, to }),
  )

  test.each(
    CALCULATORS.filter(
      ({ topic }) =>
        !['rate-of-return', 'daily-interest', 'loan-payoff', 'debt-payoff', 'refinance'].includes(
          topic,
        ),
    ),
  )('the formula on the page for $topic gives its figure', async (calculator) => {
    const offered = (await linksFor({ calculator, count: SAMPLES * 4 }))
      .map((link) => ({ link, ...answerOf(link) }))
      .filter(({ formula }) => formula.text)
    const figures = await figuresOf(offered.map(({ formula }) => formula))

    expect(offered.length).toBeGreaterThan(SAMPLES)
    offered.forEach(({ link, formula, results }, row) => {
      // Where no function solves a case, the formula checks it by giving back another result.
      const checked = results.find(({ name }) =>
        ['futureValue', 'amountFinanced', 'balance'].includes(name),
      )
      const result = /checks/.test(formula.note) ? checked : results[0]
      expectSame({ ...result, cell: figures[row], where: `${link} ${formula.text}` })
    })
  })

  test.each([
    { flows: [[-900], [400], [700]] },
    {
      flows: [
        [new Date('2020-01-01'), -900],
        [new Date('2021-06-30'), 400],
        [new Date('2023-02-01'), 700],
      ],
    },
  ])(
    'the formula for a rate of return works on cells laid out as its note says',
    async ({ flows }) => {
      const { formula, results } = answerOf(
        flowsLink(
          flows.map((row) => row.map((cell) => cell.toISOString?.() ?? cell).join('\t')).join('\n'),
        ),
      )
      const cells = new Map([['0,2', { formula: formula.text.slice(1) }]])
      const [rows] = recalculate({
        workbook: await writeXlsx({ sheets: [{ name: 'Flows', rows: flows, cells }] }),
        sheets: 1,
      })
      expectSame({ ...results[0], cell: rows[0][2], where: formula.text })
    },
  )
})

const textsOf = (link) =>
  layOutWorkbook({ scenario: scenarioOf(link), link: '' })
    .summary.flat()
    .map((cell) => cell.text)
    .join('\n')

test('a loan’s schedule is formulas throughout', () => {
  const { schedule } = layOutWorkbook({
    scenario: scenarioOf('/loan?principal=300000&rate=6&term=30'),
    link: '',
  })
  expect(schedule).toHaveLength(361)
  expect(schedule.slice(1).every(([, ...cells]) => cells.every((cell) => cell.formula))).toBe(true)
})

test('the sheet names what is a plain value', () => {
  expect(
    textsOf('/loan?solve=rate&principal=9000&payment=280&term=3&start=2026-01-15&dayCount=act-360'),
  ).toMatch(/do not recalculate.*“Interest rate”/)
  expect(textsOf('/loan?principal=9000&rate=6&term=3')).not.toMatch(/do not recalculate/)
})

test('typed text never reaches a formula', () => {
  const scenario = scenarioOf(flowsLink('=HYPERLINK(A1)\n-100\n150'))
  expect(JSON.stringify(layOutWorkbook({ scenario, link: '' }))).not.toContain('HYPERLINK')
})

test('a schedule of over 5,000 rows is too long', () => {
  const weekly = (years) =>
    scenarioOf(`/loan?principal=9000&rate=6&term=${years}&paymentFrequency=weekly`)
  expect(workbookRefusal(weekly(96))).toBeUndefined()
  expect(workbookRefusal(weekly(97)).message).toContain('5,000 rows at most')
})

test.each([
  ['/loan?principal=900&rate=5&term=2&start=1890-01-01', /before March 1900/],
  [flowsLink('1890-01-01 -100\n1895-01-01 120'), /before March 1900/],
  [`/loan?principal=200000&rate=6&term=30${'&lumpAt=5&lump=10'.repeat(600)}`, /lump sums/],
])('what Excel could not open is refused (%#)', (link, message) => {
  expect(workbookRefusal(scenarioOf(link)).message).toMatch(message)
})

test.runIf(HAS_SPREADSHEET)('XIRR starts at the first flow that is not zero', async () => {
  const link = flowsLink('2020-01-01 0\n2021-01-01 -1000\n2022-01-01 1100')
  expect(answerOf(link).formula.text).toMatch(/^=XIRR\(B2:B3,A2:A3/)
  expectToMatchPage({ workbook: await workbookOf(link), link })
})
