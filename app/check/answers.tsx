import type { ReactNode } from 'react'
import { Actions } from './actions'
import { AnswerForm } from './answer-form'
import { Fault, PickAccount } from './questions'
import { Result } from './result'
import type { Checked } from './run-check'
import type { CheckSession } from './use-check'

interface AnswersProps {
  checked: Checked
  carried: string[]
  session: CheckSession
}

/** All that follows the choice of a statement. The bare page does without it until then. */
export default function Answers({ checked, carried, session }: AnswersProps): ReactNode {
  const { view } = checked
  const actions = <Actions checked={checked} session={session} />
  return (
    <AnswerForm checked={checked} carried={carried} run={session.run}>
      {view.step === 'pick' && <PickAccount accounts={view.accounts} />}
      {view.step === 'fault' && <Fault {...view} />}
      {view.step === 'checked' ? (
        <Result
          view={view}
          isCorrected={checked.sources.some(({ columns }) => columns)}
          actions={actions}
        />
      ) : (
        actions
      )}
    </AnswerForm>
  )
}
