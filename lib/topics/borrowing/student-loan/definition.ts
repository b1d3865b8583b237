import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { countField, moneyField } from '../../../input/number-fields'
import { ZERO } from '../../../interest/decimal'
import { type DeferredLoan, repayDeferred } from '../../../interest/deferred-loan'
import { LIMITS } from '../../../interest/limits'
import { countPayments } from '../../../interest/loan'
import { loanRateField } from '../../fields/rate'
import { termFields, termOf } from '../../fields/term'
import { extraField } from '../loan-fields'
import { LOAN_RESULTS } from '../loan-results'
import { moneyIn } from '../money'
import { payingMore } from '../next-questions'
import { debtParts } from '../pictures'
import { ledgerSolution, withoutExtras } from '../solution'
import { explainDeferred, scheduleNote, timetable } from './explain'
import { sheetOf } from './sheet'

const group = 'Interest before you start paying'

const FIELDS = {
  principal: moneyField({
    label: 'Amount borrowed',
    sign: 'positive',
    slider: [2000, 250_000],
    payable: true,
  }),
  rate: loanRateField({ benchmark: 'student' }),
  ...termFields({ label: 'Repayment term', usual: { mostYears: 35 } }),
  monthsBeforeRepayment: countField({
    label: 'Time until you start paying',
    hint: 'Your studies, plus any grace period.',
    optional: true,
    range: [0, LIMITS.years * 12],
    unit: 'months',
  }),
  subsidized: choiceField({
    label: 'Is it subsidized?',
    group,
    convention: true,
    options: [
      {
        value: 'no',
        label: 'No: interest builds from the start',
        clause: 'the loan is not subsidized',
      },
      { value: 'yes', label: 'Yes: none until repayment', clause: 'the loan is subsidized' },
    ],
  }),
  capitalize: choiceField({
    label: 'Is that interest added to the loan (capitalized)?',
    group,
    convention: true,
    options: [
      {
        value: 'no',
        label: 'No: you owe it, but it doesn’t grow',
        clause: 'unpaid interest is not capitalized',
      },
      {
        value: 'yes',
        label: 'Yes: you pay interest on it too',
        clause: 'unpaid interest is capitalized',
      },
    ],
  }),
  extra: { ...extraField, group: 'Extra payments' },
}

export default defineCalculator({
  topic: 'student-loan',
  name: 'Student loan',
  product: 'loan',
  fields: FIELDS,
  example: 'principal=27000&rate=6.5&term=10&monthsBeforeRepayment=30',
  results: {
    payment: { label: 'Monthly payment', kind: 'money' },
    accruedInterest: { label: 'Interest before repayment starts', kind: 'money' },
    interest: { label: 'Total interest', kind: 'money', best: CHEAPEST },
    interestSaved: LOAN_RESULTS.interestSaved,
    totalPaid: { label: 'Total repaid', kind: 'money' },
    paymentCount: { label: 'Number of payments', kind: 'count' },
    finalPayment: { label: 'Last payment', kind: 'money', isMinor: true },
  },
  headline: () => 'payment',
  decidedBy: () => ['interest'],
  next: ({ extra, rate, format }, { payment }) =>
    extra.isZero() && rate.gt(0)
      ? payingMore({ topic: 'student-loan', fields: FIELDS, payment, format })
      : undefined,

  solve(inputs) {
    const { format } = inputs
    const money = moneyIn(format)
    const loan: DeferredLoan = {
      principal: money.units(inputs.principal),
      annual: inputs.rate,
      count: countPayments({ term: termOf(inputs), ...timetable }),
      monthsAccruing: inputs.subsidized === 'yes' ? ZERO : inputs.monthsBeforeRepayment,
      capitalize: inputs.capitalize === 'yes',
      extra: money.units(inputs.extra),
    }
    const ledger = repayDeferred(loan)
    const scheduled = loan.extra > 0n ? repayDeferred({ ...loan, extra: 0n }) : undefined
    const deferred = { loan, ledger, scheduled, format }
    const debt = {
      ledger,
      timetable,
      format,
      against: scheduled && withoutExtras(scheduled),
    }
    const usual = ledgerSolution(debt)
    return {
      ...usual,
      values: {
        ...usual.values,
        payment: money.amount(ledger.payment),
        accruedInterest: money.amount(ledger.accrued),
        interestSaved: scheduled && money.amount(scheduled.totalPaid - ledger.totalPaid),
        interest: money.amount(ledger.totalPaid - loan.principal),
      },
      effort: 3000 + loan.count,
      explain: () => explainDeferred(deferred, inputs),
      glance: () => debtParts(debt, loan.principal),
      schedule: () => ({ ...usual.schedule(), note: scheduleNote(deferred) }),
      sheet: () => sheetOf(deferred),
    }
  },
})
