import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { buildAnswer } from '../../lib/calculator/build-answer'
import { checkOf } from '../../lib/testing/checks'
import { evaluatePath } from '../../lib/topics/all'
import { median, report } from './report.mjs'
import { statementOf } from './uploads'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc') as () => void

const LOAN = '/loan?principal=900000&rate=5&paymentFrequency=daily&termUnit=days&term='
const SAVINGS =
  '/compound-interest?principal=1&rate=5&deposit=7&depositFrequency=daily&termUnit=days&term='

/** It returns what it would go on holding. */
type Work = () => unknown

/** An answer with every row open. */
const answering =
  (link: string): Work =>
  () => {
    const scenario = evaluatePath(link).solved!.first
    return [scenario, buildAnswer({ scenario, open: 'all' })]
  }

const checking =
  (text: string): Work =>
  () =>
    checkOf(text)

const CASES: [name: string, rows: number, work: (rows: number) => Work][] = [
  ['Loan', 4000, (rows) => answering(LOAN + rows)],
  ['Savings', 4000, (rows) => answering(SAVINGS + rows)],
  [
    'Daily interest',
    1000,
    (rows) => answering(`/daily-interest?entries=${encodeURIComponent(statementOf(rows))}`),
  ],
  ['Statement check', 1000, (rows) => checking(statementOf(rows))],
]

type Cost = Record<'milliseconds' | 'megabytes', number>

/** The time that it takes, and the heap that it then holds. */
function runOnce(work: Work): Cost {
  collectGarbage()
  const heap = process.memoryUsage().heapUsed
  const start = performance.now()
  const held = [work()]
  const milliseconds = performance.now() - start
  collectGarbage()
  return { milliseconds, megabytes: held.length && (process.memoryUsage().heapUsed - heap) / 1e6 }
}

async function measure(work: Work): Promise<Cost> {
  const runs: Cost[] = []
  while (runs.length < 7) {
    runs.push(runOnce(work))
    // A statement's reading is kept until the turn ends, and must not serve the next run.
    await setImmediate()
  }
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
  }
}

export async function scaling(): Promise<void> {
  const rows: string[][] = []
  for (const [name, count, workFor] of CASES) {
    const large = await measure(workFor(10 * count))
    const small = await measure(workFor(count))
    const cells = (key: 'milliseconds' | 'megabytes'): string[] =>
      [small[key], large[key], large[key] / small[key]].map((value) => value.toFixed(1))
    rows.push([`${name}, ${count} rows`, ...cells('milliseconds'), ...cells('megabytes')])
  }
  report({
    title: 'Ten times the rows',
    headings: ['Case', 'ms', 'Ten times, ms', 'Ratio', 'MB', 'Ten times, MB', 'Ratio'],
    rows,
  })
}
