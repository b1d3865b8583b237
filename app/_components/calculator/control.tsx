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
  const example = field.examples?.[index ?? 0]
  const typing = {
    spellCheck: false,
    placeholder: example ?? field.placeholder,
    className: example && 'example-text',
  }

  const shared = {
    id,
    name,
    value: text,
    'aria-label': label,
    'aria-invalid': message?.isError || undefined,
    'aria-describedby':
      [message?.text && `${id}-message`, (prefix ?? suffix) && `${id}-unit`, hint && `${id}-hint`]
        .filter(Boolean)
        .join(' ') || undefined,
    onChange: ({ target }: { target: { value: string } }): void =>
      enter({ name, index, text: target.value, isPartial: !options }),
  }

  if (field.isMultiline) return <textarea {...shared} {...typing} rows={4} wrap="off" />
  if (!options)
    return <input {...shared} {...typing} inputMode={field.inputMode} maxLength={field.maxLength} />
  return (
    <select {...shared}>
      <Options options={options} />
    </select>
  )
}

/** The browser's own calendar. Like a slider, it writes into the text box, which stays the real control. */
export function DatePicker({ box: { field, index }, enter }: BoxProps): ReactNode {
  return (
    <span className="picker needs-scripts">
      <input
        type="date"
        aria-label={`${field.label}: calendar`}
        tabIndex={-1}
        onClick={({ currentTarget }) => showCalendar(currentTarget)}
        value={field.days?.[index ?? 0] ?? ''}
        onChange={({ target }) =>
          enter({ name: field.name, index, text: target.value, isPartial: false })
        }
      />
    </span>
  )
}

/** Some browsers open it only from their own small icon. */
function showCalendar(input: HTMLInputElement): void {
  try {
    input.showPicker()
  } catch {
    // A frame from another site may not ask, but the browser's own icon still works.
  }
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
