import type { ReactNode } from 'react'
import { PICK_AGAIN } from '@/lib/check/settings'
import type { CheckedView, VerdictView } from '@/lib/check/view'
import { Disclosure } from '../_components/calculator/disclosure'
import { Report } from '../_components/calculator/report'
import { ChartFigure } from '../_components/chart/chart-figure'
import { DataTable } from '../_components/data-table'
import { Steps } from '../_components/steps'
import { AnswerFields } from './answer-field'
import { ReadingLine, WhatWasRead } from './reading'
import { Verdict } from './verdict'

function Working({ conventions, steps }: NonNullable<VerdictView['working']>): ReactNode {
  return (
    <section>
      <h2>How we worked it out</h2>
      <ul className="conventions">
        {conventions.map((convention) => (
          <li key={convention}>{convention}</li>
        ))}
      </ul>
      <Steps steps={steps} />
    </section>
  )
}

function Evidence({ report, figures, rates, working }: VerdictView): ReactNode {
  if (!working && !figures) return null
  return (
    <Report {...report}>
      {figures && <DataTable {...figures} />}
      {rates && <ChartFigure chart={rates.plot} notation={rates.notation} />}
      {working && <Working {...working} />}
    </Report>
  )
}

interface ResultProps {
  view: CheckedView
  /** The visitor has changed a column, and may have more to change. */
  isCorrected: boolean
  actions: ReactNode
}

/** The reading in a line, the verdict, what can be corrected, and the evidence. */
export function Result({ view, isCorrected, actions }: ResultProps): ReactNode {
  const { accounts, reading, verdict } = view
  const isTold = verdict.fields.some(({ text, options }) => text !== (options?.[0]?.[0] ?? ''))
  return (
    <>
      <ReadingLine reading={reading}>
        {accounts.length > 1 && (
          <button className="quiet" name="pick" value={PICK_AGAIN}>
            Choose another account
          </button>
        )}
      </ReadingLine>
      <Verdict verdict={verdict} />
      <div className="folds">
        {verdict.fields.length > 0 && (
          <Disclosure title="Tell us what you know about the account" isUsed={isTold}>
            <AnswerFields fields={verdict.fields} />
            <button>Check again</button>
          </Disclosure>
        )}
        <WhatWasRead
          reading={reading}
          isNeeded={
            isCorrected || reading.needsConfirming || verdict.question?.field.name === 'confirmed'
          }
        />
      </div>
      {actions}
      <Evidence {...verdict} />
    </>
  )
}
