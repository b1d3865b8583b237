// What is said of a card's table of interest, or of a loan's bill.

import type { Step, Table } from '../calculator/answer'
import type { Format } from '../format/format'
import { capitalize, present } from '../format/words'
import { type Decimal, sum } from '../interest/decimal'
import { type Charge, type ChargeExcuse, daysFor } from '../statements/fit/charges'
import { MISREAD, roundingText } from '../topics/saving/daily-interest/doubts'
import { NOUNS } from '../topics/saving/daily-interest/phrases'
import { isWholeTable } from './charge-verdict'
import type { Check } from './check-account'
import { letter } from './letter'
import { CANNOT_TELL, type VerdictView, type VerdictWords } from './view'

type Billed = Check & { charges: Charge[] }

const percent = (rate: Decimal, format: Format): string => format.percent(rate.div(100))
const isOfCard = ({ charges }: Billed): boolean =>
  charges.some(({ printed }) => printed.of === 'balance')

/** The one that the verdict rests on. */
const tellingOf = ({ charges }: Billed): Charge | undefined =>
  charges.find(({ isMet, excuse }) => !isMet && !excuse) ??
  charges.find(({ isMet }) => !isMet) ??
  charges.at(-1)

function nameOf({ printed, rate }: Charge, { charges, format }: Billed): string {
  const dates = new Set(charges.map((own) => format.date(own.printed.lastDay)))
  const what =
    printed.of === 'balance'
      ? `balance at ${percent(rate, format)}`
      : printed.of === 'due'
        ? 'next payment'
        : 'last payment'
  return dates.size > 1 ? `${what} on the ${format.date(printed.lastDay)} statement` : what
}

function termsText({ balance, rate, method: { days } }: Charge, format: Format): string {
  return `${format.money(balance)} at ${percent(rate, format)} for ${days ? format.count(days, 'day') : 'a month'}`
}

function workingLine({ balance, rate, ours, method }: Charge, format: Format): string {
  const { divisor, days, dailyRate } = method
  const share = dailyRate
    ? `${format.number(dailyRate, 8)}%`
    : `${percent(rate, format)} ÷ ${divisor}`
  return `${format.figure(balance)} × ${share}${days ? ` × ${days}` : ''} = ${format.figure(ours)}`
}

function excuseText(charge: Charge, excuse: ChargeExcuse, { kind }: Billed): string {
  const { who } = NOUNS[kind]
  const days = daysFor(charge)
  return {
    rounding: roundingText(who),
    minimum: 'That looks like a minimum charge, which your card’s terms will give.',
    days: days
      ? `Their figure is exactly ${days} days’ interest. It’s right if that’s how long the balance was owed at this rate, which we didn’t find on the statement.`
      : 'We didn’t find how many days the statement covers.',
    compounding:
      'Their figure is what you’d get by compounding the rate another way. Your card’s terms will say how it’s done.',
    'other-balance':
      'The interest may be on another balance: one after a payment that’s still to come, or one that leaves out deferred principal.',
    'last-payment':
      'The rate may have changed since, or that figure may cover more than one payment.',
    notice:
      'The statement mentions a change of rate, or interest that’s worked out another way, which could explain the gap.',
    far: 'That’s so far off that it may cover more than one month, or we may have misread a figure. Compare ours with the statement.',
  }[excuse]
}

function doubtText(check: Billed, charge: Charge): string | undefined {
  const { verdict, charges, statement, answers, format } = check
  if (verdict.is !== 'unsure') return undefined
  if (verdict.why === 'misread') return MISREAD
  if (verdict.why === 'unlike-told')
    return `The math is right, but that isn’t the ${format.percent(answers.values.rate!)} you gave. Your rate may have changed, so look at your notices, and ask if you can’t find one.`
  if (verdict.why === 'unproved') return 'Nothing in the file proves that we read it right.'
  if (!isWholeTable(charges, statement))
    return 'The table of interest that we found doesn’t account for all the interest that was charged, so there’s some we can’t check.'
  return charge.excuse && excuseText(charge, charge.excuse, check)
}

function differsHeadline({ charges, kind, format }: Billed): string {
  const gaps = charges
    .filter(({ isMet, excuse }) => !isMet && !excuse)
    .map(({ theirs, ours }) => theirs.minus(ours))
  if (new Set(gaps.map((gap) => gap.isNegative())).size > 1)
    return `${gaps.length} charges don’t match ours`
  const gap = sum(gaps)
  return `The interest is ${format.money(gap.abs())} ${NOUNS[kind][gap.isNegative() ? 'less' : 'more']}${gaps.length > 1 ? ' in all' : ''}`
}

/** What a right answer still rests on. */
const limitText = (check: Billed): string =>
  isOfCard(check)
    ? 'We checked the interest against the balance, rate and days that the statement prints. We can’t check that balance itself, since it depends on your grace period and on when each purchase posted.'
    : 'We checked the interest against the principal and rate on the statement. Compare that rate with the one in your loan’s terms.'

export function chargeWords(check: Billed): VerdictWords {
  const { verdict, charges, kind, format } = check
  const { who } = NOUNS[kind]
  const charge = tellingOf(check)
  if (!charge)
    return {
      headline: CANNOT_TELL,
      detail: 'We found how your payment is split, but not your rate.',
      notes: [],
    }
  const { isMet, ours, theirs } = charge
  const others = charges.filter((own) => own !== charge && own.isMet).length
  const detail = present([
    `For your ${nameOf(charge, check).replace(/^balance at \S+/, 'balance')}, ${termsText(charge, format)} comes to ${format.money(ours)},`,
    isMet
      ? `and that’s what your ${who} charged.`
      : `and your ${who} charged ${format.money(theirs)}.`,
    others > 0 &&
      `${others === 1 ? 'One other charge agrees' : `${others} other charges agree`} to the cent.`,
  ]).join(' ')
  if (verdict.is === 'agrees')
    return { headline: `Your ${who} got it right`, detail, notes: [limitText(check)] }
  if (verdict.is !== 'differs')
    return { headline: CANNOT_TELL, detail, notes: present([doubtText(check, charge)]) }
  const advice = `That’s something to ask the ${who} about. Those are the statement’s own figures, and none of the usual ways of working out interest gives its charge.`
  return { headline: differsHeadline(check), detail, notes: [advice] }
}

const MOST_ROWS = 36

function chargeTable(check: Billed): Table {
  const { charges, kind, format } = check
  const { who } = NOUNS[kind]
  const listed = charges.slice(-MOST_ROWS)
  return {
    title: `The ${who}’s figures beside ours`,
    columns: ['Interest on', capitalize(who), 'Ours', 'Gap'],
    rows: listed.map((charge) => {
      const gap = charge.theirs.minus(charge.ours)
      const result = charge.isMet ? 'Agrees' : `${gap.gt(0) ? '+' : ''}${format.figure(gap)}`
      return [
        capitalize(nameOf(charge, check)),
        format.figure(charge.theirs),
        format.figure(charge.ours),
        result,
      ]
    }),
    current: listed.findIndex(({ isMet }) => !isMet),
    note: `In ${format.currency}.`,
  }
}

function chargeLetter(charge: Charge, { kind, format }: Billed): ReturnType<typeof letter> {
  const { printed, theirs, ours } = charge
  const gap = ours.minus(theirs)
  return letter(kind, [
    `My statement of ${format.date(printed.lastDay)} shows ${format.money(theirs)} of interest. From its own figures, ${termsText(charge, format)}, I get ${format.money(ours)}, which is ${format.money(gap.abs())} ${gap.gt(0) ? 'more' : 'less'}. Here’s my working:`,
    workingLine(charge, format),
  ])
}

export function chargeEvidence(check: Billed): Pick<VerdictView, 'report' | 'working'> {
  const charge = tellingOf(check)
  if (!charge) return {}
  const steps = check.charges.slice(-MOST_ROWS).map((own): Step => ({
    title: capitalize(nameOf(own, check)),
    lines: [workingLine(own, check.format)],
  }))
  const convention = isOfCard(check)
    ? 'Interest is the balance subject to interest, times a day’s share of the annual rate, times the days. Any daily compounding is already in that balance.'
    : 'A month’s interest is a twelfth of the annual rate on the principal owed before that payment. A loan that counts days has a day’s share for each one.'
  return {
    report: {
      table: chargeTable(check),
      letter: check.verdict.is === 'differs' ? chargeLetter(charge, check) : undefined,
    },
    working: { conventions: [convention], steps },
  }
}
