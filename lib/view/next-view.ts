import { summarize } from '../calculator/build-answer'
import type { Evaluation } from '../calculator/evaluate'
import type { NextInput, NextQuestion } from '../calculator/next-question'
import { splitName } from '../calculator/parameters'
import { inputsOf, type SolvedScenario } from '../calculator/scenario'
import type { Format } from '../format/format'
import { present } from '../format/words'
import { writeNumber } from '../input/number'
import { numberStyle } from '../input/number-fields'
import { type Pair, toSearch, toShareableSearch } from '../input/query'
import { Decimal } from '../interest/decimal'

export interface NextLink {
  label: string
  href: string
}

const RATE_PLACES = 4

/** Any offer that the answer makes, then its natural next question with the figures carried over. */
export function nextLinks({ solved, pairs, exampleRows }: Evaluation): NextLink[] {
  if (!solved || exampleRows) return []
  const { calculator, form } = solved.first
  const { offer } = summarize(solved.first).explanation
  const [next, ...others] = [solved.first, ...solved.others.map(({ scenario }) => scenario)].map(
    nextOf,
  )
  // A comparison goes along whole, so every offer must lead to the same question.
  const isShared = others.every((other) => JSON.stringify(other) === JSON.stringify(next))
  return present([
    others.length === 0 &&
      offer && {
        label: offer.label,
        href: `/${calculator.topic}${toSearch([...pairs.first.filter(([name]) => !(name in offer.changes)), ...Object.entries(offer.changes)])}`,
      },
    isShared && next && linkTo(next, [...pairs.first, ...pairs.others], form.context.format),
  ])
}

const nextOf = ({ calculator, form, solution }: SolvedScenario): NextQuestion | undefined =>
  calculator.next(inputsOf(form), solution.values)

function linkTo(
  { question, topic, inputs, keeps = [] }: NextQuestion,
  given: Pair[],
  format: Format,
): NextLink | undefined {
  const written = Object.entries(inputs).flatMap(([name, input]): Pair[] =>
    input === undefined ? [] : [[name, linkText(input, format)]],
  )
  const kept = given.filter(([name]) =>
    [...keeps, 'currency', 'locale', 'name', 'without'].includes(splitName(name).name),
  )
  const search = toShareableSearch([...written, ...kept])
  return search ? { label: format.local(question), href: `/${topic}${search}` } : undefined
}

function linkText(input: NextInput, format: Format): string {
  const write = (value: Decimal, kind: 'money' | 'percent', places: number): string =>
    writeNumber({ value: value.toDecimalPlaces(places), style: numberStyle({ kind, format }) })
  if (typeof input === 'string') return input
  if (typeof input === 'number' || input instanceof Decimal)
    return write(new Decimal(input), 'money', format.digits)
  return write(input.rate.times(100), 'percent', RATE_PLACES)
}
