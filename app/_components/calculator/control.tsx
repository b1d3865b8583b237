import { memo, type ReactNode } from 'react'
import type { FieldView } from '@/lib/view/field-view'
import type { MessageView } from '@/lib/view/message-view'
import type { Entry } from './form-context'

/** One box of the form, and all that it shows. */
export interface Box {
  field: FieldView
  /** The row, for a field that repeats. */
  index?: number
  id: string
  text: string
  messages: MessageView[]
}

export interface BoxProps {
  box: Box
  enter(entry: Entry): void
}

export function Control({ box, enter, label }: BoxProps & { label?: string }): ReactNode {
  const {
    field,
    index,
    id,
    text,
    messages: [message],
  } = box
  const { name, options, hint, prefix, suffix } = field

  const shared = {
    id,
    name,
    value: text,
    'aria-label': label,
    'aria-invalid': message?.isError || undefined,
    'aria-describedby':
      [message && `${id}-message`, (prefix ?? suffix) && `${id}-unit`, hint && `${id}-hint`]
        .filter(Boolean)
        .join(' ') || undefined,
    onChange: ({ target }: { target: { value: string } }): void =>
      enter({ name, index, text: target.value, isPartial: !options }),
  }

  if (field.isMultiline)
    return (
      <textarea
        {...shared}
        rows={4}
        wrap="off"
        spellCheck={false}
        placeholder={field.placeholder}
      />
    )
  if (!options)
    return (
      <input
        {...shared}
        inputMode={field.inputMode}
        spellCheck={false}
        placeholder={field.placeholder}
      />
    )
  return (
    <select {...shared}>
      <Options options={options} />
    </select>
  )
}

const Options = memo(function Options({
  options,
}: Required<Pick<FieldView, 'options'>>): ReactNode {
  return options.map(([value, text]) => (
    <option key={value} value={value}>
      {text ?? value}
    </option>
  ))
})
