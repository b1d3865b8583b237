import type { Worker } from 'node:worker_threads'

export interface Caps {
  /** Threads, and so jobs that run at once. */
  threads: number
  /** Jobs that may wait for a thread, and for how long. */
  waiting: number
  waitMilliseconds: number
  runMilliseconds: number
  /** How much the process may grow during a job. A thread's own limit covers only its heap. */
  growthBytes: number
}

/** `busy`: no thread came free. `stopped`: the job ran out of time or memory, or failed. */
export type Outcome<Result> = { result: Result } | { failure: 'busy' | 'stopped' }

/** Runs each job on a thread of its own, which answers with one message. A thread that fails is replaced. */
export function createPool<Job, Result>(
  start: () => Worker,
  caps: Caps,
): (job: Job) => Promise<Outcome<Result>> {
  const idle: Worker[] = []
  const queue: (() => void)[] = []
  let running = 0

  function takeTurn(): Promise<boolean> {
    if (running < caps.threads) return Promise.resolve(Boolean((running += 1)))
    if (queue.length >= caps.waiting) return Promise.resolve(false)
    return new Promise((resolve) => {
      const proceed = (): void => (clearTimeout(timer), resolve(true))
      const timer = setTimeout(() => {
        queue.splice(queue.indexOf(proceed), 1)
        resolve(false)
      }, caps.waitMilliseconds)
      queue.push(proceed)
    })
  }

  function passTurn(): void {
    const next = queue.shift()
    if (next) next()
    else running -= 1
  }

  function newThread(): Worker {
    const worker = start()
    // Its message could quote a statement, so only its kind is logged.
    worker.on('error', ({ name, code }: NodeJS.ErrnoException) =>
      console.error(`An upload's thread stopped: ${code ?? name}`),
    )
    worker.on('exit', () => idle.includes(worker) && idle.splice(idle.indexOf(worker), 1))
    return worker
  }

  return async (job) => {
    if (!(await takeTurn())) return { failure: 'busy' }
    try {
      const worker = idle.pop() ?? newThread()
      const outcome = await runOn<Result>(worker, job, caps)
      if ('result' in outcome) idle.push(worker)
      return outcome
    } finally {
      passTurn()
    }
  }
}

const WATCH_MILLISECONDS = 50

function runOn<Result>(worker: Worker, job: unknown, caps: Caps): Promise<Outcome<Result>> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => worker.terminate(), caps.runMilliseconds)
    const most = process.memoryUsage.rss() + caps.growthBytes
    const watch = setInterval(
      () => process.memoryUsage.rss() > most && worker.terminate(),
      WATCH_MILLISECONDS,
    )
    const finish = (outcome: Outcome<Result>): void => {
      clearTimeout(timer)
      clearInterval(watch)
      worker.off('message', answered).off('exit', stopped).unref()
      resolve(outcome)
    }
    const answered = (result: Result): void => finish({ result })
    const stopped = (): void => finish({ failure: 'stopped' })
    worker.on('message', answered).on('exit', stopped).postMessage(job)
  })
}
