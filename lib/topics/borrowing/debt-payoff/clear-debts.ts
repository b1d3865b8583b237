import { once } from '../../../calculator/once'
import { Refusal } from '../../../calculator/refusal'
import { formatPeriod } from '../../../format/dates'
import { quote } from '../../../format/words'
import { addMonths, type CalendarDate, toIsoDate } from '../../../interest/calendar'
import {
  type DebtPlan,
  monthlyInterest,
  type OwedDebt,
  planDebts,
} from '../../../interest/debt-plan'
import { LIMITS } from '../../../interest/limits'
import { type MinorUnits, total } from '../../../interest/minor-units'
import { type Money, moneyIn } from '../money'
import type { DebtInputs } from './fields'

export interface Clearing {
  inputs: DebtInputs
  debts: (OwedDebt & { name: string })[]
  budget: MinorUnits
  plan: DebtPlan
  /** The usual ways, and the chosen one. A way with no plan never ends. */
  ways(): { name: string; isChosen: boolean; plan?: DebtPlan }[]
  dateOf(month: number): CalendarDate | undefined
  /** "March 2028", or without dates, "1 year 7 months". */
  when(month: number): string
  money: Money
}

const WAYS = {
  avalanche: 'Avalanche',
  snowball: 'Snowball',
  'as-listed': 'As listed',
  minimums: 'Minimums alone',
}

export function clearDebts(inputs: DebtInputs): Clearing {
  const { format, strategy, firstDue } = inputs
  const money = moneyIn(format)
  const debts = inputs.debtBalance.map((balance, index) => ({
    name: inputs.debtName[index] || `Debt ${index + 1}`,
    balance: money.units(balance),
    annual: inputs.debtRate[index]!,
    minimum: money.units(inputs.debtMinimum[index]!),
  }))
  const extra = money.units(inputs.extra)
  const budget = total(debts.map(({ minimum }) => minimum)) + extra
  const plan = planDebts(debts, strategy, extra)
  if (!plan)
    throw new Refusal({
      field: 'extra',
      verdict: 'That never pays them off',
      message: [
        `${money.text(budget)} a month wouldn’t clear these debts in ${LIMITS.accountYears} years. The first month’s interest is ${money.text(total(debts.map(monthlyInterest)))}, so pay more.`,
        ...growingDebts(debts, money),
      ].join(' '),
    })
  const dateOf = (month: number): CalendarDate | undefined =>
    firstDue && addMonths({ date: firstDue, months: month - 1 })
  return {
    inputs,
    debts,
    budget,
    plan,
    money,
    dateOf,
    ways: once(() =>
      (Object.keys(WAYS) as (keyof typeof WAYS)[])
        .filter((way) => way !== 'as-listed' || way === strategy)
        .map((way) => ({
          name: WAYS[way],
          isChosen: way === strategy,
          plan: way === strategy ? plan : planDebts(debts, way, extra),
        })),
    ),
    when: (month) =>
      firstDue ? formatPeriod(toIsoDate(dateOf(month)!).slice(0, 7)) : format.span(month / 12),
  }
}

/** A sentence for each debt that its own minimum would never clear. */
export function growingDebts(debts: Clearing['debts'], money: Money): string[] {
  return debts
    .filter((debt) => debt.minimum <= monthlyInterest(debt))
    .map(
      (debt) =>
        `The ${money.text(debt.minimum)} minimum on ${quote(debt.name)} is no more than its ${money.text(monthlyInterest(debt))} of interest, so alone it would never clear it.`,
    )
}
