'use client'

import { type ReactNode, useState } from 'react'
import { keptHtml } from './kept-html'

/** The server has the markup in memory, and the browser has it in the page, so it is sent once. */
export function PassageHtml({ id, fresh }: { id: string; fresh?: string }): ReactNode {
  const [kept = ''] = useState(() =>
    typeof document === 'undefined' ? keptHtml().get(id) : document.getElementById(id)?.innerHTML,
  )
  return (
    <div
      id={id}
      className="passage"
      data-late
      ref={watchFormulas}
      dangerouslySetInnerHTML={{ __html: fresh ?? kept }}
      suppressHydrationWarning
    />
  )
}

/** Lets the stylesheet fetch the math font once a formula is within half a screen. */
function watchFormulas(passage: HTMLDivElement): () => void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting))
        document.documentElement.dataset.nearFormula = ''
    },
    { rootMargin: '50%' },
  )
  for (const formula of passage.querySelectorAll('math')) observer.observe(formula)
  return () => observer.disconnect()
}
