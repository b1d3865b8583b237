import type { ReactNode } from 'react'
import type { EvidenceView } from '@/lib/view/evidence-view'
import { DataTable } from '../data-table'
import { Steps } from '../steps'
import { CopyButton } from './copy-button'

/** The conventions, the steps, the formula and any tables. */
export function Working({ evidence }: { evidence: EvidenceView }): ReactNode {
  const { conventions, terms, steps, formula, formulaOf, tables } = evidence
  return (
    <>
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
    </>
  )
}
