import type { ReactNode } from 'react'
import type { Lettering } from '@/lib/chart/lettering'

/** Under a plot, whatever had no clear place in it. */
export function PlotKey({ lettering }: { lettering: Lettering }): ReactNode {
  const { traces, marks } = lettering.key
  if (traces.length + marks.length === 0) return null
  return (
    <ul className="plot-key" data-widths={lettering.widths.join(' ')} aria-hidden>
      {traces.map(({ name, tone, style }, index) => (
        <li key={index} data-tone={tone}>
          <svg width={26} height={12}>
            {style === 'area' && <path className="fill" d="M0 1H26V12H0Z" />}
            <path className={style} d={style === 'area' ? 'M0 1H26' : 'M0 6H26'} />
          </svg>
          {name}
        </li>
      ))}
      {marks.map(({ label, isHollow }, index) => (
        <li key={`mark ${index}`}>
          <svg width={12} height={12}>
            <circle className={isHollow ? 'hollow' : undefined} cx={6} cy={6} r={4.5} />
          </svg>
          {label}
        </li>
      ))}
    </ul>
  )
}
