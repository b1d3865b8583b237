import { type ReactNode, use } from 'react'
import type { FormView } from '@/lib/view/form-view'
import { FormContext } from './form-context'
import { ShareButton, type ShareProps } from './share-button'

/** The things to do next, beside the answer. `share` is missing while the answer is not that of the fields. */
export function Actions({
  form: { quotedLabel, others },
  share,
}: {
  form: FormView
  share?: ShareProps
}): ReactNode {
  const { postsTo } = use(FormContext)
  return (
    <div className="actions">
      <button id="explain" name="do" value="explain" formAction={`${postsTo}#check`}>
        {quotedLabel}
      </button>
      <button
        id="compare"
        name="do"
        value="compare"
        formAction={`${postsTo}#scenario-${'bcdb'[others.length]}`}
      >
        Compare
      </button>
      <ShareButton {...share} />
    </div>
  )
}
