// The plausible ways to read a part, the likeliest first, and the choice among them.

import type { Part } from '../layout/parts'
import { isDatedEntry, isEntry } from '../layout/row'
import { isList, type Section } from '../layout/sections'
import { audit, type Audit } from './audit'
import { type DatedRow, datedSection, type Dating } from './dating'
import { endsOf } from './ends'
import { balanceOf, type Convention, type Move, movesIn, turnsFor } from './signs'
import { balanced, type Balanced, type Trial } from './trial'
import { undatedCharges } from './undated-charges'

type Sections = Section<DatedRow>[]

const MOST_LEFT_OUT = 12

const keysOf = ({ rows }: Section<DatedRow>): string[] =>
  rows
    .filter(isEntry)
    .map(
      ({ booked, amounts }) => `${booked} ${amounts.find(({ money }) => money.cents)!.money.cents}`,
    )

/** Checks may be listed once among the withdrawals, and again in a table of their own. */
function withoutRepeats(sections: Sections): Sections {
  const keys = new Map(sections.map((section) => [section, keysOf(section)]))
  const kept = new Set(sections)
  for (const section of sections.toReversed()) {
    const others = new Set(
      [...kept].flatMap((other) => (other === section ? [] : keys.get(other)!)),
    )
    if (keys.get(section)!.every((key) => others.has(key))) kept.delete(section)
  }
  return [...kept]
}

/** Not every table with dates and amounts is of entries. */
function selectionsOf(all: Sections): Sections[] {
  const sections = all.filter(({ holds, rows }) => holds === 'entries' && rows.some(isEntry))
  const fewer = sections.length > 60 ? sections : withoutRepeats(sections)
  const ledgers = sections.filter(({ rows }) => rows.some(({ balance }) => balance))
  const selections = [
    sections,
    fewer,
    ledgers,
    sections.filter(isList),
    sections.filter(({ hasHeadings }) => hasHeadings),
    fewer.filter(({ hasHeadings }) => hasHeadings),
    ...[sections, fewer].flatMap((some) =>
      some.length > MOST_LEFT_OUT ? [] : some.map((one) => some.filter((other) => other !== one)),
    ),
    ...sections.slice(0, MOST_LEFT_OUT).map((one) => [one]),
    [],
  ]
  const keys = selections.map((some) => some.map((section) => sections.indexOf(section)).join())
  return selections.filter((_, at) => keys.indexOf(keys[at]!) === at)
}

/** A card's own lines for its interest, and for each holder's total. */
const CARD_LINE = /totals? |interest charge/i

/** It has words, and has a balance, or is among the dated entries or just under the last. */
function isLikeEntry(
  { days, words, line, balance }: DatedRow,
  { rows }: Section,
  isCard: boolean,
): boolean {
  const isListed = Boolean(balance) || line.at <= (rows.findLast(isDatedEntry)?.line.at ?? 0) + 2
  const text = words.join(' ')
  return days.length > 0 && isListed && /\p{L}{4}/u.test(text) && !(isCard && CARD_LINE.test(text))
}

/** An amount with no date may be an entry of the day above, or only a detail of that entry. */
function withAndWithoutUndated(sections: Sections, isCard: boolean): Sections[] {
  const keeping = (keeps: (row: DatedRow) => boolean): Sections =>
    sections.map((section) => ({
      ...section,
      rows: section.rows.filter((row) => !isEntry(row) || keeps(row)),
      skipped: section.rows.filter(
        (row) => isEntry(row) && !keeps(row) && isLikeEntry(row, section, isCard),
      ),
    }))
  const all = keeping(({ days }) => days.length > 0)
  if (!all.some(({ rows }) => rows.some((row) => isEntry(row) && row.dates.length === 0)))
    return [all]
  const dated = keeping(({ days, dates }) => days.length > 0 && dates.length > 0)
  return isCard ? [dated, all] : [all, dated]
}

function conventionsFor(isDebt: boolean): Convention[] {
  return [isDebt, !isDebt].flatMap((isOwed) =>
    [isOwed, !isOwed].map((isMinusIn) => ({ isOwed, isMinusIn })),
  )
}

type Setting = Pick<Trial, 'part' | 'dating' | 'isCard' | 'sections' | 'taken' | 'convention'>

const isInterestCharge = ({ row, isInterest }: Move): boolean =>
  Boolean(isInterest) ||
  /^(?=.*(?:interest|finance)).*(?:charge|paid|earned)/i.test(row.words[0] ?? '')

/** Whole columns or sections turned around, where that takes an opening balance to a closing one. */
function* turnings(trial: Trial): Generator<Trial> {
  const { moves, ends, convention } = trial
  const [openings, closings] = [ends.openings, ends.closings].map((own) =>
    own.map(({ money }) => balanceOf(money, convention)),
  )
  const targets = new Set(
    openings!.flatMap((opening) => closings!.map((closing) => closing - opening)),
  )
  for (const groups of turnsFor(moves, (sum) => targets.has(sum)).slice(0, 2)) {
    const isTurned = ({ group }: Move): boolean => groups.includes(group)
    const turn = (move: Move): Move => (isTurned(move) ? { ...move, cents: -move.cents } : move)
    yield { ...trial, moves: moves.map(turn), turned: moves.filter(isTurned) }
  }
}

/** As it is printed; then with charges that only the summary has; then by its signs alone; then turned. */
function* variantsOf(setting: Setting): Generator<Trial> {
  const { part, dating, taken, convention } = setting
  const listed = movesIn(taken, convention)
  const ends = endsOf(part.mentions, listed, dating)
  const trialOf = (moves: Move[]): Trial => ({ ...setting, moves, ends, turned: [] })
  const charges = undatedCharges(part, dating, listed.some(isInterestCharge))
  const printed = [[], ...charges].map((more) => trialOf([...listed, ...more]))
  yield* printed
  const isSigned = listed.some(({ row }) => row.amounts.some(({ money }) => money.mark))
  if (isSigned && taken.some(({ side }) => side))
    yield trialOf(movesIn(taken, convention, { isTitled: false }))
  for (const trial of printed) yield* turnings(trial)
}

function* trialsOf(part: Part, dating: Dating, debt?: 'card' | 'loan'): Generator<Trial> {
  const isCard = debt === 'card'
  for (const layout of part.layouts) {
    const dated = layout.map((section) => datedSection(section, dating.order, dating.period))
    for (const sections of withAndWithoutUndated(dated, isCard))
      for (const taken of selectionsOf(sections))
        for (const convention of conventionsFor(Boolean(debt)))
          yield* variantsOf({ part, dating, isCard, sections, taken, convention })
  }
}

/** Over all the readings that are tried, so that a file which has no right one is soon given up on. */
const MOST_MOVES_TRIED = 100_000
const MOST_AUDITS = 40

/** How near a reading that fails comes, by the printed balances that it meets. */
const nearness = ({ met, breaks, addsUp, trial }: Balanced): number =>
  trial.turned.length > 0 ? -Infinity : met - breaks.length / 2 + 2 * Number(addsUp)

/** The first reading that is proved, with no turning if there is one. Failing that, the one with the least against it. */
export function bestReading(part: Part, dating: Dating, debt?: 'card' | 'loan'): Audit {
  const sound: Audit[] = []
  let nearest: Balanced | undefined
  let work = 0
  for (const trial of trialsOf(part, dating, debt)) {
    const reading = balanced(trial)
    const isSound =
      reading.breaks.length === 0 && (reading.addsUp || (reading.isEveryDay && !reading.hasClosing))
    if (isSound) sound.push(audit(reading))
    if (isSound && sound.at(-1)!.proof !== 'none' && trial.turned.length === 0) return sound.at(-1)!
    if (
      !nearest ||
      (reading.met > 0 && trial.moves.length > 0 && nearness(reading) > nearness(nearest))
    )
      nearest = reading
    if ((work += trial.moves.length + 20) > MOST_MOVES_TRIED || sound.length > MOST_AUDITS) break
  }
  const cost = ({ notes, trial }: Audit): number =>
    notes.length + Number(trial.turned.length > 0) / 2
  return sound.sort((one, other) => cost(one) - cost(other))[0] ?? audit(nearest!)
}
