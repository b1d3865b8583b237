import { choiceField } from '../../input/choice-fields'
import type { Choices, Field } from '../../input/field'

/** For a field that is an input unless it is what the calculator is solving for. */
export const unlessSolving =
  (name: string) =>
  (choices: Choices): boolean =>
    choices.solve !== name

export const whenSolving =
  (name: string) =>
  (choices: Choices): boolean =>
    choices.solve === name

export function solveField<const Value extends string>(
  labels: Record<Value, string>,
): Field<Value> {
  const options = Object.entries<string>(labels).map(([value, label]) => ({
    value: value as Value,
    label,
  }))
  return choiceField({ label: 'What to work out', isTabs: true, options })
}
