import { type ReactNode, useSyncExternalStore } from 'react'
import { CopyButton } from './copy-button'
import type { Presentation } from './present'
import { printAs } from './print'

const never = (): (() => void) => () => {}

/** `current` is the answer that matches the fields, if there is one. */
export function Actions({ topic, current }: { topic: string; current?: Presentation }): ReactNode {
  const canShare = useSyncExternalStore(
    never,
    // A frame without permission has `share`, but refuses it.
    () => 'share' in navigator && (navigator.canShare?.({ url: location.origin }) ?? true),
    () => false,
  )
  const link = current?.search === undefined ? undefined : `/${topic}${current.search}`
  // Closing the sheet without sharing rejects, and is no fault.
  const share = (): void => void navigator.share({ url: location.origin + link }).catch(() => {})
  return (
    <div className="actions">
      <button className="primary">Calculate</button>
      <button name="do" value="reset">
        Reset
      </button>
      <fieldset disabled={!current}>
        <CopyButton label="Copy results" text={() => current?.evidence?.text} link={link} />
        {current && !link ? (
          <p className="note">
            This is too much to fit in a link, so the result cannot be shared as one. Copy or
            download it instead.
          </p>
        ) : (
          <CopyButton label="Copy link" link={link} />
        )}
        <button type="button" className="needs-scripts" onClick={() => printAs('summary')}>
          Print
        </button>
        {canShare && (link || !current) && (
          <button type="button" onClick={share}>
            Share
          </button>
        )}
        {current?.privately && link && (
          <p className="note">
            A link carries the entries’ dates, amounts, kinds and balances, and never their
            descriptions. Anyone who has it can read those.
          </p>
        )}
      </fieldset>
    </div>
  )
}
