import { amend } from '../../../calculator/amend'
import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import { rounded } from '../../../calculator/sheet'
import { moneyAmounts, parts } from '../../../chart/amounts'
import { judgedBy, LOAN_RESULTS, loanHeadline } from '../loan-results'
import { lumpBars } from '../lump-choice'
import { payingMoreOnLoan } from '../next-questions'
import { loanSolution } from '../solution'
import { CAR_FIELDS, explainDeal, strikeDeal } from './deal'

const { payment, ...otherLoanResults } = LOAN_RESULTS

export default defineCalculator({
  topic: 'car-loan',
  name: 'Car loan',
  product: 'loan',
  fields: CAR_FIELDS,
  example: 'price=35000&down=5000&rate=7.5&term=60&termUnit=months',
  results: {
    payment,
    wholeCost: {
      label: 'The car’s whole cost',
      phrase: 'total cost',
      kind: 'money',
      best: CHEAPEST,
    },
    ...otherLoanResults,
    taxPaid: { label: 'Sales tax', kind: 'money' },
  },
  headline: loanHeadline,
  decidedBy: judgedBy('wholeCost' as const),
  next: (inputs, results) =>
    payingMoreOnLoan({ topic: 'car-loan', fields: CAR_FIELDS }, inputs, results),

  solve(inputs) {
    const deal = strikeDeal(inputs)
    const { borrowing, tax, cost } = deal
    const { format } = inputs
    const interest = borrowing.money.amount(borrowing.repayment.interest)
    const amount = moneyAmounts(format)
    const taxed = inputs.taxOn === 'price' ? '{price}' : 'MAX(0,{price}-{tradeIn})'
    const costFormula = '{price}+{taxPaid}+{fees}-{cashBack}'
    return amend(loanSolution(borrowing), {
      values: { taxPaid: tax, wholeCost: cost.plus(interest) },
      explain: (usual) => explainDeal(deal, usual),
      glance: () =>
        lumpBars(borrowing) ??
        parts('What the car costs', [
          amount(
            inputs.cashBack.isZero() ? 'Price' : 'Price less cash back',
            inputs.price.minus(inputs.cashBack),
            'third',
          ),
          amount('Tax and fees', tax.plus(inputs.fees), 'fourth'),
          amount('Interest', interest, 'second'),
        ]),
      sheet: () => ({
        formulas: {
          taxPaid: rounded({ formula: `${taxed}*{salesTax}`, digits: format.digits }),
          principal: `${costFormula}-{down}-{tradeIn}+{tradeInOwed}`,
          wholeCost: `${costFormula}+{interest}`,
        },
      }),
    })
  },
})
