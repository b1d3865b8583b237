import { defineCalculator } from '../../../calculator/calculator'
import { moneyField } from '../../../input/number-fields'
import { frequencyOptions } from '../../fields/frequency'
import { unlessSolving } from '../../fields/solve'
import { borrow } from '../borrowing'
import {
  changeFields,
  extraFields,
  kindFields,
  loanSolveField,
  mainLoanFields,
  paymentFrequencyField,
  rulesFields,
} from '../loan-fields'
import { judgedBy, LOAN_RESULTS, loanHeadline } from '../loan-results'
import { payingMoreOnLoan, withFees } from '../next-questions'
import { loanSolution } from '../solution'

const FIELDS = {
  solve: loanSolveField,
  principal: moneyField({
    label: 'Loan amount',
    sign: 'positive',
    slider: [1000, 1_000_000],
    payable: true,
    applies: unlessSolving('principal'),
  }),
  ...mainLoanFields('borrowing', { mostYears: 45 }),
  ...kindFields,
  ...extraFields,
  ...changeFields,
  paymentFrequency: paymentFrequencyField(frequencyOptions()),
  ...rulesFields,
}

export default defineCalculator({
  topic: 'loan',
  name: 'Loan',
  product: 'loan',
  fields: FIELDS,
  example: 'principal=25000&rate=7.5&term=5',
  results: LOAN_RESULTS,
  headline: loanHeadline,
  decidedBy: judgedBy('interest' as const),
  next: (inputs, results) =>
    withFees(inputs) ?? payingMoreOnLoan({ topic: 'loan', fields: FIELDS }, inputs, results),

  solve: (inputs) => loanSolution(borrow(inputs)),
})
