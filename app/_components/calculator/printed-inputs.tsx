import type { ReactNode } from 'react'
import type { Scenario } from '@/lib/calculator/scenario'
import { shownInputs } from '@/lib/calculator/shown-inputs'

const MOST_PRINTED = 16

/** On paper, this list stands in for the form. The conventions already state the default choices. */
export function PrintedInputs({
  scenario,
  isCompared,
}: {
  scenario: Scenario
  isCompared: boolean
}): ReactNode {
  const inputs = shownInputs(scenario).filter(({ isDefault }) => !isDefault)
  return (
    <dl className="printed-inputs">
      {inputs.slice(0, MOST_PRINTED).map(({ label, text }, index) => (
        <div key={index}>
          <dt>
            {label}
            {isCompared && ', first option'}
          </dt>
          <dd>{text}</dd>
        </div>
      ))}
      {inputs.length > MOST_PRINTED && (
        <div>
          <dt>Further inputs</dt>
          <dd>{inputs.length - MOST_PRINTED}</dd>
        </div>
      )}
    </dl>
  )
}
