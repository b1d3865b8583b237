import type { Field, FieldDescription } from './field'
import { accept } from './reading'

/** On one line, with nothing in it that cannot be seen. */
export const plainText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, ' ').trim()

/** A name of the visitor's own. It may be left empty. */
export function textField(description: FieldDescription): Field<string> {
  return {
    ...description,
    kind: 'text',
    required: false,
    neutral: '',
    read: (text) => accept(plainText(text)),
    write: (text) => text,
    show: (text) => text,
  }
}
