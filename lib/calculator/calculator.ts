import type { Amounts, Plot } from '../chart/model'
import type { Format } from '../format/format'
import { formatFields } from '../input/choice-fields'
import type { Choices, Fields, ValuesOf } from '../input/field'
import type { Query } from '../input/query'
import type { FieldMessage } from '../input/read-fields'
import type { Decimal } from '../interest/decimal'
import type { Statement } from '../statements/statement'
import type { Step, Table, ValueKind } from './answer'
import type { NextQuestion } from './next-question'
import type { ScheduleSource } from './schedule'
import type { Sheet } from './sheet'

export interface ResultDescription {
  label: string
  /** How it reads after "the", where the label would not do. */
  phrase?: string
  kind: ValueKind

  /** Few visitors want it, so it waits under "All figures". */
  isMinor?: boolean
  /** Which way is better, and what to say of the scenario that is best: "costs the least". */
  best?: { is: 'lowest' | 'highest'; verb: string; badge?: string }
}

export const CHEAPEST = { is: 'lowest', verb: 'costs the least', badge: 'Cheapest' } as const
export const RICHEST = { is: 'highest', verb: 'ends with the most' } as const
export const BEST_PAYING = { is: 'highest', verb: 'pays the most' } as const
export const QUICKEST = { is: 'lowest', verb: 'gets there first' } as const

export interface Explanation<Name extends string = string> {
  /**
   * The words around the large figure. That is the headline result, unless the inputs ask another
   * question and `result` names its answer (or is empty, for none). `figure` replaces its usual text.
   */
  sentence: { before: string; figure?: string; after: string; result?: string }
  /** A catch that the headline must not hide, as a clause: "the payment rises to $900 after 2 years". */
  caveat?: string
  /** Projections over decades, which are shown to the whole amount. Their values keep their cents. */
  rough?: string[]
  /** Results that say nothing with these inputs. */
  minor?: string[]
  /** Labels that depend on the inputs, such as "Monthly payment". */
  labels?: Partial<Record<Name, string>>
  /** What a result is for, such as "a month". Results for different periods are not subtracted. */
  periods?: Partial<Record<Name, string>>
  notes?: (string | false | undefined)[]
  conventions: (string | false | undefined)[]
  steps: (Step | false | undefined)[]
  /** A function, since each row may be a sum of its own, and a keystroke needs none of them. */
  tables?(): (Table | false | undefined)[]
  /** The same link with other choices, where those are likely to be what was meant. */
  offer?: { label: string; changes: Record<string, string> }
  /** What belongs with the answer itself: a table that bears it out, and a text to send to someone. */
  report?: { table?: Table; letter?: { title: string; text: string } }
}

/** The figures are worked out at once. The rest waits, since a search wants the figures alone. */
export interface Solution<Name extends string = string> {
  /** Exact, with rates as fractions. They are rounded once, when they become an `Answer`. */
  values: Partial<Record<Name, Decimal>>
  /** Where a ledger has already rounded a value: what it was before. */
  unrounded?: Partial<Record<Name, Decimal>>
  /** Results as other calculators commonly get them, each with an "if …" clause that says how. */
  shortcuts?: { result: string; value: Decimal; clause: string }[]
  /** About how many microseconds of work this took, judged by its size, to bound a search. */
  effort?: number
  /** What to put in a field that another mode shows, where no result has that field's name. */
  asInputs?(choices: Choices): Record<string, Decimal | string | (Decimal | string)[]>
  explain(): Explanation<Name>
  /** The answer in one slim picture, for the first screen of a phone. */
  glance(): Amounts
  chart(): Plot
  schedule(): ScheduleSource
  sheet(): Sheet
}

export type Inputs<Described extends Fields> = ValuesOf<Described> & { format: Format }

export type Product = 'loan' | 'mortgage' | 'card' | 'savings'

interface Definition<Described extends Fields, Name extends string> {
  topic: string
  name: string
  /** What it describes, which decides what a figure from elsewhere could be, and whose habits to try. */
  product?: Product
  /** In the order of the form, and of the links that the site writes. */
  fields: Described
  /** What the bare topic shows, as an `en-US` link. It may fill fields that other modes use. */
  example: string
  /** The part of it that a visitor might not think to clear. It is shown in gray, and counts only until they type. */
  exampleRows?: string
  /** What differs in the example by currency. Released links that spell out the example take it too, so new ones go in a country's file. */
  exampleIn?(format: Format): string | false | undefined
  /** Choices that follow the country, whatever the visitor's figures. */
  choicesIn?(currency: string): Query | undefined
  results: Record<Name, ResultDescription>
  headline(choices: Choices): NoInfer<Name>
  /** The results that decide between scenarios, if not the headline: the first that differs. */
  decidedBy?(choices: Choices): NoInfer<Name>[]
  /** For a calculator that takes a statement: one to try, and the other inputs that a new one changes. */
  statements?: { sample?: string; inputsFor?(statement: Statement): Query }
  /** The same sum run the other way, and what each of our fields is called there. */
  counterpart?: { topic: string; label: string; renames: Record<string, string> }
  /** No bank works this out, so a different figure came from somewhere else. */
  isBankless?: boolean
  /** Asides and questions that hang on more than one field. A field that is empty or at fault has its neutral value. */
  remarks?(inputs: Inputs<Described>): (FieldMessage | false | undefined)[]
  /** What the visitor is likely to ask next, about the same money. Nothing, where no question follows. */
  next(
    inputs: Inputs<Described>,
    results: Solution<NoInfer<Name>>['values'],
  ): NextQuestion | undefined
  /** Pure. Throws `Refusal` or `NoAnswer` where the inputs have no answer. */
  solve(inputs: Inputs<Described>): Solution<NoInfer<Name>>
}

export type Calculator = Definition<Fields, string>

export function defineCalculator<Described extends Fields, Name extends string>(
  definition: Definition<Described, Name>,
): Calculator {
  return { ...definition, fields: { ...definition.fields, ...formatFields } }
}
