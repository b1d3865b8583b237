import type { Step } from '../../calculator/answer'
import { FREQUENCY_WORDS } from '../../format/interest-words'
import { capitalize } from '../../format/words'
import { Decimal, ONE } from '../../interest/decimal'
import { firstPeriod, isOnePeriod } from '../../interest/first-period'
import { PER_YEAR } from '../../interest/frequency'
import {
  levelPayment,
  monthlyEquivalent,
  unroundedPayment,
  withEqualPeriods,
} from '../../interest/loan'
import { isDivided, loanRates, periodFractions } from '../../interest/loan-rates'
import { fromRatio, toDecimal } from '../../interest/minor-units'
import { termOf } from '../fields/term'
import { onePlus, periodRateLine, precise, precisePercent } from '../growth/working'
import { type Borrowing, startOf } from './borrowing'
import { annuityText, countStep, ratioText } from './working'

export const ROUNDING_WORDS = {
  nearest: '',
  up: ' up',
  down: ' down',
  whole: ' to a whole amount',
  'whole-up': ' up to a whole amount',
}

export function rateStep({ loan, format }: Borrowing): Step {
  const {
    rate,
    timetable: { frequency },
  } = loan
  return {
    title: `Find the rate for one ${FREQUENCY_WORDS[frequency].period}`,
    lines: [
      isDivided({ rate, frequency })
        ? `${precisePercent({ value: rate.annual, format })} ÷ ${PER_YEAR[frequency]} = ${ratioText({ ratio: loanRates(loan).regular, format })}`
        : periodRateLine({ rate, frequency, format }),
    ],
  }
}

export function solvingSteps(borrowing: Borrowing): (Step | false)[] {
  const { inputs, loan, format, money } = borrowing
  const { rate, count } = loan
  const { timetable } = loan.isByFormula ? withEqualPeriods(loan) : loan
  const { frequency } = timetable
  const rates = loanRates({ rate, timetable })
  const each = ratioText({ ratio: rates.regular, format })
  if (timetable.shortTerm) return shortTermSteps(borrowing)
  if (inputs.solve === 'term') {
    const isPlain =
      !timetable.dayCount &&
      isOnePeriod(firstPeriod(timetable)) &&
      loan.balloon === 0n &&
      borrowing.repayment.rows.length === count
    return [
      inputs.paymentGiven === 'percent' && {
        title: 'Add the initial repayment to the rate, for the payment',
        lines: [
          `${money.figure(loan.principal)} × (${format.percent(rate.annual)} + ${format.percent(inputs.initialRepayment)}) ÷ ${PER_YEAR[frequency]} = ${money.figure(loan.payment)}`,
        ],
      },
      rateStep(borrowing),
      isPlain &&
        countStep({
          principal: loan.principal,
          payment: loan.payment,
          rate: rates.regular,
          count,
          format,
        }),
    ]
  }
  if (loan.accelerated) {
    const monthly = monthlyEquivalent(loan)
    const payment = inputs.solve === 'payment' ? levelPayment({ loan: monthly }) : 2n * loan.payment
    const halving = {
      title: 'Pay half of that monthly payment, every two weeks',
      lines: [`${money.figure(payment)} ÷ 2 = ${money.figure(loan.payment)}`],
    }
    return [
      ...solvingSteps({ ...borrowing, loan: { ...monthly, payment } }),
      halving,
      rateStep(borrowing),
    ]
  }

  const { annuity, discount } = rates.worth({ from: 1, to: count })
  const factor = precise({ value: annuity, format })
  const wait = firstPeriod(timetable)
  const isOdd = !timetable.dayCount && !isOnePeriod(wait)
  const first = ratioText({ ratio: rates.of(1), format })
  const annuitySum = timetable.dayCount
    ? 'Discounted period by period, over the days in each'
    : annuityText({ rate: rates.regular, count, format }) +
      (isOdd ? ` × ${onePlus(each)} ÷ ${onePlus(first)}` : '')
  const balloonWorth = format.figure(
    discount.times(toDecimal(loan.balloon)).div(10 ** format.digits),
  )
  const principal = money.figure(loan.principal)
  const payment = money.figure(loan.payment)
  const exact = format.fixed(unroundedPayment({ loan }).div(10 ** format.digits), format.digits + 2)

  return [
    inputs.solve === 'rate' && {
      title: 'Find the rate that fits; the steps below prove it',
      lines: [`${precisePercent({ value: rate.annual, format })} a year`],
    },
    rateStep(borrowing),
    isOdd && {
      title: 'Find the rate for the odd first period',
      lines: [
        `${onePlus(`${each} × ${wait.odd} ÷ ${wait.outOf}`)} × ${onePlus(each)}^{${wait.whole}} − 1 = ${first}`,
      ],
    },
    {
      title: `Find what ${format.count(count, 'payment')} of ${format.amount(ONE)} would be worth today`,
      lines: [`${annuitySum} = ${factor}`],
    },
    loan.balloon > 0n && {
      title: 'Find what the balloon is worth today',
      lines: [
        `${money.figure(loan.balloon)} × ${precise({ value: discount, format })} = ${balloonWorth}`,
      ],
    },
    inputs.solve === 'payment'
      ? {
          title: `Divide the loan by that, and round${ROUNDING_WORDS[inputs.paymentRounding]}`,
          lines: [
            `${loan.balloon > 0n ? `(${principal} − ${balloonWorth})` : principal} ÷ ${factor} = ${exact}, so ${payment}`,
          ],
        }
      : {
          title: 'Multiply the payment by that',
          lines: [
            `${payment} × ${factor}${loan.balloon > 0n ? ` + ${balloonWorth}` : ''} = ${principal}`,
          ],
        },
  ]
}

function shortTermSteps(borrowing: Borrowing): (Step | false)[] {
  const { inputs, loan, format, money } = borrowing
  const { frequency } = loan.timetable
  const rates = loanRates(loan)
  const isPlain = isDivided({ rate: loan.rate, frequency })
  const yearly = isPlain
    ? precisePercent({ value: loan.rate.annual, format })
    : `${ratioText({ ratio: rates.regular, format })} × ${PER_YEAR[frequency]}`
  const forTerm = ratioText({ ratio: rates.of(1), format })
  return [
    !isPlain && rateStep(borrowing),
    {
      title: 'Find the rate for the term',
      lines: [`${yearly} × ${format.number(inputs.term)} ÷ ${termOf(inputs).perYear} = ${forTerm}`],
    },
    {
      title: 'Add that interest to the loan',
      lines: [
        `${money.figure(loan.principal)} × ${onePlus(forTerm)} = ${money.figure(loan.payment + loan.balloon)}`,
      ],
    },
  ]
}

/** The first change of payment, where the plain formula gives it. Any others follow the same way. */
export function resetStep({
  inputs,
  loan,
  changes,
  repayment,
  format,
  money,
}: Borrowing): Step | undefined {
  const levelFrom =
    { level: 1, 'interest-only': Number(inputs.interestOnlyFor ?? Infinity) }[
      inputs.repayment as string
    ] ?? Infinity
  const reset = repayment.resets.find(({ from }) => from > levelFrom)
  if (
    !reset ||
    loan.accelerated ||
    (loan.timetable.dayCount && !loan.isByFormula) ||
    loan.balloon > 0n
  )
    return undefined
  const started = changes.newRates
    .filter(({ from }) => from <= reset.from)
    .sort((left, right) => left.from - right.from)
  const { regular } = loanRates({
    ...loan,
    rate: { ...loan.rate, annual: started.at(-1)?.annual ?? loan.rate.annual },
  })
  const annuity = annuityText({ rate: regular, count: loan.count - reset.from + 1, format })
  return {
    title: `${capitalize(startOf({ loan, format }, reset.from))}, spread the balance over the remaining payments`,
    lines: [
      `${money.figure(repayment.rows[reset.from - 2]!.balance)} ÷ (${annuity}) = ${money.figure(reset.payment)}`,
    ],
  }
}

/** How the first period's days become its rate. */
export function dayCountStep({ loan, format }: Borrowing): Step | undefined {
  const fraction = periodFractions(loan.timetable)?.(1)
  if (!fraction) return undefined
  const rates = loanRates(loan)
  const yearly = precisePercent({
    value: fromRatio(rates.regular).times(PER_YEAR[loan.timetable.frequency]),
    format,
  })
  const share =
    fraction.numerator === fraction.days
      ? `${format.number(fraction.days)} ÷ ${fraction.denominator}`
      : precise({ value: new Decimal(fraction.numerator).div(fraction.denominator), format })
  return {
    title: `Find the rate for the first period’s ${format.count(fraction.days, 'day')}`,
    lines: [`${yearly} × ${share} = ${ratioText({ ratio: rates.of(1), format })}`],
  }
}
