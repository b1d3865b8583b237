import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { buildAnswer } from '../../lib/calculator/build-answer'
import { evaluatePath } from '../../lib/topics/all'
import { median, report } from './report.mjs'
import { statementOf } from './uploads'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc') as () => void

const LOAN = '/loan?principal=900000&rate=5&paymentFrequency=daily&termUnit=days&term='
const SAVINGS =
  '/compound-interest?principal=1&rate=5&deposit=7&depositFrequency=daily&termUnit=days&term='

const CASES: [name: string, rows: number, link: (rows: number) => string][] = [
  ['Loan', 4000, (rows) => LOAN + rows],
  ['Savings', 4000, (rows) => SAVINGS + rows],
  ['Statement', 1000, (rows) => `/daily-interest?entries=${encodeURIComponent(statementOf(rows))}`],
]

type Cost = Record<'milliseconds' | 'megabytes', number>

/** The time to work out an answer with every row open, and the heap that it then holds. */
function runOnce(link: string): Cost {
  collectGarbage()
  const heap = process.memoryUsage().heapUsed
  const start = performance.now()
  const scenario = evaluatePath(link).solved!.first
  const held = [scenario, buildAnswer({ scenario, open: 'all' })]
  const milliseconds = performance.now() - start
  collectGarbage()
  return { milliseconds, megabytes: held.length && (process.memoryUsage().heapUsed - heap) / 1e6 }
}

async function measure(link: string): Promise<Cost> {
  const runs: Cost[] = []
  while (runs.length < 7) {
    runs.push(runOnce(link))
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
  for (const [name, count, link] of CASES) {
    const large = await measure(link(10 * count))
    const small = await measure(link(count))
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
