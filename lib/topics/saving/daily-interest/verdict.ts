import type { Explanation } from '../../../calculator/calculator'
import { monthName } from '../../../format/dates'
import type { Format } from '../../../format/format'
import { listInWords } from '../../../format/words'
import { dayNumber } from '../../../interest/calendar'
import { total, magnitude } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { fitStatement } from '../../../statements/fit/fit-statement'
import { judge, unsure, type Verdict, isUnbelievable } from '../../../statements/fit/verdict'
import type { Statement } from '../../../statements/statement'
import { type Daily, daysOf, isCalendarMonth, periodName } from './daily'
import { doubtText } from './doubts'
import { gapOf } from './figures'
import { changesText, gapText, NOUNS, rateText, tierText, balanceText } from './phrases'

/** With typed terms, odd rows are the bank's only if its own figures, read without those terms, show the same. */
function typedVerdict(daily: Daily): Verdict {
  const { checked, odd, observed, inputs, rates, account } = daily
  if (checked.length === 0) return unsure('no-whole-period')
  if (odd.length === 0) return { is: 'agrees' }
  const told = {
    rate: rates[0]!.annual.times(100).toNumber(),
    isYield: inputs.rateType === 'effective',
    tax: account.tax?.times(100).toNumber(),
  }
  const fit = fitStatement(observed, told)
  const isSame =
    fit &&
    !fit.paidInstead &&
    !fit.exactlyTold &&
    fit.slips === odd.length &&
    fit.spells.length === rates.length
  return isSame ? verdictOf({ ...daily, fit, told }) : unsure('unexplained')
}

/** A calculator's box shows the visitor what was read, which stands for their confirming it. */
export function verdictOf(daily: Daily, { isConfirmed = true } = {}): Verdict {
  const { inputs, observed, fit, told } = daily
  if (!fit) return typedVerdict(daily)
  const odd = new Set(daily.odd)
  const checked = daily.checked.map((period) => ({
    ...period,
    isMet: !odd.has(period),
    days: daysOf(daily, period),
  }))
  return judge({ statement: inputs.entries, observed, fit, told, isConfirmed, checked })
}

/** More payments disagree than agree, so the fault is likelier in our account of it than in the bank's sums. */
export function isUnexplained({ checked, odd }: Daily): boolean {
  return odd.length > 1 && odd.length * 2 >= checked.length
}

type Sentence = Explanation['sentence']

const atRate = (daily: Daily): string =>
  `${rateText(daily, daily.rates[0]!)}${daily.rates.length > 1 ? ' at first' : ''}`

function unexplainedSentence(daily: Daily): Sentence {
  const { checked, odd, fit, inputs } = daily
  const agreeing = `${checked.length - odd.length} of ${checked.length} agree`
  return fit
    ? {
        before: `We didn’t find a rate that fits these ${NOUNS[inputs.account].one}s. With the nearest,`,
        result: 'periodsAgreeing',
        figure: agreeing,
        after: 'so we can’t tell yet whether they’re right',
      }
    : {
        before: `At ${atRate(daily)}, with these settings,`,
        result: 'periodsAgreeing',
        figure: agreeing,
        after: 'so the bank may use another rate or method. “The bank’s rate” looks for it',
      }
}

function gapSentence(daily: Daily, verdict: Verdict): Sentence {
  const { checked, odd, inputs, agreesTo, money } = daily
  const noun = NOUNS[inputs.account].one
  const [gap, agreeing] = [gapOf(odd), checked.length - odd.length]
  const others =
    agreeing > 0
      ? `. The other ${agreeing === 1 ? `${noun} agrees` : `${agreeing} agree`} ${agreesTo}`
      : ''
  const subject =
    odd.length === 1
      ? `${noun} for ${periodName(daily, odd[0]!)} is`
      : `${odd.length} ${noun}s that differ are, in all,`
  return verdict.is === 'differs'
    ? {
        before: `The ${subject}`,
        result: 'difference',
        figure: gapText(daily, gap),
        after: `at ${atRate(daily)}${others}`,
      }
    : {
        before: `We can’t tell yet why the ${subject}`,
        result: 'difference',
        figure: `${money.text(magnitude(gap))} ${gap < 0n ? 'below' : 'above'} ours`,
        after: `at ${atRate(daily)}${others}`,
      }
}

function allAgreeText({ checked, inputs, agreesTo, format }: Daily): string {
  const noun = NOUNS[inputs.account].one
  if (checked.length === 1) return `The one ${noun} that could be checked agrees ${agreesTo}`
  return `${checked.length === 2 ? 'Both' : `All ${format.number(checked.length)}`} ${noun}s agree ${agreesTo}`
}

/** What the bank's own interest rows come to, against ours. Undefined where none could be checked. */
export function verdictSentence(daily: Daily, verdict: Verdict): Sentence | undefined {
  const { inputs, checked, odd, fit, rates, money } = daily
  if (checked.length === 0) return undefined
  if (isUnbelievable(verdict))
    return {
      before: 'These figures give',
      result: '',
      figure: 'no believable rate',
      after: 'so something may have been misread',
    }
  if (isUnexplained(daily)) return unexplainedSentence(daily)
  if (odd.length > 0) return gapSentence(daily, verdict)
  if (!fit)
    return {
      before: `At ${atRate(daily)}, the bank’s interest of`,
      // A payment that could not be checked is no part of what is called right.
      ...(checked.length === daily.periods.filter(({ stated }) => stated).length
        ? { result: 'statedInterest' }
        : { result: '', figure: money.text(total(checked.map(({ stated }) => stated!.amount))) }),
      after: `is right. ${allAgreeText(daily)}`,
    }
  const { who, verb } = NOUNS[inputs.account]
  const isGuess = verdict.is === 'unsure'
  const ending = !isGuess
    ? `. ${allAgreeText(daily)}`
    : verdict.why === 'too-few'
      ? '. There’s too little here to check it'
      : ''
  return {
    before: `${isGuess ? 'Our best guess is that your' : 'Your'} ${who} ${verb}`,
    // A yield is not the nominal rate, so it is not marked as that result.
    result: daily.account.creditsPerYear ? '' : 'rate',
    figure: rateText(daily, rates[0]!),
    after: `on ${balanceText(daily)}${tierText(daily)}${changesText(daily)}${ending}`,
  }
}

const MOST_GAPS_NAMED = 12

/** A missing month has its name. */
export function gapsNote({ gaps }: Statement, format: Format): string | false {
  const names = gaps
    .slice(0, MOST_GAPS_NAMED)
    .map(({ firstDay, lastDay }) =>
      isCalendarMonth({ from: dayNumber(firstDay), to: dayNumber(lastDay) + 1 })
        ? `${monthName(firstDay)} ${firstDay.year}`
        : `${format.date(firstDay)} to ${format.date(lastDay)}`,
    )
  const more =
    gaps.length > names.length ? [format.count(gaps.length - names.length, 'later gap')] : []
  return (
    gaps.length > 0 &&
    `Nothing here covers ${listInWords([...names, ...more], 'or')}, so those days aren’t checked.`
  )
}

/** What could not be checked, and why. */
function coverageNotes({ periods, inputs, format, money }: Daily): (string | false)[] {
  const partial = periods
    .filter(({ stated, isChecked }) => stated && !isChecked)
    .map(
      ({ stated }) =>
        `The ${money.text(stated!.amount)} on ${format.date(dateOfDay(stated!.day))} isn’t checked, as the statement covers only part of its period.`,
    )
  return [gapsNote(inputs.entries, format), ...partial.slice(0, 3)]
}

export function verdictNotes(daily: Daily, verdict: Verdict): (string | false | undefined)[] {
  const { checked, fit, rates, inputs } = daily
  const isSlight = checked.every(({ stated }) => stated!.amount < 200n && stated!.amount > -200n)
  return [
    verdict.is === 'unsure' && checked.length > 0 && doubtText(daily, verdict.why),
    verdict.is === 'differs' &&
      `That’s something to ask the ${NOUNS[inputs.account].who} about. We tried the usual ways of working out interest, and none explains it.`,
    verdict.is === 'differs' &&
      fit &&
      rates.length > 1 &&
      `The rate was ${rateText(daily, rates[0]!)}${changesText(daily).replace(', and', `, and the ${NOUNS[inputs.account].who}`)}.`,
    verdict.is === 'agrees' &&
      fit &&
      isSlight &&
      'These payments are so small that other rates and methods would fit them too.',
    ...coverageNotes(daily),
  ]
}
