import { type ReactNode, use } from 'react'
import type { ItemView } from '@/lib/view/fields-view'
import { FieldList } from './fields'
import { FormContext } from './form-context'

interface CheckProps {
  title: string
  quoted: ItemView[]
  /** The link came with a figure, so its finding stands above its fields. */
  isFirst: boolean
  findings: ReactNode
  isSearching?: boolean
}

/** Someone else's figures, and what was found about them. */
export function Check({ title, quoted, isFirst, findings, isSearching }: CheckProps): ReactNode {
  const { postsTo } = use(FormContext)
  const found = (
    <div aria-live="polite" aria-busy={isSearching} inert={isSearching}>
      {findings ?? (isSearching && <p className="findings">Looking for what gives it…</p>)}
    </div>
  )
  return (
    <section className="check" id="check" aria-labelledby="check-title">
      <header>
        <h2 id="check-title">{title}</h2>
        <button name="do" value="stop-explaining" className="quiet">
          Close
        </button>
      </header>
      {isFirst && found}
      <FieldList items={quoted} />
      <button className="without-scripts" formAction={`${postsTo}#check`}>
        Explain it
      </button>
      {!isFirst && found}
    </section>
  )
}
