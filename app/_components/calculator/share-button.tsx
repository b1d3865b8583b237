import { type ReactNode, useState } from 'react'
import { useCopy } from './copy-button'

export interface ShareProps {
  /** A path on this site. Missing where there is nothing to share. */
  link?: string
  /** What the visitor should know before the link leaves their device. */
  caution?: string
}

/** The phone's own share sheet where there is one, and otherwise the clipboard. Without scripts, a plain link. */
export function ShareButton({ link, caution }: ShareProps): ReactNode {
  const { copy, isCopied, feedback } = useCopy()
  const [isCautioned, setCautioned] = useState(false)

  function share(): void {
    if (caution && !(isCautioned && link)) return setCautioned(true)
    const url = location.origin + link
    // A frame without permission has `share`, but refuses it.
    if (!navigator.share || navigator.canShare?.({ url }) === false) return void copy(url)
    // Closing the sheet without sharing rejects, and is no fault.
    navigator.share({ url }).catch(() => {})
  }

  return (
    <>
      <button
        type="button"
        className="needs-scripts"
        disabled={!link && !caution}
        data-done={isCopied ? 'Link copied' : undefined}
        onClick={share}
      >
        Share
      </button>
      {link && (
        <>
          <a
            className="button without-scripts"
            href={`${link}#share`}
            rel="nofollow"
            target="_self"
          >
            Share
          </a>
          <p id="share" className="note without-scripts">
            This page’s address is your link. Copy it from the address bar.
          </p>
        </>
      )}
      {feedback}
      {caution && (
        <p className={isCautioned ? 'note' : 'note without-scripts'} role="status">
          {caution} {isCautioned && link && <b>Press Share again to go ahead.</b>}
        </p>
      )}
    </>
  )
}
