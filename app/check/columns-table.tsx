import type { ReactNode } from 'react'
import type { ColumnsView } from '@/lib/check/view'
import { ColumnRows } from '../_components/column-rows'
import { Options } from '../_components/options'

export function ColumnsTable({ columns, roles }: ColumnsView): ReactNode {
  return (
    <table className="roles needs-scripts">
      <caption>What each column holds</caption>
      <ColumnRows columns={columns}>
        {({ label, role }) => (
          <select name="column" aria-label={label} defaultValue={role}>
            <Options of={roles} />
          </select>
        )}
      </ColumnRows>
    </table>
  )
}
