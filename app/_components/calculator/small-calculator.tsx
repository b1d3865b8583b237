'use client'

import { type ReactNode, useDeferredValue } from 'react'
import { CountryControl } from './country-control'
import { FieldList } from './fields'
import { FormContext } from './form-context'
import { Headline } from './headline'
import { HiddenFields } from './hidden-fields'
import type { Presentation } from './present'
import type { Setting } from './setting'
import { ShareButton } from './share-button'
import { useCalculator } from './use-calculator'

interface SmallCalculatorProps {
  setting: Setting
  initial: Presentation
  title: string
}

/** A few fields, the answer and its picture. Without scripts, it submits to the full calculator. */
export function SmallCalculator({ setting, initial, title }: SmallCalculatorProps): ReactNode {
  const { query, latest, shown, error, question, isStale, isOffline, formProps, context } =
    useCalculator({
      setting,
      initial,
    })
  const { isMain } = setting
  const chart = useDeferredValue(shown?.drawn.chart)
  const fixed = Object.keys(query).filter(
    (name) => !setting.only!.includes(name) && name !== 'country',
  )
  return (
    <FormContext value={context}>
      <form {...formProps} className="small-calculator" aria-label={title}>
        <button hidden />
        <HiddenFields names={fixed} query={query} />
        {isMain && <CountryControl form={latest.form} page="/" />}
        <Headline
          headline={error ? undefined : shown?.headline}
          error={error}
          question={question}
          mustSubmit={isStale && isOffline}
          isAside={!isMain}
        />
        <div className="glance">{shown?.drawn.glance}</div>
        <div className="own-fields">
          <FieldList items={latest.form.first.items} />
          <div className="onward">
            <button className={isOffline ? undefined : 'without-scripts'}>Calculate</button>
            <a href={setting.path + (latest.search ?? '')}>Open the full calculator</a>
            {isMain && <ShareButton {...(isStale ? undefined : shown?.share)} />}
          </div>
        </div>
        <div className="charted">{chart}</div>
        <span className="form-end" hidden />
      </form>
    </FormContext>
  )
}
