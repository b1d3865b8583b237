import { once } from '../../../calculator/once'
import { Refusal } from '../../../calculator/refusal'
import { Decimal, ZERO } from '../../../interest/decimal'
import { projectSpending, type Spending, spendingFactor } from '../../../interest/drawdown'
import { duration } from '../../../interest/duration'
import { nominal, type Rate } from '../../../interest/rate'
import { round } from '../../../interest/rounding'
import { type Projection, projectSavings } from '../../../interest/savings'
import { depositsOf } from '../../saving/fields'
import type { RetirementInputs } from './fields'

export interface Retirement {
  inputs: RetirementInputs
  saved: Projection
  balance: Decimal
  spending: Spending
  months: number
  factor: Decimal
  withdrawal: Decimal
  /** What prices are multiplied by between now and retiring. */
  prices: Decimal
  spent(): Projection
}

export function checkAges({
  age,
  retireAge,
  untilAge,
  principal,
  deposit,
}: RetirementInputs): void {
  if (retireAge.lt(age))
    throw new Refusal({
      field: 'retireAge',
      message: 'Enter an age that’s at least your own.',
    })
  if (untilAge.lte(retireAge))
    throw new Refusal({ field: 'untilAge', message: 'Enter an age after you retire.' })
  if (principal.isZero() && (deposit.isZero() || retireAge.eq(age)))
    throw new Refusal({
      field: 'principal',
      message: 'Enter what you have saved, or a deposit and some years to make it in.',
    })
}

/** `lessBy` comes off the return, before and after retiring. */
export function retire(inputs: RetirementInputs, lessBy: Decimal = ZERO): Retirement {
  const { age, retireAge, untilAge, principal, inflation, format } = inputs
  const yearly = (annual: Decimal): Rate =>
    nominal({ annual: annual.minus(lessBy), compounding: 'annually' })
  const years = retireAge.minus(age)
  const saved = projectSavings({
    principal,
    rate: yearly(inputs.rate),
    term: duration({ count: years, perYear: 1 }),
    deposits: { ...depositsOf(inputs), yearlyRise: inputs.depositGrowth },
  })
  const { balance } = saved.end
  const spending: Spending = {
    rate: yearly(inputs.retiredRate ?? inputs.rate),
    frequency: 'monthly',
    timing: 'start',
    rise: inflation,
  }
  const months = 12 * Number(untilAge.minus(retireAge))
  const factor = spendingFactor(spending, months)
  const withdrawal = round({ value: balance.div(factor), places: format.digits, mode: 'down' })
  return {
    inputs,
    saved,
    balance,
    spending,
    months,
    factor,
    withdrawal,
    prices: inflation.plus(1).pow(years),
    spent: once(() => projectSpending(spending, { principal: balance, withdrawal }, months)),
  }
}

export const realIncome = ({ withdrawal, prices }: Retirement): Decimal => withdrawal.div(prices)

export const TWO_POINTS = new Decimal('0.02')
