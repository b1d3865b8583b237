import type { Table } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import { FREQUENCY_WORDS } from '../../../format/interest-words'
import { capitalize, present } from '../../../format/words'
import { dateOfDay } from '../../../interest/year-length'
import type { Verdict } from '../../../statements/fit/verdict'
import { remarksIn, warningIn } from '../../../statements/notes'
import { YEAR_WORDS } from '../../fields/dated-rates'
import { outsideNote } from '../../fields/statement-span'
import { type Daily, periodName } from './daily'
import { gapOf, ourInterest } from './figures'
import { CREDITED } from './fields'
import { NOUNS, rateText, balanceText } from './phrases'
import { verdictNotes, verdictOf, verdictSentence } from './verdict'
import { letterFor, workingStep } from './working'

export function explainDaily(daily: Daily): Explanation {
  const { inputs, run, periods, checked, rates, start, end, format, money } = daily
  const hasStated = periods.some(({ stated }) => stated)
  const isDebt = inputs.account !== 'savings'
  const open = periods.at(-1)!
  const verdict = verdictOf(daily)
  // The formula is meant for one statement. Over years, the interest in the balance drags it down.
  const isYieldLow = end - start > 366
  const shown = daily.odd[0] ?? checked[0] ?? periods[0]!
  return {
    sentence: verdictSentence(daily, verdict) ?? {
      before: `In the ${format.count(end - start, 'day')} from ${format.date(dateOfDay(start))}${end > start ? ` through ${format.date(dateOfDay(end - 1))}` : ''}, it ${isDebt ? 'costs' : 'earns'}`,
      result: 'interest',
      after: `${rates.length > 1 ? 'starting ' : ''}at ${rateText(daily, rates[0]!)}${daily.account.tiers.length > 0 ? ', with tiers' : ''}, on ${balanceText(daily)}${daily.account.tax ? ', after tax' : ''}`,
    },
    labels: {
      ...(hasStated && { interest: 'Our interest, with any not yet paid' }),
      ...(isDebt && { effectiveRate: 'Annual cost, with compounding', balance: 'Owed at the end' }),
    },
    minor: present([
      hasStated && 'interest',
      hasStated && 'rate',
      (isDebt || isYieldLow) && 'effectiveRate',
    ]),
    notes: [
      warningIn(inputs.entries.notes, format),
      ...verdictNotes(daily, verdict),
      periods[0]?.stated &&
        !periods[0].isChecked &&
        !inputs.start &&
        'If the statement starts earlier, enter the start date.',
      ...remarksIn(inputs.entries.notes, format),
      outsideNote(daily.leftOut, format),
      !hasStated &&
        !open.isCredited &&
        open.interest !== 0n &&
        `${money.text(open.interest)} of interest has built up but hasn’t been added yet, so it isn’t in the balance.`,
      run.days.some(({ earning }) => earning === 0n) &&
        (run.balance < 0n || daily.account.opening < 0n) &&
        'A balance below zero is given no interest here.',
    ],
    conventions: conventionsOf(daily),
    steps: [
      workingStep(daily, shown),
      periods.length > 1 && {
        title: `Do the same for all ${format.number(periods.length)} periods, and add them up`,
        lines: [money.figure(ourInterest(daily))],
      },
    ],
    report: hasStated
      ? {
          table: checkTable(daily, verdict),
          letter: verdict.is === 'differs' ? letterFor(daily) : undefined,
        }
      : undefined,
  }
}

const ROUNDING = {
  nearest: 'Interest is rounded once, when it’s credited.',
  down: 'Interest is rounded down when it’s credited.',
  carry: 'Interest is rounded down when it’s credited, and the fraction is kept for next time.',
}

export function conventionsOf({
  inputs,
  account,
  periods,
  creditDay,
  fit,
  format,
}: Daily): (string | false)[] {
  const hasStated = periods.some(({ stated }) => stated)
  const isDebt = inputs.account !== 'savings'
  const [earns, credited] = isDebt ? ['is charged', 'added'] : ['earns', 'credited']
  return [
    account.yearLength === 'twelfths'
      ? `Interest is ${YEAR_WORDS.twelfths}.`
      : `Each day’s closing balance ${earns} a day’s interest, on ${YEAR_WORDS[account.yearLength]}. ${inputs.bothDays === 'yes' && inputs.end ? 'The start and end dates both count' : 'The start date counts, and the end date doesn’t'}.`,
    account.earnsNextDay
      ? 'An entry counts from the day after its date.'
      : isDebt
        ? 'An entry counts from its own day.'
        : 'Money earns on the day it arrives, and not on the day it leaves.',
    account.compoundsDaily
      ? `Interest compounds daily, even before it’s ${credited}.`
      : `Interest compounds only once it’s ${credited}.`,
    Boolean(account.creditsPerYear) &&
      'The rate already includes compounding, and is turned into the annual rate that gives it.',
    hasStated
      ? `Each interest row is for the days ${creditDay === 'included' ? 'through' : 'before'} its own date. The ${NOUNS[inputs.account].who}’s figure goes into the balance.`
      : `Interest is credited ${inputs.credit === 'end' || inputs.credit === 'cycle' ? CREDITED[inputs.credit] : `as each calendar ${FREQUENCY_WORDS[inputs.credit].period} closes`}.`,
    account.tiers.length > 0 &&
      (account.isBanded
        ? 'Each slice of the balance earns its own tier’s rate.'
        : 'The whole balance earns the rate of the highest tier that it reaches.'),
    account.roundsDaily
      ? 'Each day’s interest is rounded.'
      : ROUNDING[account.creditRounding ?? 'nearest'].replace('credited', credited),
    account.tax !== undefined &&
      `Tax of ${format.percent(account.tax)} comes off each credit, and is rounded.`,
    Boolean(fit) &&
      'These are the simplest rules and the roundest rates that fit. Others may fit as well.',
  ]
}

const MOST_TABLE_ROWS = 120

export function checkTable(daily: Daily, verdict: Verdict): Table {
  // A rate that was only guessed is bound to give the payment that it was guessed from.
  const met = verdict.is === 'unsure' && daily.fit ? 'Fits' : 'Agrees'
  const { periods, odd, format, money } = daily
  const { who } = NOUNS[daily.inputs.account]
  const paid = periods.filter(({ stated }) => stated)
  const listed =
    paid.length > MOST_TABLE_ROWS
      ? [...new Set([...odd, ...paid.slice(-12)])]
          .slice(0, MOST_TABLE_ROWS)
          .sort((left, right) => left.from - right.from)
      : paid
  return {
    title: `The ${who}’s figures beside ours`,
    columns: ['Period', capitalize(who), 'Ours', 'Gap'],
    rows: listed.map((period) => {
      const gap = gapOf([period])
      const figures = period.isChecked
        ? [
            money.figure(period.interest),
            !daily.odd.includes(period) ? met : `${gap > 0n ? '+' : ''}${money.figure(gap)}`,
          ]
        : ['–', 'Partial']
      return [periodName(daily, period), money.figure(period.stated!.amount), ...figures]
    }),
    current: listed.indexOf(odd[0]!),
    note: `In ${format.currency}.${listed.length < paid.length ? ' Only those that differ and the latest are listed; the CSV file has them all.' : ''}`,
  }
}
