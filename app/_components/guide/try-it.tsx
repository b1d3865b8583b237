import type { ReactNode } from 'react'
import { solveLink } from '../../_guides/figures'
import { remember } from '../../_guides/remember'
import { ServedSmallCalculator } from '../calculator/served-small-calculator'

interface TryItProps {
  /** A calculator's link. With `b.` parameters it compares. */
  of: string
  /** The two or three parameters that the reader can change. */
  fields: string[]
  /** What to try. It also names the form, so it must differ from any other on the page. */
  title: string
}

/** A small live calculator in the text. */
export const TryIt = remember(({ of, fields, title }: TryItProps): ReactNode => (
  <div className="try-it" data-aside data-late>
    <p className="chart-title">{title}</p>
    <ServedSmallCalculator evaluation={solveLink(of)} fields={fields} title={title} />
  </div>
))
