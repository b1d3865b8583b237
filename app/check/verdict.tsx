import type { ReactNode } from 'react'
import type { VerdictView } from '@/lib/check/view'
import { AnswerField } from './answer-field'

/** Each verdict has its own mark, so that none is told by color alone. */
const MARKS = {
  agrees: 'M7 12.5l3.5 3.5 6.5-7.5',
  differs: 'M12 6.5v7M12 17.3v.2',
  unsure: 'M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1-1.5 2M12 17.3v.2',
  'no-interest': 'M7.5 12h9',
}

function Question({ text, field }: NonNullable<VerdictView['question']>): ReactNode {
  if (field.name === 'confirmed')
    return (
      <div className="question">
        <p>
          <b>{text}</b>
        </p>
        <button className="primary" name="confirmed" value="yes">
          Yes, they match
        </button>
        <p className="note">
          They’re listed just below. If one is wrong or missing, a CSV from your bank may work
          better.
        </p>
      </div>
    )
  return (
    <div className="question">
      <AnswerField key={field.name} field={{ ...field, label: text }} />
      <button className="primary">Check again</button>
    </div>
  )
}

export function Verdict({ verdict }: { verdict: VerdictView }): ReactNode {
  const { is, headline, detail, notes, question } = verdict
  return (
    <section className="verdict" data-verdict={is}>
      <h2 tabIndex={-1} data-arrival aria-live="polite">
        <svg viewBox="0 0 24 24" aria-hidden>
          <circle cx={12} cy={12} r={11} />
          <path d={MARKS[is]} />
        </svg>
        {headline}
      </h2>
      <p className="detail">{detail}</p>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {question && <Question {...question} />}
    </section>
  )
}
