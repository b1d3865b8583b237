'use client'

import { type ReactNode, useState } from 'react'

interface CopyButtonProps {
  label: string
  text?: string | (() => string | undefined)
  /** A path on this site, to copy as a full address after the text. */
  link?: string
}

const CONFIRMATION_MILLISECONDS = 2000

export function CopyButton({ label, text, link }: CopyButtonProps): ReactNode {
  const [isCopied, setCopied] = useState(false)
  const [uncopied, setUncopied] = useState<string>()

  async function copy(): Promise<void> {
    const own = typeof text === 'function' ? text() : text
    const content = [own, link && location.origin + link].filter(Boolean).join('\n\n')
    try {
      await navigator.clipboard.writeText(content)
      setCopied(true)
      setTimeout(() => setCopied(false), CONFIRMATION_MILLISECONDS)
    } catch {
      // A page that is not on HTTPS, or a frame without permission, has no clipboard.
      setUncopied(content)
    }
  }

  return (
    <>
      <button
        type="button"
        className="needs-scripts"
        data-done={isCopied ? 'Copied' : undefined}
        onClick={copy}
      >
        {label}
      </button>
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
}
