import type { ReactNode } from 'react'
import type { Query } from '@/lib/input/query'
import type { MessageView } from '@/lib/view/message-view'
import { SITE_NAME } from '../../_site/site'
import type { Engine, Finder, Request } from './engine'
import type { Edit, Entry } from './form-context'
import { historyEntry } from './history-entry'
import type { Presentation } from './present'
import type { Setting } from './setting'
import { afterPause, type Messages, onLeaving, whileTyping } from './shown-messages'

export interface SessionState {
  /** What is in the fields now. */
  query: Query
  /** The last query that was worked through, and the last of those that had an answer. */
  latest: Presentation
  answered?: Presentation
  /** `answered`, a moment later while typing, so that the tables never hold up a keystroke. */
  trailing?: Presentation
  /** The messages on show. A new one waits until the visitor has left its field. */
  messages: MessageView[]
  /** The calculator's code did not arrive, so the form must go to the server. */
  isOffline?: boolean
  /** The fields have changed since `latest`, and the calculator's code is still on its way. */
  isAhead: boolean
  /** An error is on show while its field is still being typed in. The last answer keeps its room, so that nothing jumps. */
  isMidError?: boolean
  focus?: { id: string }
  /** What explains the visitor's figures. While a search is on, these are the last ones found. */
  findings?: ReactNode
  isSearching?: boolean
}

export interface Session {
  getState(): SessionState
  subscribe(listener: () => void): () => void
  /** Fetches the calculator's code, if that has not begun. */
  wake(): Promise<Engine | undefined>
  edit(change: Edit): void
  enter(entry: Entry): void
  /** Resolves to false if the server has to do it instead. */
  submit(action?: string): Promise<boolean>
  /** Shows the waiting messages and adds separators, in every box but the one that has the focus. */
  reveal(): void
  followAddress(): void
  /** Brings back what was typed on an earlier visit to this entry in the history. */
  restore(query: Query): void
}

/** How long a button waits for the calculator's code before it asks the server. */
const PATIENCE_MILLISECONDS = 3000
const TRAILING_MILLISECONDS = 120
const QUESTION_PAUSE_MILLISECONDS = 1000
const SEARCH_PAUSE_MILLISECONDS = 300
const REHEARSAL_MILLISECONDS = [0, 150, 300, 450]

/** What the server hands over. */
export interface Opening {
  setting: Setting
  initial: Presentation
  findings?: ReactNode
}

/** The state of one calculator on the page, apart from React so that it can be read in order. */
export function createSession({
  setting,
  initial,
  findings,
  idPrefix,
}: Opening & { idPrefix: string }): Session {
  let state: SessionState = {
    query: { ...initial.query, ...initial.tidied },
    isAhead: false,
    findings,
    latest: initial,
    answered: initial.headline && initial,
    trailing: initial.headline && initial,
    messages: initial.messages,
  }
  const entry = historyEntry({ setting, served: initial.query })
  let isUntouched = true
  let engine: Engine | undefined
  let loading: Promise<Engine | undefined> | undefined
  let trailingTimer: ReturnType<typeof setTimeout> | undefined
  let questionTimer: ReturnType<typeof setTimeout> | undefined
  let searching = new AbortController()
  const listeners = new Set<() => void>()

  function change(next: Partial<SessionState>): void {
    state = { ...state, ...next }
    for (const listener of listeners) listener()
  }

  function wake(): Promise<Engine | undefined> {
    loading ??= import('./engine')
      .then(({ startEngine }) => startEngine({ setting, query: initial.query }))
      .then((started) => {
        for (const delay of REHEARSAL_MILLISECONDS) setTimeout(rehearse, delay)
        return (engine = started)
      })
      .catch(() => void change({ isOffline: true }))
    return loading
  }

  /**
   * While the visitor is about to type, the browser's own drawing of the answer replaces the
   * server's. That, and compiling the code that does it, would otherwise hold up the first key.
   */
  function rehearse(): void {
    if (!isUntouched || !initial.headline || document.activeElement?.tagName !== 'INPUT') return
    // A spread would read `schedule`, and so work it out now.
    const latest = Object.assign(engine!.repeat(), { messages: initial.messages })
    change({ latest, answered: latest, trailing: latest })
  }

  function update({ request, isPartial }: { request: Request; isPartial?: boolean }): void {
    isUntouched = false
    const { presentation: latest, focus, find } = engine!.update(request)
    change({
      query: focus ? { ...latest.query, ...latest.tidied } : latest.query,
      isAhead: false,
      isMidError: isPartial && state.isMidError,
      latest,
      answered: latest.headline ? latest : state.answered,
      // Boxes that have just appeared are not yet at fault for being empty.
      messages: isPartial || focus ? whileTyping(messagesOf(latest)) : latest.messages,
      ...(focus && { focus: { id: focus } }),
    })
    startSearch(find, isPartial)
    clearTimeout(trailingTimer)
    const catchUp = (): void => change({ trailing: state.answered })
    if (isPartial) trailingTimer = setTimeout(catchUp, TRAILING_MILLISECONDS)
    else catchUp()
    clearTimeout(questionTimer)
    questionTimer = setTimeout(ask, QUESTION_PAUSE_MILLISECONDS)
    if (!setting.only) document.title = `${latest.title} | ${SITE_NAME}`
    if ('query' in request) entry.record(latest)
  }

  function messagesOf({ messages }: Presentation): Messages {
    return { latest: messages, shown: state.messages, idPrefix }
  }

  function ask(): void {
    const messages = afterPause(messagesOf(state.latest))
    if (messages.length === state.messages.length) return
    const hadError = state.messages.some(({ isError }) => isError)
    change({ messages, isMidError: state.isMidError || !hadError })
  }

  function startSearch(find: Finder | undefined, isPartial?: boolean): void {
    searching.abort()
    const { signal } = (searching = new AbortController())
    if (!find)
      return state.findings || state.isSearching
        ? change({ findings: undefined, isSearching: false })
        : undefined
    change({ isSearching: true })
    setTimeout(
      async () => {
        if (signal.aborted) return
        try {
          const found = await find(signal)
          if (!signal.aborted) change({ findings: found, isSearching: false })
        } catch {
          // The search's code did not arrive, so from here on the server answers.
          engine = undefined
          change({ findings: undefined, isSearching: false, isOffline: true, isAhead: true })
        }
      },
      isPartial ? SEARCH_PAUSE_MILLISECONDS : 0,
    )
  }

  function reveal(): void {
    if (state.isMidError) change({ isMidError: false })
    const messages = onLeaving(messagesOf(state.latest))
    if (messages.length !== state.messages.length) change({ messages })
    const typing = document.activeElement?.getAttribute('name')
    const tidied = Object.entries(state.latest.tidied).filter(
      ([name, texts]) => name !== typing && state.query[name] !== texts,
    )
    if (!state.isAhead && tidied.length > 0)
      change({ query: { ...state.query, ...Object.fromEntries(tidied) } })
  }

  function edit({ texts, isPartial, isFromFile }: Edit): void {
    if (isFromFile) entry.keepBack(true)
    const query = { ...state.query, ...texts }
    if (engine) {
      update({ request: { query }, isPartial })
      if (!isPartial) reveal()
      return
    }
    change({ query, isAhead: true })
    void wake().then(() => {
      if (!engine || !state.isAhead) return
      update({ request: { query: state.query }, isPartial: true })
      reveal()
    })
  }

  return {
    getState: () => state,
    subscribe: (listener) => {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    wake,
    reveal,
    edit,
    enter: ({ name, index, text, isPartial }) => {
      const earlier = index === undefined ? [] : (state.query[name] ?? [])
      const row = index ?? 0
      const texts = Array.from({ length: Math.max(row + 1, earlier.length) }, (_, position) =>
        position === row ? text : (earlier[position] ?? ''),
      )
      edit({ texts: { [name]: texts }, isPartial })
    },
    submit: async (action) => {
      await Promise.race([
        wake(),
        new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS)),
      ])
      if (!engine) return false
      const { focus } = state
      if (action === 'reset') entry.keepBack(false)
      update({ request: { query: state.query, action } })
      // A new focus leaves the old one, which reveals.
      if (state.focus === focus) reveal()
      const fault = state.messages.find(({ isError }) => isError)
      if (!action && fault) change({ focus: { id: fault.box } })
      return true
    },
    restore: (query) => {
      entry.keepBack(true)
      change({ query, isAhead: true })
      void wake().then(() => {
        if (!engine) return
        update({ request: { query: state.query, isWhole: true } })
        reveal()
      })
    },
    followAddress: () => {
      if (!engine) return
      // A link within the page makes a new entry, which has nothing kept with it yet.
      if (entry.isOutOfAddress(state.latest)) entry.record(state.latest)
      else if (state.latest.search && location.search !== state.latest.search)
        update({ request: { search: location.search } })
    },
  }
}
