// What must be settled before there can be a verdict. Each is asked alone.
import type { ReactNode } from 'react'
import type { FaultView } from '@/lib/check/view'
import { AnswerFields } from './answer-field'
import { ColumnsTable } from './columns-table'

export function Asked({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <section className="asked">
      <h2 tabIndex={-1} data-arrival>
        {heading}
      </h2>
      {children}
    </section>
  )
}

export function PickAccount({ accounts }: { accounts: string[] }): ReactNode {
  return (
    <Asked heading="Which account should we check?">
      {accounts.map((account, index) => (
        <button key={index} className="account" name="pick" value={index + 1}>
          {account}
        </button>
      ))}
    </Asked>
  )
}

export function OrderButtons(): ReactNode {
  return (
    <p className="buttons">
      <button name="dateOrder" value="mdy">
        The month comes first
      </button>
      <button name="dateOrder" value="dmy">
        The day comes first
      </button>
    </p>
  )
}

export function Fault({ message, asksDateOrder, columns, fields }: FaultView): ReactNode {
  if (asksDateOrder)
    return (
      <Asked heading="Which way do the dates go?">
        <p>{message}</p>
        <OrderButtons />
      </Asked>
    )
  return (
    <Asked heading="We couldn’t read that yet">
      <p className="message error">{message}</p>
      <AnswerFields fields={fields} />
      {fields?.[0] && <button className="without-scripts">Check again</button>}
      {columns && (
        <details open>
          <summary>What was read</summary>
          <ColumnsTable {...columns} />
        </details>
      )}
    </Asked>
  )
}
