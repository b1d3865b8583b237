import { BEST_PAYING, defineCalculator, RICHEST } from '../../../calculator/calculator'
import { once } from '../../../calculator/once'
import { Refusal } from '../../../calculator/refusal'
import { rounded, type Sheet } from '../../../calculator/sheet'
import { moneyAmounts, parts } from '../../../chart/amounts'
import { withoutCents } from '../../../format/format'
import { PER_YEAR } from '../../../interest/frequency'
import { factorFormula, type Phase, phaseRows, phaseSchedule } from '../phases'
import { explainRetirement, retirementPlot } from './explain'
import { RETIREMENT_FIELDS } from './fields'
import { checkAges, realIncome, retire, type Retirement, TWO_POINTS } from './retire'

export default defineCalculator({
  topic: 'retirement',
  name: 'Retirement',
  fields: RETIREMENT_FIELDS,
  example: 'age=35&retireAge=67&untilAge=92&principal=50000&deposit=600&rate=6&inflation=2.5',
  results: {
    balance: {
      label: 'Savings when you retire',
      phrase: 'balance on retiring',
      kind: 'money',
      best: RICHEST,
    },
    realWithdrawal: {
      label: 'Monthly income, in today’s money',
      phrase: 'monthly income in today’s money',
      kind: 'money',
      best: BEST_PAYING,
    },
    withdrawal: { label: 'First monthly withdrawal', kind: 'money' },
  },
  headline: () => 'balance',
  decidedBy: () => ['realWithdrawal'],
  isBankless: true,
  next: ({ rate, retiredRate }, { balance, withdrawal }) => ({
    question: 'How long would it last if you took more, or less?',
    topic: 'drawdown',
    inputs: {
      principal: balance,
      withdrawal,
      rate: { rate: retiredRate ?? rate },
      withdrawalTiming: 'start',
    },
    keeps: ['inflation'],
  }),

  solve(typed) {
    const inputs = { ...typed, format: withoutCents(typed.format) }
    checkAges(inputs)
    const plan = retire(inputs)
    if (plan.withdrawal.isZero())
      throw new Refusal({
        field: 'deposit',
        message: 'This leaves too little for any monthly income. Check the deposit and the return.',
      })
    const { balance, withdrawal, saved } = plan
    const worse = once(() => retire(inputs, TWO_POINTS))
    const growth = balance
      .minus(inputs.principal)
      .minus(saved.end.deposited.minus(saved.years[0]?.from.deposited ?? saved.end.deposited))
    const amount = moneyAmounts(inputs.format)
    return {
      values: { balance, withdrawal, realWithdrawal: realIncome(plan) },
      effort: 3000 + saved.years.length * 150,
      explain: () => explainRetirement(plan, worse()),
      glance: () =>
        parts('What you retire with', [
          amount('Paid in', balance.minus(growth), 'third'),
          amount('Growth', growth, 'accent'),
        ]),
      chart: () => retirementPlot(plan, worse()),
      schedule: () => phaseSchedule(phasesOf(plan), Number(inputs.age)),
      sheet: () => retirementSheet(plan),
    }
  },
})

function phasesOf({ inputs, saved, spent }: Retirement): [Phase, Phase] {
  const each = (cell: string, perYear: number): string => `(1+${cell})^(1/${perYear})-1`
  return [
    {
      projection: saved,
      isSpending: false,
      timing: inputs.depositTiming,
      cells: {
        amount: '{deposit}',
        rise: '{depositGrowth}',
        rate: each('{rate}', PER_YEAR[saved.frequency]),
      },
    },
    {
      projection: spent(),
      isSpending: true,
      timing: 'start',
      cells: {
        amount: '{withdrawal}',
        rise: '{inflation}',
        rate: each(inputs.retiredRate ? '{retiredRate}' : '{rate}', 12),
      },
    },
  ]
}

function retirementSheet(plan: Retirement): Sheet {
  const { inputs, saved, spending, months } = plan
  const { digits } = inputs.format
  const [saving, retired] = phasesOf(plan)
  const years = saved.years.length
  const firstYear = `FV(${saving.cells.rate},${PER_YEAR[saved.frequency]},-{deposit},0,${Number(saving.timing === 'start')})`
  const deposits = `${firstYear}*(1+{rate})^${years - 1}*FV((1+{depositGrowth})/(1+{rate})-1,${years},-1)`
  const balance = years === 0 ? '{principal}' : `{principal}*(1+{rate})^${years}+${deposits}`
  return {
    formulas: {
      balance: rounded({ formula: balance, digits }),
      withdrawal: `ROUNDDOWN(ROUND((${balance})/${factorFormula(spending, months, retired.cells.rate)},7),${digits})`,
      realWithdrawal: rounded({ formula: `{withdrawal}/(1+{inflation})^${years}`, digits }),
    },
    row: phaseRows([saving, retired]),
    notes: ['The ages decide the rows, so changing them here changes nothing.'],
  }
}
