import type { ReactNode } from 'react'
import type { FieldView } from '@/lib/check/view'
import { Options } from '../_components/options'

export function AnswerField({ field }: { field: FieldView }): ReactNode {
  const { name, label, text, before, after, options, error, hint } = field
  const message = error ?? hint
  const shared = {
    id: `check-${name}`,
    name,
    defaultValue: text,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': message && `check-${name}-message`,
  }
  return (
    <div className="field">
      <label htmlFor={shared.id}>{label}</label>
      <div className="box">
        {before && <span>{before}</span>}
        {options ? (
          <select {...shared}>
            <Options of={options} />
          </select>
        ) : (
          // A phone's number pad has no minus, which a balance may need.
          <input {...shared} inputMode={before ? undefined : 'decimal'} />
        )}
        {after && <span>{after}</span>}
      </div>
      {message && (
        <p
          id={shared['aria-describedby']}
          role="alert"
          className={error ? 'message error' : 'message'}
        >
          {message}
        </p>
      )}
    </div>
  )
}

export function AnswerFields({ fields = [] }: { fields?: FieldView[] }): ReactNode {
  return (
    <div className="answer-fields">
      {fields.map((field) => (
        <AnswerField key={field.name} field={field} />
      ))}
    </div>
  )
}
