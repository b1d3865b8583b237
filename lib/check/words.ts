import { sentenceText } from '../calculator/answer'
import { monthName } from '../format/dates'
import { present } from '../format/words'
import { Decimal } from '../interest/decimal'
import { total } from '../interest/minor-units'
import { dateOfDay } from '../interest/year-length'
import { isUnbelievable } from '../statements/fit/verdict'
import { daysCovered } from '../statements/statement'
import {
  type CheckedPeriod,
  type Daily,
  periodName,
  isCalendarMonth,
} from '../topics/saving/daily-interest/daily'
import { gapOf } from '../topics/saving/daily-interest/figures'
import { gapText, NOUNS, rateText } from '../topics/saving/daily-interest/phrases'
import {
  gapsNote,
  isUnexplained,
  verdictNotes,
  verdictSentence,
} from '../topics/saving/daily-interest/verdict'
import { chargeWords } from './charge-words'
import type { Check } from './check-account'
import type { CheckFieldName } from './fields'
import { figureNotes } from './figure-words'
import { conflictingRate } from './printed-rates'
import { CANNOT_TELL, type VerdictWords } from './view'

/** "August", or "The payment on Aug 15, 2026". A month has its year where the statement has two of it. */
function subjectOf(daily: Daily, period: CheckedPeriod): string {
  const first = dateOfDay(period.from)
  if (isCalendarMonth(period))
    return `${monthName(first)}${daily.end - daily.start > 366 ? ` ${first.year}` : ''}`
  return `The ${NOUNS[daily.inputs.account].one} on ${daily.format.date(dateOfDay(period.stated!.day))}`
}

function differsHeadline(daily: Daily): string {
  const { odd, fit, rates, inputs } = daily
  const { one, who, verb } = NOUNS[inputs.account]
  if (fit?.paidInstead) {
    const paid = rateText(daily, { annual: new Decimal(fit.paidInstead.percent).div(100) })
    return `Your ${who} ${verb} ${paid}, not ${rateText(daily, rates[0]!)}`
  }
  if (odd.length === 1) return `${subjectOf(daily, odd[0]!)} is ${gapText(daily, gapOf(odd))}`
  const isOneWay = new Set(odd.map((period) => gapOf([period]) < 0n)).size === 1
  return `${odd.length} ${one}s ${isOneWay ? `are ${gapText(daily, gapOf(odd))} in all` : 'don’t match ours'}`
}

/** It states both figures, and does not say which is right. */
function gapDetail(daily: Daily, { isSure } = { isSure: true }): string {
  const { odd, checked, rates, inputs, agreesTo, money } = daily
  const { one, who, verb } = NOUNS[inputs.account]
  const [first] = odd as [CheckedPeriod]
  const ours = total(odd.map(({ interest }) => interest))
  const isOneRate = rates.length === 1 || odd.length === 1
  const rate = rates.findLast(({ from }) => from <= first.from)!
  const agreeing = checked.length - odd.length
  return present([
    `${isOneRate ? `At ${rateText(daily, rate)}, we` : 'We'} get ${money.text(ours)} for ${odd.length === 1 ? periodName(daily, first) : agreeing > 0 ? `${odd.length} of the periods` : `these ${odd.length} periods`}, and your ${who} ${verb} ${money.text(ours + gapOf(odd))}.`,
    agreeing > 0 &&
      `The other ${agreeing === 1 ? `${one} agrees` : `${agreeing} ${one}s agree`} ${isSure || rates.length === 1 ? agreesTo : 'if the rate changed'}.`,
  ]).join(' ')
}

/** Why nothing could be worked out at all. */
function obstacleText({ verdict, kind }: Check): string {
  if (verdict.is !== 'unsure')
    return `Try a longer statement, since interest can be ${NOUNS[kind].verb} as seldom as once a year. If it’s there under another name, mark its row under “What was read”.`
  if (verdict.why === 'no-balance')
    return 'Interest depends on the balance, and this statement doesn’t show one.'
  if (verdict.why === 'overdrawn')
    return 'This looks like interest on an overdraft, which has its own rates and limits that a statement doesn’t show.'
  return verdict.why === 'absurd'
    ? 'These figures give no believable rate, so something may have been misread.'
    : `To check a ${NOUNS[kind].one} of interest, we need the balance on every day that it’s for. This statement starts too late for that, so try one that goes further back.`
}

const foundText = (daily: Daily, { verdict }: Check): string =>
  `${sentenceText({ figure: '', ...verdictSentence(daily, verdict)! })}.`

function guessDetail(daily: Daily, check: Check): string {
  const { verdict, kind } = check
  if (isUnbelievable(verdict)) return obstacleText(check)
  if (daily.odd.length === 0) return foundText(daily, check)
  const nouns = `${NOUNS[kind].one}s`
  if (daily.fit?.paidInstead || !isUnexplained(daily)) return gapDetail(daily, { isSure: false })
  return daily.told.rate === undefined
    ? `We didn’t find a rate that gives these ${nouns}.`
    : `We didn’t find a way to get these ${nouns} from the rate ${check.answers.values.rate ? 'you gave' : 'on the statement'}.`
}

/** A saver can lose a whole month's bonus by one withdrawal, which no statement shows. */
function bonusNote({ odd, inputs }: Daily): string | false {
  const isFarShort = odd.some(({ stated, interest }) => stated!.amount * 10n < interest * 8n)
  return (
    inputs.account === 'savings' &&
    isFarShort &&
    'If your rate includes a bonus that depends on what you pay in or take out, check that first.'
  )
}

/** What a right answer still rests on. */
function promiseNote(daily: Daily, check: Check): string | false {
  const { kind, answers, format, isByPrintedRate } = check
  const { told, fit, account, rates } = daily
  const { who } = NOUNS[kind]
  if (kind === 'loan' && fit!.tier?.isBanded && rates[0]!.annual.isZero())
    return 'That’s how an offset account with a steady balance works. We found that balance from the figures alone, so compare it with yours.'
  if (fit!.tier || (account.tax && told.tax === undefined))
    return `We worked out the ${fit!.tier ? 'two rates' : 'tax'} from the figures alone. The math is right if that’s what your ${who} told you, so check your account’s terms.`
  if (isByPrintedRate && !answers.values.rate) {
    const what = told.changes ? 'the changes of rate' : rates.length > 1 ? 'the rates' : 'the rate'
    return `That matches ${what} printed on your statement. If your ${who} promised you a different rate, enter it below.`
  }
  if (told.rate === undefined)
    return `That shows the math is right. It doesn’t show this is the rate you were promised, so compare it with what your ${who} told you.`
  return (
    Boolean(fit!.exactlyTold) &&
    `${rateText(daily, rates[0]!)} is the same as the ${format.percent(answers.values.rate!)} you gave, quoted ${account.creditsPerYear ? 'with' : 'without'} compounding.`
  )
}

function entryWords(check: Check): VerdictWords {
  const { verdict, daily, kind } = check
  if (!daily || daily.checked.length === 0)
    return {
      headline: verdict.is === 'no-interest' ? 'We didn’t find any interest' : CANNOT_TELL,
      detail: obstacleText(check),
      notes: [],
    }
  const notes = present(verdictNotes(daily, verdict))
  if (verdict.is === 'differs')
    return {
      headline: differsHeadline(daily),
      detail: gapDetail(daily),
      notes: present([...notes, bonusNote(daily)]),
    }
  if (verdict.is !== 'agrees')
    return { headline: CANNOT_TELL, detail: guessDetail(daily, check), notes }
  const { who } = NOUNS[kind]
  return {
    headline: `Your ${who} got it right`,
    detail: foundText(daily, check).replace(`Your ${who}`, 'It'),
    notes: present([promiseNote(daily, check), ...notes]),
  }
}

function conflictNote({ verdict, statement, daily, answers, format }: Check): string | undefined {
  const isConflict = verdict.is === 'unsure' && verdict.why === 'other-printed'
  const period = isConflict
    ? conflictingRate(statement, daily!, Boolean(answers.values.rate))
    : undefined
  const percent = period?.figures.rate ?? period?.figures.yield
  return (
    percent &&
    `Your ${format.date(period!.lastDay)} statement gives your rate as ${format.percent(percent.div(100))}.`
  )
}

export function verdictWords(check: Check): VerdictWords {
  const { charges, daily, statement, format } = check
  const words = charges ? chargeWords({ ...check, charges }) : entryWords(check)
  const isGapNamed = daily && daily.checked.length > 0
  const gaps = !isGapNamed && gapsNote(statement, format)
  return {
    ...words,
    notes: present([conflictNote(check), ...words.notes, gaps, ...figureNotes(check)]),
  }
}

/** The one question that would settle it. */
export function questionText(name: CheckFieldName, { statement, kind, format }: Check): string {
  const { first, last } = daysCovered(statement)!
  const [from, to] = [first, last].map((day) => format.date(dateOfDay(day)))
  const questions: Partial<Record<CheckFieldName, string>> = {
    principal: `${kind === 'savings' ? 'What was the balance' : 'How much did you owe'} at the start of ${from}?`,
    rate: `What rate were you ${kind === 'savings' ? 'promised' : 'meant to pay'}, as of ${from}?`,
    latestRate: `What was your rate on ${to}?`,
    rateType: 'Does your rate already include compounding?',
    tax: 'How much tax is taken off your interest before it’s paid?',
    confirmed: 'Do the rows under “What was read” match your statement?',
  }
  return questions[name]!
}
