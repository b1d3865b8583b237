import type { Solution } from '../../calculator/calculator'
import { Decimal } from '../../interest/decimal'
import type { Ledger } from '../../interest/ledger'
import type { Borrowing } from './borrowing'
import { explainLoan } from './explain'
import { loanFigures } from './loan-results'
import { lumpBars } from './lump-choice'
import { moneyIn } from './money'
import { type Debt, debtParts, debtPlot } from './pictures'
import { ledgerSchedule } from './schedule'
import { loanSheet } from './sheet/loan'

/** What is usual for any debt with a ledger: its totals, pictures and schedule. */
export function ledgerSolution(
  debt: Debt,
): Pick<Solution, 'values' | 'glance' | 'chart' | 'schedule'> {
  const { ledger, format } = debt
  const { amount } = moneyIn(format)
  return {
    values: {
      interest: amount(ledger.interest),
      totalPaid: amount(ledger.totalPaid),
      paymentCount: new Decimal(ledger.rows.length),
      finalPayment: amount(ledger.finalPayment),
    },
    glance: () => debtParts(debt),
    chart: () => debtPlot(debt),
    schedule: () => ledgerSchedule(debt),
  }
}

/** The other path in the chart of a debt that is paid ahead. */
export function withoutExtras(ledger: Ledger): Debt['against'] {
  return { name: 'As agreed', ownName: 'Paying extra', ledger }
}

/** Everything that is usual for an installment loan. A topic amends it with what is its own. */
export function loanSolution(borrowing: Borrowing): Solution {
  const { loan, repayment, scheduled, format } = borrowing
  const against = scheduled === repayment ? undefined : withoutExtras(scheduled)
  const usual = ledgerSolution({ ledger: repayment, timetable: loan.timetable, format, against })
  const figures = loanFigures(borrowing)
  return {
    ...usual,
    ...figures,
    values: { ...usual.values, ...figures.values },
    explain: () => explainLoan(borrowing),
    glance: () => lumpBars(borrowing) ?? usual.glance(),
    sheet: () => loanSheet(borrowing),
  }
}
