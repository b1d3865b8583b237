import { type ReactNode, useState } from 'react'
import type { RowView } from '@/lib/check/view'
import { Options } from '../_components/options'
import { useIsServed } from './use-is-served'

const KINDS = { other: 'Other', interest: 'Interest', tax: 'Tax on interest' }
const ROWS_A_PAGE = 40

function Row({
  row: [date, description, amount, kind, , page, fileName],
  children,
}: {
  row: RowView
  children: ReactNode
}): ReactNode {
  return (
    <tr className={kind === 'other' ? undefined : 'current'}>
      <th scope="row">
        {date}
        <small>{description}</small>
        {page && (
          <small>
            {fileName ? `${fileName}, page` : 'Page'} {page}
          </small>
        )}
      </th>
      <td>{amount}</td>
      <td>{children}</td>
    </tr>
  )
}

/** The kind that it has is sent as no correction. */
function KindChoice({ row: [date, , amount, kind, mark] }: { row: RowView }): ReactNode {
  return (
    <div className="box">
      <select name="mark" aria-label={`What ${amount} on ${date} is`} value="" onChange={() => {}}>
        <Options
          of={Object.entries(KINDS).map(([value, label]) => [
            value === kind ? '' : `${mark}:${value}`,
            label,
          ])}
        />
      </select>
    </div>
  )
}

/** Without scripts the pages cannot be turned, and a visitor who is asked to confirm the rows must see them all. */
function LaterRows({ rows }: { rows: RowView[] }): ReactNode {
  return (
    useIsServed() && (
      <tbody className="without-scripts">
        {rows.slice(ROWS_A_PAGE).map((row, index) => (
          <Row key={index} row={row}>
            {KINDS[row[3]]}
          </Row>
        ))}
      </tbody>
    )
  )
}

/** A page at a time, since thousands of rows would freeze a phone. */
export function RowsTable({ rows }: { rows: RowView[] }): ReactNode {
  const [asked, setFirst] = useState(0)
  const first = asked < rows.length ? asked : 0
  const end = Math.min(rows.length, first + ROWS_A_PAGE)
  return (
    <div>
      <table className="rows-read">
        <caption>
          Entries
          {rows.length > ROWS_A_PAGE && (
            <span className="needs-scripts">{` ${first + 1} to ${end} of ${rows.length}`}</span>
          )}
        </caption>
        <thead>
          <tr>
            <th scope="col">Date</th>
            <th scope="col">Amount</th>
            <th scope="col">Kind</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, end).map((row, index) => (
            <Row key={index} row={row}>
              <KindChoice row={row} />
            </Row>
          ))}
        </tbody>
        <LaterRows rows={rows} />
      </table>
      <p className="note needs-scripts">
        Change one row, and others with the same description change too.
      </p>
      {rows.length > ROWS_A_PAGE && (
        <p className="buttons needs-scripts">
          <button
            type="button"
            disabled={first === 0}
            onClick={() => setFirst(first - ROWS_A_PAGE)}
          >
            Earlier
          </button>
          <button type="button" disabled={end === rows.length} onClick={() => setFirst(end)}>
            Later
          </button>
        </p>
      )}
    </div>
  )
}
