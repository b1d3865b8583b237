import { memo, type ReactNode, use } from 'react'
import type { FieldView } from '@/lib/view/field-view'
import { boxId } from '@/lib/view/ids'
import { type Box, type BoxProps, Control, DatePicker } from './control'
import { FilePicker } from './file-picker'
import { FormContext } from './form-context'
import { Slider } from './slider'

/** Picks a field's own state out of the form's, so that a key redraws only the field that it is in. */
export function Field({ field, index }: Pick<Box, 'field' | 'index'>): ReactNode {
  const { query, messages, enter, idPrefix, preview } = use(FormContext)
  function boxOf(field: FieldView, index?: number): Box {
    const id = boxId({ name: field.name, index })
    const text = query[field.name]?.[index ?? 0] ?? ''
    return {
      field,
      index,
      id: idPrefix + id,
      text,
      messages: messages.filter(({ box }) => box === id),
    }
  }
  return (
    <DrawnField
      box={boxOf(field, index)}
      beside={field.beside && boxOf(field.beside, index)}
      preview={field.file && preview}
      enter={enter}
    />
  )
}

interface DrawnFieldProps extends BoxProps {
  beside?: Box
  preview: ReactNode
}

const DrawnField = memo(
  drawField,
  (before, after) =>
    before.preview === after.preview &&
    JSON.stringify([before.box, before.beside]) === JSON.stringify([after.box, after.beside]),
)

/** Its notes stand after it and not inside it, so that they get a whole line under a short field. */
function drawField({ box, beside, preview, enter }: DrawnFieldProps): ReactNode {
  const { field, index, id } = box
  const { name, label, hint, prefix, suffix, benchmark, slider } = field
  if (field.isHidden) return <input type="hidden" name={name} value={box.text} />
  return (
    <>
      {field.file && <FilePicker name={name} hasSample={field.file.hasSample} />}
      <div className={field.isShort ? 'field short' : 'field'}>
        <label htmlFor={id}>{label}</label>
        {field.echo && <span className="hint">{field.echo}</span>}
        {hint && (
          <span className="hint" id={`${id}-hint`}>
            {hint}
          </span>
        )}
        <div className="controls">
          <div className="box">
            {prefix && <span id={`${id}-unit`}>{prefix}</span>}
            <Control box={box} enter={enter} />
            {suffix && <span id={prefix ? undefined : `${id}-unit`}>{suffix}</span>}
            {field.isSigned && (
              <button
                name="do"
                value={`negate:${name}:${index ?? 0}`}
                className="sign"
                tabIndex={-1}
                aria-label="Plus or minus"
              >
                ±
              </button>
            )}
            {field.days && <DatePicker box={box} enter={enter} />}
            {beside && <Control box={beside} enter={enter} label={beside.field.label} />}
          </div>
          {slider && <Slider box={box} enter={enter} slider={slider} />}
        </div>
      </div>
      <Messages {...box} />
      {beside && <Messages {...beside} />}
      {preview}
      {benchmark && (
        <p className="benchmark">
          <a href={benchmark.href}>{benchmark.text}</a> {benchmark.caution}
          {benchmark.use && (
            <button name="do" value={benchmark.use.action} className="quiet">
              {benchmark.use.label}
            </button>
          )}
        </p>
      )}
    </>
  )
}

function Messages({ id, messages }: Box): ReactNode {
  return messages.map(({ text, isError, tone, offers }, position) => (
    <p key={position} className={`message ${isError ? 'error' : (tone ?? '')}`}>
      {text && <span id={position === 0 ? `${id}-message` : undefined}>{text}</span>}
      {offers?.map((offer, place) => (
        <button key={place} name="do" value={offer.action} className="quiet">
          {offer.label}
        </button>
      ))}
    </p>
  ))
}
