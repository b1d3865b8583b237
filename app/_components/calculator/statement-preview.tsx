import type { ReactNode } from 'react'
import type { Preview } from '@/lib/input/field'
import type { Query } from '@/lib/input/query'
import { ColumnRows } from '../column-rows'
import { ColumnChoice } from './column-choice'

/** What was read, with a way to correct a column's role or which rows are interest. */
export function StatementPreview({
  preview: { summary, roles, columns, kinds },
  query,
  isAtFault,
}: {
  preview: Preview
  query: Query
  isAtFault: boolean
}): ReactNode {
  return (
    <div className="preview">
      {summary && <p className="hint">{summary}</p>}
      <details open={isAtFault || undefined}>
        <summary>What was read</summary>
        <table aria-label="Columns">
          <ColumnRows columns={columns}>
            {({ index, label, role }) => (
              <ColumnChoice
                index={index}
                label={label}
                options={roles}
                found={query.column?.[index] ? undefined : role}
              />
            )}
          </ColumnRows>
        </table>
        {kinds.length > 0 && (
          <p className="note">Press a kind of row to mark it as interest, or as not.</p>
        )}
        {kinds.map(({ label, count, isInterest }, index) => (
          <button
            key={index}
            name="do"
            value={`relabel:${index}`}
            className="kind"
            aria-pressed={isInterest}
          >
            <span>{label || 'No description'}</span>{' '}
            <small>
              {count === 1 ? '1 row' : `${count} rows`}
              {isInterest && ', interest'}
            </small>
          </button>
        ))}
      </details>
    </div>
  )
}
