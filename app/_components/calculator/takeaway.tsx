import type { ReactNode } from 'react'
import { HEIGHT_MESSAGE } from '../../_site/height-message'
import { AnswerButtons } from './answer-buttons'
import { CopyButton } from './copy-button'

interface TakeawayProps {
  topic: string
  name: string
  origin: string
  /** Missing when the inputs are too long for a link. */
  search?: string
  whyNoWorkbook?: string
  /** It holds someone's statement. */
  isPrivate: boolean
}

const FILES = [
  ['.xlsx', 'Excel workbook'],
  ['.csv', 'CSV'],
  ['', 'JSON'],
] as const

/** Optional for the host: it fits the frame to the height that the embed reports. */
const RESIZING = `<script>addEventListener('message',e=>{if(e.data?.type==='${HEIGHT_MESSAGE}')for(const f of document.querySelectorAll('iframe'))if(f.contentWindow===e.source)f.height=e.data.height})</script>`

export function Takeaway({
  topic,
  name,
  origin,
  search,
  whyNoWorkbook,
  isPrivate,
}: TakeawayProps): ReactNode {
  const source = `${origin}/embed/${topic}${search}`.replaceAll('&', '&amp;')
  const snippet = `<iframe src="${source}" title="${name} calculator" width="100%" height="900" style="border:0" loading="lazy" allow="clipboard-write; web-share"></iframe>\n${RESIZING}`
  const files = FILES.filter(([extension]) => !(whyNoWorkbook && extension === '.xlsx'))
  return (
    <section className="takeaway">
      <h2>Take it with you</h2>
      {isPrivate && (
        <p className="note">
          A link, a download or an embed carries your dates, amounts and balances, and which rows
          are interest. It leaves out any descriptions.
        </p>
      )}
      <AnswerButtons />
      <p className="buttons">
        {files.map(([extension, label]) =>
          search === undefined ? (
            <button key={label} formMethod="post" formAction={`/api/v1/${topic}${extension}`}>
              {label}
            </button>
          ) : (
            <a
              key={label}
              className="button"
              href={`/api/v1/${topic}${extension}${search}`}
              rel="nofollow"
            >
              {label}
            </a>
          ),
        )}
      </p>
      <p className="note">
        {whyNoWorkbook ?? 'The workbook has live formulas, and marks any figure that can’t be one.'}{' '}
        When you compare, the schedule in each file is the first option’s.
      </p>
      {search !== undefined && (
        <details>
          <summary>Put this calculator on your site</summary>
          <pre className="copyable">{snippet}</pre>
          <CopyButton label="Copy the snippet" text={snippet} />
        </details>
      )}
    </section>
  )
}
