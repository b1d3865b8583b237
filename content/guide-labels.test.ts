import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { summarize } from '../lib/calculator/build-answer'
import { present } from '../lib/format/words'
import { evaluatePath } from '../lib/topics/all'
import { TOPICS } from '../lib/topics/registry'
import { calculatorView } from '../lib/view/calculator-view'

/** What the components write themselves, on every calculator that has a use for it. */
const SHARED = [
  'Compare',
  'Share',
  'Start again',
  'Other currency',
  'Drop or choose your statement',
  'Try a sample statement',
  'What was read',
]

/** Everything that a topic's calculator has a name for, as a US visitor reads it. */
function namesIn(topic: string): string[] {
  const evaluation = evaluatePath(`/${topic}`)
  const { calculator, form } = evaluation.first
  const view = calculatorView({ evaluation, benchmarks: {} })
  const { tables, report } = summarize(evaluation.solved!.first).explanation
  return [
    ...SHARED,
    view.form.quotedLabel,
    view.counterpart?.label,
    ...view.messages.flatMap(({ offers = [] }) => offers.map(({ label }) => label)),
    ...Object.values(calculator.fields).flatMap(({ label, group, rows, options = [] }) => [
      label,
      group,
      ...(rows ? [rows.legend, `Add a ${rows.noun}`] : []),
      ...options.map((option) => option.label),
    ]),
    ...Object.values(calculator.results).map(({ label }) => label),
    ...present([...(tables?.() ?? []), report?.table, report?.letter]).map(({ title }) => title),
  ].flatMap((name) => (name ? form.context.format.local(name) : []))
}

/** The bold phrases under "How to use", other than lead-ins, which end in a period, comma or colon. */
function controlsNamedIn(topic: string): string[] {
  const guide = readFileSync(new URL(`guides/${topic}.mdx`, import.meta.url), 'utf8')
  const section = guide.split(/^## /m).find((text) => /^How (to|do I) use /.test(text)) ?? ''
  return [...section.matchAll(/\*\*(.+?)\*\*/gs)]
    .map(([, phrase]) => phrase!.replace(/\s+/g, ' '))
    .filter((phrase) => !/[.,:]$/.test(phrase))
}

test.each(TOPICS)('%s.mdx calls its calculator’s controls by their names', (topic) => {
  const names = namesIn(topic)
  const named = controlsNamedIn(topic)
  expect(named).not.toEqual([])
  expect(named.filter((phrase) => !names.includes(phrase))).toEqual([])
})
