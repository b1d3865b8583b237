import type { Evaluation } from '../calculator/evaluate'
import { splitName } from '../calculator/parameters'
import type { Format } from '../format/format'
import { formatFields } from '../input/choice-fields'
import { unitName } from '../input/field'
import type { FieldMessage } from '../input/read-fields'
import { boxId } from './ids'

export interface MessageView extends Pick<FieldMessage, 'tone' | 'verdict'> {
  /** The id of the box that it is about. */
  box: string
  label: string
  text: string
  isError: boolean
  offers?: { label: string; action: string }[]
}

export function messageViews(evaluation: Evaluation): MessageView[] {
  const { errors, hints } = evaluation
  return [
    ...errors.map((error) => messageView(evaluation, error, true)),
    ...hints.map((hint) => messageView(evaluation, hint, false)),
  ]
}

function messageView(
  { first, quotedForm }: Evaluation,
  fault: FieldMessage,
  isError: boolean,
): MessageView {
  const { field: parameter, index, message, tone, verdict } = fault
  const { letter, name } = splitName(parameter)
  const { local } = first.form.context.format
  const { label } =
    first.calculator.fields[name] ?? quotedForm.entries.find((entry) => entry.name === name)!.field
  const offers = offerViews(fault, local)
  return {
    box: boxId({ name: parameter, index }),
    label: letter ? `${local(label)}, option ${letter.toUpperCase()}` : local(label),
    text: local(message.replace(label, local(label))),
    isError,
    ...(tone && { tone }),
    ...(verdict && { verdict }),
    ...(offers.length > 0 && { offers }),
  }
}

function offerViews(
  { field, index, offers = [] }: FieldMessage,
  local: Format['local'],
): NonNullable<MessageView['offers']> {
  const { letter } = splitName(field)
  const isShared = (name: string): boolean => !letter || name === 'country' || name in formatFields
  return offers.map(({ label, value, parameter, isUnit }) => ({
    label: local(label),
    action: parameter
      ? `set:${isShared(parameter) ? '' : `${letter}.`}${parameter}:${value}`
      : `set:${isUnit ? unitName(field) : field}:${value}${index === undefined ? '' : `:${index}`}`,
  }))
}
