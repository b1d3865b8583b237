'use client'

import { lazy, type ReactNode, Suspense, useEffect, useRef } from 'react'
import { Choose } from './choose'
import type { Countries } from './country-choice'
import { type Checked, type Progress, startWorker } from './run-check'
import { type CheckSession, useCheck } from './use-check'

const Answers = lazy(() => import('./answers'))
const Unopened = lazy(() => import('./unopened'))

/** The scripts can arrive while the visitor looks for a file. */
function getReady(): void {
  startWorker()
  import('./answers').catch(() => {})
}

/** A browser is slow to lay out a longer text in a box. */
const LONGEST_EDITED = 100_000

function ProgressBar({ label, share, cancel }: Progress & Pick<CheckSession, 'cancel'>): ReactNode {
  return (
    <div className="check-progress">
      <label>
        <span role="status">{label}…</span>
        <progress value={share} />
      </label>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  )
}

/** Choose, read, verdict. `served` is a sample, or the statement that the address holds. */
export function StatementCheck({
  served,
  countries,
}: {
  served?: Checked
  countries: Countries
}): ReactNode {
  const session = useCheck(served)
  const { checked, progress, fault, waiting, arrivals, run, cancel } = session
  const root = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (arrivals === 0) return
    root
      .current!.querySelector<HTMLElement>('[data-arrival], [type=file]')
      ?.focus({ preventScroll: true })
    if (root.current!.getBoundingClientRect().top < 0) root.current!.scrollIntoView()
  }, [arrivals])

  const carried = served && checked === served ? served.sources.map(({ text }) => text) : []
  const isUnread = checked?.view.step === 'fault' && !checked.view.asksDateOrder
  const isAsking = waiting && waiting.needs !== 'typing'
  const [only, second] = checked?.sources ?? []
  const editable = only && !second && only.text.length <= LONGEST_EDITED ? only.text : undefined
  return (
    <div className="statement-check" ref={root} data-stale={progress && ''}>
      {progress && <ProgressBar {...progress} cancel={cancel} />}
      <p role="alert" className={fault && !waiting ? 'message error' : undefined}>
        {!waiting && fault}
      </p>
      <Suspense>{waiting && <Unopened {...waiting} {...{ fault, run, cancel }} />}</Suspense>
      {only?.isSample && <p className="sample-tag">A made-up sample</p>}
      {checked && <Answers checked={checked} carried={carried} session={session} />}
      {(!checked || isUnread) && !isAsking && (
        <Choose run={run} text={editable} onApproach={getReady} countries={countries} />
      )}
    </div>
  )
}
