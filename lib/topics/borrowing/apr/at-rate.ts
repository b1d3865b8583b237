import type { Format } from '../../../format/format'
import { type PaymentRun, toRuns } from '../../../interest/apr'
import type { Decimal } from '../../../interest/decimal'
import type { TermUnit } from '../../../interest/duration'
import type { Ledger } from '../../../interest/ledger'
import { countPayments, type Loan, repay } from '../../../interest/loan'
import type { Timetable } from '../../../interest/loan-rates'
import { solvePayment } from '../../../interest/loan-solvers'
import type { RateType } from '../../../interest/rate'
import { termOf } from '../../fields/term'
import { moneyIn } from '../money'
import { termAsTaken, withShortTerm } from '../term'

/** An ordinary loan at a stated rate, whose payments the APR is then found from. */
export interface LoanAtRate {
  loan: Loan
  ledger: Ledger
  /** The regular payment, and the slightly different last one. */
  runs: PaymentRun[]
  termNote?: string
}

interface Request {
  inputs: {
    principal: Decimal
    rate: Decimal
    rateType: RateType
    term: Decimal
    termUnit: TermUnit
    format: Format
  }
  dated: Timetable
}

export function loanAtRate({ inputs, dated }: Request): LoanAtRate {
  const { format } = inputs
  const money = moneyIn(format)
  const loan = solvePayment({
    principal: money.units(inputs.principal),
    rate: { annual: inputs.rate, type: inputs.rateType, compounding: dated.frequency },
    count: countPayments({ term: termOf(inputs), ...dated }),
    timetable: withShortTerm({ timetable: dated, inputs }),
    balloon: 0n,
  })
  const ledger = repay({ loan })
  const runs = toRuns(ledger.rows.map(({ payment }) => payment)).map((run) => ({
    ...run,
    amount: money.amount(run.amount),
  }))
  return { loan, ledger, runs, termNote: termAsTaken({ inputs, loan, format }).note }
}
