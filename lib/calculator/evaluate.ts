import { isBlank } from '../input/characters'
import { type Pair, type Query, toQuery } from '../input/query'
import { type FieldMessage, readFields, type ReadForm, withImplied } from '../input/read-fields'
import { writeFields } from '../input/write-fields'
import type { Calculator } from './calculator'
import { inCountry } from './country'
import { exampleQuery, exampleRowsFor, localExample, scaledExample } from './example'
import { namePairs } from './names'
import { type Other, otherMessages, otherPairs, readOthers } from './other-scenarios'
import { LETTERS, ownNames, parameterNames } from './parameters'
import { figuresIn, type Quoted, quotedFields, quotedPairs } from './quoted-field'
import { hintsOn, isSolved, readScenario, type Scenario, type SolvedScenario } from './scenario'

/** Everything that a link asks for. */
export interface Evaluation {
  query: Query
  isExample?: boolean
  /** Present while the example's own rows count. They are not in `query`. */
  exampleRows?: Query
  first: Scenario
  others: Other[]
  quotedForm: ReadForm
  /** With another scenario's fields named `b.<field>`. */
  errors: FieldMessage[]
  hints: FieldMessage[]
  /** Present when nothing at all is at fault. */
  solved?: { first: SolvedScenario; others: Other<SolvedScenario>[]; quoted: Quoted[] }
  /** The short link for all of it, in three parts. */
  pairs: { first: Pair[]; others: Pair[]; quoted: Pair[] }
}

export type SolvedEvaluation = Evaluation & Required<Pick<Evaluation, 'solved'>>

/** A link's known parameters. One with none of the calculator's own inputs gets the example's. */
export function readLink({
  calculator,
  parameters,
}: {
  calculator: Calculator
  parameters: URLSearchParams
}): Query {
  const query = toQuery({ parameters, names: parameterNames(calculator) })
  if (hasOwnInput({ calculator, parameters })) {
    // A link that spells out the example's figures is answered as it was released. The form's own button takes the country's.
    const example = query.do?.[0] === 'country' ? localExample : scaledExample
    return inCountry({ calculator, query, example })
  }
  const example = query.country?.[0] ? localExample : exampleQuery
  return inCountry({ calculator, query: { ...query, ...example({ calculator, query }) } })
}

function hasOwnInput({
  calculator,
  parameters,
}: {
  calculator: Calculator
  parameters: URLSearchParams
}): boolean {
  return ownNames(calculator).some((name) => parameters.getAll(name).some((text) => !isBlank(text)))
}

export function evaluateLink(link: {
  calculator: Calculator
  parameters: URLSearchParams
}): Evaluation {
  return {
    ...evaluate({ calculator: link.calculator, query: readLink(link) }),
    isExample: !hasOwnInput(link),
  }
}

export function evaluate({
  calculator,
  query: typed,
}: {
  calculator: Calculator
  query: Query
}): Evaluation {
  const query = ['', ...LETTERS.map((letter) => `${letter}.`)].reduce(
    (sofar, prefix) => withImplied(calculator.fields, sofar, prefix),
    typed,
  )
  const exampleRows = exampleRowsFor({ calculator, query })
  const first = readScenario({ calculator, query: { ...query, ...exampleRows } })
  const others = readOthers(first)
  const quotedForm = readFields({
    fields: quotedFields(calculator, first.headline),
    query,
  })

  const messages = others.map((other) => otherMessages(other, first))
  const errors = [...first.errors, ...quotedForm.errors, ...messages.flatMap((own) => own.errors)]
  const quoted = figuresIn(quotedForm)
  return {
    query,
    exampleRows,
    first,
    others,
    quotedForm,
    errors,
    hints: [...hintsOn(first), ...messages.flatMap((own) => own.hints)],
    solved:
      errors.length === 0 && isSolved(first)
        ? { first, others: others as Other<SolvedScenario>[], quoted }
        : undefined,
    pairs: {
      first: writeFields(first.form),
      others: [...others.flatMap((other) => otherPairs(other, first)), ...namePairs(query, others)],
      quoted: quotedPairs(quotedForm),
    },
  }
}

export function allPairs({ pairs }: Evaluation): Pair[] {
  return [...pairs.first, ...pairs.others, ...pairs.quoted]
}
