import type { ReactNode } from 'react'
import { settingsIn } from '@/lib/check/settings'
import { CopyButton } from '../_components/calculator/copy-button'
import { FilesInput } from './files-input'
import type { Checked } from './run-check'
import type { CheckSession } from './use-check'

function keepingText({ view }: Checked, isUnkept?: boolean): string {
  const kept = isUnkept
    ? 'This statement isn’t kept if you leave the page.'
    : 'This statement stays in this tab until you close it or press Forget.'
  if (view.step !== 'checked') return kept
  return `${kept} ${view.search ? 'A link carries its dates and amounts, but no descriptions.' : 'It’s too long for a link, so print it to pass it on.'}`
}

/** What can be done with a statement as a whole. */
export function Actions({
  checked,
  session,
}: {
  checked: Checked
  session: CheckSession
}): ReactNode {
  const { sources, query, view } = checked
  const { run, forget, isUnkept } = session
  const isSample = sources[0]?.isSample
  const atFault = view.step === 'fault' && sources.length > 1 ? view.position : undefined
  const leaveOut = (): void =>
    run({ sources: sources.filter((_, at) => at !== atFault), query: settingsIn(query) })
  return (
    <div className="check-actions">
      <div className="buttons">
        {atFault !== undefined && (
          <button type="button" className="needs-scripts" onClick={leaveOut}>
            Leave that file out
          </button>
        )}
        {view.step === 'checked' && !isSample && (
          <label className="button add-files needs-scripts">
            Add more files
            <FilesInput
              onFiles={(files) =>
                run({ files, sources, query: { ...settingsIn(query), mark: query.mark ?? [] } })
              }
            />
          </label>
        )}
        {view.step === 'checked' && (
          <button type="button" className="needs-scripts" onClick={() => print()}>
            Print
          </button>
        )}
        {view.step === 'checked' && view.search && (
          <CopyButton label="Copy a link" link={`/check${view.search}`} />
        )}
        <button
          type="button"
          className={isSample ? 'primary needs-scripts' : 'needs-scripts'}
          onClick={forget}
        >
          {isSample ? 'Check my own statement' : 'Forget this statement'}
        </button>
        <a className="button without-scripts" href="/check">
          Check another statement
        </a>
      </div>
      {!isSample && <p className="note needs-scripts">{keepingText(checked, isUnkept)}</p>}
    </div>
  )
}
