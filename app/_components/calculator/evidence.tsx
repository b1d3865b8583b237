import { memo, type ReactNode } from 'react'
import type { EvidenceView } from '@/lib/view/evidence-view'
import { DataTable } from '../data-table'
import { Steps } from '../steps'
import { CopyButton } from './copy-button'
import { ScheduleTable } from './schedule-table'

export const Evidence = memo(function Evidence({
  evidence,
  takeaway,
}: {
  evidence: EvidenceView
  takeaway: ReactNode
}): ReactNode {
  const { conventions, terms, steps, formula, formulaOf, tables, schedule } = evidence
  return (
    <div className="evidence">
      <div data-late>
        <section>
          <h2>How we worked it out{evidence.scope}</h2>
          <ul className="conventions">
            {conventions.map((convention) => (
              <li key={convention}>{convention}</li>
            ))}
          </ul>
          <Steps steps={steps} />
          <details>
            <summary>In technical terms</summary>
            <ul className="conventions">
              {terms.map(({ text, term, anchor }) => (
                <li key={anchor}>
                  {text} <a href={`/glossary#${anchor}`}>{term}</a>.
                </li>
              ))}
            </ul>
          </details>
        </section>
        <section className="spreadsheet">
          <h2>In a spreadsheet</h2>
          {formula.text && (
            <pre className="copyable">
              <code>{formula.text}</code>
            </pre>
          )}
          {formula.text && formulaOf && !formula.note && (
            <p className="note">It gives the {formulaOf}.</p>
          )}
          {formula.note && <p className="note">{formula.note}</p>}
          {formula.text && <CopyButton label="Copy the formula" text={formula.text} />}
        </section>
        {tables.map((table) => (
          <DataTable key={table.title} {...table} />
        ))}
      </div>
      <div data-late>
        <ScheduleTable schedule={schedule} />
        {takeaway}
      </div>
    </div>
  )
})
