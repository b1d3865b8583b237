'use client'

import { type ReactNode, useState } from 'react'

interface CopyButtonProps {
  label: string
  text?: string | (() => string | undefined)
  /** A path on this site, to copy as a full address after the text. */
  link?: string
}

const CONFIRMATION_MILLISECONDS = 2000

/** `feedback` tells a screen reader, or shows the text to copy by hand where there is no clipboard. */
export function useCopy(): {
  copy(text: string): Promise<void>
  isCopied: boolean
  feedback: ReactNode
} {
  const [isCopied, setCopied] = useState(false)
  const [uncopied, setUncopied] = useState<string>()

  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setCopied(true)
      setTimeout(() => setCopied(false), CONFIRMATION_MILLISECONDS)
    } catch {
      // A page that is not on HTTPS, or a frame without permission, has no clipboard.
      setUncopied(text)
    }
  }

  const feedback = (
    <>
      <span role="status" className="unseen">
        {isCopied && 'Copied'}
      </span>
      {uncopied && (
        <textarea
          className="uncopied"
          aria-label="Copy this text"
          readOnly
          autoFocus
          value={uncopied}
          onFocus={(event) => event.target.select()}
          onBlur={() => setUncopied(undefined)}
        />
      )}
    </>
  )
  return { copy, isCopied, feedback }
}

export function CopyButton({ label, text, link }: CopyButtonProps): ReactNode {
  const { copy, isCopied, feedback } = useCopy()
  function copyAll(): void {
    const own = typeof text === 'function' ? text() : text
    void copy([own, link && location.origin + link].filter(Boolean).join('\n\n'))
  }
  return (
    <>
      <button
        type="button"
        className="needs-scripts"
        data-done={isCopied ? 'Copied' : undefined}
        onClick={copyAll}
      >
        {label}
      </button>
      {feedback}
    </>
  )
}
