import type { ReactNode } from 'react'
import type { Explanation } from '@/lib/calculator/calculator'
import { DataTable } from '../data-table'
import { CopyButton } from './copy-button'

/** The table that bears an answer out, and a text to send to someone. */
export function Report({
  table,
  letter,
  children,
}: NonNullable<Explanation['report']> & { children?: ReactNode }): ReactNode {
  return (
    <div className="report">
      {table && <DataTable {...table} />}
      {letter && (
        <section>
          <h2>{letter.title}</h2>
          <pre className="letter" tabIndex={0}>
            {letter.text}
          </pre>
          <CopyButton label="Copy this text" text={letter.text} />
        </section>
      )}
      {children}
    </div>
  )
}
