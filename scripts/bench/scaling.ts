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

/** In a later turn, since a statement's reading is kept until its own ends. */
async function settledHeap(): Promise<number> {
  await setImmediate()
  collectGarbage()
  return process.memoryUsage().heapUsed
}

/** The time that it takes, and the heap that letting go of it frees. What earlier runs left behind is in both readings. */
async function runOnce(work: Work, copies: number): Promise<Cost> {
  const held: unknown[] = []
  const start = performance.now()
  while (held.length < copies) await setImmediate().then(() => held.push(work()))
  const milliseconds = (performance.now() - start) / copies
  const heap = await settledHeap()
  held.length = 0
  return { milliseconds, megabytes: (heap - (await settledHeap())) / 1e6 / copies }
}

async function measure(work: Work, copies = 1): Promise<Cost> {
  const runs: Cost[] = []
  while (runs.length < 7) runs.push(await runOnce(work, copies))
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
  }
}

export async function scaling(): Promise<void> {
  const rows: string[][] = []
  for (const [name, count, workFor] of CASES) {
    const large = await measure(workFor(10 * count))
    // Compiled code can hold on to a megabyte, which would swamp one small answer.
    const small = await measure(workFor(count), 10)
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
