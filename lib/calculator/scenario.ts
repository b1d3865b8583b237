import { present } from '../format/words'
import type { Query } from '../input/query'
import { type FieldMessage, readFields, type ReadForm } from '../input/read-fields'
import { LIMITS } from '../interest/limits'
import { NoAnswer } from '../interest/no-answer'
import type { Calculator, Inputs, Solution } from './calculator'
import { once } from './once'
import { type Advice, adviceOn, placeAdvice, Refusal } from './refusal'
import { inShownUnit } from './values'

/** One set of inputs, read and solved. It has a solution or it has errors. */
export interface Scenario {
  calculator: Calculator
  query: Query
  form: ReadForm
  headline: string
  solution?: Solution
  errors: FieldMessage[]
}

export type SolvedScenario = Scenario & { solution: Solution }

export function isSolved(scenario: Scenario | undefined): scenario is SolvedScenario {
  return scenario?.solution !== undefined
}

interface Request {
  calculator: Calculator
  query: Query
  /** Given in place of a solution, where the caller has no time left for one. */
  refusal?: Advice
}

export function readScenario({ calculator, query, refusal }: Request): Scenario {
  const form = readFields({ fields: calculator.fields, query })
  const read = { calculator, query, form, headline: calculator.headline(form.context.choices) }
  if (form.errors.length > 0) return { ...read, errors: form.errors }
  if (refusal) return { ...read, errors: [placeAdvice({ advice: refusal, form })] }
  try {
    const { schedule, sheet, ...solution } = solveWithinLimits({
      calculator,
      inputs: inputsOf(form),
    })
    // An answer, a workbook and its size check each ask for the same schedule and sheet.
    return {
      ...read,
      solution: { ...solution, schedule: once(schedule), sheet: once(sheet) },
      errors: [],
    }
  } catch (error) {
    return { ...read, errors: [toMessage({ error, form })] }
  }
}

/** What its fields say of their own text, and what its definition says of them together. */
export function hintsOn({ calculator, form, errors }: Scenario): FieldMessage[] {
  const isOnShow = ({ field }: FieldMessage): boolean =>
    form.entries.some(({ name }) => name === field)
  const isWanted = ({ field, tone }: FieldMessage): boolean =>
    tone === 'aside' || !errors.some((error) => error.field === field)
  const remarks = present([
    customRemark(calculator, form),
    ...(calculator.remarks?.(inputsOf(form)) ?? []),
  ])
  return [...form.hints, ...remarks.filter(isOnShow).filter(isWanted)]
}

/** A country never changes a choice unasked, so its usual one is offered under the rate. */
function customRemark(
  { topic }: Calculator,
  { context, entries }: ReadForm,
): FieldMessage | undefined {
  const custom = context.format.country?.customs?.[topic]
  if (!custom || !entries.some(({ name }) => name === custom.parameter)) return undefined
  const { message, ...offer } = custom
  return context.choices[offer.parameter] === offer.value
    ? undefined
    : { field: 'rate', tone: 'aside', message, offers: [offer] }
}

export function inputsOf({ values, context }: ReadForm): Inputs<Calculator['fields']> {
  return { ...values, format: context.format }
}

export function solveWithinLimits({
  calculator,
  inputs,
}: {
  calculator: Calculator
  inputs: Inputs<Calculator['fields']>
}): Solution {
  const solution = calculator.solve(inputs)
  for (const [name, { kind }] of Object.entries(calculator.results)) {
    const value = solution.values[name]
    if (value && !inShownUnit({ value, kind }).abs().lte(LIMITS.result))
      throw new NoAnswer({ reason: 'too-large' })
  }
  return solution
}

function toMessage({ error, form }: { error: unknown; form: ReadForm }): FieldMessage {
  if (error instanceof Refusal) {
    // A calculator counts the rows that it was given; the form also has the empty ones.
    const { field, index = 0 } = error.fault
    return {
      ...error.fault,
      index: form.entries.filter(({ name }) => name === field)[index]?.index,
    }
  }
  if (!(error instanceof NoAnswer)) throw error
  return placeAdvice({
    advice: adviceOn({ problem: error.problem, format: form.context.format }),
    form,
  })
}
