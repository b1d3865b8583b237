import type { ReactNode } from 'react'
import type { Preview } from '@/lib/input/field'

interface ColumnRowsProps {
  columns: Preview['columns']
  /** The control for one column's role. */
  children(column: { index: number; label: string; role: string }): ReactNode
}

/** A statement's columns, each with a sample of its cells. */
export function ColumnRows({ columns, children }: ColumnRowsProps): ReactNode {
  return (
    <tbody>
      {columns.map(({ heading, sample, role }, index) => {
        const name = heading || `Column ${index + 1}`
        return (
          <tr key={`${index} ${heading}`}>
            <th scope="row">
              {name}
              <small>{sample}</small>
            </th>
            <td>
              <div className="box">{children({ index, label: `What ${name} is`, role })}</div>
            </td>
          </tr>
        )
      })}
    </tbody>
  )
}
