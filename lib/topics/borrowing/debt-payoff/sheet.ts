import { rounded, type Sheet } from '../../../calculator/sheet'
import type { Clearing } from './clear-debts'

/** Debts × months. More would take too long to write. */
const MOST_CELLS = 2500

export function debtsSheet({ inputs, debts, plan, money }: Clearing): Sheet {
  const standalone = { note: 'No one function does this. The workbook has a column for each debt.' }
  if (debts.length * plan.rows.length > MOST_CELLS || debts.length > 15)
    return { formulas: {}, row: () => ({}), standalone }
  const cents = (formula: string): string => rounded({ formula, digits: inputs.format.digits })
  const numbers = plan.order.map((index) => index + 1)
  const added = (term: (debt: number) => string, among = numbers): string =>
    among.map(term).join('+') || '0'
  return {
    formulas: {
      paymentCount: 'COUNTIF({all:payment},">0")',
      interest: 'SUM({all:interest})',
      totalPaid: 'SUM({all:payment})',
    },
    standalone,
    workings: debts.map((_, index) => ({
      key: `debt${index + 1}`,
      label: `Balance of debt ${index + 1}`,
      kind: 'money',
      values: () => plan.debts[index]!.balances.map((balance) => Number(money.amount(balance))),
    })),
    row: (number) => {
      const opening = (debt: number): string =>
        number === 1 ? `{debtBalance${debt}}` : `{previous:debt${debt}}`
      const charge = (debt: number): string => cents(`${opening(debt)}*{debtRate${debt}}/12`)
      // What is still owed in all is shared out from the last target back, each keeping what its minimum leaves.
      const left = numbers.map((debt, place) => [
        `debt${debt}`,
        cents(
          `MAX(0,MIN(${opening(debt)}+${charge(debt)}-{debtMinimum${debt}},{row:balance}-(${added((later) => `{row:debt${later}}`, numbers.slice(place + 1))})))`,
        ),
      ])
      return {
        interest: added(charge),
        payment: `MIN(${added((debt) => `{debtMinimum${debt}}`)}+{extra},${added(opening)}+{row:interest})`,
        principal: '{row:payment}-{row:interest}',
        balance: cents(`${added(opening)}-{row:principal}`),
        ...(Object.fromEntries(left) as Record<string, string>),
      }
    },
    notes: [
      'The order of the debts and the number of rows are fixed. If the last balance isn’t zero, copy the last row down.',
    ],
  }
}
