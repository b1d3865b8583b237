import { formatFields } from '../input/choice-fields'
import { unitName } from '../input/field'
import { hasText, type Query } from '../input/query'
import type { Calculator } from './calculator'
import type { OpenYears } from './schedule'

/** The scenarios after the first. Each is the first with its own parameters, such as `b.rate`, changed. */
export const LETTERS = ['b', 'c', 'd'] as const

export type Letter = (typeof LETTERS)[number]

/** `b.rate` as its scenario and its field. The first scenario has no letter. */
export function splitName(parameter: string): { letter?: Letter; name: string } {
  const letter = LETTERS.find((candidate) => parameter.startsWith(`${candidate}.`))
  return { letter, name: letter ? parameter.slice(2) : parameter }
}

/** Parameters that every calculator's page has, beside its own fields. */
const PAGE_PARAMETERS = [
  'quoted', // Someone else's figures, to explain.
  'quotedAs', // What each of those is.
  'compare', // Shows a scenario's fields before any has been filled in: its letter, or `yes` for B.
  'country', // Moves the link to that country's currency and number format.
  'open', // Years of the schedule to open out: a position, or `all`.
  'do', // What a button asks of the form when scripts are off.
]

/** A calculator's own inputs: all but currency and number format, which every scenario shares. */
export function ownNames({ fields }: Calculator): string[] {
  return Object.keys(fields).filter((name) => !(name in formatFields))
}

export function companionNames({ fields }: Calculator): string[] {
  return Object.values(fields).flatMap(({ companions }) => companions ?? [])
}

export function unitNames({ fields }: Calculator): string[] {
  return Object.entries(fields).flatMap(([name, { units }]) => (units ? unitName(name) : []))
}

/** The sets of rows, such as rate changes, that a scenario can do without. */
export function optionalSets({ fields }: Calculator): string[] {
  const sets = Object.values(fields).flatMap(({ rows }) =>
    rows && !rows.required ? rows.name : [],
  )
  return [...new Set(sets)]
}

export function parameterNames(calculator: Calculator): string[] {
  const eachOwn = [...unitNames(calculator), 'name']
  const others = LETTERS.flatMap((letter) =>
    [...ownNames(calculator), ...eachOwn, 'without'].map((name) => `${letter}.${name}`),
  )
  return [
    ...Object.keys(calculator.fields),
    ...eachOwn,
    ...companionNames(calculator),
    ...others,
    ...PAGE_PARAMETERS,
  ]
}

export function openYearsOf({ open = [] }: Query): OpenYears {
  return open.includes('all') ? 'all' : open.map(Number).filter(Number.isInteger)
}

/** A scenario stays on show while its fields are empty, because `compare` names it. */
export function lettersOnShow(query: Query): Letter[] {
  const named = query.compare
    ?.filter(Boolean)
    .map((text) => LETTERS.find((letter) => letter === text) ?? 'b')
  const isFilled = (letter: Letter): boolean =>
    Object.keys(query).some((name) => splitName(name).letter === letter && hasText({ query, name }))
  return LETTERS.filter((letter) => named?.includes(letter) || isFilled(letter))
}
