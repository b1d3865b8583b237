import type { Format } from '../../format/format'
import { present } from '../../format/words'
import { Decimal } from '../../interest/decimal'
import type { Result } from '../answer'
import { summarize } from '../build-answer'
import { gapText } from '../values'
import type { Contender } from './offers'

export interface ComparedCell {
  /** Named with its offer's prefix. */
  result?: Result
  /** Against the first offer. */
  gap?: Gap
  isBest?: boolean
}

export interface Gap {
  size: string
  sign: number
}

/** One result across the offers. */
export interface ComparedRow {
  name: string
  label: string
  isMinor: boolean
  cells: ComparedCell[]
  /** The offers' positions, best first. Missing if they are equal, or cannot be set against each other. */
  ranking?: number[]
}

/** Between the figures as shown, so that a reader's own subtraction agrees. */
export function gapBetween({
  from,
  to,
  format,
}: {
  from: Result
  to: Result
  format: Format
}): Gap {
  const gap = new Decimal(to.value).minus(from.value).toDecimalPlaces(4)
  return { size: gapText({ gap: gap.abs(), kind: from.kind, format }), sign: gap.comparedTo(0) }
}

/** Offers can differ by less than a whole amount, so even a projection has its cents here. */
function exactText({ kind, value, text }: Result, format: Format): string {
  return kind === 'money' ? format.money(new Decimal(value)) : text
}

export function alignResults(offers: Contender[]): ComparedRow[] {
  const { calculator, form } = offers[0]!.scenario
  const { format } = form.context
  const summaries = offers.map(({ scenario }) => summarize(scenario))
  const names = new Set(summaries.flatMap(({ results }) => results.map(({ name }) => name)))

  return [...names].map((name) => {
    const periods = summaries.map(({ explanation }) => explanation.periods?.[name])
    const isAlike = new Set(periods).size === 1
    const results = summaries.map((summary) =>
      summary.results.find((result) => result.name === name),
    )
    const given = present(results)
    const { best, label } = calculator.results[name]!
    const direction = best?.is === 'lowest' ? 1 : -1
    const ranking =
      isAlike && given.length === offers.length
        ? [...given.keys()].sort(
            (left, right) =>
              direction * new Decimal(given[left]!.value).comparedTo(given[right]!.value),
          )
        : undefined
    const [top, bottom] = [ranking?.[0], ranking?.at(-1)].map((index) => given[index ?? -1]?.value)
    return {
      name,
      label: given.every((result) => result.label === given[0]!.label)
        ? given[0]!.label
        : format.local(label),
      isMinor: given.every(({ isMinor }) => isMinor),
      ranking: top === bottom ? undefined : ranking,
      cells: results.map((result, index) => ({
        result: result && {
          ...result,
          name: offers[index]!.prefix + name,
          text: exactText(result, format) + (isAlike ? '' : ` ${periods[index]}`),
        },
        gap:
          index > 0 && result && results[0] && periods[index] === periods[0]
            ? gapBetween({ from: results[0], to: result, format })
            : undefined,
        isBest: best && top !== bottom && result?.value === top,
      })),
    }
  })
}
