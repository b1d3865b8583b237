import { Refusal } from '../../../calculator/refusal'
import { calendarPeriods, usualCredits } from '../../../interest/crediting'
import { type DailyAccount, runAccount } from '../../../interest/daily-account'
import { Decimal } from '../../../interest/decimal'
import { type MinorUnits, total } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import { fitStatement, type StatementFit } from '../../../statements/fit/fit-statement'
import {
  type Movement,
  movementsOf,
  observe,
  type Observed,
  periodsOf,
} from '../../../statements/fit/observed'
import type { Told } from '../../../statements/fit/practices'
import { type Money, moneyIn } from '../../borrowing/money'
import { type DatedRate, datedRates } from '../../fields/dated-rates'
import { spanOf } from '../../fields/statement-span'
import type { CheckedPeriod, Daily } from './daily'
import type { DailyInputs } from './fields'

type Terms = Omit<DailyAccount, 'opening' | 'entries' | 'periods' | 'rates' | 'creditsPerYear'> &
  Pick<Daily, 'creditDay'> & { rates: DatedRate[]; isEffective: boolean }

/** The account under the terms that were typed, or with `solve=rate` under those that fit it. `told` is what the visitor knows of those. */
export function workThrough(inputs: DailyInputs, told: Told = {}): Daily {
  const { format } = inputs
  const money = moneyIn(format)
  const span = spanOf(inputs)
  const movements = movementsOf(inputs.entries, format.digits)
  const observed = observe({
    ...span,
    statement: inputs.entries,
    movements,
    kind: inputs.account,
    opening: openingOf(inputs, movements, span, money),
    currency: format.currency,
    digits: format.digits,
    usualPerYear: inputs.credit === 'end' ? 1 : usualCredits(inputs.credit, 1).toNumber(),
  })
  const fit = inputs.solve === 'rate' ? fitOrRefuse(observed, told) : undefined
  const { creditDay, isEffective, ...terms } = fit
    ? fittedTerms(fit)
    : typedTerms(inputs, observed, money)
  const marked = periodsOf(observed, creditDay)
  const hasStated = marked.some(({ stated }) => stated)
  const periods = hasStated ? marked : calendarPeriods(inputs.credit, span)
  const perYear =
    observed.credits.length > 0
      ? new Decimal(observed.perYear)
      : usualCredits(inputs.credit, span.end - span.start)
  const account: DailyAccount = {
    ...terms,
    opening: observed.opening,
    entries: observed.entries,
    periods: periods.length > 0 ? periods : [{ from: span.start, to: span.end, isCredited: false }],
    creditsPerYear: isEffective ? perYear : undefined,
  }
  const run = runAccount(account)
  // A short first period that agrees was whole after all: the account was opened then.
  const all = run.periods.map((period, index): CheckedPeriod => ({
    ...period,
    isChecked:
      hasStated &&
      (marked[index]!.isWhole || (index === 0 && period.interest === period.stated?.amount)),
  }))
  const checked = all.filter(({ isChecked }) => isChecked)
  return {
    ...span,
    inputs,
    told: fit?.exactlyTold ?? told,
    observed,
    account,
    rates: terms.rates,
    creditDay,
    run,
    periods: all,
    checked,
    odd: checked.filter(
      ({ stated, interest }) => 2 * Math.abs(Number(stated!.amount - interest)) > observed.unit,
    ),
    agreesTo:
      observed.unit > 1 || format.digits === 0 ? 'to the nearest whole amount' : 'to the cent',
    fit,
    leftOut: countLeftOut(inputs, movements, span),
    format,
    money,
  }
}

type Span = { start: number; end: number }

function countLeftOut(
  { principal }: DailyInputs,
  movements: Movement[],
  { start, end }: Span,
): number {
  const isLate = ({ day, kind }: Movement): boolean =>
    day > end || (day === end && kind !== 'interest')
  return movements.filter(
    (own) => own.kind !== 'gap' && (isLate(own) || (principal && own.day < start)),
  ).length
}

/** As typed, or else the statement's own, rolled forward to the start. */
function openingOf(
  inputs: DailyInputs,
  movements: Movement[],
  { start, end }: Span,
  money: Money,
): MinorUnits {
  const { principal, entries: statement, format } = inputs
  if (principal) return money.units(principal)
  const earlier = movements.filter(({ day }) => day < start)
  if (statement.opening)
    return money.units(statement.opening.value) + total(earlier.map(({ amount }) => amount))
  // A typed list may start from nothing, but a bank's interest cannot be checked against a guess.
  const [first] = movements
  const hasCredits = movements.some(({ kind, day }) => kind === 'interest' && day <= end)
  if (
    first &&
    first.amount > 0n &&
    !hasCredits &&
    earlier.length === 0 &&
    statement.signs === 'typed'
  )
    return 0n
  throw new Refusal({
    field: 'principal',
    message: first
      ? `These entries do not show a balance. Enter what it was as ${format.date(dateOfDay(start))} began.`
      : 'Enter the balance at the start.',
  })
}

function typedTerms(inputs: DailyInputs, { showsTax }: Observed, money: Money): Terms {
  return {
    yearLength: inputs.dayCount,
    compoundsDaily: inputs.compounding === 'daily',
    earnsNextDay: inputs.earnsFrom === 'next-day',
    roundsDaily: inputs.dailyRounding === 'cent',
    creditRounding: inputs.creditRounding,
    creditDay: inputs.creditDay,
    tax: inputs.tax.isZero() || showsTax ? undefined : inputs.tax,
    rates: datedRates(inputs),
    isEffective: inputs.rateType === 'effective',
    tiers: tiersOf(inputs, money),
    isBanded: inputs.tiering === 'banded',
  }
}

const fraction = (percent: number): Decimal => new Decimal(percent).div(100)

function fittedTerms({ practice, spells, tier }: StatementFit): Terms {
  const { yearLength, compoundsDaily, earnsNextDay, roundsDaily, creditRounding, creditDay } =
    practice
  return {
    ...{ yearLength, compoundsDaily, earnsNextDay, roundsDaily, creditRounding, creditDay },
    tax: practice.tax > 0 ? fraction(practice.tax) : undefined,
    rates: spells.map(({ from, rate }, index) => ({
      from: index === 0 ? -Infinity : from,
      annual: fraction(rate.percent),
      cell: `{foundRate${index + 1}}`,
    })),
    isEffective: practice.isYield,
    tiers: tier ? [{ from: BigInt(tier.threshold), annual: fraction(tier.rate.percent) }] : [],
    isBanded: Boolean(tier?.isBanded),
  }
}

function fitOrRefuse(observed: Observed, told: Told): StatementFit {
  if (observed.credits.length === 0)
    throw new Refusal({
      field: 'entries',
      message:
        'No interest rows were found, so there’s no rate to find. Mark them under “What was read”, write “interest” after them, or choose “The interest” and enter the rate.',
    })
  const fit = fitStatement(observed, told)
  if (fit) return fit
  if (periodsOf(observed, 'included').some(({ isWhole }) => isWhole))
    throw new Refusal({
      field: 'principal',
      message:
        'We didn’t find any rate that gives these interest rows on this balance. Check the balance and the kind of account. Interest on an overdraft can’t be checked here.',
    })
  throw new Refusal({
    field: 'start',
    message:
      'The statement doesn’t cover the whole of any period that interest was paid for. Enter the day it starts, if that’s before its first entry, or export a longer one.',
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
