import { type ReactNode, use, useEffect, useRef } from 'react'
import { sentenceText } from '@/lib/calculator/answer'
import type { HeadlineView } from '@/lib/view/calculator-view'
import type { MessageView } from '@/lib/view/message-view'
import { FormContext } from './form-context'

interface HeadlineProps {
  headline?: HeadlineView
  error?: MessageView
  /** About an input that looks unlikely, which the answer takes as it stands. */
  question?: MessageView
  /** The fields have changed, and only the server can answer. */
  mustSubmit?: boolean
  /** It is an illustration in a text, and not the page's result. */
  isAside?: boolean
}

const PAUSE_MILLISECONDS = 1000
const LONG_FIGURE = 17

export function Headline(props: HeadlineProps): ReactNode {
  const { headline, error, question } = props
  return (
    <div className="headline" ref={followVisibleArea}>
      <p className="sentence">
        {headline ? (
          <Sentence {...props} headline={headline} />
        ) : (
          <strong className="long absent">{error?.verdict ?? 'No answer yet'}</strong>
        )}{' '}
        <FieldLink message={headline ? question : error} />
      </p>
      <Announcer
        text={
          headline
            ? `${sentenceText(headline)} ${question?.text ?? ''}`.trim()
            : (error?.text ?? '')
        }
      />
    </div>
  )
}

function Sentence({
  headline,
  mustSubmit,
  isAside,
}: HeadlineProps & { headline: HeadlineView }): ReactNode {
  const { postsTo } = use(FormContext)
  const { before, figure, after, result, value } = headline
  return (
    <>
      <span>
        {headline.isExample && <mark>Example</mark>} {before}
      </span>{' '}
      <strong className={figure.length > LONG_FIGURE ? 'long' : undefined}>
        {result && !isAside ? (
          <data data-result={result} value={value}>
            {figure}
          </data>
        ) : (
          figure
        )}
      </strong>{' '}
      {mustSubmit ? (
        <em>
          {postsTo
            ? 'The calculator didn’t load. Reload the page.'
            : 'Press Calculate to bring this up to date.'}
        </em>
      ) : (
        after
      )}
    </>
  )
}

function FieldLink({ message }: { message?: MessageView }): ReactNode {
  const { idPrefix } = use(FormContext)
  return (
    message && (
      <a href={`#${idPrefix}${message.box}`} target="_self" className={message.tone}>
        {message.isError ? 'Check' : 'That looks unusual. Check'} “{message.label}”
      </a>
    )
  )
}

/** A phone's keyboard slides the page up without scrolling it, which `sticky` knows nothing of. */
function followVisibleArea(headline: HTMLDivElement): () => void {
  const follow = (): void => {
    const offset = visualViewport?.scale === 1 ? visualViewport.offsetTop : 0
    headline.style.setProperty('--out-of-view', `${offset}px`)
  }
  const stop = new AbortController()
  for (const event of ['scroll', 'resize'])
    visualViewport?.addEventListener(event, follow, { signal: stop.signal })
  return () => stop.abort()
}

/** Speaks once typing pauses, and says nothing as the page opens. */
function Announcer({ text }: { text: string }): ReactNode {
  const region = useRef<HTMLParagraphElement>(null)
  const spoken = useRef(text)
  useEffect(() => {
    if (text === spoken.current) return
    const timer = setTimeout(
      () => (region.current!.textContent = spoken.current = text),
      PAUSE_MILLISECONDS,
    )
    return () => clearTimeout(timer)
  }, [text])
  return <p ref={region} role="status" className="unseen" />
}
