'use client'

import { type ReactNode, useDeferredValue } from 'react'
import { Actions } from './actions'
import { Check } from './checks'
import { CountryControl } from './country-control'
import { Disclosure } from './disclosure'
import { Evidence } from './evidence'
import { FieldList, Groups } from './fields'
import { FormContext } from './form-context'
import { Headline } from './headline'
import { HiddenFields } from './hidden-fields'
import { OtherScenarios } from './other-scenarios'
import type { Opening } from './session'
import { useCalculator } from './use-calculator'

/** The whole calculator. In an embed, all but the answer and the main fields is folded away. */
export function Calculator(opening: Opening): ReactNode {
  const { setting, initial } = opening
  const {
    query,
    latest,
    trailing,
    shown,
    isStale,
    isOffline,
    error,
    findings,
    isSearching,
    formProps,
    context,
  } = useCalculator(opening)
  const settled = useDeferredValue(shown && trailing)
  const chart = useDeferredValue(shown?.drawn.chart)
  const { first, others, quoted } = latest.form
  const isEmbed = setting.path.startsWith('/embed')
  const fold = (title: string, children: ReactNode): ReactNode =>
    isEmbed ? (
      <Disclosure title={title} isUsed={Boolean(error)}>
        {children}
      </Disclosure>
    ) : (
      children
    )

  // A link that carries someone's figure is about that figure, so its finding comes first.
  const opensAtFinding = Boolean(initial.query.quoted?.some(Boolean))
  const check = (
    <Check
      quoted={quoted}
      isFirst={opensAtFinding}
      findings={shown && findings}
      isSearching={isSearching}
    />
  )

  return (
    <FormContext value={context}>
      <form {...formProps} className="calculator" aria-label="Calculator">
        {/* Enter presses a form's first button, which must not be "Remove" or "Use 4%". */}
        <button hidden />
        <HiddenFields names={['compare', 'open', 'relabel']} query={query} />
        <CountryControl form={latest.form} />
        <div className="bench">
          <div className="answer">
            <Headline headline={shown?.headline} error={error} mustSubmit={isStale && isOffline} />
            <div className="glance">{shown?.drawn.glance}</div>
            <div className="charted">{chart}</div>
            <div className="figures">{shown?.drawn.figures}</div>
          </div>
          <div className="inputs">
            {opensAtFinding && check}
            <div className="main-fields">
              {latest.counterpart && (
                <p className="tabs">
                  <strong>{latest.counterpart.ownLabel}</strong>
                  <a href={latest.counterpart.href}>{latest.counterpart.label}</a>
                </p>
              )}
              <FieldList items={first.items} />
              <button className="without-scripts">Update the answer</button>
            </div>
            <div className="more-fields">
              {fold(
                'More options',
                <>
                  <Groups groups={first.groups} />
                  {!opensAtFinding && check}
                  <OtherScenarios others={others} />
                </>,
              )}
              <Actions topic={setting.topic} current={isStale ? undefined : shown} />
            </div>
            {settled?.drawn.printedInputs}
          </div>
        </div>
        <span className="form-end" hidden />
        {settled?.drawn.report && fold('The details', settled.drawn.report)}
        {settled?.evidence &&
          fold(
            'The working and the schedule',
            <Evidence evidence={settled.evidence} takeaway={settled.drawn.takeaway} />,
          )}
      </form>
    </FormContext>
  )
}
