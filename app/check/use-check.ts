import { startTransition, useEffect, useEffectEvent, useState } from 'react'
import {
  type Checked,
  type Failure,
  type Job,
  type Progress,
  runCheck,
  stopChecking,
} from './run-check'
import { forgetKept, keep, recallKept } from './tab-storage'

export interface CheckState {
  checked?: Checked
  progress?: Progress
  /** Why the last files could not be opened. What was there before them stands. */
  fault?: string
  /** What would let them be opened, and the job to run again with it. That never has a password. */
  waiting?: { needs: NonNullable<Failure['needs']>; job: Job; wasTried: boolean }
  /** It will be lost if the visitor leaves the page. */
  isUnkept?: boolean
  /** Counts the results that the visitor is waiting to be shown. */
  arrivals: number
}

export interface CheckSession extends CheckState {
  /** With `isQuiet`, the focus stays where it is. */
  run(job: Job, options?: { isQuiet?: boolean }): void
  cancel(): void
  forget(): void
}

/** Once the page has moved on from what its address holds, a reload must not bring that back. */
function clearAddress(): void {
  if (location.search) history.replaceState(null, '', location.pathname)
}

/** `served` is what the address holds: a link's statement, or a sample. */
export function useCheck(served?: Checked): CheckSession {
  const [state, setState] = useState<CheckState>({ checked: served, arrivals: 0 })

  function show(checked: Checked, isQuiet: boolean): void {
    const isUnkept = !keep(checked)
    clearAddress()
    // A transition is drawn a little at a time, and waits for any script that it needs.
    startTransition(() =>
      setState((now) => {
        // Another step takes away whatever had the focus.
        const isMoved =
          !isQuiet || (now.checked !== undefined && now.checked.view.step !== checked.view.step)
        return { checked, isUnkept, arrivals: now.arrivals + Number(isMoved) }
      }),
    )
  }

  function run(job: Job, { isQuiet = false } = {}): void {
    setState((now) => ({
      ...now,
      fault: undefined,
      waiting: undefined,
      progress: { label: 'Getting ready', share: 0 },
    }))
    runCheck(job, (report) => {
      if ('checked' in report) show(report.checked, isQuiet)
      else if ('fault' in report) fail(report, job)
      else setState((now) => ({ ...now, ...report }))
    })
  }

  function fail({ fault, needs }: Failure, { password, ...job }: Job): void {
    const waiting = needs && { needs, job, wasTried: Boolean(password) }
    setState((now) => ({ ...now, progress: undefined, fault, waiting }))
  }

  function cancel(): void {
    stopChecking()
    setState(({ checked, isUnkept, arrivals }) => ({ checked, isUnkept, arrivals: arrivals + 1 }))
  }

  function forget(): void {
    stopChecking()
    forgetKept()
    clearAddress()
    setState(({ arrivals }) => ({ arrivals: arrivals + 1 }))
  }

  // The browser may bring this page back whole, after the statement was changed or forgotten on another.
  const catchUp = useEffectEvent(() => {
    if (served && location.search) return
    const kept = recallKept()
    if (kept) run(kept, { isQuiet: true })
    else if (state.checked && !state.isUnkept) forget()
  })
  useEffect(() => {
    const onShow = ({ persisted }: PageTransitionEvent): void => void (persisted && catchUp())
    queueMicrotask(catchUp)
    addEventListener('pageshow', onShow)
    return () => removeEventListener('pageshow', onShow)
  }, [])

  return { ...state, run, cancel, forget }
}
