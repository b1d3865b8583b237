'use client'

import { memo, type ReactNode, useDeferredValue } from 'react'
import { Actions } from './actions'
import { CurrentAnswer } from './answer-buttons'
import { Check } from './checks'
import { CountryControl } from './country-control'
import { Disclosure } from './disclosure'
import { Field } from './field'
import { FieldList, Groups } from './fields'
import { FormContext } from './form-context'
import { Headline } from './headline'
import { HiddenFields } from './hidden-fields'
import { OtherScenarios } from './other-scenarios'
import type { Presentation } from './present'
import { ScheduleTable } from './schedule-table'
import type { Opening } from './session'
import { useCalculator } from './use-calculator'

/** The whole calculator. In an embed, all but the answer and the main fields is folded away. */
export function Calculator(opening: Opening): ReactNode {
  const { setting, initial } = opening
  const live = useCalculator(opening)
  const { query, latest, shown, isStale, isOffline, error } = live
  const settled = useDeferredValue(shown && live.trailing)
  const chart = useDeferredValue(shown?.drawn.chart)
  const current = isStale ? undefined : shown
  const { form } = latest
  const isEmbed = setting.path.startsWith('/embed')
  const fold = (title: string, children: ReactNode): ReactNode =>
    isEmbed ? (
      <Disclosure title={title} isUsed={Boolean(error)}>
        {children}
      </Disclosure>
    ) : (
      children
    )

  return (
    <FormContext value={live.context}>
      <form {...live.formProps} className="calculator" aria-label="Calculator">
        {/* Enter presses a form's first button, which must not be "Remove" or "Use 4%". */}
        <button hidden />
        <HiddenFields names={['compare', 'open', 'relabel']} query={query} />
        <CountryControl form={form} offersOther />
        <div className="bench">
          <div className="answer">
            <Headline
              headline={error ? undefined : shown?.headline}
              error={error}
              question={live.question}
              mustSubmit={isStale && isOffline}
            />
            <Actions form={form} share={current?.share} />
            <div className="glance">{shown?.drawn.glance}</div>
            <div className="figures">{shown?.drawn.figures}</div>
            <div className="charted">{chart}</div>
          </div>
          <div className="inputs">
            {form.quoted.length > 0 && (
              <Check
                title={form.quotedLabel}
                quoted={form.quoted}
                isFirst={Boolean(initial.query.quoted?.some(Boolean))}
                findings={shown && live.findings}
                isSearching={live.isSearching}
              />
            )}
            <MainFields view={latest} isOffline={isOffline} />
            <div className="more-fields">
              {form.first.groups.length > 0 &&
                fold('More options', <Groups groups={form.first.groups} />)}
              <OtherScenarios {...form} />
              <p className="sending">
                <button className={isOffline ? 'primary' : 'primary without-scripts'}>
                  Calculate
                </button>
                <button name="do" value="reset" className="quiet">
                  Start again
                </button>
              </p>
            </div>
            {settled?.drawn.printedInputs}
          </div>
        </div>
        <span className="form-end" hidden />
        {settled?.drawn.report && fold('The details', settled.drawn.report)}
        {settled?.schedule &&
          fold(
            'The working and the schedule',
            <CurrentAnswer value={current}>
              <Evidence answer={settled} />
            </CurrentAnswer>,
          )}
      </form>
    </FormContext>
  )
}

const Evidence = memo(function Evidence({
  answer: { drawn, schedule },
}: {
  answer: Presentation
}): ReactNode {
  return (
    <div className="evidence">
      <div data-late>{drawn.working}</div>
      <div data-late>
        {schedule && <ScheduleTable schedule={schedule} />}
        {drawn.takeaway}
      </div>
    </div>
  )
})

function MainFields({
  view: { form, counterpart },
  isOffline,
}: {
  view: Presentation
  isOffline?: boolean
}): ReactNode {
  const [name] = form.names
  return (
    <div className="main-fields">
      {counterpart && (
        <p className="tabs">
          <strong>{counterpart.ownLabel}</strong>
          <a href={counterpart.href}>{counterpart.label}</a>
        </p>
      )}
      {name && (
        <div className="scenario" id="scenario-a">
          <h2>Option A</h2>
          <Field field={name} />
        </div>
      )}
      <FieldList items={form.first.items} />
      <button className={isOffline ? undefined : 'without-scripts'}>Update the answer</button>
    </div>
  )
}
