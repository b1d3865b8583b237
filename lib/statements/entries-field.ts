import type { Format } from '../format/format'
import { present } from '../format/words'
import { choiceField } from '../input/choice-fields'
import type { DateOrder } from '../input/date'
import type {
  Choices,
  Field,
  FieldContext,
  FieldDescription,
  Placement,
  Preview,
} from '../input/field'
import { writeNumber } from '../input/number'
import { numberStyle } from '../input/number-fields'
import { currencyHint } from '../input/other-currency'
import { reject } from '../input/reading'
import { withUnnamedTax } from './kinds'
import { linkList } from './list'
import { PROOF_WORDS } from './notes'
import { CORRECTIONS, readStatement } from './read-statement'
import { type Entry, isInterest, NO_ENTRIES, type Statement } from './statement'
import { type Column, ROLES } from './table/roles'

export const dateOrderField = (placement: Placement = {}): Field<'auto' | DateOrder> =>
  choiceField({
    label: 'Date order',
    options: [
      { value: 'auto', label: 'Work it out from the dates' },
      { value: 'dmy', label: 'Day first (31/03/2026)' },
      { value: 'mdy', label: 'Month first (03/31/2026)' },
      { value: 'ymd', label: 'Year first (26/03/31)' },
    ],
    ...placement,
  })

/** A statement, or a typed list. `orient` turns it so that its signs mean what the calculator's do. */
export function entriesField({
  orient,
  ...description
}: FieldDescription & {
  orient(statement: Statement, choices: Choices): Statement
}): Field<Statement> {
  return {
    ...description,
    kind: 'lines',
    required: false,
    neutral: NO_ENTRIES,
    companions: CORRECTIONS,
    isPrivate: () => true,
    preview: previewOf,
    read: (text, context) => {
      const { reading } = readStatement(text, context)
      if (!reading.ok) return reading
      const { currency } = reading.value
      const { format } = context
      const hint = currency ? currencyHint(currency, format) : undefined
      const tooFine = tooFineIn(reading.value, format)
      if (tooFine) return reject(tooFine)
      return { ok: true, value: orient(withTaxAsLinked(reading.value), context.choices), ...hint }
    },
    write: (statement, { format }) => {
      const style = numberStyle({ kind: 'money', format })
      return linkList(statement, (value) => writeNumber({ value, style }))
    },
    show: ({ entries }, { format }) =>
      `${format.number(entries.length)} ${entries.length === 1 ? 'entry' : 'entries'}`,
  }
}

/** A message, if an amount is finer than the currency's smallest unit. */
export function tooFineIn({ entries }: Statement, format: Format): string | undefined {
  const odd = entries.find(({ amount }) => amount.decimalPlaces() > format.digits)
  return (
    odd &&
    `The entry of ${format.date(odd.date)} has more decimals than ${format.currency} does. Check it, or choose another currency.`
  )
}

/** A link does not name the tax, so here it is known only by its figures, and the link gives the same answer. */
function withTaxAsLinked(statement: Statement): Statement {
  if (statement.entries.every(({ kind }) => kind !== 'tax')) return statement
  const entries = statement.entries.map((entry): Entry =>
    entry.kind === 'tax' ? { ...entry, kind: 'other' } : entry,
  )
  return withUnnamedTax({ ...statement, entries })
}

export function previewOf(text: string, context: FieldContext): Preview | undefined {
  const { format } = context
  const { reading, layout, groups } = readStatement(text, context)
  const columns = layout?.columns ?? []
  const isPlain = reading.ok
    ? reading.value.signs === 'typed' && groups.length <= 2 && columns.length <= 3
    : !layout
  if (isPlain) return undefined
  const { entries, proof } = reading.ok ? reading.value : NO_ENTRIES
  const span =
    entries.length > 0 &&
    `${format.number(entries.length)} entries, from ${format.date(entries[0]!.date)} to ${format.date(entries.at(-1)!.date)}.`
  return {
    summary: present([span, span && proof !== 'none' && PROOF_WORDS[proof]]).join(' '),
    ...columnsPreview(columns),
    kinds: groups.map((group) => ({ ...group, isInterest: isInterest(group) })),
  }
}

export function columnsPreview(columns: Column[]): Pick<Preview, 'roles' | 'columns'> {
  return {
    roles: Object.entries(ROLES),
    columns: columns.map(({ heading, sample, role }) => ({
      heading: heading.slice(0, 40),
      sample: sample.slice(0, 40),
      role,
    })),
  }
}
