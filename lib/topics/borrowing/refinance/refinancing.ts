import type { Inputs } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { moneyField, percentField, yearsField } from '../../../input/number-fields'
import { type Duration, duration } from '../../../interest/duration'
import type { Ledger } from '../../../interest/ledger'
import { countPayments, type Loan, NO_CHANGES, repay } from '../../../interest/loan'
import { solvePayment } from '../../../interest/loan-solvers'
import type { MinorUnits } from '../../../interest/minor-units'
import { nominal, type Rate } from '../../../interest/rate'
import { compoundingOption, loanRateField } from '../../fields/rate'
import { termFields, termOf } from '../../fields/term'
import { type Money, moneyIn } from '../money'

export const REFINANCE_FIELDS = {
  balance: moneyField({
    label: 'What you owe now',
    ifEmpty: 'Enter what you owe now.',
    sign: 'positive',
    payable: true,
    slider: [10_000, 1_500_000],
  }),
  rate: loanRateField({ label: 'Current rate', usualUpTo: 36 }),
  ...termFields({ label: 'Time left', usual: { mostYears: 50 } }),
  newRate: percentField({ label: 'New rate', slider: [0, 15], isUnsigned: true, usualUpTo: 36 }),
  newTerm: yearsField({
    label: 'New term',
    hint: 'How long until it’s paid off, not how long the rate is fixed.',
    range: [0.1, 100],
    slider: [1, 40],
  }),
  fees: moneyField({
    label: 'Fees and closing costs',
    offerTerm: 'fees',
    optional: true,
    payable: true,
    slider: [100, 30_000],
  }),
  financeFees: choiceField({
    label: 'The fees are',
    convention: true,
    options: [
      { value: 'no', label: 'Paid now', clause: 'the fees are paid in cash' },
      { value: 'yes', label: 'Added to the loan', clause: 'the fees are added to the loan' },
    ],
  }),
  compounding: choiceField({
    label: 'Compounding',
    hint: 'Fixed-rate mortgages in Canada compound half-yearly.',
    group: 'How your lenders work it out',
    convention: true,
    options: (['monthly', 'semiannually'] as const).map(compoundingOption),
  }),
}

interface Repaid {
  loan: Loan
  ledger: Ledger
}

export interface Refinancing {
  inputs: Inputs<typeof REFINANCE_FIELDS>
  old: Repaid
  next: Repaid
  fees: MinorUnits
  /** For each month of the longer loan. `ahead` is the interest saved so far, less the fees. */
  months: { number: number; oldInterest: MinorUnits; newInterest: MinorUnits; ahead: MinorUnits }[]
  breakEven?: number
  saving: MinorUnits
  money: Money
}

function monthlyLoan(principal: MinorUnits, rate: Rate, term: Duration): Repaid {
  const loan = solvePayment({
    principal,
    rate,
    timetable: { frequency: 'monthly' },
    count: countPayments({ term, frequency: 'monthly' }),
    balloon: 0n,
  })
  return { loan, ledger: repay({ loan, changes: NO_CHANGES }) }
}

export function refinance(inputs: Refinancing['inputs']): Refinancing {
  const money = moneyIn(inputs.format)
  const [balance, fees] = [money.units(inputs.balance), money.units(inputs.fees)]
  const { compounding } = inputs
  const old = monthlyLoan(balance, nominal({ annual: inputs.rate, compounding }), termOf(inputs))
  const next = monthlyLoan(
    balance + (inputs.financeFees === 'yes' ? fees : 0n),
    nominal({ annual: inputs.newRate, compounding }),
    duration({ count: inputs.newTerm, perYear: 1 }),
  )
  let ahead = -fees
  const months = Array.from(
    { length: Math.max(old.ledger.rows.length, next.ledger.rows.length) },
    (_, index) => {
      const [oldInterest = 0n, newInterest = 0n] = [old, next].map(
        ({ ledger }) => ledger.rows[index]?.interest,
      )
      return {
        number: index + 1,
        oldInterest,
        newInterest,
        ahead: (ahead += oldInterest - newInterest),
      }
    },
  )
  return {
    inputs,
    old,
    next,
    fees,
    months,
    breakEven: months.find((month) => month.ahead >= 0n)?.number,
    saving: ahead,
    money,
  }
}
