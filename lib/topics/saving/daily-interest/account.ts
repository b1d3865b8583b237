import { Refusal } from '../../../calculator/refusal'
import { dayNumber } from '../../../interest/calendar'
import {
  calendarPeriods,
  creditsPerYear,
  isWholePeriod,
  statedPeriods,
  usualCredits,
} from '../../../interest/crediting'
import { type DailyAccount, runAccount } from '../../../interest/daily-account'
import { Decimal } from '../../../interest/decimal'
import { total } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { fitStatement, type StatementFit } from '../../../reconcile/statement/fit-statement'
import type { Observed, Practice } from '../../../reconcile/statement/period-rates'
import { type Money, moneyIn } from '../../borrowing/money'
import { type DatedRate, datedRates } from '../../fields/dated-rates'
import { spanOf } from '../../fields/statement-span'
import type { CheckedPeriod, Daily } from './daily'
import type { DailyInputs } from './fields'

export function workThrough(inputs: DailyInputs): Daily {
  const { format } = inputs
  const money = moneyIn(format)
  const span = spanOf(inputs)
  const { observed, leftOut } = observe(inputs, { ...span, money })
  const hasCredits = observed.credits.length > 0
  const fit = inputs.solve === 'rate' ? fitOrRefuse(observed) : undefined
  const { creditDay, ...conventions } = fit?.practice ?? practiceOf(inputs)
  const perYear = hasCredits
    ? new Decimal(observed.perYear)
    : usualCredits(inputs.credit, span.end - span.start)
  const isEffective = fit
    ? fit.spells.every(({ rate }) => rate.isYield)
    : inputs.rateType === 'effective'
  const rates = fit ? fittedRates(fit, isEffective) : datedRates(inputs)
  const stated = hasCredits ? statedPeriods(observed.credits, { ...span, creditDay }) : []
  const periods = stated.some((period) => period.stated)
    ? stated
    : calendarPeriods(inputs.credit, span)

  const account: DailyAccount = {
    ...conventions,
    opening: observed.opening,
    entries: observed.entries,
    periods: periods.length > 0 ? periods : [{ from: span.start, to: span.end, isCredited: false }],
    rates,
    creditsPerYear: isEffective ? perYear : undefined,
    tiers: tiersOf(inputs, money),
    isBanded: inputs.tiering === 'banded',
  }
  const run = runAccount(account)
  const marked = run.periods.map((period, index): CheckedPeriod => {
    // A short first period that agrees was whole after all: the account was opened then.
    const isCovered =
      index > 0 ||
      period.interest === period.stated?.amount ||
      ((observed.isNew || isWholePeriod(period, observed.perYear)) && period.to > period.from)
    return { ...period, isChecked: Boolean(period.stated) && isCovered }
  })
  const checked = marked.filter(({ isChecked }) => isChecked)
  const odd = checked.filter(
    ({ stated: paid, interest }) => 2 * Math.abs(Number(paid!.amount - interest)) > observed.unit,
  )
  return {
    inputs,
    account,
    rates,
    creditDay,
    run,
    periods: marked,
    checked,
    odd,
    agreesTo:
      observed.unit > 1 || format.digits === 0 ? 'to the nearest whole amount' : 'to the cent',
    ...span,
    fit,
    leftOut,
    format,
    money,
  }
}

function practiceOf({
  dayCount,
  compounding,
  earnsFrom,
  dailyRounding,
  creditDay,
}: DailyInputs): Practice {
  return {
    yearLength: dayCount,
    compoundsDaily: compounding === 'daily',
    earnsNextDay: earnsFrom === 'next-day',
    roundsDaily: dailyRounding === 'cent',
    creditDay,
  }
}

/** The statement as whole cents on numbered days, cut to the span. */
function observe(
  inputs: DailyInputs,
  { start, end, money }: { start: number; end: number; money: Money },
): { observed: Observed; leftOut: number } {
  const all = inputs.entries.entries.map(({ date, amount, kind }) => ({
    day: dayNumber(date),
    amount: money.units(amount),
    isInterest: kind === 'interest',
  }))
  const earlier = all.filter(({ day }) => day < start)
  const entries = all.filter(({ day, isInterest }) => !isInterest && day >= start && day < end)
  // An interest row on the end date may pay for the days before it.
  const credits = all.filter(({ day, isInterest }) => isInterest && day >= start && day <= end)
  const stated =
    inputs.entries.opening &&
    money.units(inputs.entries.opening.value) + total(earlier.map(({ amount }) => amount))
  const opening = inputs.principal ? money.units(inputs.principal) : stated
  // A typed list may start from nothing, but a bank's interest cannot be checked against a guess.
  if (
    opening === undefined &&
    (all.length === 0 ||
      credits.length > 0 ||
      earlier.length > 0 ||
      all[0]!.amount < 0n ||
      inputs.entries.signs !== 'typed')
  )
    throw new Refusal({
      field: 'principal',
      message:
        all.length === 0
          ? 'Enter the balance at the start.'
          : `These entries do not show a balance. Enter what it was as ${inputs.format.date(dateOfDay(start))} began.`,
    })
  // Several payments with no cents are no accident: Indian banks pay whole rupees.
  const whole = 10 ** inputs.format.digits
  const isWhole =
    credits.length >= (inputs.format.currency === 'INR' ? 2 : 3) &&
    credits.every(({ amount }) => amount % BigInt(whole) === 0n)
  const perYear =
    creditsPerYear(credits) ??
    (inputs.credit === 'end' ? 1 : usualCredits(inputs.credit, 1).toNumber())
  return {
    observed: {
      opening: opening ?? 0n,
      start,
      end,
      entries,
      credits,
      perYear,
      unit: isWhole ? whole : 1,
      isNew: !opening,
    },
    leftOut: all.length - entries.length - credits.length - (inputs.principal ? 0 : earlier.length),
  }
}

function fitOrRefuse(observed: Observed): StatementFit {
  if (observed.credits.length === 0)
    throw new Refusal({
      field: 'entries',
      message:
        'No interest rows were found, so there is no rate to find. Mark them under “What was read”, write “interest” after them, or choose “The interest” and enter the rate.',
    })
  const fit = fitStatement(observed)
  if (fit) return fit
  throw new Refusal({
    field: 'start',
    message:
      'The statement does not cover the whole of any period that interest was paid for. Enter the day that it starts, if that is before its first entry, or export a longer one.',
  })
}

/** Where some rates are round as yields and others as nominal rates, all are taken as nominal. */
function fittedRates({ spells }: StatementFit, isEffective: boolean): DatedRate[] {
  return spells.map(({ from, rate: { percent, nominal, isYield } }, index) => {
    const annual =
      isYield && !isEffective
        ? new Decimal(nominal).toDecimalPlaces(14)
        : new Decimal(percent).div(100)
    return { from: index === 0 ? -Infinity : from, annual, cell: `{foundRate${index + 1}}` }
  })
}

function tiersOf({ tierFrom, tierRate }: DailyInputs, money: Money): DailyAccount['tiers'] {
  const repeat = tierFrom.findIndex(
    (from, index) => tierFrom.findIndex((other) => other.eq(from)) < index,
  )
  if (repeat >= 0)
    throw new Refusal({
      field: 'tierFrom',
      index: repeat,
      message: 'Two tiers start at this balance. Remove one.',
    })
  return tierFrom
    .map((from, index) => ({ from: money.units(from), annual: tierRate[index]! }))
    .sort((left, right) => Number(left.from - right.from))
}
