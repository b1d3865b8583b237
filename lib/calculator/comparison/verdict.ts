import { inSentence, listInWords } from '../../format/words'
import type { Result, Sentence } from '../answer'
import { summarize } from '../build-answer'
import type { Contender } from './offers'
import { type ComparedRow, type Gap, gapBetween } from './rows'

export interface Verdict {
  sentence: Sentence
  /** The result that decides it. */
  row?: ComparedRow
  /** The positions of the offers that come first, and what to call them. */
  winners: number[]
  badge: string
}

/** Which offer wins, by how much, and what it gives up. */
export function verdictOn(offers: Contender[], rows: ComparedRow[]): Verdict {
  const { scenario } = offers[0]!
  const {
    calculator,
    form: { context },
    headline,
  } = scenario
  const order = [...(calculator.decidedBy?.(context.choices) ?? []), headline]
  const ranked = [
    ...order.map((name) => rows.find((row) => row.name === name)),
    ...rows.filter(({ isMinor }) => !isMinor),
  ].filter((row): row is ComparedRow & { ranking: number[] } => row?.ranking !== undefined)
  const [row] = ranked
  if (!row) {
    const isSame = rows.every(
      ({ cells, isMinor }) => isMinor || cells.slice(1).every(({ gap }) => gap?.sign === 0),
    )
    const letters = listInWords(offers.map(({ label }) => label))
    const sentence = isSame
      ? { before: `${letters} come to`, figure: 'the same', after: '' }
      : { before: `${letters} answer`, figure: 'different questions', after: 'so see the table' }
    return { sentence, winners: [], badge: '' }
  }

  const resultOf = ({ cells }: ComparedRow, position: number): Result => cells[position]!.result!
  const winners = row.ranking.filter(
    (position) => resultOf(row, position).value === resultOf(row, row.ranking[0]!).value,
  )
  const [winner, runnerUp] = [winners[0]!, row.ranking[winners.length]!]
  const lead = (of: ComparedRow): Gap =>
    gapBetween({ from: resultOf(of, runnerUp), to: resultOf(of, winner), format: context.format })
  const inWords = (of: ComparedRow): string => {
    const { size, sign } = lead(of)
    const [less, more] =
      resultOf(of, winner).kind === 'years' ? ['shorter', 'longer'] : ['lower', 'higher']
    return `${size} ${sign < 0 ? less : more}`
  }
  const phrase = ({ name, label }: ComparedRow): string =>
    context.format.local(calculator.results[name]!.phrase ?? inSentence(label))

  const { best } = calculator.results[row.name]!
  const drawback = ranked.find(
    (other) =>
      !other.isMinor &&
      calculator.results[other.name]!.best &&
      lead(other).sign !== 0 &&
      other.ranking.indexOf(runnerUp) < other.ranking.indexOf(winner),
  )
  // A gap in a rate is hard to feel, so it is also given in money.
  const inMoney =
    resultOf(row, winner).kind === 'rate' &&
    ranked.find(
      (other) =>
        resultOf(other, winner).kind === 'money' &&
        calculator.results[other.name]!.best &&
        lead(other).sign !== 0,
    )
  const also = drawback || inMoney
  const besides = also
    ? `, ${drawback ? 'but' : 'and'} its ${phrase(also)} is ${inWords(also)}`
    : ''
  // The runner-up's too, or its lower first payment would read as lasting.
  const pair = [offers[winner]!, offers[runnerUp]!]
  const caveats = [
    ...pair.map((offer) => assumptionOf(offer, offers[0]!)),
    ...pair.map(caveatOf),
  ].join('')
  // A time is the winner's own, and needs no name: "It’s 2 years longer than option A".
  const isTime = resultOf(row, winner).kind === 'years'
  const tied = winners.slice(1).map((position) => offers[position]!.called)
  return {
    row,
    winners,
    badge: best ? (best.badge ?? 'Best') : 'Highest',
    sentence: {
      before: `${offers[winner]!.name} ${best?.verb ?? 'is highest'}${tied.length > 0 ? `, level with ${listInWords(tied)}` : ''}. ${isTime ? 'It’s' : `Its ${phrase(row)} is`}`,
      figure: inWords(row),
      after: `than with ${offers[runnerUp]!.called}${offers.length > winners.length + 1 ? ', the next best' : ''}${besides}${caveats}`,
    },
  }
}

function assumptionOf({ called, assumed }: Contender, first: Contender): string {
  return assumed ? `. We assumed ${called} has the same ${assumed} as ${first.called}` : ''
}

function caveatOf({ called, scenario }: Contender): string {
  const { caveat } = summarize(scenario).explanation
  return caveat ? `. With ${called}, ${caveat}` : ''
}
