import { defineCalculator, QUICKEST } from '../../../calculator/calculator'
import { bars, moneyAmounts } from '../../../chart/amounts'
import { Decimal } from '../../../interest/decimal'
import { toDecimal } from '../../../interest/minor-units'
import { explainRefinancing, refinancingPlot } from './explain'
import { refinance, REFINANCE_FIELDS } from './refinancing'
import { refinancingSchedule, refinancingSheet } from './schedule'

export default defineCalculator({
  topic: 'refinance',
  name: 'Refinance',
  fields: REFINANCE_FIELDS,
  example: 'balance=300000&rate=7.25&term=27&newRate=6&newTerm=30&fees=6000',
  results: {
    saving: {
      label: 'Total saving, after fees',
      phrase: 'saving',
      kind: 'money',
      best: { is: 'highest', verb: 'saves the most' },
    },
    breakEven: { label: 'Months to break even', kind: 'count', best: QUICKEST },
    payment: { label: 'Current payment', kind: 'money' },
    newPayment: { label: 'New payment', kind: 'money' },
  },
  headline: () => 'saving',
  next: ({ balance, fees, financeFees, newRate, compounding }, { payment, newPayment }) =>
    newPayment && payment?.gt(newPayment)
      ? {
          question: 'What if you kept paying the same on the new loan?',
          topic: 'loan',
          inputs: {
            solve: 'term',
            principal: financeFees === 'yes' ? balance.plus(fees) : balance,
            rate: { rate: newRate },
            payment,
            compounding: compounding === 'monthly' ? undefined : compounding,
          },
        }
      : undefined,

  solve(inputs) {
    const refinancing = refinance(inputs)
    const { old, next, fees, months, breakEven, saving, money } = refinancing
    const drop = old.loan.payment - next.loan.payment
    const amount = moneyAmounts(inputs.format)
    return {
      values: {
        saving: money.amount(saving),
        breakEven: breakEven ? new Decimal(breakEven) : undefined,
        payment: money.amount(old.loan.payment),
        newPayment: money.amount(next.loan.payment),
      },
      shortcuts:
        drop > 0n
          ? [
              {
                result: 'breakEven',
                value: toDecimal((fees + drop - 1n) / drop),
                clause: 'the fees are divided by the fall in the payment',
              },
            ]
          : [],
      effort: 1500 + months.length * 3,
      explain: () => explainRefinancing(refinancing),
      glance: () =>
        bars('What each loan costs from now', [
          amount('Interest if you keep it', money.amount(old.ledger.interest), 'muted'),
          amount('New interest and fees', money.amount(next.ledger.interest + fees), 'second'),
        ]),
      chart: () => refinancingPlot(refinancing),
      schedule: () => refinancingSchedule(refinancing),
      sheet: () => refinancingSheet(refinancing),
    }
  },
})
