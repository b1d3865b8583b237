import type { ReactNode } from 'react'
import type { ReadingView } from '@/lib/check/view'
import { Disclosure } from '../_components/calculator/disclosure'
import { AnswerFields } from './answer-field'
import { ColumnsTable } from './columns-table'
import { RowsTable } from './rows-table'

export function ReadingLine({
  reading,
  children,
}: {
  reading: ReadingView
  children: ReactNode
}): ReactNode {
  const { summary, proof, warning } = reading
  return (
    <div className="reading-line">
      <p>
        <b>{summary}</b> {warning ? <strong>{warning}</strong> : proof}
      </p>
      {children}
    </div>
  )
}

export function WhatWasRead({
  reading,
  isOpen,
}: {
  reading: ReadingView
  isOpen: boolean
}): ReactNode {
  const { balances, remarks, fields, columns, rows } = reading
  return (
    <Disclosure title="What was read" isUsed={isOpen}>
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
    </Disclosure>
  )
}
