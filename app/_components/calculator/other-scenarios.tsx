import { type ReactNode, use } from 'react'
import type { FieldView } from '@/lib/view/field-view'
import type { FormView, OtherView } from '@/lib/view/form-view'
import { Disclosure } from './disclosure'
import { Field } from './field'
import { FieldList, Groups } from './fields'
import { FormContext } from './form-context'
import { HiddenFields } from './hidden-fields'

const MOST_OTHERS = 3

export function OtherScenarios({ others, names }: Pick<FormView, 'others' | 'names'>): ReactNode {
  const { postsTo } = use(FormContext)
  return (
    <>
      {others.map((other, index) => (
        <Other
          key={other.letter}
          {...other}
          name={names[index + 1]!}
          isOnly={others.length === 1}
        />
      ))}
      {others.length > 0 && others.length < MOST_OTHERS && (
        <button
          name="do"
          value="compare"
          formAction={`${postsTo}#scenario-${'bcd'[others.length]}`}
          className="another"
        >
          Add another option
        </button>
      )}
    </>
  )
}

function Other({
  letter,
  fields: { items, groups },
  answer,
  name,
  isOnly,
}: OtherView & { name: FieldView; isOnly: boolean }): ReactNode {
  const { query } = use(FormContext)
  const capital = letter.toUpperCase()
  return (
    <section
      id={`scenario-${letter}`}
      className="scenario"
      tabIndex={-1}
      aria-labelledby={`heading-${letter}`}
    >
      <header>
        <h2 id={`heading-${letter}`}>Option {capital}</h2>
        <button name="do" value={`stop-comparing:${letter}`} className="quiet">
          {isOnly ? 'Stop comparing' : `Remove ${capital}`}
        </button>
      </header>
      <p className="hint">
        Anything you don’t change is the same as in option A. {answer && <b>{answer}</b>}
      </p>
      <HiddenFields names={[`${letter}.without`]} query={query} />
      <Field field={name} />
      <FieldList items={items} />
      {groups.length > 0 && (
        <Disclosure
          title={`More for option ${capital}`}
          isUsed={groups.some(({ isUsed }) => isUsed)}
        >
          <Groups groups={groups} />
        </Disclosure>
      )}
    </section>
  )
}
