import type { Source } from '@/lib/check/sources'
import type { CheckView } from '@/lib/check/view'
import type { Query } from '@/lib/input/query'
import type { StatementFault } from '@/lib/statements/fault'

/** A statement, and what the visitor has said of it. */
export interface Kept {
  sources: Source[]
  query: Query
}

export type Job = Kept & { files?: File[]; pasted?: string; password?: string }
export type Checked = Kept & { view: CheckView }

export interface Progress {
  label: string
  share: number
}

export type Failure = { fault: string; needs?: StatementFault['needs'] }
export type Report = { progress: Progress } | { checked: Checked } | Failure

const FAILED =
  'Something went wrong while we were reading that. Check your connection and try again, or try a shorter statement.'

let worker: Worker | undefined
let isBusy = false

/** Ending the worker is the only way to stop it mid-step, and it frees whatever it held. */
export function stopChecking(): void {
  worker?.terminate()
  worker = undefined
  isBusy = false
}

export function startWorker(): Worker {
  if (worker) return worker
  worker = new Worker(new URL('./worker.ts', import.meta.url))
  // One that failed to load would never answer.
  worker.addEventListener('error', stopChecking)
  return worker
}

/** A new job takes the place of one that has not finished. */
export function runCheck(job: Job, onReport: (report: Report) => void): void {
  if (isBusy) stopChecking()
  const own = startWorker()
  isBusy = true
  own.onmessage = ({ data }: MessageEvent<Report>) => {
    // PDF.js announces itself to the page as it loads.
    if ('sourceName' in data) return
    isBusy = 'progress' in data
    onReport('fault' in data ? { ...data, fault: data.fault || FAILED } : data)
  }
  own.onerror = () => onReport({ fault: FAILED })
  own.postMessage(job)
}
