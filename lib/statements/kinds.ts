import { dayNumber } from '../interest/calendar'
import { groupBy } from './group-by'
import { type Note, note } from './notes'
import { type Entry, isInterest, type Statement, sumOf } from './statement'
import { fold, has, saysOnly } from './table/vocabulary'

/** Between the cells of a description. */
export const CELL_BREAK = ' · '

/** The shares of each credit that are withheld in the countries we know of, in percent. */
export const USUAL_TAXES = [10, 20, 25, 26.375, 30, 35]

/** These say that it is interest, whatever account is named after them. */
const PLAINLY_INTEREST = /^(?:credit |gross )?interest (?:paid|payment|earned|credit|charge\w*)\b/
const MOST_DAYS_TO_TAX = 4

type Naming = 'interest' | 'mention' | 'tax' | undefined

function namingOfCell(text: string): Naming {
  const isNet = /(?:after|before|net of) tax/.test(text)
  if (has(text, 'tax') && !isNet)
    return has(text, 'interest') || saysOnly(text, 'tax', ['besideInterest']) ? 'tax' : undefined
  if (has(text, 'maybeInterest') && !has(text, 'interest')) return 'mention'
  if (!has(text, 'interest')) return undefined
  if (PLAINLY_INTEREST.test(text) || /^\w+ of interest$/.test(text))
    return PLAINLY_INTEREST.test(text) || saysOnly(text, 'interest', ['besideInterest'])
      ? 'interest'
      : undefined
  if (has(text, 'notInterest')) return undefined
  if (saysOnly(text, 'interest', ['besideInterest'])) return 'interest'
  // In the middle of an English name it is a shop's: Special Interest Books.
  return /[a-z] interest (?!paid|pay|earn|credit|charge|for|on|to)[a-z]/.test(text)
    ? undefined
    : 'mention'
}

/** What a description says that its entry is. `rente` is interest in Dutch, but a pension in German and French. */
function namingOf(description: string, { isDutch }: { isDutch: boolean }): Naming {
  const namings = description
    .split(CELL_BREAK)
    .map(fold)
    .map((text) => namingOfCell(isDutch ? text.replace(/\brente\b/, 'spaarrente') : text))
  return (['tax', 'interest', 'mention'] as const).find((naming) => namings.includes(naming))
}

/** Entries whose descriptions differ only in their numbers are alike. */
export const likenessOf = (description = ''): string =>
  fold(description)
    .replace(/(?<!\S)\S*\d\S* ?/g, '')
    .trim()

/** Once a month at most, and at about the same time of it. */
function isRegular(entries: Entry[]): boolean {
  const gaps = entries
    .slice(1)
    .map(({ date }, at) => dayNumber(date) - dayNumber(entries[at]!.date))
  return gaps.length > 1 && gaps.every((days) => days > 25 && (days + 5) % 30.44 < 10)
}

/**
 * Marks the interest and the tax on it, where the format has not. The bank's own name for interest
 * counts. A name that only mentions it counts when nothing else does, and its entries behave like it.
 */
export function withKinds(statement: Statement, language: { isDutch: boolean }): Statement {
  const known = new Map<string, Naming>()
  const naming = ({ description = '' }: Entry): Naming => {
    if (!known.has(description)) known.set(description, namingOf(description, language))
    return known.get(description)
  }
  const { entries } = statement
  const plain = entries.filter((entry) => isInterest(entry) || naming(entry) === 'interest')
  const mentions = plain.length > 0 ? [] : entries.filter((entry) => naming(entry) === 'mention')
  const guessed = isRegular(mentions) ? mentions : mentions.filter(({ amount }) => amount.gt(0))
  const interest = new Set([...plain, ...guessed])
  const taxes = taxesOn(
    [...interest].filter((entry) => naming(entry) !== 'tax'),
    entries.filter((entry) => naming(entry) === 'tax'),
  )
  const notes: Note[] = guessed.length > 0 ? [note('named-interest', guessed.length)] : []
  return withUnnamedTax({
    ...statement,
    entries: entries.map((entry) => ({
      ...entry,
      kind: taxes.has(entry) ? 'tax' : interest.has(entry) ? 'interest' : 'other',
    })),
    notes: [...statement.notes, ...notes],
  })
}

const opposes = (entry: Entry, credit: Entry): boolean =>
  entry.amount.isNegative() !== credit.amount.isNegative()

const byDay = (entries: Entry[]): Map<number, Entry[]> =>
  groupBy(entries, ({ date }) => dayNumber(date))

/** Of entries that are called tax, those that go the other way from a larger credit just before them. */
function taxesOn(credits: Entry[], named: Entry[]): Set<Entry> {
  const days = byDay(credits)
  const isTakenFrom = (entry: Entry, daysBefore: number): boolean => {
    const [credit] = days.get(dayNumber(entry.date) - daysBefore) ?? []
    return Boolean(credit && opposes(entry, credit) && entry.amount.abs().lt(credit.amount.abs()))
  }
  const delays = Array.from({ length: MOST_DAYS_TO_TAX + 1 }, (_, delay) => delay)
  return new Set(named.filter((entry) => delays.some((delay) => isTakenFrom(entry, delay))))
}

/** Whatever its name, what is taken on the day of every credit at one of the usual rates is tax. */
export function withUnnamedTax(statement: Statement): Statement {
  const credits = [...byDay(statement.entries.filter(isInterest))]
  if (credits.length < 2) return statement
  const others = byDay(statement.entries.filter((entry) => !isInterest(entry)))
  for (const percent of USUAL_TAXES) {
    const found: Entry[][] = []
    for (const [day, paid] of credits) {
      const taken = takenAt(percent, paid, others.get(day) ?? [])
      if (!taken) break
      found.push(taken)
    }
    if (found.length < credits.length) continue
    const taxes = new Set(found.flat())
    const entries = statement.entries.map((entry): Entry =>
      taxes.has(entry) ? { ...entry, kind: 'tax' } : entry,
    )
    return { ...statement, entries }
  }
  return statement
}

/** One entry, or all the small ones together, as a tax and its surcharge are. */
function takenAt(percent: number, paid: Entry[], sameDay: Entry[]): Entry[] | undefined {
  const due = sumOf(paid).times(-percent / 100)
  const small = sameDay.filter(
    (entry) => opposes(entry, paid[0]!) && entry.amount.abs().lte(due.abs().plus(0.02)),
  )
  return [small, ...small.map((entry) => [entry])].find(
    (taken) =>
      taken.length > 0 &&
      sumOf(taken)
        .minus(due)
        .abs()
        .lte(0.01 * taken.length),
  )
}
