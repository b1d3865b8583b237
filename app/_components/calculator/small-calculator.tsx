'use client'

import { type ReactNode, useDeferredValue } from 'react'
import { CountryControl } from './country-control'
import { FieldList } from './fields'
import { FormContext } from './form-context'
import { Headline } from './headline'
import { HiddenFields } from './hidden-fields'
import type { Presentation } from './present'
import type { Setting } from './setting'
import { useCalculator } from './use-calculator'

interface SmallCalculatorProps {
  setting: Setting
  initial: Presentation
  title: string
  /** It is the page's own calculator, as on the home page, and not an illustration in a text. */
  isMain?: boolean
}

/** A few fields, the answer and its picture. Without scripts, it submits to the full calculator. */
export function SmallCalculator({
  setting,
  initial,
  title,
  isMain,
}: SmallCalculatorProps): ReactNode {
  const { query, latest, shown, error, isStale, isOffline, formProps, context } = useCalculator({
    setting,
    initial,
  })
  const chart = useDeferredValue(shown?.drawn.chart)
  const fixed = Object.keys(query).filter(
    (name) => !setting.only!.includes(name) && name !== 'country',
  )
  return (
    <FormContext value={context}>
      <form {...formProps} className="small-calculator" aria-label={title}>
        <button hidden />
        <HiddenFields names={fixed} query={query} />
        {isMain && <CountryControl form={latest.form} />}
        <Headline
          headline={shown?.headline}
          error={error}
          mustSubmit={isStale && isOffline}
          isAside={!isMain}
        />
        <div className="glance">{shown?.drawn.glance}</div>
        <div className="own-fields">
          <FieldList items={latest.form.first.items} />
          <p className="onward">
            <button className={isOffline ? undefined : 'without-scripts'}>Calculate</button>
            <a href={setting.path + (latest.search ?? '')}>Open the full calculator</a>
          </p>
        </div>
        <div className="charted">{chart}</div>
        <span className="form-end" hidden />
      </form>
    </FormContext>
  )
}
