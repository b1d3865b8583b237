import type { ReactNode } from 'react'
import type { SliderView } from '@/lib/view/slider'
import type { BoxProps } from './control'

/** Writes into the text box, which stays the real control: it has no name, and limits nothing. */
export function Slider({
  box: { field, text },
  enter,
  slider: { stops, at },
}: BoxProps & { slider: SliderView }): ReactNode {
  const { name, label, prefix = '', suffix = '' } = field
  // The thumb follows at once, even before the calculator's code has come to say where it is.
  const position = stops.includes(text) ? stops.indexOf(text) : at
  return (
    <input
      type="range"
      className="needs-scripts"
      aria-label={`${label} slider`}
      aria-valuetext={`${prefix}${text || 0} ${suffix}`.trim()}
      max={stops.length - 1}
      value={position}
      onChange={({ target }) =>
        enter({ name, text: stops[target.valueAsNumber]!, isPartial: true })
      }
    />
  )
}
