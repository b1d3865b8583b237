import { memo, type ReactNode, use } from 'react'
import type { FieldsView, ItemView, RowsView } from '@/lib/view/fields-view'
import { Disclosure } from './disclosure'
import { Field } from './field'
import { FormContext } from './form-context'
import { Tabs } from './tabs'

export const FieldList = memo(function FieldList({ items }: { items: ItemView[] }): ReactNode {
  return <div className="fields">{items.map(drawItem)}</div>
})

export function Groups({ groups }: Pick<FieldsView, 'groups'>): ReactNode {
  return (
    <div className="groups">
      {groups.map(({ title, isUsed, items }) => (
        <Disclosure key={title} title={title} isUsed={isUsed}>
          <FieldList items={items} />
        </Disclosure>
      ))}
    </div>
  )
}

function drawItem(item: ItemView): ReactNode {
  if ('set' in item) return <Rows key={item.set} rows={item} />
  return item.isTabs ? (
    <Tabs key={item.name} field={item} />
  ) : (
    <Field key={item.name} field={item} />
  )
}

function Rows({
  rows: { set, legend, noun, adding, columns, count, fewest, most, isInherited },
}: {
  rows: RowsView
}): ReactNode {
  const landing = `${use(FormContext).postsTo}#rows-${set}`
  return (
    <fieldset className="rows" id={`rows-${set}`}>
      <legend>{legend}</legend>
      {Array.from({ length: count }, (_, index) => (
        <div key={index} className="row fields" role="group" aria-label={`${noun} ${index + 1}`}>
          {columns.map((column) => (
            <Field key={column.name} field={column} index={index} />
          ))}
          {count > fewest && (
            <button
              name="do"
              value={`remove:${set}:${index}`}
              formAction={landing}
              className="quiet"
              aria-label={`Remove ${noun} ${index + 1}`}
            >
              Remove
            </button>
          )}
        </div>
      ))}
      {isInherited ? (
        <p className="message aside">
          <span>This option has the same ones as option A.</span>
          <button name="do" value={`copy:${set}`} formAction={landing} className="quiet">
            Change them
          </button>
          {fewest === 0 && (
            <button name="do" value={`clear:${set}`} formAction={landing} className="quiet">
              Leave them out
            </button>
          )}
        </p>
      ) : (
        count < most && (
          <button id={`add-${set}`} name="do" value={`add:${set}`} formAction={landing}>
            {adding ?? `Add a ${noun}`}
          </button>
        )
      )}
    </fieldset>
  )
}
