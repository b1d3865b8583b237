// A mortgage's or a car loan's bill. It gives the principal that is owed, the rate, and how payments are split.

import { present } from '../../../format/words'
import { Decimal } from '../../../interest/decimal'
import { dateOfDay } from '../../../interest/year-length'
import { note } from '../../notes'
import type { Printed } from '../../printed'
import { type Entry, inferred, NO_ENTRIES, stated, type Statement, sumOf } from '../../statement'
import { billsIn } from '../layout/boundaries'
import { only, ownLabel } from '../layout/figures'
import type { Part } from '../layout/parts'
import { type DatedRow, datedSection, type Dating } from '../proof/dating'
import { dayNear } from '../proof/period'
import { inUnits, isMoney } from '../text/tokens'
import { labeledSplits, type Split, splitOn } from './payment-splits'
import { printedRates } from './terms'

const PAID_BEFORE =
  /(?:previous|prior) payment(?: date| was received on)?$|^interest (?:paid )?(?:from|since)$/

/** The row of the last payment: the one that has its interest, or else its total. */
const rowOf = ({ total, interest }: Split, rows: DatedRow[]): DatedRow | undefined =>
  present(
    [interest, total].map((own) =>
      rows.findLast(({ line }) => line.tokens.filter(isMoney).some(({ cents }) => cents === own)),
    ),
  )[0]

function entriesFor({ principal, interest }: Split, { valued, line }: DatedRow): Entry[] {
  const place = { date: dateOfDay(valued), page: line.page }
  return [
    {
      ...place,
      amount: inUnits(-interest),
      kind: 'interest',
      description: 'Interest in the payment',
    },
    {
      ...place,
      amount: inUnits(principal + interest),
      kind: 'other',
      description: 'Payment of principal and interest',
    },
  ]
}

/** Since the payment before, where its date is printed. */
function daysBefore(
  { valued }: DatedRow,
  { figures }: Part,
  { order }: Dating,
): Decimal | undefined {
  const date = only(figures, 'date').find((figure) => PAID_BEFORE.test(ownLabel(figure)))?.token
    .date
  const days = valued - (dayNear(date?.[order], valued - 300, valued) ?? valued)
  return days > 0 ? new Decimal(days) : undefined
}

/** Undefined for a statement of any other kind. */
export function readInstallments(part: Part, dating: Dating): Statement | undefined {
  const { order, period } = dating
  const [first, later] = billsIn(part.figures)
  const owed = first?.token.cents
  const day = period.last ?? period.near
  if (!owed || later || day === undefined) return undefined
  const rows = part.layouts[0]!.flatMap((own) => datedSection(own, order, period).rows).filter(
    ({ days, dates }) => dates.length > 0 && days.length > 0,
  )
  const [listed, another] = present(rows.map(splitOn))
  const splits = present([...labeledSplits(part), !another && listed])
  const [due, paid] = (['due', 'paid'] as const).map((name) => splits.find(({ of }) => of === name))
  if (!due && !paid) return undefined

  const row = paid && rowOf(paid, rows)
  const { rate } = printedRates(part.figures.filter(({ isInProse }) => !isInProse))
  const lastDay = dateOfDay(day)
  const printedOf = (
    of: 'due' | 'paid',
    split: Split,
    balance: bigint,
    days?: Decimal,
  ): Printed => ({
    of,
    firstDay: lastDay,
    lastDay,
    figures: {
      rate,
      days,
      balance: inUnits(balance),
      principal: inUnits(split.principal),
      interest: inUnits(split.interest),
    },
  })
  const entries = row ? entriesFor(paid, row) : []
  const isProved = present([due, paid]).every(({ total }) => total !== undefined)
  return {
    ...NO_ENTRIES,
    entries,
    opening: inferred(inUnits(-owed).minus(sumOf(entries))),
    closing: stated(inUnits(-owed)),
    firstDay: dateOfDay(Math.min(period.first ?? day, row?.valued ?? day)),
    lastDay,
    kind: stated('loan'),
    signs: 'sides',
    printed: present([
      paid && printedOf('paid', paid, owed + paid.principal, row && daysBefore(row, part, dating)),
      due && printedOf('due', due, owed),
    ]),
    proof: isProved ? 'totals' : 'none',
    notes: isProved ? [] : [note('payment-split')],
  }
}
