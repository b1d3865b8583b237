// What a statement prints of its rate, its yield, its days and its average balance.

import { Decimal } from '../../../interest/decimal'
import { dateOfDay } from '../../../interest/year-length'
import type { Figures, Printed } from '../../printed'
import { type Figure, only, ownLabel } from '../layout/figures'
import { patternOf, says } from '../layout/labels'
import type { Part } from '../layout/parts'
import type { Dating } from '../proof/dating'
import { inUnits } from '../text/tokens'
import { changesIn } from './rate-changes'

const TERMS = {
  rate: patternOf(`interest rate, rate of interest, ^(?:your |current |annual |gross |variable |fixed )*rate,
    annual percentage rate, apr, gross, roi, \\w*zinssatz, taux, rentepercentage, tipo de interes`),
  otherRate:
    patternOf(`overdraft, overdrawn, debit, penalty, default, late, comparison, exchange, daily,
    periodic, base, bonus, tax, up to, rates from, as low as, maximum, minimum, average, previous, new, next, cash, dispo\\w*`),
  yield: patternOf('annual percentage yield, apy, apye, aer'),
  earned: patternOf('earned, apye'),
  days: /^(?:(?:total |no |number )(?:of )?)?days (?:in|this|of)(?: \w+){0,3} (?:period|cycle)$|^(?:no|number) of days$/,
  daysAfter: /^days? (?:in (?:\w+ ){0,3}(?:period|cycle)|billing|an annual|$)/,
  average: /(?:average|avg) (?:\w+ ){0,2}bal/,
  interest: /^(?:total )?(?:interest|dividends?) earned(?: (?:this|in|for|during)(?: \w+){1,3})?$/,
}

/** In a sentence, only "your rate is" is sure to be about this account. */
const OWN_RATE =
  /your (?:current )?(?:annual |variable )?(?:interest )?rate (?:is|was)(?: currently)?$/

function nearLabels({ labels: { beside, wrapped, stacked } }: Figure): string[] {
  return beside ? [beside, wrapped] : [stacked]
}

type RateName = 'rate' | 'yield' | 'yieldEarned'

function rateName(figure: Figure): RateName | 'bareYield' | undefined {
  const [label = '', wrapped = ''] = nearLabels(figure)
  const own =
    TERMS.yield.test(label) || TERMS.rate.test(label)
      ? label
      : `${wrapped || label} ${figure.after}`
  if (TERMS.yield.test(own) && TERMS.earned.test(own)) return 'yieldEarned'
  if (OWN_RATE.test(label)) return /^(?:apy|aer)/.test(figure.after) ? 'yield' : 'rate'
  if (figure.isInProse || TERMS.otherRate.test(own)) return undefined
  if (/^(?:apy|aer)/.test(figure.after) || TERMS.yield.test(own))
    return /current|aer/.test(`${own} ${figure.after}`) ? 'yield' : 'bareYield'
  return TERMS.rate.test(own) ? 'rate' : undefined
}

/** Several different ones are tiers or offers, and we cannot say which applies. */
export function sole(values: Decimal[]): Decimal | undefined {
  return values.every((value) => value.eq(values[0]!) && value.gte(0)) ? values[0] : undefined
}

export function printedDays(figures: Figure[]): Decimal | undefined {
  const counts = only(figures, 'number').filter(
    (figure) =>
      nearLabels(figure).some((label) => TERMS.days.test(label)) ||
      (TERMS.daysAfter.test(figure.after) && /period|cycle|annual/.test(figure.after)),
  )
  return sole(
    counts
      .map(({ token }) => new Decimal(token.value))
      .filter((days) => days.lte(366) && days.gt(0)),
  )
}

export function printedRates(figures: Figure[]): Pick<Figures, RateName> {
  const percents = only(figures, 'percent')
  const of = (name: RateName | 'bareYield'): Decimal | undefined =>
    sole(
      percents
        .filter((figure) => rateName(figure) === name)
        .map(({ token }) => new Decimal(token.value)),
    )
  const [bare, yieldEarned] = [of('bareYield'), of('yieldEarned')]
  // A bare "annual percentage yield" may be the one earned, which would prove nothing as a rate.
  const promised = bare && yieldEarned?.eq(bare) === false ? bare : undefined
  return { rate: of('rate'), yield: of('yield') ?? promised, yieldEarned }
}

function printedAmounts(figures: Figure[]): Figures {
  const labeled = (test: (label: string) => boolean): Decimal | undefined =>
    sole(
      only(figures, 'money')
        .filter(({ isInProse, after, token }) => !isInProse && !after && token.mark !== 'minus')
        .filter((figure) => test(ownLabel(figure)) && !says(ownLabel(figure), 'yearToDate'))
        .map(({ token }) => inUnits(token.cents)),
    )
  const isCollected = (label: string): boolean =>
    /collected|available|apy|interest|monthly/.test(label)
  const isAverage = (label: string): boolean =>
    TERMS.average.test(label) &&
    !/minimum|requir|combined|maintain|fee|\bif\b|below|least|than/.test(label)
  return {
    balance: labeled((label) => isAverage(label) && !isCollected(label)),
    collected: labeled((label) => isAverage(label) && isCollected(label)),
    interest: labeled((label) => TERMS.interest.test(label)),
  }
}

/** The terms of a deposit account or a loan, and any changes of rate. */
export function termsOf(part: Part, dating: Dating): Printed[] {
  const { first, last } = dating.period
  if (last === undefined) return []
  const changes = changesIn(part, dating)
  const figures = part.figures.filter(({ line }) => !changes.has(line))
  const { rate, yield: promised, yieldEarned } = printedRates(figures)
  const ofPeriod = first !== undefined && {
    yieldEarned,
    days: printedDays(figures),
    ...printedAmounts(figures),
  }
  const own = { rate, yield: promised, ...ofPeriod }
  const period: Printed = {
    of: 'period',
    firstDay: dateOfDay(first ?? last),
    lastDay: dateOfDay(last),
    figures: own,
  }
  return [...(Object.values(own).some(Boolean) ? [period] : []), ...[...changes.values()].flat()]
}
