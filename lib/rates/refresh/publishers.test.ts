import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { writeXlsx } from 'hucre/xlsx'
import { expect, onTestFinished, test, vi } from 'vitest'
import { refreshRates } from './refresh'

const MONTHS = 'year,jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec,annual'

async function refresh({ name, kept, asOf, reply, today = '2026-07-15' }) {
  const folder = mkdtempSync(join(tmpdir(), 'rates-'))
  const file = join(folder, `${name}.csv`)
  writeFileSync(file, kept)
  writeFileSync(join(folder, 'as-of.json'), JSON.stringify({ [name]: asOf }))
  const bodies = []
  const server = createServer(async (request, response) => {
    bodies.push(await text(request))
    const query = new URLSearchParams(request.url.split('?')[1])
    response.end(typeof reply === 'function' ? reply(query) : reply)
  }).listen(0, '127.0.0.1')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
    rmSync(folder, { recursive: true })
  })
  await once(server, 'listening')
  const lines = []
  const mirror = `http://127.0.0.1:${server.address().port}`
  const failed = await refreshRates({
    names: [name],
    folder,
    today,
    mirror,
    report: (line) => lines.push(line),
  })
  return { failed, said: lines.join(), csv: readFileSync(file, 'utf8'), bodies }
}

const vector = (vectorId, points) => ({
  status: 'SUCCESS',
  object: { vectorId, vectorDataPoint: points.map(([refPer, value]) => ({ refPer, value })) },
})
const bond = (issued, start, fixed, inflation) => ({
  issue_year_month: issued,
  earning_period_start: start,
  fixed_rate: fixed,
  semi_annual_inflation_rate: inflation,
})

const CASES = [
  {
    name: 'uk-cpi',
    asOf: '2025-12',
    kept: `${MONTHS}\n2025,,,,,,,,,,,,140.1,\n`,
    reply:
      '"Title","CPI"\n"CDID","D7BT"\n"Important notes",\n"2025","138.4"\n"2025 Q4","139.8"\n"2025 DEC","140.1"\n"2026 JAN","139.5"\n',
    adds: '140.1,138.4\n2026,139.5,',
  },
  {
    name: 'euro-hicp',
    asOf: '2026-01',
    kept: `${MONTHS}\n2026,100.07,,,,,,,,,,,,\n`,
    reply: JSON.stringify({
      value: { 0: 100.07, 1: 100.7 },
      dimension: { time: { category: { index: { '2026-01': 0, '2026-02': 1, '2026-03': 2 } } } },
    }),
    adds: '2026,100.07,100.70,,',
  },
  {
    name: 'canada-cpi',
    asOf: '2025-12',
    kept: `${MONTHS}\n2025,161.3,,,,,,,,,,,165.0,\n`,
    reply: JSON.stringify([
      vector(41693271, [['2025-01-01', 164.2]]),
      vector(41690973, [
        ['2025-12-01', 165],
        ['2026-01-01', 165.1],
      ]),
    ]),
    adds: '2025,161.3,,,,,,,,,,,165.0,164.2\n2026,165.1,',
  },
  {
    name: 'australia-cpi',
    asOf: '2026-03',
    kept: 'year,q1,q2,q3,q4\n2026,101.70,,,\n',
    reply: 'DATAFLOW,TIME_PERIOD,OBS_VALUE\nCPI,2026-Q2,102.31\nCPI,2026-Q1,101.7\n',
    adds: '2026,101.70,102.31,,',
  },
  {
    name: 'us-i-bond',
    asOf: '2025-11-01',
    kept: 'date,fixed,inflation\n2025-11-01,0.90,1.56\n',
    reply: JSON.stringify({
      data: [
        bond('2026-06', '2026-06-01', '0.9', '1.67'),
        bond('2020-05', '2026-05-01', '0', '1.67'),
        bond('2026-05', '2026-05-01', '0.9', '1.67'),
      ],
    }),
    adds: '2025-11-01,0.90,1.56\n2026-05-01,0.90,1.67\n',
  },
  {
    name: 'us-cd-12m',
    asOf: '2026-01',
    kept: 'month,rate\n2026-01,1.61\n',
    reply: await writeXlsx({
      sheets: [
        {
          name: '2026 Archive',
          rows: [
            [null, new Date('2026-01-20'), null, 'February 17, 2026', null, new Date('2026-12-21')],
            [
              'Product',
              'National Rate',
              'National Rate Cap',
              'National Rate',
              'National Rate Cap',
              'National Rate',
            ],
            ['Savings', 0.39, 4.39, 0.39, 4.39],
            ['12 month CD <100M', 1.61, 4.9, 1.5512, 4.9],
          ],
        },
      ],
    }),
    adds: '2026-01,1.61\n2026-02,1.55\n',
  },
]

test.each(CASES)('$name is read from its publisher’s format', async (series) => {
  const { failed, said, csv } = await refresh(series)
  expect(failed, said).toEqual([])
  expect(csv).toContain(series.adds)
})

test.each(CASES)('$name keeps its file when the reply is something else', async (series) => {
  expect(await refresh({ ...series, reply: 'NoRecordsFound' })).toMatchObject({
    failed: [series.name],
    csv: series.kept,
  })
})

test('a series with no feed says when it is overdue, and where to look', async () => {
  const series = {
    name: 'us-student-loan',
    asOf: '2025-07-01',
    kept: 'date,undergraduate,graduate,plus\n2025-07-01,6.39,7.94,8.94\n',
  }
  expect(await refresh({ ...series, today: '2026-06-30' })).toMatchObject({ failed: [] })
  expect((await refresh(series)).said).toMatch(/overdue since 2026-06-30.*studentaid\.gov/)
})

test('no I bond announcement is skipped when the file is years behind', async () => {
  const months = Array.from({ length: 333 }, (_, index) =>
    new Date(Date.UTC(1998, 8 + index)).toISOString().slice(0, 7),
  )
  const announced = months.filter((month) => /-(05|11)$/.test(month))
  const table = announced
    .toReversed()
    .flatMap((period) =>
      months
        .filter((issued) => issued <= period)
        .map((issued) => bond(issued, `${period}-01`, '0.00', '1.00')),
    )
  const { csv } = await refresh({
    name: 'us-i-bond',
    asOf: '2021-11-01',
    kept: 'date,fixed,inflation\n2021-11-01,0.00,1.00\n',
    reply: (query) => JSON.stringify({ data: table.slice(0, Number(query.get('page[size]'))) }),
  })
  expect(csv.match(/^\d{4}-\d{2}/gm)).toEqual(announced.filter((month) => month >= '2021-11'))
})

test('the FDIC’s months are read newest first, past an undated block for the next one', async () => {
  const headings = [
    'National Rate',
    'National Rate plus 75 bps',
    'Treasury Yield',
    'Treasury Yield - Rate Cap Adjusted',
    'National Rate Cap',
  ]
  const block = (cell) => headings.map(() => cell)
  const figures = (rate) => [rate, rate + 0.75, 3.64, 4.39, 4.39]
  const rows = [
    ['2026 National Rates'],
    [],
    [null, ...block(null), ...block(new Date('2026-05-18')), ...block(new Date('2026-04-20'))],
    [null, ...headings, ...headings, ...headings],
    ['All Deposits'],
    ['Savings', ...block(null), ...figures(0.380486), ...figures(0.4)],
  ]
  const { csv } = await refresh({
    name: 'us-savings',
    asOf: '2026-04',
    kept: 'month,rate\n2026-04,0.40\n',
    reply: await writeXlsx({ sheets: [{ name: '2026 Archive', rows }] }),
  })
  expect(csv).toBe('month,rate\n2026-04,0.40\n2026-05,0.38\n')
})

/** The BLS's reply for 2025, with these figures in place of the usual ones. */
function consumerPrices(figures = {}) {
  const months = Array.from({ length: 12 }, (_, index) => `M${String(index + 1).padStart(2, '0')}`)
  const data = Object.entries({
    ...Object.fromEntries(months.map((month) => [month, '320.000'])),
    ...figures,
  }).map(([period, value]) => ({ year: '2025', period, value }))
  return {
    name: 'us-cpi-u',
    asOf: '2010-12',
    kept: `${MONTHS}\n2010,,,,,,,,,,,,219.179,218.056\n`,
    reply: JSON.stringify({
      status: 'REQUEST_SUCCEEDED',
      Results: { series: [{ seriesID: 'CUUR0000SA0', data: data.reverse() }] },
    }),
  }
}

test.each([
  ['made-up-key', { registrationkey: 'made-up-key' }],
  [undefined, {}],
])('the BLS is sent the key in BLS_API_KEY, if any: %s', async (key, sent) => {
  vi.stubEnv('BLS_API_KEY', key)
  onTestFinished(() => {
    vi.unstubAllEnvs()
  })
  const { bodies } = await refresh(consumerPrices())
  expect(JSON.parse(bodies[0])).toEqual({
    seriesid: ['CUUR0000SA0'],
    startyear: '2017',
    endyear: '2026',
    annualaverage: true,
    ...sent,
  })
})

test.each([
  ['every month', {}, /2025 has no published average, so ours stands in for it$/],
  ['a missing month', { M10: '-' }, /2025 has no published average, and too few months for ours$/],
])('a finished year with %s and no annual average is reported', async (_, figures, line) => {
  const { failed, said } = await refresh(consumerPrices(figures))
  expect(failed).toEqual([])
  expect(said).toMatch(line)
})

test.each([
  ['has its average', { M13: '320.000' }],
  ['is not finished', { M12: '-' }],
])('a year that %s is not reported', async (_, figures) => {
  const { failed, said } = await refresh(consumerPrices(figures))
  expect(failed).toEqual([])
  expect(said).not.toContain('average')
})
