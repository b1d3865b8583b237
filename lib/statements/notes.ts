import type { Format } from '../format/format'
import { Decimal } from '../interest/decimal'

/** Something to tell the visitor about a reading. It holds no words of the file's, so it can go in an address. */
export interface Note {
  about: keyof typeof NOTES
  figures?: Decimal[]
}

/** A remark changes nothing. A doubt is a guess that the answer rests on. A warning is a sum that fails. */
export type Weight = 'remark' | 'doubt' | 'warning'

type Wording = [Weight, (format: Format, ...figures: Decimal[]) => string]

const were = (count: Decimal): string => (count.eq(1) ? 'was' : 'were')
const CARE = 'A row may be missing or misread, so treat the result with care.'

export const NOTES = {
  pending: [
    'remark',
    (format, count) => `${format.count(count, 'pending or canceled row')} ${were(count)} left out.`,
  ],
  totals: [
    'remark',
    (format, count) => `${format.count(count, 'line')} of totals ${were(count)} left out.`,
  ],
  blank: [
    'remark',
    (format, count) => `${format.count(count, 'row')} with no amount ${were(count)} left out.`,
  ],
  dmy: ['remark', () => 'Dates were read with the day first.'],
  mdy: ['remark', () => 'Dates were read with the month first.'],
  ymd: ['remark', () => 'Dates were read with the year first.'],
  years: ['remark', () => 'The rows have no year, so we took it from the dates around them.'],
  'balance-before': ['remark', () => 'Each row shows the balance before its amount, not after.'],
  'first-sign': [
    'remark',
    (_, line) => `Nothing shows whether line ${line} is money in or out, so we went by its name.`,
  ],
  'minus-credits': [
    'remark',
    () =>
      'Every credit has a minus sign, and was read as money in. If one took money out, move it to the debits.',
  ],
  'named-interest': [
    'remark',
    (format, count) =>
      `${format.count(count, 'row')} that might be interest ${were(count)} taken for it. You can change that under “What was read”.`,
  ],
  fees: [
    'doubt',
    () =>
      'Fees in their own column were taken off. If the amounts already include them, leave that column out under “What was read”.',
  ],
  'debt-signs': [
    'doubt',
    () =>
      'The file doesn’t say which amounts raise the debt, so we went by which are most common. If they’re the wrong way around, change the amount’s column under “What was read”.',
  ],
  'balance-or-entry': [
    'doubt',
    (_, line) =>
      `Line ${line} was taken for the account’s balance. If it’s a payment to or from a shop of that name, add “shop” to its description.`,
  ],
  'no-ends': [
    'doubt',
    () =>
      'We didn’t find a balance before the first row and after the last, so nothing shows that we have every row.',
  ],
  'guessed-signs': [
    'doubt',
    () =>
      'The statement doesn’t say which way some amounts go, so we chose the way that makes them add up.',
  ],
  'left-over': [
    'doubt',
    (format, page, count) =>
      `We left out ${format.count(count, 'dated amount')}, starting on page ${page}, because the balance adds up without ${count.eq(1) ? 'it' : 'them'}.`,
  ],
  'from-summary': [
    'doubt',
    (format, amount) =>
      `No row has the ${format.money(amount)} in the summary, so we added it on the last day.`,
  ],
  'stray-date': [
    'doubt',
    (_, page) => `A date on page ${page} is out of order, or outside the statement’s period.`,
  ],
  'printed-total': [
    'doubt',
    (format, page, amount) =>
      `Page ${page} prints a total of ${format.money(amount)}, and we didn’t find rows that add up to it.`,
  ],
  'printed-count': [
    'doubt',
    (format, page, count) =>
      `Page ${page} counts ${format.count(count, 'item')}, and we read a different number.`,
  ],
  'printed-average': [
    'doubt',
    (format, theirs, ours) =>
      `The statement’s average balance is ${format.money(theirs)}, but its rows give ${format.money(ours)}. We may have misread a date, or a deposit may have been held.`,
  ],
  'payment-split': [
    'doubt',
    () => 'We didn’t find a total that proves we read the payment’s principal and interest right.',
  ],
  'page-balance': [
    'warning',
    (format, page, ours, theirs) =>
      `The balance doesn’t add up on page ${page}: the rows give ${format.money(ours)}, and the statement says ${format.money(theirs)}. ${CARE}`,
  ],
  unsigned: [
    'warning',
    (_, line) =>
      `Line ${line} looks like money out, but no amount has a minus sign. Add them, or treat the result with care.`,
  ],
  'broken-balance': [
    'warning',
    (format, line, ours, theirs) =>
      `The running balance does not add up at line ${line}: the rows give ${format.money(ours)}, and the statement says ${format.money(theirs)}. ${CARE}`,
  ],
  'unchecked-row': [
    'warning',
    (format, line, amount) =>
      `Line ${line} has no balance, as the others do, so its amount of ${format.money(amount)} could not be checked.`,
  ],
  unaccounted: [
    'warning',
    (format, amount) =>
      `The balances do not add up: the entries leave ${format.money(amount)} unaccounted for. ${CARE}`,
  ],
} satisfies Record<string, Wording>

export const note = (about: Note['about'], ...figures: (number | Decimal)[]): Note => ({
  about,
  figures: figures.map((figure) => new Decimal(figure)),
})

export const weightOf = ({ about }: Note): Weight => NOTES[about][0]

/** Some sum fails, so the reading may be wrong. */
export const hasWarning = (notes: Note[]): boolean =>
  notes.some((own) => weightOf(own) === 'warning')

function noteText({ about, figures = [] }: Note, format: Format): string {
  const [, words]: Wording = NOTES[about]
  return words(format, ...figures)
}

/** The first warning alone, since any others follow from it. */
export function warningIn(notes: Note[], format: Format): string | undefined {
  const warning = notes.find((candidate) => weightOf(candidate) === 'warning')
  return warning && noteText(warning, format)
}

/** A guess that the answer rests on, which must be in sight beside it. */
export const isGuess = (own: Note): boolean =>
  weightOf(own) === 'doubt' || own.about === 'named-interest'

export function remarksIn(notes: Note[], format: Format): string[] {
  const remarks = notes.filter((candidate) => weightOf(candidate) !== 'warning')
  return [...new Set(remarks.map((remark) => noteText(remark, format)))]
}

export const PROOF_WORDS = {
  balances: 'Every one matches the running balance.',
  totals: 'They add up from the opening balance to the closing one.',
  format: 'They came straight from your bank’s own format.',
  none: 'The file’s figures don’t prove we read them right.',
}
