import type { Format } from '../format/format'
import type { Query } from './query'
import type { Reading } from './reading'

/** The value of each choice field, which decides what the other fields are. */
export type Choices = Readonly<Record<string, string>>

export interface FieldContext {
  format: Format
  choices: Choices
  /** Everything that was typed, for a field that has companions. */
  query?: Query
}

export interface Option<Value extends string = string> {
  value: Value
  label: string
  /** For a convention: how it reads in "You get that figure if …". */
  clause?: string
  /** Another convention that makes no difference once this is chosen, and so is not tried with it. */
  overrides?: string
  /** In a field that is no convention: the search tries this when that other option is chosen. */
  mistakenFor?: string
}

/** Which published rate, if any, is worth showing beside a rate field. */
export type Benchmark =
  'saving' | 'cd' | 'bill' | 'borrowing' | 'car' | 'student' | 'mortgage' | 'card' | 'inflation'

export interface FieldDescription {
  label: string
  hint?: string
  /** The message when it is left empty, where "Enter the" and its label would not read well. */
  ifEmpty?: string
  /** The fold that it sits in, unless the visitor's country has it in sight. A topic has four at most. */
  group?: string
  /** Takes it out of its fold, where the other values call for it. */
  surfaces?(values: Record<string, unknown>, context: FieldContext): boolean
  /** For a term that is the lender's to set: what a verdict calls it, if a later offer merely inherits it. */
  offerTerm?: string
  /** A field that does not apply is not shown, and its parameter is not read. */
  applies?(choices: Choices): boolean
  /** The ends of its slider, where the usual ones for its kind would not do. It can be typed past. */
  slider?: readonly [lowest: number, highest: number] | 'none'
}

/** Fields that repeat together, as the rows of a small table. */
export interface RowSet {
  name: string
  legend: string
  /** One row, as in "Add a lump sum". */
  noun: string
  /** For its button, where that would not do. */
  adding?: string
  required?: boolean
  /** The most rows that it takes, if fewer than the usual limit. */
  most?: number
}

export interface Field<Value = unknown> extends FieldDescription {
  kind: 'money' | 'percent' | 'number' | 'choice' | 'date' | 'period' | 'lines' | 'text'
  required: boolean
  /** Its value when it is left empty or does not apply. */
  neutral: Value
  read(text: string, context: FieldContext): Reading<Value>
  /** The text for a link. */
  write(value: Value, context: FieldContext): string
  /** The text for a person. */
  show(value: Value, context: FieldContext): string

  /** A minus sign is allowed. A phone's number pad has none, so the field gets a button for it. */
  signed?: boolean
  unit?(context: FieldContext): string | undefined
  benchmark?: Benchmark
  options?: readonly Option[]
  /** Shown on the same line as the field before it. */
  beside?: boolean
  /** It chooses the question, and so is shown as a row of tabs. */
  isTabs?: boolean
  /** A choice with no box of its own, which a button in one of the definition's remarks sets. */
  isByButton?: boolean
  /** The form takes it in a unit of the visitor's choice, sent as `<name>Unit`. A link needs none. */
  units?: Units<Value>
  /** Sets a choice that a link leaves out, from the parameters that it has. */
  infer?(has: (name: string) => boolean, query: Query): string
  /** Choices that its text settles, as "18 months" does the unit. They win over the link's own. */
  implies?(text: string): Choices | undefined
  /** Parameters that correct how its text is read. A link has the corrected text in their place. */
  companions?: string[]
  /** Its text is someone's statement, to be kept out of the address. */
  isPrivate?(text: string): boolean
  /** What was read, for the visitor to check and correct. */
  preview?(text: string, context: FieldContext): Preview | undefined
  /** Banks differ on it, so it is tried when explaining someone else's figure. */
  convention?: boolean
  rows?: RowSet
  /** For a field whose kind hangs on a choice, as a down payment is a sum or a percentage. */
  variant?(choices: Choices): Field<Value>
}

export interface Units<Value> {
  options: readonly Option[]
  /** What the number in a link is, for where it stands with no unit. */
  plainLabel: string
  read(typed: { text: string; unit: string }, context: FieldContext): Reading<Value>
  split(value: Value, context: FieldContext): { text: string; unit: string }
}

export const unitName = (name: string): string => `${name}Unit`

export interface Preview {
  summary: string
  roles: readonly (readonly [value: string, label: string])[]
  columns: { heading: string; sample: string; role: string }[]
  /** Rows with alike descriptions, which can be marked as interest or not. */
  kinds: { label: string; count: number; isInterest: boolean }[]
}

export type Fields = Record<string, Field>

export type ValuesOf<Described extends Fields> = {
  [Name in keyof Described]: Described[Name] extends { rows: RowSet }
    ? Described[Name]['neutral'][]
    : Described[Name]['neutral']
}

/** Makes a field one column of a set of rows. Its value becomes a list. */
export function repeated<Value>(
  field: Field<Value>,
  rows: RowSet,
): Field<Value> & { rows: RowSet } {
  return { ...field, rows }
}

/** For a field where empty means "none", and not zero. */
export function orNone<Value>(field: Field<Value>): Field<Value | undefined> {
  return {
    ...field,
    required: false,
    neutral: undefined,
    write: (value, context) => (value === undefined ? '' : field.write(value, context)),
    show: (value, context) => (value === undefined ? 'none' : field.show(value, context)),
  }
}

/** Where a ready-made field goes in a form, and what it is called there. */
export type Placement = Partial<FieldDescription>
