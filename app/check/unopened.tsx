// What a PDF needs before it can be read.
import { type FormEvent, type ReactNode, useId } from 'react'
import { Asked, OrderButtons } from './questions'
import type { CheckSession } from './use-check'

type UnopenedProps = NonNullable<CheckSession['waiting']> &
  Pick<CheckSession, 'run' | 'cancel' | 'fault'>

function Password({ job, fault, wasTried, run, cancel }: UnopenedProps): ReactNode {
  const id = useId()
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    run({ ...job, password: event.currentTarget.querySelector('input')!.value })
  }
  // The field has no name, so nothing can ever submit it.
  return (
    <form onSubmit={submit}>
      <Asked heading="What’s the PDF’s password?">
        <p role="alert" className={wasTried ? 'message error' : undefined}>
          {fault}
        </p>
        <div className="field">
          <label htmlFor={id}>Password</label>
          <div className="box">
            <input
              id={id}
              type="password"
              autoComplete="off"
              required
              autoFocus
              aria-describedby={`${id}-hint`}
            />
          </div>
          <p className="note" id={`${id}-hint`}>
            It’s the one for this file, which your bank’s email usually explains, and not the one
            you sign in with. It’s used on your device, and never sent or kept.
          </p>
        </div>
        <p className="buttons">
          <button className="primary">Open it</button>
          <button type="button" onClick={cancel}>
            Choose another file
          </button>
        </p>
      </Asked>
    </form>
  )
}

function DateOrder({ job, fault, run }: UnopenedProps): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    const { value } = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement
    run({ ...job, query: { ...job.query, dateOrder: [value] } })
  }
  return (
    <form onSubmit={submit}>
      <Asked heading="Which way do the dates go?">
        <p role="alert">{fault}</p>
        <OrderButtons />
      </Asked>
    </form>
  )
}

export default function Unopened(props: UnopenedProps): ReactNode {
  if (props.needs === 'password') return <Password {...props} />
  if (props.needs === 'dateOrder') return <DateOrder {...props} />
  return (
    <div role="alert" className="unopened">
      <p className="message error">{props.fault}</p>
      <p className="buttons">
        <a className="button" href="/daily-interest?solve=rate">
          Type in my statement
        </a>
      </p>
    </div>
  )
}
