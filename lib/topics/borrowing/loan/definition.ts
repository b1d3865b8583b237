import { defineCalculator, type Inputs } from '../../../calculator/calculator'
import { everydayScale } from '../../../format/countries'
import { moneyField } from '../../../input/number-fields'
import type { FieldMessage } from '../../../input/read-fields'
import { isLikeMonths } from '../../../input/unlikely'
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

const USUAL_TERM = { mostYears: 45 }

const FIELDS = {
  solve: loanSolveField,
  principal: moneyField({
    label: 'Loan amount',
    sign: 'positive',
    slider: [1000, 1_000_000],
    payable: true,
    applies: unlessSolving('principal'),
  }),
  ...mainLoanFields('borrowing', USUAL_TERM),
  ...kindFields,
  ...extraFields,
  ...changeFields,
  paymentFrequency: paymentFrequencyField(frequencyOptions()),
  ...rulesFields,
}

/** In dollars. A larger loan may be a home's, with 24 years really left. */
const LARGEST_PERSONAL = 50_000

function monthsQuestion({
  principal,
  term,
  termUnit,
  format,
}: Inputs<typeof FIELDS>): FieldMessage | undefined {
  const isSmall =
    principal.gt(0) && principal.lte(LARGEST_PERSONAL * everydayScale(format.currency))
  if (!isSmall || termUnit !== 'years' || !isLikeMonths(term) || term.gt(USUAL_TERM.mostYears))
    return undefined
  const count = format.number(term)
  return {
    field: 'term',
    tone: 'question',
    message: `${count} years is unusually long for a loan of this size. Did you mean ${count} months?`,
    offers: [{ label: `Use ${count} months`, parameter: 'termUnit', value: 'months' }],
  }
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
  remarks: (inputs) => [monthsQuestion(inputs)],
  next: (inputs, results) =>
    withFees(inputs) ?? payingMoreOnLoan({ topic: 'loan', fields: FIELDS }, inputs, results),

  solve: (inputs) => loanSolution(borrow(inputs)),
})
