import { amend } from '../../../calculator/amend'
import type { Step } from '../../../calculator/answer'
import type { Solution } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { rounded } from '../../../calculator/sheet'
import { bars, moneyAmounts } from '../../../chart/amounts'
import type { Plot, Point } from '../../../chart/model'
import { comparedLine } from '../../../chart/overlay'
import { point } from '../../../chart/points'
import type { Format } from '../../../format/format'
import { present } from '../../../format/words'
import { Decimal, ZERO } from '../../../interest/decimal'
import { duration, periodsIn } from '../../../interest/duration'
import {
  firstSafeMonth,
  type FixedDeposit,
  withdrawEarly,
} from '../../../interest/early-withdrawal'
import { nominalRate } from '../../../interest/rate'
import { growthFormula, nominalFormula, rateCell } from '../../growth/formulas'
import { growthText, precisePercent } from '../../growth/working'

interface Request {
  deposit: FixedDeposit
  /** When it is cashed in, if that was asked. */
  month?: Decimal
  format: Format
}

/** Adds to a CD's solution what its penalty does: to a withdrawal in a given month, and in any. */
export function withPenalty(usual: Solution, { deposit, month, format }: Request): Solution {
  const { principal, rate, term, penaltyMonths } = deposit
  const length = periodsIn({ term, perYear: 12 })
  if (month?.gt(length))
    throw new Refusal({
      field: 'withdrawAfter',
      message: `The CD matures after ${format.count(length, 'month')}. Enter that or less.`,
    })
  const isEarly = month?.lt(length) ?? false
  const hasPenalty = penaltyMonths.gt(0)
  const withdrawal =
    month &&
    withdrawEarly({ deposit: isEarly ? deposit : { ...deposit, penaltyMonths: ZERO }, month })
  const safeMonth = hasPenalty ? firstSafeMonth(deposit) : undefined
  const amount = moneyAmounts(format)

  return amend(usual, {
    values: {
      penalty: withdrawal?.penalty,
      proceeds: withdrawal?.proceeds,
      safeMonth: safeMonth === undefined ? undefined : new Decimal(safeMonth),
    },
    effort: usual.effort! + (hasPenalty ? 8000 : 0),
    explain: ({ sentence, minor = [], conventions, steps }) => ({
      sentence: isEarly
        ? {
            before: `Cashing in ${format.amount(principal)} after ${format.count(month!, 'month')} pays`,
            result: 'proceeds',
            after: `once you’ve paid a penalty of ${format.money(withdrawal!.penalty)}`,
          }
        : sentence,
      minor: present([...minor, isEarly && 'interest']),
      notes: [
        withdrawal?.proceeds.lt(principal) &&
          `Withdrawing then returns ${format.money(principal.minus(withdrawal.proceeds))} less than you put in.`,
        month && !isEarly && 'That’s the day it matures, so there’s no penalty.',
        hasPenalty &&
          safeMonth === undefined &&
          'Any early withdrawal returns less than you put in.',
      ],
      conventions: [
        ...conventions,
        hasPenalty &&
          'The penalty is simple interest on the deposit, and can eat into the deposit.',
      ],
      steps: [...steps, month && isEarly && withdrawalStep({ deposit, month, format })],
    }),
    glance: () =>
      isEarly
        ? bars('If you cash it in then', [
            amount('You put in', principal, 'third'),
            amount('You get back', withdrawal!.proceeds, 'accent'),
            amount('Penalty', withdrawal!.penalty, 'second'),
          ])
        : usual.glance(),
    chart: (plot) => (hasPenalty ? penaltyPlot({ plot, deposit, safeMonth, format }) : plot),
    sheet: () => {
      const cell = rateCell(rate)
      const cents = (formula: string): string => rounded({ formula, digits: format.digits })
      const balance = `{principal}*${growthFormula({ rate: cell, years: '({withdrawAfter}/12)' })}`
      const penalty = isEarly
        ? `MEDIAN(0,${balance},{principal}*${nominalFormula(cell)}*{penaltyMonths}/12)`
        : '0'
      return { formulas: { penalty: cents(penalty), proceeds: cents(`${balance}-${penalty}`) } }
    },
  })
}

/** The gain alone, since a penalty would not show against the whole balance. */
function penaltyPlot({
  plot,
  deposit,
  safeMonth,
  format,
}: {
  format: Format
  plot: Plot
  deposit: FixedDeposit
  safeMonth?: number
}): Partial<Plot> {
  const { penalty } = withdrawEarly({ deposit, month: 0 })
  const gainLess = (cost: Decimal): Point[] =>
    comparedLine(plot).points.map(([x, y]) => point(x, y - deposit.principal.plus(cost).toNumber()))
  const safe =
    safeMonth && withdrawEarly({ deposit, month: safeMonth }).proceeds.minus(deposit.principal)
  return {
    title: 'What you gain, by when you cash in',
    summary: safe
      ? `The penalty eats into the deposit for the first ${format.span(safeMonth / 12)}.`
      : 'The penalty takes its share of any early withdrawal.',
    compared: comparedLine(plot),
    traces: [
      { name: 'Interest', tone: 'accent', points: gainLess(ZERO) },
      { name: 'After the penalty', tone: 'second', style: 'dashed', points: gainLess(penalty) },
    ],
    marks: safe
      ? [{ at: point(safeMonth / 12, safe), label: `Safe after\n${format.span(safeMonth / 12)}` }]
      : [],
  }
}

function withdrawalStep({
  deposit,
  month,
  format,
}: {
  deposit: FixedDeposit
  month: Decimal
  format: Format
}): Step {
  const { balance, penalty, proceeds } = withdrawEarly({ deposit, month })
  const principal = format.figure(deposit.principal)
  const growth = growthText({
    rate: deposit.rate,
    term: duration({ count: month, perYear: 12 }),
    format,
  })
  const rate = precisePercent({ value: nominalRate(deposit.rate), format })
  return {
    title: `If you withdraw after ${format.count(month, 'month')}`,
    lines: [
      `Balance: ${principal} × ${growth} = ${format.figure(balance)}`,
      deposit.rate.annual.lt(0) || penalty.eq(balance)
        ? `Penalty, held between zero and the balance: ${format.figure(penalty)}`
        : `Penalty: ${principal} × ${rate} × ${format.number(deposit.penaltyMonths)} ÷ 12 = ${format.figure(penalty)}`,
      `Paid out: ${format.figure(balance)} − ${format.figure(penalty)} = ${format.figure(proceeds)}`,
    ],
  }
}
