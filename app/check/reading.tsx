import { type ReactNode, useState } from 'react'
import type { ReadingView } from '@/lib/check/view'
import { AnswerFields } from './answer-field'
import { ColumnsTable } from './columns-table'
import { RowsTable } from './rows-table'
import { useIsServed } from './use-is-served'

export function ReadingLine({
  reading,
  children,
}: {
  reading: ReadingView
  children: ReactNode
}): ReactNode {
  const { summary, proof, warning, guesses } = reading
  return (
    <div className="reading-line">
      <p>
        <b>{summary}</b> {warning ? <strong>{warning}</strong> : proof} {guesses.join(' ')}
      </p>
      {children}
    </div>
  )
}

function Corrections({ balances, remarks, fields, columns, rows }: ReadingView): ReactNode {
  return (
    <div className="what-was-read">
      <div>
        <p>{[balances, ...remarks].join(' ')}</p>
        <RowsTable rows={rows} />
      </div>
      <div>
        <AnswerFields fields={fields} />
        {columns && <ColumnsTable {...columns} />}
        <button className="without-scripts">Check again</button>
      </div>
    </div>
  )
}

/** Its hundreds of options would hold up the verdict, so a browser draws them only once it is opened. */
export function WhatWasRead({
  reading,
  isNeeded,
}: {
  reading: ReadingView
  isNeeded: boolean
}): ReactNode {
  const [isDrawn, setDrawn] = useState(useIsServed())
  return (
    <details open={isNeeded || undefined} onToggle={() => setDrawn(true)} suppressHydrationWarning>
      <summary>What was read</summary>
      {(isDrawn || isNeeded) && <Corrections {...reading} />}
    </details>
  )
}
