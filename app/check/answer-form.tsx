import type { FormEvent, ReactNode } from 'react'
import { afterSubmit } from '@/lib/check/settings'
import type { CheckView, FieldView } from '@/lib/check/view'
import { present } from '@/lib/format/words'
import { type Query, toQuery } from '@/lib/input/query'
import { HiddenFields } from '../_components/calculator/hidden-fields'
import type { Checked, Kept } from './run-check'
import { SENT_TO } from './sent-to'
import type { CheckSession } from './use-check'

/** The parameters that a view has a control for. */
function namesShown(view: CheckView): string[] {
  const names = (fields: (FieldView | undefined)[] = []): string[] =>
    present(fields).map(({ name }) => name)
  if (view.step === 'pick') return ['pick']
  if (view.step === 'fault') return view.asksDateOrder ? ['dateOrder'] : names(view.fields)
  return names([...view.reading.fields, ...view.verdict.fields, view.verdict.question?.field])
}

/** Marks add up, and a column's role goes to the tables that have it. */
function withAnswers({ sources, query, view }: Checked, answers: Query): Kept {
  const { column, mark = [], ...rest } = answers
  const tables =
    view.step === 'checked' ? view.reading.columns : 'columns' in view ? view.columns : undefined
  const isRecast = column?.some((role, at) => role !== tables?.columns[at]?.role)
  return {
    sources: sources.map((source, position) =>
      isRecast && tables?.positions.includes(position) ? { ...source, columns: column } : source,
    ),
    query: afterSubmit({
      ...query,
      ...rest,
      mark: [...(query.mark ?? []), ...mark.filter(Boolean)],
    }),
  }
}

interface AnswerFormProps {
  checked: Checked
  /** The statement, for a form that is posted. */
  carried: string[]
  run: CheckSession['run']
  children: ReactNode
}

/** Everything that can be said of a statement is in one form. A list applies at once, and a text when it is submitted. */
export function AnswerForm({ checked, carried, run, children }: AnswerFormProps): ReactNode {
  function apply(form: HTMLFormElement, button?: HTMLButtonElement | null): void {
    const parameters = new URLSearchParams()
    for (const [name, value] of new FormData(form))
      if (typeof value === 'string' && name !== 'entries') parameters.append(name, value)
    if (button?.name) parameters.set(button.name, button.value)
    const answers = toQuery({ parameters, names: [...parameters.keys()] })
    run(withAnswers(checked, answers), { isQuiet: button === undefined })
  }
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    apply(
      event.currentTarget,
      (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null,
    )
  }
  const shown = [...namesShown(checked.view), 'mark']
  const unshown = Object.keys(checked.query).filter((name) => !shown.includes(name))
  return (
    <form
      {...SENT_TO}
      autoComplete="off"
      onSubmit={submit}
      onChange={({ target, currentTarget }) =>
        target instanceof HTMLSelectElement && apply(currentTarget)
      }
    >
      {/* Enter presses a form's first button, which must not be one that answers a question. */}
      <button hidden tabIndex={-1} aria-hidden />
      <HiddenFields
        names={['entries', ...unshown]}
        query={{ ...checked.query, entries: carried }}
      />
      {children}
    </form>
  )
}
