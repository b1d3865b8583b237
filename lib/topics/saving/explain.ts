import type { Step } from '../../calculator/answer'
import type { Explanation } from '../../calculator/calculator'
import { FREQUENCY_WORDS } from '../../format/interest-words'
import { type Decimal, ZERO } from '../../interest/decimal'
import { periodsIn } from '../../interest/duration'
import { isCounted, PER_YEAR } from '../../interest/frequency'
import { growthFactor, periodRate } from '../../interest/rate'
import { countDeposits, type Deposits, type Projection } from '../../interest/savings'
import type { Time } from '../fields/time'
import {
  growthSteps,
  onePlus,
  operand,
  periodRateLine,
  precise,
  precisePercent,
} from '../growth/working'
import { type Saving, yearsLasted } from './saving'

/** The words around the final balance. Withdrawals that empty it ask how long it lasts. */
export function growthSentence(
  saving: Saving,
  { time, atRate }: { time: Time; atRate: string },
): Explanation['sentence'] {
  const {
    plan: { principal },
    deposits,
    projection,
    futureValue,
    format,
  } = saving
  const when = `${time.words} at ${atRate}`
  const start = format.amount(principal)
  const verb = futureValue.gt(principal)
    ? 'grows to'
    : futureValue.eq(principal)
      ? 'stays at'
      : 'falls to'
  if (!deposits || (projection.end.deposited.isZero() && !projection.ranOut))
    return { before: `${start} ${verb}`, after: when }

  const rising = deposits.yearlyRise?.gt(0) ? ` and rising` : ''
  const regular = `${format.amount(deposits.amount.abs())} ${FREQUENCY_WORDS[deposits.frequency].each}${rising}`
  if (deposits.amount.gt(0))
    return {
      before: principal.isZero() ? `${regular} grows to` : `${start} plus ${regular} ${verb}`,
      after: when,
    }
  if (!projection.ranOut) return { before: `${start}, less ${regular}, ${verb}`, after: when }
  return {
    before: `${start}, less ${regular}, lasts`,
    result: 'lastsFor',
    figure: projection.end.period.isZero() ? 'one withdrawal' : format.span(yearsLasted(saving)),
    after: `at ${atRate}`,
  }
}

/** Says where deposits or withdrawals are fewer than the term would suggest. */
export function depositsNote({ deposits, projection, format }: Saving): string | false {
  const { ranOut, end, frequency } = projection
  if (ranOut)
    return `Withdrawal ${format.number(lastWithdrawal(projection).number)} takes what is left, and there are no more.`
  if (!deposits || end.period.isInteger()) return false
  const count = deposits.timing === 'start' ? end.period.ceil() : end.period.floor()
  const periods = format.count(end.period.toDecimalPlaces(2), FREQUENCY_WORDS[frequency].period)
  return `That’s ${periods}, so there’s time for ${format.count(count, deposits.amount.lt(0) ? 'withdrawal' : 'deposit')}.`
}

function lastWithdrawal({ years, frequency }: Projection): { number: number; amount: Decimal } {
  const year = years.at(-1)!
  const { from, to } = year.periods().at(-1)!
  return {
    number: (years.length - 1) * PER_YEAR[frequency] + year.size,
    amount: from.deposited.minus(to.deposited),
  }
}

export function savingsConventions({ plan: { rate, term }, deposits }: Saving): (string | false)[] {
  const { compounding } = rate
  const hasPart =
    isCounted(compounding) && !periodsIn({ term, perYear: PER_YEAR[compounding] }).isInteger()
  const part = hasPart && 'A part of a period compounds too, by a fractional exponent.'
  if (!deposits) return [part]
  const { period } = FREQUENCY_WORDS[deposits.frequency]
  const noun = deposits.amount.lt(0) ? 'Withdrawals' : 'Deposits'
  return [
    `${noun} come at the ${deposits.timing} of each ${period}.`,
    compounding !== 'simple' &&
      compounding !== deposits.frequency &&
      `Each counts from its own date, at the equivalent rate for a ${period}.`,
    part,
  ]
}

/** From the plan's rate to its final balance and interest. */
export function savingsSteps(saving: Saving): Step[] {
  const { plan, deposits, projection, futureValue, interest, format } = saving
  const { principal, rate, term } = plan
  const takenOut = projection.end.deposited.neg()
  const paidIn = takenOut.gt(0) ? principal : principal.minus(takenOut)
  const interestStep = {
    title: `${takenOut.gt(0) ? 'Add back the withdrawals, and take' : 'Take'} away what was paid in, to leave the interest`,
    lines: [
      `${format.figure(futureValue)}${takenOut.gt(0) ? ` + ${format.figure(takenOut)}` : ''} − ${format.figure(paidIn)} = ${format.figure(interest)}`,
    ],
  }
  if (deposits && projection.ranOut) {
    const rateLine = periodRateLine({ rate, frequency: deposits.frequency, format })
    const { number, amount } = lastWithdrawal(projection)
    const taken = `${format.count(number - 1, 'full withdrawal')} and a last one: ${format.figure(takenOut.minus(amount))} + ${format.figure(amount)} = ${format.figure(takenOut)}`
    return [
      {
        title: 'Add each period’s interest and take each withdrawal, until nothing is left',
        lines: [rateLine, taken],
      },
      interestStep,
    ]
  }

  const factor = growthFactor({ rate, term })
  const grown = principal.times(factor)
  const principalSteps = [
    ...growthSteps({ rate, term, format }),
    {
      title: 'Grow the starting amount',
      lines: [
        `${format.figure(principal)} × ${precise({ value: factor, format })} = ${format.figure(grown)}`,
      ],
    },
  ]
  if (!deposits) return [...principalSteps, interestStep]

  const fromDeposits = format.figure(futureValue.minus(grown))
  const depositsStep = {
    title: `Grow each ${deposits.amount.lt(0) ? 'withdrawal' : 'deposit'} from its own date`,
    lines: depositLines({ saving, deposits, worth: fromDeposits }),
  }
  if (principal.isZero()) return [depositsStep, interestStep]
  const total = {
    title: 'Add the two',
    lines: [`${format.figure(grown)} + ${operand(fromDeposits)} = ${format.figure(futureValue)}`],
  }
  return [...principalSteps, depositsStep, total, interestStep]
}

export function depositLines({
  saving,
  deposits,
  worth,
}: {
  saving: Saving
  deposits: Deposits
  worth: string
}): string[] {
  const {
    plan: { rate, term },
    projection,
    format,
  } = saving
  const { frequency, timing, yearlyRise = ZERO } = deposits
  const perYear = PER_YEAR[frequency]
  const count = countDeposits({ term, frequency, timing })
  const amount = format.figure(deposits.amount)
  const rateLine = `Each ${FREQUENCY_WORDS[frequency].period}: ${periodRateLine({ rate, frequency, format })}`
  if (rate.compounding === 'simple' || !yearlyRise.isZero()) {
    const rising = yearlyRise.isZero() ? '' : `, rising ${format.percent(yearlyRise)} a year,`
    return [
      rateLine,
      `${format.number(count)} of ${amount}${rising} come to ${format.figure(projection.end.deposited)}`,
      `With their interest: ${worth}`,
    ]
  }
  if (rate.annual.isZero()) return [`${amount} × ${format.number(count)} = ${worth}`]

  const each = precisePercent({ value: periodRate({ rate, perYear }), format })
  const wait = periodsIn({ term, perYear })
    .minus(count)
    .plus(timing === 'start' ? 1 : 0)
  const afterLast = wait.isZero()
    ? ''
    : ` × ${onePlus(each)}${wait.eq(1) ? '' : `^{${format.number(wait, 8)}}`}`
  return [
    rateLine,
    `${amount} × (${onePlus(each)}^{${format.number(count)}} − 1) ÷ ${operand(each)}${afterLast} = ${worth}`,
  ]
}
