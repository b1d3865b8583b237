import { moneyAmounts, parts } from '../../chart/amounts'
import type { Amounts, Mark, Plot, Point, Trace } from '../../chart/model'
import { heightAt, point } from '../../chart/points'
import { FEW_STEPS, stopsOf } from '../../chart/steps'
import type { Format } from '../../format/format'
import { PER_YEAR } from '../../interest/frequency'
import type { Ledger, LedgerRow } from '../../interest/ledger'
import { moneyIn } from './money'
import type { Payments } from './schedule'

/** A debt as it is repaid. */
export interface Debt {
  ledger: Ledger
  timetable: Payments
  format: Format
  /** The slower way to repay it, to draw beside it. */
  against?: { name: string; ownName: string; ledger: Ledger }
}

export function debtParts(
  { ledger, format }: Debt,
  borrowed = ledger.totalPaid - ledger.interest,
): Amounts {
  const amount = moneyAmounts(format)
  const money = moneyIn(format)
  return parts('What you repay', [
    amount('Borrowed', money.amount(borrowed), 'third'),
    amount('Interest', money.amount(ledger.totalPaid - borrowed), 'second'),
  ])
}

/** Both paths where there are two. Otherwise the turning point: in the payment, or in the balance. */
export function debtPlot(debt: Debt): Plot {
  const { against } = debt
  const compared = { name: 'Interest paid so far', points: interestPoints(debt) }
  const plot = against
    ? twoPaths(debt, against)
    : (paymentSplit(debt) ??
      standingBalance(debt, compared.points) ??
      fallingBalance(debt, compared.points))
  return { ...plot, kind: 'plot', compared }
}

type Drawing = Pick<Plot, 'title' | 'summary' | 'traces' | 'marks'>
type Column = 'interest' | 'principal' | 'balance'

function pointOf({ timetable, format }: Debt, row: LedgerRow, column: Column): Point {
  return point(
    row.number / PER_YEAR[timetable.frequency],
    Number(row[column]) / 10 ** format.digits,
  )
}

/**
 * A line for each column, with steps where any of them jumps. Between those, a long debt is drawn
 * at whole years, so that two of them can be read out side by side.
 */
function linesOf(debt: Debt, rows: LedgerRow[], columns: Column[]): (column: Column) => Point[] {
  const perYear = PER_YEAR[debt.timetable.frequency]
  const stops = stopsOf(
    columns.map((column) => rows.map((row) => Number(row[column]))),
    (index) => rows.length <= 5 * perYear + 1 || rows[index]!.number % perYear === 0,
  )
  return (column) =>
    stops.flatMap(({ index, isStep }) => {
      const [row, before] = [rows[index]!, rows[index - 1]]
      const corner = isStep && before ? [{ ...before, number: row.number }] : []
      return [...corner, row].map((each) => pointOf(debt, each, column))
    })
}

function openingOf({ rows }: Ledger): LedgerRow {
  const { balance, principal } = rows[0]!
  return { number: 0, payment: 0n, interest: 0n, principal: 0n, balance: balance + principal }
}

function balancePoints(debt: Debt, ledger: Ledger): Point[] {
  return linesOf(debt, [openingOf(ledger), ...ledger.rows], ['balance'])('balance')
}

function interestPoints(debt: Debt): Point[] {
  let interest = 0n
  const running = [openingOf(debt.ledger), ...debt.ledger.rows].map((row) => ({
    ...row,
    interest: (interest += row.interest),
  }))
  return linesOf(debt, running, ['interest'])('interest')
}

function spanOf({ timetable, format }: Debt, payments: number): string {
  return format.span(payments / PER_YEAR[timetable.frequency])
}

function twoPaths(
  debt: Debt,
  { name, ownName, ledger: slower }: NonNullable<Debt['against']>,
): Drawing {
  const { rows } = debt.ledger
  const fewer = slower.rows.length - rows.length

  return {
    title: 'What you owe',
    summary: `${ownName}: paid off after ${spanOf(debt, rows.length)}. ${name}: after ${spanOf(debt, slower.rows.length)}.`,
    traces: [
      { name: ownName, tone: 'accent', style: 'area', points: balancePoints(debt, debt.ledger) },
      { name, tone: 'second', style: 'dashed', points: balancePoints(debt, slower) },
    ],
    marks:
      fewer > 0
        ? [
            {
              at: pointOf(debt, rows.at(-1)!, 'balance'),
              label: `Paid off\n${spanOf(debt, fewer)}\nsooner`,
            },
          ]
        : [],
  }
}

function paymentSplit(debt: Debt): Drawing | undefined {
  // The last payment settles whatever is left, and could dwarf the others.
  const rows = debt.ledger.rows.slice(0, -1)
  const turn = rows[rows.findLastIndex(({ principal, interest }) => principal <= interest) + 1]
  if (
    !turn ||
    turn.number === 1 ||
    rows.length <= FEW_STEPS ||
    rows.some(({ principal, interest }) => principal < 0n || interest < 0n)
  )
    return undefined
  const lineOf = linesOf(debt, rows, ['interest', 'principal'])
  const interest = lineOf('interest')
  const [when, height] = pointOf(debt, turn, 'interest')
  // Between whole years, the drawn line can pass a little to one side of a payment.
  const drawn = interest.findLast(([x]) => x === when)?.[1] ?? heightAt(interest, when) ?? height
  const span = spanOf(debt, turn.number)
  return {
    title: 'Where each payment goes',
    summary: `It’s mostly interest at first, and mostly principal after ${span}.`,
    traces: [
      { name: 'Interest', tone: 'second', style: 'area', points: interest },
      { name: 'Principal', tone: 'third', style: 'area', points: lineOf('principal') },
    ],
    marks: [{ at: point(when, drawn), label: `Mostly principal\nafter ${span}`, isAbove: true }],
  }
}

/** Where the payments never touch the debt, the interest is all that moves. */
function standingBalance(debt: Debt, interest: Point[]): Drawing | undefined {
  const { ledger, format } = debt
  const { balance } = openingOf(ledger)
  if (ledger.rows.slice(0, -1).some((row) => row.balance !== balance)) return undefined
  const { text, amount } = moneyIn(format)
  const [cost, owed] = [text(ledger.interest), format.amount(amount(balance))]
  return {
    title: `The interest adds up, and you still owe ${owed}`,
    summary: `You pay ${cost} of interest, and all ${owed} is still due after ${spanOf(debt, ledger.rows.length)}.`,
    traces: [{ name: 'Interest paid', tone: 'second', style: 'area', points: interest }],
    marks: [{ at: interest.at(-1)!, label: `${cost} of interest` }],
  }
}

function fallingBalance(debt: Debt, interest: Point[]): Drawing {
  const { ledger } = debt
  const mark = turningPoint(debt)
  const points = balancePoints(debt, ledger)
  const cost: Trace[] =
    ledger.interest === 0n ? [] : [{ name: 'Interest paid', tone: 'second', points: interest }]
  return {
    title: `What you owe${cost.length > 0 ? ', and what it’s cost you' : ''}`,
    summary: `${mark.label.replace('\n', ' ')}.`,
    traces: [{ name: 'Still owed', tone: 'third', style: 'area', points }, ...cost],
    marks: [mark],
  }
}

/** Where half is repaid; or the top of the last step, if most of the debt waits for that. */
function turningPoint(debt: Debt): Mark {
  const { ledger, format } = debt
  const opening = openingOf(ledger).balance
  const half = ledger.rows.find(({ balance }) => 2n * balance <= opening)!
  if (half.balance > 0n)
    return {
      at: pointOf(debt, half, 'balance'),
      label: `Half repaid after\n${spanOf(debt, half.number)}`,
    }
  return {
    at: pointOf(debt, half, 'principal'),
    label: `Last payment:\n${moneyIn(format).text(half.payment)}`,
  }
}
