import type { ReactNode } from 'react'
import type { Result } from '@/lib/calculator/answer'
import type { Summary } from '@/lib/calculator/build-answer'
import { present } from '@/lib/format/words'
import type { NextLink } from '@/lib/view/next-view'

const MOST_KEY_FIGURES = 3

/** A few results beside the large one, then the notes. The rest are folded away. */
export function Figures({
  summary: { sentence, results, explanation },
  next,
}: {
  summary: Summary
  next: NextLink[]
}): ReactNode {
  const others = results.filter(({ name }) => name !== sentence.result)
  const key = others.filter(({ isMinor }) => !isMinor).slice(0, MOST_KEY_FIGURES)
  const rest = others.filter((result) => !key.includes(result))
  return (
    <>
      {key.length > 0 && <ResultList results={key} className="key" />}
      <Remarks notes={present(explanation.notes)} />
      {rest.length > 0 && (
        <details>
          <summary>All figures</summary>
          <ResultList results={rest} />
        </details>
      )}
      <NextLinks next={next} />
    </>
  )
}

function ResultList({ results, className }: { results: Result[]; className?: string }): ReactNode {
  return (
    <dl className={className}>
      {results.map((result) => (
        <div key={result.name}>
          <dt>{result.label}</dt>
          <dd>
            <ResultValue result={result} />
          </dd>
        </div>
      ))}
    </dl>
  )
}

export function ResultValue({ result }: { result?: Result }): ReactNode {
  if (!result) return '–'
  return (
    <data data-result={result.name} value={result.value}>
      {result.text}
    </data>
  )
}

export function Remarks({ notes }: { notes: string[] }): ReactNode {
  return notes.map((note, index) => (
    <p key={index} className="remark">
      {note}
    </p>
  ))
}

export function NextLinks({ next }: { next: NextLink[] }): ReactNode {
  return next.map(({ label, href }) => (
    <p key={href} className="next">
      <a href={href} rel="nofollow">
        {label}
      </a>
    </p>
  ))
}
