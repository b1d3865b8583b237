import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import type { Sheet } from '../../../calculator/sheet'
import { moneyAmounts, parts } from '../../../chart/amounts'
import type { Plot } from '../../../chart/model'
import { withoutCents } from '../../../format/format'
import { Decimal } from '../../../interest/decimal'
import { duration } from '../../../interest/duration'
import { PER_YEAR } from '../../../interest/frequency'
import { interestOver } from '../../../interest/savings'
import { termInputs } from '../../fields/term'
import { balancePoints, factorFormula, phaseRows, phaseSchedule } from '../phases'
import { drawDown, type Drawdown, YEARS_SHOWN } from './draw-down'
import { explainDrawdown } from './explain'
import { DRAWDOWN_FIELDS } from './fields'

export default defineCalculator({
  topic: 'drawdown',
  name: 'Drawdown',
  fields: DRAWDOWN_FIELDS,
  example: 'principal=500000&withdrawal=2500&term=30&rate=5&inflation=2.5',
  results: {
    withdrawalCount: {
      label: 'Full withdrawals',
      phrase: 'number of withdrawals',
      kind: 'count',
      best: { is: 'highest', verb: 'gives the most withdrawals' },
    },
    withdrawal: { label: 'First withdrawal', kind: 'money', best: BEST_PAYING },
    principal: {
      label: 'Savings needed',
      kind: 'money',
      best: { is: 'lowest', verb: 'needs the least' },
    },
    takenOut: { label: 'Total taken out', kind: 'money' },
    interest: { label: 'Growth along the way', kind: 'money' },
  },
  headline: ({ solve }) =>
    solve === 'withdrawal' || solve === 'principal' ? solve : 'withdrawalCount',
  isBankless: true,
  // Anyone who gave their savings has them already.
  next: ({ solve }, { principal }) =>
    solve === 'principal'
      ? {
          question: 'What would you need to save each month to have that in 20 years?',
          topic: 'savings-goal',
          inputs: { futureValue: principal, term: 20 },
          keeps: ['rate', 'rateType', 'compounding'],
        }
      : undefined,

  solve(inputs) {
    const drawdown = drawDown(inputs)
    const { principal, withdrawal, count, phase } = drawdown
    const { end, years, frequency } = phase.projection
    const takenOut = years[0]!.from.deposited.minus(end.deposited)
    const interest = interestOver({ from: years[0]!.from, to: end })
    const amount = moneyAmounts(withoutCents(inputs.format))
    return {
      values: {
        principal,
        withdrawal,
        takenOut,
        interest,
        withdrawalCount: count < Infinity ? new Decimal(count) : undefined,
      },
      effort: 4000 + years.length * 150,
      asInputs: () =>
        count < Infinity && count > 0
          ? termInputs(duration({ count, perYear: PER_YEAR[frequency] }))
          : {},
      explain: () => ({
        ...explainDrawdown(drawdown),
        rough: ['takenOut', 'interest'],
        labels: {
          ...(inputs.solve !== 'principal' && { principal: 'Savings' }),
          ...(count === Infinity && {
            takenOut: `Taken out in ${YEARS_SHOWN} years`,
            interest: `Growth in ${YEARS_SHOWN} years`,
          }),
        },
      }),
      glance: () =>
        parts('Where the money comes from', [
          amount('Your savings', principal, 'third'),
          amount(
            count < Infinity ? 'Growth' : `Growth in ${YEARS_SHOWN} years`,
            interest,
            'accent',
          ),
        ]),
      chart: () => drawdownPlot(drawdown),
      schedule: () => phaseSchedule([phase]),
      sheet: () => drawdownSheet(drawdown),
    }
  },
})

function drawdownPlot({ inputs: { format }, phase: { projection }, count }: Drawdown): Plot {
  const points = balancePoints([projection])
  const span = format.span(count < Infinity ? count / PER_YEAR[projection.frequency] : YEARS_SHOWN)
  const label =
    count < Infinity
      ? `Lasts ${span}`
      : `${withoutCents(format).money(projection.end.balance)}\nafter ${span}`
  return {
    kind: 'plot',
    title: 'What’s left',
    summary: `${label.replace('\n', ' ')}.`,
    traces: [{ name: 'Balance', tone: 'third', style: 'area', points }],
    marks: [{ at: points.at(-1)!, label }],
  }
}

function drawdownSheet({ inputs: { solve, format }, spending, count, phase }: Drawdown): Sheet {
  const { rate } = phase.cells
  const factor = (): string => factorFormula(spending, count, rate)
  const isLevel = spending.rise.isZero() && count < Infinity
  return {
    formulas: {
      principal:
        solve === 'principal'
          ? `ROUNDUP(ROUND({withdrawal}*${factor()},7),${format.digits})`
          : '{principal}',
      withdrawal:
        solve === 'withdrawal'
          ? `ROUNDDOWN(ROUND({principal}/${factor()},7),${format.digits})`
          : '{withdrawal}',
      withdrawalCount:
        solve === 'term' && isLevel
          ? `INT(ROUND(NPER(${rate},{withdrawal},-{principal},0,${Number(spending.timing === 'start')}),7))`
          : undefined,
      takenOut: 'SUM({all:takenOut})',
      interest: 'SUM({all:interest})',
    },
    standalone:
      solve === 'term' && !isLevel
        ? { note: 'No one function counts these withdrawals. The workbook lists them.' }
        : undefined,
    row: phaseRows([phase]),
  }
}
