// Which of a statement's printed figures were checked, and how they came out.

import type { Table } from '../calculator/answer'
import type { Format } from '../format/format'
import { capitalize, listInWords, present } from '../format/words'
import type { Decimal } from '../interest/decimal'
import { groupBy } from '../statements/group-by'
import type { Check } from './check-account'
import type { FigureCheck } from './printed-figures'

const NAMES = {
  days: 'number of days',
  averageBalance: 'average balance',
  yieldEarned: 'yield earned',
}

function figureText(name: FigureCheck['name'], value: Decimal, format: Format): string {
  if (name === 'days') return format.number(value)
  return name === 'yieldEarned' ? `${format.fixed(value, 2)}%` : format.money(value)
}

const MAY_MEAN = {
  days: 'Interest may be counted over other days than the statement’s.',
  averageBalance: 'A deposit may have been held before it counted.',
  yieldEarned: 'Your bank may have worked it out on another balance.',
}

/** For each figure, the first that fails, or else the latest. */
function tellingIn(figures: FigureCheck[]): FigureCheck[] {
  return [...groupBy(figures, ({ name }) => name).values()].map(
    (own) => own.find(({ isMet }) => !isMet) ?? own.at(-1)!,
  )
}

export function figureNotes({ figures, statement, format }: Check): string[] {
  const isSaid = statement.notes.some(({ about }) => about === 'printed-average')
  const telling = tellingIn(figures).filter(({ name }) => !isSaid || name !== 'averageBalance')
  const met = telling.filter(({ isMet }) => isMet).map(({ name }) => name)
  const whose =
    new Set(figures.map(({ lastDay }) => format.date(lastDay))).size > 1
      ? 'each statement'
      : 'the statement'
  return present([
    met.length > 0 &&
      present([
        `We checked the ${listInWords(met.map((name) => NAMES[name]))} printed on ${whose}, and ${met.length > 1 ? 'they match' : 'it matches'}.`,
        met.includes('yieldEarned') &&
          'The yield earned is worked out from the interest, so it only shows that the two are consistent.',
      ]).join(' '),
    ...telling
      .filter(({ isMet }) => !isMet)
      .map(
        ({ name, printed, ours, lastDay }) =>
          `The ${format.date(lastDay)} statement prints ${figureText(name, printed, format)} as its ${NAMES[name]}, and we get ${figureText(name, ours, format)}. ${MAY_MEAN[name]}`,
      ),
  ])
}

export function figureTable({ figures, format }: Check): Table | undefined {
  if (figures.length === 0) return undefined
  const telling = tellingIn(figures)
  const counts = groupBy(figures, ({ name }) => name)
  const isOfMany = figures.length > telling.length
  return {
    title: 'What the statement prints, beside ours',
    columns: ['Figure', 'Printed', 'Ours', 'Match'],
    rows: telling.map(({ name, printed, ours, isMet }) => {
      const all = counts.get(name)!
      const result = isOfMany
        ? `${all.filter((own) => own.isMet).length} of ${all.length}`
        : isMet
          ? 'Yes'
          : 'No'
      return [
        capitalize(NAMES[name]),
        figureText(name, printed, format),
        figureText(name, ours, format),
        result,
      ]
    }),
    current: telling.findIndex(({ isMet }) => !isMet),
    note: isOfMany
      ? 'The figures are from the latest statement, or the first that doesn’t match.'
      : undefined,
  }
}
