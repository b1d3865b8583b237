import { FREQUENCY_WORDS } from '../../format/interest-words'
import { choiceField } from '../../input/choice-fields'
import type { Field, Option, Placement } from '../../input/field'
import type { Frequency, Timing } from '../../interest/frequency'

export const COUNTED: Frequency[] = [
  'annually',
  'semiannually',
  'quarterly',
  'monthly',
  'semimonthly',
  'biweekly',
  'weekly',
  'daily',
]

/** Monthly is the default, so it comes first. */
export function frequencyOptions(more: Frequency[] = []): Option<Frequency>[] {
  const others = [...COUNTED, ...more].filter((value) => value !== 'monthly')
  return ['monthly' as const, ...others].map((value) => ({
    value,
    label: FREQUENCY_WORDS[value].label,
  }))
}

export function timingField({
  noun,
  ...placement
}: Placement & { label: string; noun: string }): Field<Timing> {
  return choiceField({
    convention: true,
    options: [
      {
        value: 'end',
        label: 'At the end of each period',
        clause: `${noun} come at the end of each period`,
      },
      {
        value: 'start',
        label: 'At the start of each period',
        clause: `${noun} come at the start of each period`,
      },
    ],
    ...placement,
  })
}
