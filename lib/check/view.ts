// What the page shows, as plain data: it comes from the worker, or with scripts off from the server.

import type { Explanation } from '../calculator/calculator'
import type { Step, Table } from '../calculator/answer'
import type { Notation, Plot } from '../chart/model'
import type { Preview } from '../input/field'
import type { Verdict } from '../statements/fit/verdict'
import type { EntryKind } from '../statements/statement'

export interface FieldView {
  name: string
  label: string
  text: string
  before?: string
  after?: string
  options?: (readonly [value: string, label: string])[]
  error?: string
  hint?: string
}

/** A table's columns, and the positions of the sources that have them. */
export type ColumnsView = Pick<Preview, 'roles' | 'columns'> & { positions: number[] }

export type RowView = [
  date: string,
  description: string,
  amount: string,
  kind: EntryKind,
  mark: string,
  /** Where a PDF has it. */
  page?: number,
  fileName?: string,
]

export interface ReadingView {
  /** Whose kind of account, its dates and how many entries. */
  summary: string
  proof: string
  warning?: string
  guesses: string[]
  remarks: string[]
  /** The ends of the statement, and what a positive amount is. */
  balances: string
  rows: RowView[]
  /** Nothing proves a PDF's rows, and the visitor has yet to look them over. */
  needsConfirming: boolean
  columns?: ColumnsView
  /** What else can be put right: the kind of account, the currency and the order of dates. */
  fields: FieldView[]
}

export interface VerdictWords {
  headline: string
  /** What bears the headline out. */
  detail: string
  notes: string[]
}

export const CANNOT_TELL = 'We can’t tell yet'

export interface VerdictView extends VerdictWords {
  is: Verdict['is']
  question?: { text: string; field: FieldView }
  /** What else the visitor can tell us. */
  fields: FieldView[]
  report?: Explanation['report']
  /** The days, the average balance and the yield that a PDF prints. */
  figures?: Table
  rates?: { plot: Plot; notation: Notation }
  working?: { conventions: string[]; steps: Step[] }
}

export interface FaultView {
  step: 'fault'
  message: string
  /** The source at fault. */
  position?: number
  asksDateOrder?: boolean
  columns?: ColumnsView
  fields?: FieldView[]
}

export interface CheckedView {
  step: 'checked'
  accounts: string[]
  reading: ReadingView
  verdict: VerdictView
  /** Dates, amounts and kinds, with the visitor's answers. Absent if that is too long for a link. */
  search?: string
}

export type CheckView = FaultView | { step: 'pick'; accounts: string[] } | CheckedView
