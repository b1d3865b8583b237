import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { moneyField, percentField } from '../../../input/number-fields'
import { Decimal } from '../../../interest/decimal'
import { duration } from '../../../interest/duration'
import { countPayments, repay } from '../../../interest/loan'
import { countUntilCleared, solvePayment } from '../../../interest/loan-solvers'
import { payMinimums } from '../../../interest/minimum-payment'
import { unlessNoAnswer } from '../../../interest/no-answer'
import { periodRate } from '../../../interest/rate'
import { compoundingOption, loanRateField, rateOf, rateTypeField } from '../../fields/rate'
import { solveField, unlessSolving } from '../../fields/solve'
import { termFields, termInputs, termOf } from '../../fields/term'
import { moneyIn } from '../money'
import { ledgerSolution } from '../solution'
import { termAsTaken } from '../term'
import { explain, timetable } from './explain'
import { sheetOf } from './sheet'

const group = 'Your card’s minimum and compounding'

export default defineCalculator({
  topic: 'credit-card',
  name: 'Credit card',
  product: 'card',
  fields: {
    solve: solveField({ term: 'How long it takes', payment: 'What to pay' }),
    balance: moneyField({
      label: 'Card balance',
      slider: [500, 50_000],
      sign: 'positive',
      payable: true,
    }),
    rate: loanRateField({ label: 'APR', slider: [0, 36], benchmark: 'card' }),
    payment: moneyField({
      label: 'What you pay each month',
      ifEmpty: 'Enter what you pay each month.',
      sign: 'positive',
      slider: [25, 2500],
      payable: true,
      applies: unlessSolving('payment'),
    }),
    ...termFields({
      label: 'Pay it off in',
      ifEmpty: 'Enter how soon you want it paid off.',
      usual: { mostYears: 11 },
      applies: unlessSolving('term'),
    }),
    rateType: rateTypeField({ group }, 'An effective rate'),
    compounding: choiceField({
      label: 'Compounding',
      group,
      convention: true,
      options: (['daily', 'monthly'] as const).map(compoundingOption),
    }),
    minimumPercent: percentField({
      label: 'Minimum payment, as a share of the balance',
      hint: 'Leave it empty for 1%.',
      optional: true,
      fallback: 1,
      range: [0, 100],
      group,
    }),
    minimumFloor: moneyField({
      label: 'Lowest minimum payment',
      hint: 'Leave it empty for 25. Your statement has the real one.',
      optional: true,
      fallback: 25,
      payable: true,
      group,
    }),
    minimumPlusInterest: choiceField({
      label: 'Is the interest added to the minimum?',
      group,
      options: [
        { value: 'yes', label: 'Yes' },
        { value: 'no', label: 'No' },
      ],
    }),
  },
  example: 'balance=5000&rate=22&payment=200&term=2',
  results: {
    paymentCount: { label: 'Months to pay it off', phrase: 'number of months', kind: 'count' },
    payment: { label: 'Payment each month', kind: 'money' },
    interest: { label: 'Total interest', kind: 'money', best: CHEAPEST },
    finalPayment: { label: 'Last payment', kind: 'money', isMinor: true },
    minimumCount: {
      label: 'Months if you pay the minimum',
      phrase: 'number of months at the minimum',
      kind: 'count',
    },
    minimumInterest: { label: 'Interest if you pay the minimum', kind: 'money' },
  },
  headline: ({ solve }) => (solve === 'term' ? 'paymentCount' : 'payment'),
  decidedBy: () => ['interest'],
  next: (inputs, { payment }) => {
    // A debt plan charges a twelfth of the rate each month, so it needs the rate that does the same.
    const rate = periodRate({ rate: rateOf(inputs), perYear: 12 }).times(12)
    const isSame = rate.toDecimalPlaces(6).eq(inputs.rate)
    return rate.gte(0) && rate.lt(1)
      ? {
          question: `Have other debts too? Plan them together${isSame ? '' : ` (with its compounding, this card counts as ${inputs.format.rate(rate)})`}`,
          topic: 'debt-payoff',
          inputs: { debtBalance: inputs.balance, debtRate: { rate }, debtMinimum: payment },
        }
      : undefined
  },

  solve(inputs) {
    const { format, solve } = inputs
    const money = moneyIn(format)
    const rate = rateOf(inputs)
    const debt = {
      principal: money.units(inputs.balance),
      payment: money.units(inputs.payment),
      rate,
      timetable,
      balloon: 0n,
    }
    // A card has no agreed last payment to absorb a few cents, so they take a month of their own.
    const loan =
      solve === 'term'
        ? { ...debt, count: countUntilCleared(debt) }
        : solvePayment({ ...debt, count: countPayments({ term: termOf(inputs), ...timetable }) })
    const ledger = repay({ loan })
    const rule = {
      fraction: inputs.minimumPercent,
      floor: money.units(inputs.minimumFloor),
      plusInterest: inputs.minimumPlusInterest === 'yes',
    }
    const minimum = unlessNoAnswer(() => payMinimums({ balance: loan.principal, rate, rule }))
    const card = {
      loan,
      ledger,
      rule,
      minimum,
      format,
      deadline: solve === 'payment' ? termAsTaken({ inputs, loan, format }) : undefined,
    }

    const against = minimum && { name: 'Minimum only', ownName: 'Your plan', ledger: minimum }
    const usual = ledgerSolution({ ledger, timetable, format, against })
    return {
      ...usual,
      values: {
        ...usual.values,
        payment: money.amount(loan.payment),
        minimumCount: minimum && new Decimal(minimum.rows.length),
        minimumInterest: minimum && money.amount(minimum.interest),
      },
      effort: 3000 + 2 * loan.count + (minimum?.rows.length ?? 12_000),
      asInputs: () => termInputs(duration({ count: loan.count, perYear: 12 })),
      explain: () => explain(card),
      sheet: () => sheetOf(card),
    }
  },
})
