import { inSentence, listInWords, present } from '../../format/words'
import type { Result, Sentence } from '../answer'
import { phraseOf, summarize } from '../build-answer'
import { type Compared, type Contender, type InputRow, lineUp } from './offers'
import { alignResults, type ComparedRow, type Gap } from './rows'
import { type Verdict, verdictOn } from './verdict'

export interface Comparison {
  offers: Contender[]
  inputs: InputRow[]
  /** Every result that any offer has, starting with the first one's headline. */
  rows: ComparedRow[]
  verdict: Verdict
  /** Every offer's notes, marked with their letters unless all have them. */
  notes: string[]
}

/** Undefined where there is only one scenario. */
export function compare(compared: Compared): Comparison | undefined {
  if (compared.others.length === 0) return undefined
  const { offers, inputs } = lineUp(compared)
  const rows = alignResults(offers)
  const notes = offers.map(({ scenario }) => present(summarize(scenario).explanation.notes))
  const marked = (note: string): string => {
    const letters = offers
      .filter((_, index) => notes[index]!.includes(note))
      .map(({ label }) => label)
    return letters.length === offers.length ? note : `${listInWords(letters)}: ${note}`
  }
  return {
    offers,
    inputs,
    rows,
    verdict: verdictOn(offers, rows),
    notes: [...new Set(notes.flat())].map(marked),
  }
}

/** What a link says first: who wins, if it compares, and otherwise its own answer. */
export function leadingSentence(compared: Compared): Sentence {
  return compare(compared)?.verdict.sentence ?? summarize(compared.first).sentence
}

/** One offer's results, with their prefix, and its headline first. */
export function resultsOfOffer({ offers, rows }: Comparison, position: number): Result[] {
  return summarize(offers[position]!.scenario).results.map(
    ({ name }) => rows.find((row) => row.name === name)!.cells[position]!.result!,
  )
}

/** A later offer against the first: its headline, then its interest or else the first thing that moved. */
export function describeOffer({ offers, inputs, rows }: Comparison, position: number): string {
  const { called, scenario } = offers[position]!
  const [headline, ...rest] = summarize(scenario).results.map(({ name }) =>
    rows.find((row) => row.name === name)!,
  )
  const gapOf = (row: ComparedRow): Gap | undefined => row.cells[position]!.gap
  const moved = gapOf(headline!)
  const isNews = (gap?: Gap): boolean => gap?.sign !== 0 && !(gap && gap.size === moved?.size)
  const next = rest.find(
    (row) => isNews(gapOf(row)) && (row.name === 'interest' || moved?.sign === 0),
  )
  const outcome = (row: ComparedRow): string => {
    const [gap, ours] = [gapOf(row), row.cells[0]!.result]
    const against = gap
      ? gap.sign === 0
        ? 'the same as'
        : `${gap.size} ${gap.sign > 0 ? 'more' : 'less'} than`
      : ours && `against ${ours.text}`
    return `${phraseOf({ scenario, name: row.name })} is ${row.cells[position]!.result!.text}${against ? `, ${against} with ${offers[0]!.called}` : ''}`
  }
  const changes = inputs
    .filter(({ texts }) => texts[position] !== texts[0])
    .map(({ label, texts }) => `${inSentence(label)}: ${inSentence(texts[position]!)}`)
  return `With ${called} (${changes.join('; ') || 'no change'}), the ${outcome(headline!)}.${next ? ` The ${outcome(next)}.` : ''}`
}

export function describeOffers(comparison: Comparison): string {
  return comparison.offers
    .slice(1)
    .map((_, index) => describeOffer(comparison, index + 1))
    .join(' ')
}
