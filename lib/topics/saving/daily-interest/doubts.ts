import { dateOfDay } from '../../../interest/year-length'
import type { Doubt } from '../../../statements/fit/verdict'
import { type Daily, periodName } from './daily'
import { NOUNS, rateText } from './phrases'

export const MISREAD =
  'The statement’s own balances don’t add up as we read it, so our figures may be the ones that are off.'

export const roundingText = (who: string): string =>
  `The gap is so small that the ${who}’s own way of rounding could explain it.`

/** Why we can't tell. None of these may suggest that the bank is at fault. */
export function doubtText(daily: Daily, why: Doubt): string {
  const { checked, odd, rates, account, observed, inputs, format } = daily
  const { one, who } = NOUNS[inputs.account]
  const name = (period = odd[0] ?? checked[0]): string => (period ? periodName(daily, period) : '')
  const latest = rates.at(-1)!
  const change = (): string =>
    odd.length === 0 && rates.length > 1
      ? `The figures fit if the rate changed to ${rateText(daily, latest)} on ${format.date(dateOfDay(latest.from))}.`
      : `A change of rate could explain ${odd.length > 1 ? 'the figures' : `the ${one} for ${name()}`}.`
  const isLong = odd[0] && odd[0].to - odd[0].from > (1.5 * 365) / observed.perYear
  const texts: Record<Doubt, () => string> = {
    'no-balance': () => 'The statement doesn’t show a balance.',
    'no-whole-period': () =>
      'The statement doesn’t cover the whole of any period that has interest.',
    absurd: () =>
      'No bank uses the rate that these figures give. The balance may be wrong, or a row that we took for interest may be something else.',
    'too-few': () =>
      `With so few ${one}s, we could make them fit by inventing a rate. A longer statement, or the rate you were promised, would make it a real check.`,
    'first-row': () =>
      `The first ${one}, for ${name(checked[0])}, doesn’t follow the rate that came after it. The rate may have been different then.`,
    'last-row': () =>
      checked.length === 1
        ? change()
        : `The last ${one}, for ${name(checked.at(-1))}, doesn’t follow the rate before it. The rate may have changed.`,
    change,
    tax: () =>
      `The figures fit if ${format.percent(account.tax!)} tax was taken off before you were paid.`,
    'rate-type': () =>
      `The figures fit if your rate ${account.creditsPerYear ? 'already includes compounding' : 'is the one before compounding'}.`,
    unexplained: () =>
      `The rate may change often, or we may have misread a row. ${inputs.account === 'savings' ? 'Tax, a bonus' : 'An offset account'} or a fee could also be part of it. Have a look at “What was read”.`,
    rival: () =>
      `A different rate for bigger balances, or a change of rate, could also explain the ${one} for ${name()}.`,
    tier: () =>
      'The figures fit if the rate depends on the balance, but they don’t prove that. Your account’s terms will say whether it does.',
    'unlike-told': () =>
      'That fits to the cent, but it isn’t the rate you gave. A change of rate, a bonus or a rate for bigger balances could be why, so have a look at your account’s terms and notices.',
    stopped: () =>
      `We didn’t find any interest after ${format.date(dateOfDay(observed.credits.at(-1)!.day))}, though the statement runs to ${format.date(dateOfDay(daily.end - 1))}. It may have stopped, gone to another account or changed its name.`,
    opening: () =>
      'That only fits with rules we had to guess, and a wrong starting balance would look just the same. It should be the balance before the first entry.',
    'other-latest': () =>
      `The last ${one} fits ${rateText(daily, latest)}, and not the latest rate you gave. The rate may have changed since then.`,
    card: () =>
      'A card’s list of transactions doesn’t show its grace period, its different rates or any minimum charge, and each of those changes the interest.',
    misread: () => MISREAD,
    unproved: () =>
      `${odd.length > 0 ? `The ${one} for ${name()} isn’t what we get` : 'The figures fit'}, but nothing in the file proves that we read it right.`,
    'printed-rate': () =>
      'That’s at the rate printed on the statement. It may have been different earlier, or may not apply to your whole balance.',
    'other-printed': () =>
      `That isn’t the rate we found. It may be a newer one, or may depend on a bonus or on your balance, so check your account’s terms.`,
    notice: () =>
      `The statement mentions a change of rate or a bonus, which could explain the ${one} for ${name()}.`,
    offset: () =>
      'An offset account would lower the charge without showing on this statement, so a lower figure than ours isn’t a mistake.',
    'near-change': () =>
      `The rate changed around ${name()}, and the ${who} may have applied it from another day than the one it prints.`,
    average: () =>
      'The statement’s own average balance isn’t the one its rows give. A deposit may have been held before it began to earn.',
    rounding: () => roundingText(who),
    irregular: () =>
      isLong
        ? `The ${one} for ${name()} covers more time than the others, so we may not have found one in between. Look for it under “What was read”, and on your statement.`
        : `The ${one} for ${name()} doesn’t follow the usual pattern, so it may include a bonus or a correction.`,
    overdrawn: () =>
      `The balance was zero or below for part of ${name()}, and other rates may apply then.`,
    lowest: () =>
      `The ${one} for ${name()} is what you’d get on the lowest balance of that period. Some accounts pay that way, and your account’s terms will say whether yours does.`,
    held: () =>
      `The gap in ${name()} is what you’d get if one entry started to count a few days after its date, as a check can.`,
  }
  return texts[why]()
}
