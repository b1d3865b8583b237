'use client'

import { createContext, type ReactNode, use } from 'react'
import { CopyButton } from './copy-button'
import { printAs } from './print'

/** The answer that matches the fields, if there is one. The page around these buttons lags a moment behind it. */
export const CurrentAnswer = createContext<
  { share?: { link?: string }; text?: string } | undefined
>(undefined)

export function AnswerButtons(): ReactNode {
  const current = use(CurrentAnswer)
  const link = current?.share?.link
  return (
    <fieldset className="buttons needs-scripts" disabled={!current}>
      {(link || !current) && <CopyButton label="Copy link" link={link} />}
      <CopyButton label="Copy results" text={() => current?.text} link={link} />
      <button type="button" onClick={() => printAs('summary')}>
        Print
      </button>
    </fieldset>
  )
}
