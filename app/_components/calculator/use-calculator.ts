import {
  type ComponentProps,
  type SubmitEvent,
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import type { Pair, Query } from '@/lib/input/query'
import type { MessageView } from '@/lib/view/message-view'
import type { FormContext } from './form-context'
import { keptInHistory } from './history-entry'
import type { Presentation } from './present'
import { printAs } from './print'
import { createSession, type Opening, type SessionState } from './session'

/** Long enough for the click that took the focus away to land before a message moves things. */
const REVEAL_MILLISECONDS = 150

interface LiveCalculator extends SessionState {
  /** The answer on show, which may be for earlier inputs: it is then stale. */
  shown?: Presentation
  isStale: boolean
  error?: MessageView
  question?: MessageView
  /** For the `<form>`, and for the `FormContext` around its fields. */
  formProps: ComponentProps<'form'> & Record<'data-stale', true | undefined>
  context: ComponentProps<typeof FormContext>['value']
}

/** Makes a plain GET form answer in the browser, once its calculator's code has loaded. */
export function useCalculator(opening: Opening): LiveCalculator {
  const { setting } = opening
  const ownId = useId()
  const idPrefix = setting.only ? ownId : ''
  const [session] = useState(() => createSession({ ...opening, idPrefix }))
  const state = useSyncExternalStore(session.subscribe, session.getState, session.getState)
  const { query, latest, answered, messages, focus } = state
  const form = useRef<HTMLFormElement>(null)
  const isForServer = useRef(false)

  const { preview } = latest.drawn
  const { edit, enter } = session
  const postsTo = setting.postsTo ?? ''
  const context = useMemo(
    () => ({ query, messages, edit, enter, idPrefix, postsTo, preview }),
    [query, messages, edit, enter, idPrefix, postsTo, preview],
  )

  const error = messages.find(({ isError }) => isError)
  const shown = error && !state.isMidError ? undefined : answered
  const isStale = shown !== undefined && (shown !== latest || state.isAhead)

  useLayoutEffect(() => {
    const texts = typedBeforeScripts({ form: form.current!, query: session.getState().query })
    const kept = (!setting.only || setting.isMain) && keptInHistory()
    // Without scripts, the browser's own memory of the form is what brings it back.
    form.current!.autocomplete = 'off'
    if (kept) session.restore(kept)
    else if (texts) session.edit({ texts })
    else if (form.current!.contains(document.activeElement)) void session.wake()
    addEventListener('popstate', session.followAddress)
    return () => removeEventListener('popstate', session.followAddress)
  }, [session, setting])

  useEffect(() => {
    if (focus) document.getElementById(idPrefix + focus.id)?.focus()
  }, [focus, idPrefix])

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    const button = event.nativeEvent.submitter as HTMLButtonElement | null
    if (isForServer.current) return
    if (button?.formMethod === 'post') return sendOnly(form.current!, latest.privately)
    event.preventDefault()
    if (await session.submit(button?.value || undefined)) {
      if (button?.dataset.thenPrint) setTimeout(printAs, DRAWING_MILLISECONDS, 'whole')
      return
    }
    // A statement is never sent unasked, so this form waits for the calculator's code however long it takes.
    if (setting.postsTo && hasOwnStatement(form.current!, opening.initial.query)) return
    isForServer.current = true
    // A form ignores a request to submit until its own submit event is over.
    setTimeout(() => form.current!.requestSubmit(button))
  }

  return {
    ...state,
    shown,
    isStale,
    error,
    question: messages.find(({ tone }) => tone === 'question'),
    context,
    formProps: {
      ref: form,
      action: setting.postsTo ?? setting.path,
      ...(setting.postsTo && { method: 'post', encType: 'multipart/form-data' }),
      target: '_self',
      noValidate: true,
      'data-stale': isStale || undefined,
      onSubmit: submit,
      onFocus: ({ target }) => isControl(target) && session.wake(),
      onPointerDown: ({ target }) => isControl(target) && session.wake(),
      onBlur: () => setTimeout(session.reveal, REVEAL_MILLISECONDS),
    },
  }
}

/** Has the next submission carry these parameters, in place of the fields' own text. */
function sendOnly(form: HTMLFormElement, pairs?: readonly Pair[]): void {
  if (!pairs) return
  const replace = ({ formData }: FormDataEvent): void => {
    for (const name of [...formData.keys()]) formData.delete(name)
    for (const [name, text] of pairs) formData.append(name, text)
  }
  form.addEventListener('formdata', replace, { once: true })
}

function hasOwnStatement(form: HTMLFormElement, served: Query): boolean {
  return [...form.querySelectorAll('textarea[name]')].some(
    (box) =>
      (box as HTMLTextAreaElement).value !==
      (served[box.getAttribute('name')!]?.[0] ?? '').replace(/\r\n/g, '\n'),
  )
}

/** Time for the opened schedule to reach the page. */
const DRAWING_MILLISECONDS = 300

/** Reading a chart or scrolling past the form needs no calculator. */
function isControl(target: EventTarget): boolean {
  return Boolean((target as Element).closest('input, select, textarea, button, label, summary'))
}

/** The server's HTML is a working form, so a quick visitor may be ahead of these scripts. */
function typedBeforeScripts({
  form,
  query,
}: {
  form: HTMLFormElement
  query: Query
}): Query | undefined {
  const data = new FormData(form)
  const comparable = (texts: readonly string[] = []): string =>
    texts.join('').replace(/[\r\n]/g, '')
  const changed = [...new Set(data.keys())]
    .filter((name) => name !== 'file')
    .map((name) => [name, data.getAll(name).map(String)] as const)
    .filter(
      ([name, texts]) => comparable(texts) !== comparable(query[name]?.slice(0, texts.length)),
    )
  return changed.length > 0 ? Object.fromEntries(changed) : undefined
}
