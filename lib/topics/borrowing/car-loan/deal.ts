import type { Explanation, Inputs } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { inSentence, present } from '../../../format/words'
import { choiceField } from '../../../input/choice-fields'
import { moneyField, percentField } from '../../../input/number-fields'
import { Decimal } from '../../../interest/decimal'
import { unlessNoAnswer } from '../../../interest/no-answer'
import { round } from '../../../interest/rounding'
import { frequencyOptions } from '../../fields/frequency'
import { solveField } from '../../fields/solve'
import { borrow, type Borrowing } from '../borrowing'
import {
  changeFields,
  extraFields,
  kindFields,
  mainLoanFields,
  paymentFrequencyField,
  rulesFields,
} from '../loan-fields'

const deal = { group: 'Trade-in, cash back, tax and fees', optional: true, payable: true }

export const CAR_FIELDS = {
  solve: solveField({ payment: 'Payment', rate: 'Rate', term: 'Time' }),
  price: moneyField({
    label: 'Car price',
    sign: 'positive',
    payable: true,
    slider: [3000, 150_000],
  }),
  down: moneyField({ label: 'Down payment', optional: true, payable: true, slider: [500, 50_000] }),
  ...mainLoanFields('car', { mostYears: 11, oddMonths: [2, 8] }),
  tradeIn: moneyField({ label: 'Trade-in value', ...deal }),
  salesTax: percentField({
    label: 'Sales tax',
    optional: true,
    range: [0, 100],
    group: deal.group,
  }),
  ...kindFields,
  tradeInOwed: moneyField({ label: 'Still owed on the trade-in', ...deal }),
  cashBack: moneyField({ label: 'Cash back', offerTerm: 'cash back', ...deal }),
  fees: moneyField({ label: 'Fees added to the loan', offerTerm: 'fees', ...deal }),
  taxOn: choiceField({
    label: 'Tax is charged on',
    group: deal.group,
    convention: true,
    options: [
      {
        value: 'less-trade-in',
        label: 'The price less the trade-in',
        clause: 'tax is charged on the price less the trade-in',
      },
      { value: 'price', label: 'The whole price', clause: 'tax is charged on the whole price' },
    ],
  }),
  ...extraFields,
  ...changeFields,
  paymentFrequency: paymentFrequencyField(frequencyOptions()),
  ...rulesFields,
}

export interface Deal {
  inputs: Inputs<typeof CAR_FIELDS>
  taxed: Decimal
  tax: Decimal
  /** The price with its tax and fees, less cash back. */
  cost: Decimal
  borrowing: Borrowing
}

export function strikeDeal(inputs: Deal['inputs']): Deal {
  const { price, tradeIn, format } = inputs
  const taxed = inputs.taxOn === 'price' ? price : Decimal.max(0, price.minus(tradeIn))
  const tax = round({ value: taxed.times(inputs.salesTax), places: format.digits })
  const cost = price.plus(tax).plus(inputs.fees).minus(inputs.cashBack)
  const principal = cost.minus(inputs.down).minus(tradeIn).plus(inputs.tradeInOwed)
  if (principal.lte(0))
    throw new Refusal({
      field: 'down',
      message:
        'The down payment, trade-in and cash back cover the whole cost, so there’s nothing to borrow.',
    })
  return { inputs, taxed, tax, cost, borrowing: borrow({ ...inputs, principal }) }
}

/** Without the cash back, the rate that gives the same payment. Undefined if no rate is low enough. */
function matchingRate({ inputs, borrowing: { loan, money } }: Deal): Decimal | undefined {
  const principal = money.amount(loan.principal).plus(inputs.cashBack)
  const rate = unlessNoAnswer(
    () =>
      borrow({ ...inputs, solve: 'rate', principal, payment: money.amount(loan.payment) }).loan.rate
        .annual,
  )
  return rate?.gte(0) ? rate : undefined
}

function cashBackNote(deal: Deal): string | false {
  const { inputs, borrowing } = deal
  const { format, cashBack } = inputs
  const isPlain =
    inputs.solve === 'payment' &&
    inputs.repayment === 'level' &&
    borrowing.repayment.resets.length === 0 &&
    borrowing.repayment === borrowing.scheduled &&
    borrowing.loan.count <= 600
  if (cashBack.isZero() || !isPlain) return false
  const rate = matchingRate(deal)
  return rate
    ? `If you could have a low rate in place of the ${format.amount(cashBack)} cash back, it would have to be under ${format.rate(rate)} to cost less.`
    : `The ${format.amount(cashBack)} cash back is worth more than even a 0% loan would save.`
}

export function explainDeal(deal: Deal, usual: Explanation): Partial<Explanation> {
  const {
    inputs,
    taxed,
    tax,
    cost,
    borrowing: { loan, repayment, money },
  } = deal
  const { format, price, fees, cashBack, down, tradeIn, tradeInOwed } = inputs
  const { figure } = format
  const shortfall = tradeInOwed.minus(tradeIn)
  const adjustments = [
    ['Tax', '+', tax],
    ['Fees', '+', fees],
    ['Cash back', '−', cashBack],
    ['Down payment', '−', down],
    ['Trade-in', '−', tradeIn],
    ['Owed on the trade-in', '+', tradeInOwed],
  ] as const
  const whole = cost.plus(money.amount(repayment.interest))
  return {
    sentence:
      inputs.solve === 'payment' && usual.sentence.result === undefined
        ? {
            before: down.isZero()
              ? usual.sentence.before
              : `With ${format.amount(down)} down, ${inSentence(usual.sentence.before)}`,
            after: `${usual.sentence.after}. In all, the car costs ${format.money(whole)}`,
          }
        : usual.sentence,
    notes: [
      shortfall.gt(0) &&
        `You owe ${format.amount(shortfall)} more than the trade-in is worth. That old debt is added to this loan and bears its interest, and comes on top of the car’s cost.`,
      cashBackNote(deal),
      ...(usual.notes ?? []),
    ],
    conventions: [
      tax.gt(0) &&
        `Tax is on ${inputs.taxOn === 'price' ? 'the whole price' : 'the price less the trade-in'}, and is financed. Cash back and fees don’t change it. States differ on all three.`,
      ...usual.conventions,
    ],
    steps: [
      {
        title: 'Find the amount borrowed',
        lines: present([
          tax.gt(0) &&
            `Tax is ${figure(taxed)} × ${format.percent(inputs.salesTax)} = ${figure(tax)}`,
          `Price: ${figure(price)}`,
          ...adjustments.flatMap(([name, sign, amount]) =>
            amount.isZero() ? [] : `${format.local(name)}: ${sign} ${figure(amount)}`,
          ),
          `Borrowed: ${money.figure(loan.principal)}`,
        ]),
      },
      ...usual.steps,
    ],
  }
}
