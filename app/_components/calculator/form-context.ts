import { createContext, type ReactNode } from 'react'
import type { Query } from '@/lib/input/query'
import type { MessageView } from '@/lib/view/message-view'

export interface Edit {
  texts: Query
  /** A keystroke is partial; a choice from a list is not. */
  isPartial?: boolean
  isFromFile?: boolean
}

/** New text for one box. */
export interface Entry {
  name: string
  /** The row, for a field that repeats. */
  index?: number
  text: string
  isPartial: boolean
}

interface FormState {
  query: Query
  messages: MessageView[]
  edit(change: Edit): void
  enter(entry: Entry): void
  /** Keeps element ids apart where several calculators share a page. */
  idPrefix: string
  /** Where the form submits, if not to its own page, for buttons that land on a part of it. */
  postsTo: string
  /** What was read of a statement. */
  preview?: ReactNode
}

export const FormContext = createContext<FormState>({
  query: {},
  messages: [],
  edit: () => {},
  enter: () => {},
  idPrefix: '',
  postsTo: '',
})
