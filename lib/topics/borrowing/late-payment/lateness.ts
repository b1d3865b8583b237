import type { Inputs } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { formatPeriod } from '../../../format/dates'
import { choiceField } from '../../../input/choice-fields'
import { dateField } from '../../../input/date-fields'
import type { Choices } from '../../../input/field'
import { moneyField, percentField } from '../../../input/number-fields'
import { addDays, type CalendarDate, fromIsoDate, toIsoDate } from '../../../interest/calendar'
import { Decimal } from '../../../interest/decimal'
import {
  type LateStretch,
  lateStretches,
  type LateTerms,
  ukFixedSum,
  ukReferenceDate,
} from '../../../interest/late-payment'
import { LIMITS } from '../../../interest/limits'
import { round } from '../../../interest/rounding'
import { figureOn, lastFigure } from '../../../rates/look-up'
import type { DatedSeries, Observation } from '../../../rates/series'
import { bothDaysField } from '../../fields/both-days'
import { YEAR_WORDS, yearLengthField } from '../../fields/dated-rates'
import { checkedSpan } from '../../fields/span'

const atOwnRate = { applies: ({ basis }: Choices): boolean => basis === 'rate' }

export const LATE_FIELDS = {
  basis: choiceField({
    label: 'Interest is set by',
    isTabs: true,
    options: [
      { value: 'rate', label: 'A contract' },
      { value: 'uk', label: 'UK law' },
      { value: 'irs', label: 'The IRS' },
    ],
  }),
  amount: moneyField({ label: 'Amount overdue', sign: 'positive', payable: true }),
  rate: percentField({
    label: 'Annual interest rate',
    usualUpTo: 60,
    range: [0, LIMITS.highestRatePercent],
    slider: [0, 30],
    ...atOwnRate,
  }),
  start: dateField({ label: 'Due date' }),
  end: dateField({ label: 'Count interest until' }),
  bothDays: bothDaysField(atOwnRate),
  dayCount: yearLengthField({ group: 'How days are counted', ...atOwnRate }),
}

export type LateInputs = Inputs<typeof LATE_FIELDS>
export type OfficialRates = Record<'uk' | 'irs', DatedSeries>

interface Rule extends Pick<LateTerms, 'rates' | 'yearLength' | 'isCompounded'> {
  conventions: string[]
  notes: (string | false)[]
}

export interface Lateness extends Rule {
  inputs: LateInputs
  start: CalendarDate
  end: CalendarDate
  days: number
  stretches: LateStretch[]
  interest: Decimal
  fixedSum?: Decimal
  owed: Decimal
  perDiem: Decimal
}

const fraction = ({ value }: Observation): Decimal => new Decimal(value).div(100)

function ukRule({ start, format }: LateInputs, bankRate: DatedSeries): Rule {
  if (toIsoDate(start!) < '2002-08-07')
    throw new Refusal({
      field: 'start',
      message:
        'These rules began on 7 August 2002. Enter a later date, or the rate under “A contract”.',
    })
  const reference = ukReferenceDate(start!)
  const known = figureOn({ series: bankRate, date: reference })
  const base = fraction(known ?? lastFigure(bankRate))
  return {
    rates: [{ from: start!, annual: base.plus('0.08') }],
    yearLength: 'act-365',
    isCompounded: false,
    conventions: [
      `Simple interest on a 365-day year, at 8 points above the Bank Rate of ${format.percent(base)} ${known ? 'on' : 'assumed for'} ${format.date(reference)}. That rate holds for the whole debt.`,
      'This is the Late Payment of Commercial Debts (Interest) Act 1998, with its fixed sum for each invoice.',
    ],
    notes: [
      !known &&
        `Our table of Bank Rate ends on ${formatPeriod(bankRate.asOf)}, so this assumes that it is still ${format.percent(base)} on ${format.date(reference)}.`,
      format.currency !== 'GBP' &&
        'The Act’s sums are in pounds, so read these amounts as pounds, or choose United Kingdom above.',
      'It’s for debts between businesses or public bodies, unless the contract has a fair late-payment charge of its own (a “substantial remedy”). It doesn’t cover consumers.',
    ],
  }
}

function irsRule({ start, end, format }: LateInputs, series: DatedSeries): Rule {
  if (toIsoDate(start!) < '1982-12-31')
    throw new Refusal({
      field: 'start',
      message: 'Daily compounding began in 1983. Enter a due date from then on.',
    })
  return {
    rates: series.observations.map((change) => ({
      from: fromIsoDate(change.period),
      annual: fraction(change),
    })),
    yearLength: 'act-act',
    isCompounded: true,
    conventions: [
      'The IRS’s underpayment rate for individuals, as it stood each day, compounded daily over 365 days, or 366 in a leap year (26 U.S.C. 6621, 6622).',
    ],
    notes: [
      toIsoDate(end!) > series.asOf &&
        `Our table of IRS rates ends on ${formatPeriod(series.asOf)}. After that, this assumes that the rate stays at ${format.percent(fraction(lastFigure(series)))}.`,
      format.currency !== 'USD' && 'US tax is owed in dollars. Nothing here is converted.',
      'Penalties for filing or paying late come on top, and aren’t counted here.',
    ],
  }
}

export function chargeLateness(inputs: LateInputs, official: OfficialRates): Lateness {
  const { amount, basis, format } = inputs
  const span = checkedSpan(inputs, { after: 'due date' })
  const early = inputs.bothDays === 'yes' ? 1 : 0
  const due = addDays({ date: span.start, days: -early })
  const rule: Rule =
    basis === 'rate'
      ? {
          rates: [{ from: due, annual: inputs.rate }],
          yearLength: inputs.dayCount,
          isCompounded: false,
          conventions: [`Simple interest, on ${YEAR_WORDS[inputs.dayCount]}.`],
          notes: [],
        }
      : { uk: ukRule, irs: irsRule }[basis](inputs, official[basis])
  const stretches = lateStretches({ ...rule, amount, due, paid: span.end })
  const { balance, annual, yearDays } = stretches.at(-1)!
  const interest = round({ value: balance.minus(amount), places: format.digits })
  const fixedSum = basis === 'uk' ? ukFixedSum(amount) : undefined
  return {
    inputs,
    ...span,
    days: span.days + early,
    ...rule,
    stretches,
    interest,
    fixedSum,
    owed: amount.plus(interest).plus(fixedSum ?? 0),
    perDiem: (rule.isCompounded ? balance : amount).times(annual).div(yearDays),
  }
}
