import type { ReactNode } from 'react'
import type { ColumnsView } from '@/lib/check/view'

export function ColumnsTable({ columns, roles }: ColumnsView): ReactNode {
  return (
    <table className="roles needs-scripts">
      <caption>What each column holds</caption>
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
                <div className="box">
                  <select name="column" aria-label={`What ${name} is`} defaultValue={role}>
                    {roles.map(([value, label]) => (
                      <option key={value} value={value}>
                        {label}
                      </option>
                    ))}
                  </select>
                </div>
              </td>
            </tr>
          )
        })}
      </tbody>
    </table>
  )
}
