// Reads and fits away from the page's thread. It keeps nothing between requests.
import { viewOf } from '@/lib/check/check'
import { openFiles, sourcesOfTexts } from '@/lib/check/sources'
import { StatementFault } from '@/lib/statements/fault'
import type { Job, Report } from './run-check'

const report = (message: Report): void => postMessage(message)

async function work({ files = [], pasted = '', sources: earlier, query }: Job): Promise<void> {
  const steps = files.length + 2
  const progress = (step: number, label: string): void =>
    report({ progress: { label, share: step / steps } })
  const sources = await openFiles(files, {
    earlier: [...earlier, ...sourcesOfTexts([pasted])],
    onFile: (index) =>
      progress(
        index,
        files.length > 1 ? `Opening file ${index + 1} of ${files.length}` : 'Opening the file',
      ),
  })
  progress(steps - 2, 'Reading the rows')
  const view = viewOf(sources, query, () => progress(steps - 1, 'Checking the interest'))
  report({ checked: { sources, query, view } })
}

onmessage = ({ data }: MessageEvent<Job>) =>
  work(data).catch((error: unknown) =>
    report({ fault: error instanceof StatementFault ? error.message : '' }),
  )
