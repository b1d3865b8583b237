import { amend } from '../../../calculator/amend'
import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import { judgedBy, LOAN_RESULTS, loanHeadline } from '../loan-results'
import { lumpBars } from '../lump-choice'
import { payingMoreOnLoan } from '../next-questions'
import { loanSolution } from '../solution'
import { explainMortgage } from './explain'
import { MORTGAGE_FIELDS } from './fields'
import { homeCosts } from './home-costs'
import { outlayParts } from './outlay'
import { purchase } from './purchase'
import { mortgageRemarks } from './remarks'
import { sheetOf } from './sheet'

const { payment: paymentResult, ...otherLoanResults } = LOAN_RESULTS

export default defineCalculator({
  topic: 'mortgage',
  name: 'Mortgage',
  product: 'mortgage',
  fields: MORTGAGE_FIELDS,
  example: 'price=400000&down=20&downUnit=percent&rate=6.5&term=30',
  results: {
    payment: { ...paymentResult, phrase: 'loan payment' },
    monthlyOutlay: {
      label: 'Total each month',
      phrase: 'monthly total',
      kind: 'money',
      best: paymentResult.best,
    },
    monthlyCost: {
      label: 'Monthly cost, without extras',
      phrase: 'whole monthly cost',
      kind: 'money',
      isMinor: true,
    },
    borrowingCost: {
      label: 'Interest, fees and mortgage insurance',
      phrase: 'total cost',
      kind: 'money',
      best: CHEAPEST,
    },
    ...otherLoanResults,
    apr: { label: 'APR', kind: 'rate' },
  },
  headline: loanHeadline,
  decidedBy: judgedBy('borrowingCost' as const),
  remarks: mortgageRemarks,
  next: (inputs, results) =>
    payingMoreOnLoan({ topic: 'mortgage', fields: MORTGAGE_FIELDS }, inputs, results),

  solve(inputs) {
    const { borrowing, price } = purchase(inputs)
    const { loan, money } = borrowing
    const home = homeCosts({ borrowing, price, costs: inputs })
    const usual = loanSolution(borrowing)
    return amend(usual, {
      values: {
        monthlyCost: money.amount(home.monthlyCost),
        monthlyOutlay: money.amount(home.monthlyOutlay),
        borrowingCost: money.amount(home.borrowingCost),
        apr: home.apr,
      },
      effort: usual.effort! + 700 + loan.count,
      asInputs: (choices) => {
        const deposit = money.amount(price - loan.principal)
        return {
          ...usual.asInputs?.(choices),
          price: money.amount(price),
          down: choices.downUnit === 'percent' ? deposit.div(money.amount(price)) : deposit,
        }
      },
      explain: () => explainMortgage({ borrowing, home, price, costs: inputs }),
      glance: () => lumpBars(borrowing) ?? outlayParts(borrowing, home),
      sheet: () =>
        sheetOf({
          borrowing,
          home,
          inPercent: inputs.downUnit === 'percent',
          byPrice: inputs.given === 'price',
          hasInsurance: inputs.pmi.gt(0),
        }),
    })
  },
})
