import { Worker } from 'node:worker_threads'
import { expect, test, vi } from 'vitest'
import { createPool } from './pool'

const PROGRAM = `const { parentPort, threadId } = require('node:worker_threads')
parentPort.on('message', (job) => {
  const hoard = []
  while (job === 'spin');
  while (job === 'hoard') hoard.push(new Array(10_000).fill(job))
  while (job === 'inflate') hoard.push(Buffer.alloc(1e6, 1))
  if (job === 'fail') throw new Error('Payroll 1,800.00')
  parentPort.postMessage(threadId)
})`

const poolWith = (caps) =>
  createPool(
    () => new Worker(PROGRAM, { eval: true, resourceLimits: { maxOldGenerationSizeMb: 16 } }),
    {
      threads: 1,
      waiting: 1,
      waitMilliseconds: 60_000,
      runMilliseconds: 60_000,
      growthBytes: 300e6,
      ...caps,
    },
  )

test('a thread is used again', async () => {
  const run = poolWith()
  const [first, second] = await Promise.all([run('work'), run('work')])
  expect(first).toEqual({ result: expect.any(Number) })
  expect(second).toEqual(first)
})

test.each(['hoard', 'inflate', 'fail'])(
  'a job that would %s is stopped, and the next runs',
  async (job) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const run = poolWith()
    expect(await Promise.all([run(job), run('work')])).toEqual([
      { failure: 'stopped' },
      { result: expect.any(Number) },
    ])
    expect(logged.mock.calls.join()).not.toContain('Payroll')
  },
)

test('a job that never ends is stopped, and those that cannot wait for it are turned away', async () => {
  const run = poolWith({ runMilliseconds: 300, waitMilliseconds: 1 })
  expect(await Promise.all([run('spin'), run('work'), run('work')])).toEqual([
    { failure: 'stopped' },
    { failure: 'busy' },
    { failure: 'busy' },
  ])
})
