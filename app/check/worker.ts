// Reads and fits away from the page's thread. It keeps nothing between requests.
import { viewOf } from '@/lib/check/check'
import { fallbackOrder } from '@/lib/check/fields'
import { openFiles, type Progress, sourcesOfTexts } from '@/lib/check/sources'
import { StatementFault } from '@/lib/statements/fault'
import type { Job, Report } from './run-check'

const report = (message: Report): void => postMessage(message)
const progress = (share: number, label: string): void => report({ progress: { label, share } })

/** Where each step starts on the bar. */
const STEPS = { file: 0, page: 0.2, rows: 0.8, interest: 0.9 }

function onProgress({ of, done, count }: Progress): void {
  const [from, to] = of === 'file' ? [STEPS.file, STEPS.page] : [STEPS.page, STEPS.rows]
  const what = count > 1 ? `${of} ${done + 1} of ${count}` : `the ${of}`
  progress(from + ((to - from) * done) / count, `${of === 'file' ? 'Opening' : 'Reading'} ${what}`)
}

async function work({
  files = [],
  pasted = '',
  password,
  sources: kept,
  query,
}: Job): Promise<void> {
  const earlier = [...kept, ...sourcesOfTexts([pasted])]
  const dateOrder = fallbackOrder(query)
  const sources = await openFiles(files, { earlier, password, dateOrder, onProgress })
  progress(STEPS.rows, 'Reading the rows')
  const view = viewOf(sources, query, () => progress(STEPS.interest, 'Checking the interest'))
  report({ checked: { sources, query, view } })
}

onmessage = ({ data }: MessageEvent<Job>) =>
  work(data).catch((error: unknown) =>
    report(
      error instanceof StatementFault
        ? { fault: error.message, needs: error.needs }
        : { fault: '' },
    ),
  )
