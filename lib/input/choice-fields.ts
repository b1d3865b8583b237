import { COMMON_CURRENCIES, isCurrency, OTHER_CURRENCIES } from '../format/currencies'
import { type Locale, LOCALES } from '../format/locales'
import { inSentence, quote } from '../format/words'
import { plainCharacters } from './characters'
import type { Field, FieldDescription, Option } from './field'
import { accept, reject } from './reading'

export interface ChoiceDescription<Value extends string>
  extends
    FieldDescription,
    Pick<Field, 'beside' | 'isTabs' | 'isByButton' | 'infer' | 'convention'> {
  /** The first is the default. */
  options: readonly Option<Value>[]
}

const fold = (text: string): string => plainCharacters(text).toLowerCase().replace('_', '-')

export function choiceField<const Value extends string>(
  description: ChoiceDescription<Value>,
): Field<Value> {
  const { label, options } = description
  const byFoldedValue = new Map(options.map(({ value }) => [fold(value), value]))
  return {
    ...description,
    kind: 'choice',
    required: false,
    neutral: options[0]!.value,
    read: (text) => {
      const value = byFoldedValue.get(fold(text))
      return value
        ? accept(value)
        : reject(`${quote(text)} isn’t a choice for ${inSentence(label)}. Pick one from the list.`)
    },
    write: (value) => value,
    show: (value) => options.find((option) => option.value === value)?.label ?? value,
  }
}

const listedCurrencies = choiceField({
  label: 'Currency',
  hint: 'Nothing is converted.',
  options: [
    ...Object.entries(COMMON_CURRENCIES).map(([value, name]) => ({
      value,
      label: `${value}, ${name}`,
    })),
    ...OTHER_CURRENCIES.map((value) => ({ value, label: value })),
  ],
})

/** Every calculator has these two, and they decide how its other fields are read. */
export const formatFields = {
  currency: {
    ...listedCurrencies,
    read: (text, context) => {
      const code = plainCharacters(text).toUpperCase()
      return isCurrency(code) ? accept(code) : listedCurrencies.read(text, context)
    },
  } satisfies Field<string>,
  locale: choiceField({
    label: 'Number format',
    options: Object.entries(LOCALES).map(([value, { label }]) => ({
      value: value as Locale,
      label,
    })),
  }),
}
