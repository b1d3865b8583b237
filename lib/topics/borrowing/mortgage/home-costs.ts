import { Refusal } from '../../../calculator/refusal'
import { toRuns, usApr } from '../../../interest/apr'
import type { Decimal } from '../../../interest/decimal'
import { PER_YEAR } from '../../../interest/frequency'
import {
  type MinorUnits,
  multiplyRatios,
  share,
  toDecimal,
  toRatio,
  total,
} from '../../../interest/minor-units'
import { type InsuredPayments, insuredPayments } from '../../../interest/mortgage-insurance'
import type { Borrowing } from '../borrowing'

export type CostInputs = Record<
  'propertyTax' | 'insurance' | 'hoa' | 'pmi' | 'points' | 'fees',
  Decimal
>

/** What a mortgage costs beyond its principal and interest. */
export interface HomeCosts {
  /** The first month's bills, each rounded as it would be charged. */
  monthly: { label: string; amount: MinorUnits; kind?: 'tax' | 'insurance' | 'pmi' | 'dues' }[]
  monthlyCost: MinorUnits
  /** That, with a month’s share of any regular extra. */
  monthlyOutlay: MinorUnits
  /** All that the loan costs: interest, points, fees and mortgage insurance. */
  borrowingCost: MinorUnits
  insured: InsuredPayments
  /** Mortgage insurance, with each payment that carries it. */
  premium: MinorUnits
  upfront: MinorUnits
  apr: Decimal
}

/** A month's share of an amount that comes with each payment. */
export function inAMonth({ loan }: Borrowing, amount: MinorUnits): MinorUnits {
  return share({
    amount,
    ratio: { numerator: BigInt(PER_YEAR[loan.timetable.frequency]), denominator: 12n },
  })
}

export function homeCosts({
  borrowing,
  price,
  costs,
}: {
  borrowing: Borrowing
  price: MinorUnits
  costs: CostInputs
}): HomeCosts {
  const { loan, scheduled, repayment, payment, money } = borrowing
  const perYear = PER_YEAR[loan.timetable.frequency]
  const insured = costs.pmi.gt(0)
    ? insuredPayments({ price, loan, scheduled: scheduled.rows, actual: repayment.rows })
    : { automatic: 0, onRequest: 0 }
  const premiumEvery = (periods: number): MinorUnits =>
    insured.automatic === 0
      ? 0n
      : share({
          amount: loan.principal,
          ratio: multiplyRatios(toRatio(costs.pmi), {
            numerator: 1n,
            denominator: BigInt(periods),
          }),
        })

  const bills: HomeCosts['monthly'] = [
    {
      label: 'Principal and interest',
      amount: inAMonth(borrowing, payment),
    },
    { label: 'Property tax', kind: 'tax', amount: money.units(costs.propertyTax.div(12)) },
    { label: 'Home insurance', kind: 'insurance', amount: money.units(costs.insurance.div(12)) },
    { label: 'HOA dues', kind: 'dues', amount: money.units(costs.hoa) },
    { label: 'Mortgage insurance', kind: 'pmi', amount: premiumEvery(12) },
  ]
  const monthly = bills.filter(({ amount }) => amount > 0n)

  const upfront =
    share({ amount: loan.principal, ratio: toRatio(costs.points) }) + money.units(costs.fees)
  if (upfront >= loan.principal) {
    throw new Refusal({
      field: costs.fees.gt(0) ? 'fees' : 'points',
      message: 'The fees must come to less than the loan. Enter smaller ones.',
    })
  }
  const premium = premiumEvery(perYear)
  const payments = scheduled.rows.map(
    (row) => row.payment + (row.number <= insured.automatic ? premium : 0n),
  )
  const { annual: apr } = usApr({
    ...loan.timetable,
    amountFinanced: toDecimal(loan.principal - upfront),
    runs: toRuns(payments).map(({ amount, count }) => ({ amount: toDecimal(amount), count })),
  })
  const monthlyCost = total(monthly.map(({ amount }) => amount))
  return {
    monthly,
    monthlyCost,
    monthlyOutlay: monthlyCost + inAMonth(borrowing, borrowing.changes.extra),
    borrowingCost:
      repayment.interest +
      upfront +
      premium * BigInt(Math.min(insured.automatic, repayment.rows.length)),
    insured,
    premium,
    upfront,
    apr,
  }
}
