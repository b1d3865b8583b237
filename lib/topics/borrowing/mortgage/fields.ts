import type { Inputs } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import type { Choices, Field, FieldContext } from '../../../input/field'
import { moneyField, percentField } from '../../../input/number-fields'
import type { Decimal } from '../../../interest/decimal'
import { frequencyOptions } from '../../fields/frequency'
import { unlessSolving } from '../../fields/solve'
import {
  changeFields,
  extraFields,
  kindFields,
  loanSolveField,
  mainLoanFields,
  paymentFrequencyField,
  rulesFields,
} from '../loan-fields'

const costs = { group: 'Fees and other costs', optional: true }

type Deposit = Record<'price' | 'down', Decimal> & { downUnit: string }

/** The line below which US lenders ask for mortgage insurance. */
export function isUnderFifthDown({ price, down, downUnit }: Deposit): boolean {
  return downUnit === 'percent' ? down.lt(0.2) : down.times(5).lt(price)
}

const needsInsurance = (
  values: Record<string, unknown>,
  { format, choices }: FieldContext,
): boolean =>
  Boolean(format.country?.homeCosts) && byPrice(choices) && isUnderFifthDown(values as Deposit)

const byPrice = ({ solve, given }: Choices): boolean => solve === 'principal' || given === 'price'
const downAmount = moneyField({
  label: 'Down payment',
  optional: true,
  payable: true,
  slider: [5000, 500_000],
})
const anyPercent = percentField({
  label: 'Down payment',
  optional: true,
  range: [0, 100],
  slider: [0, 50],
})

/** A percentage in the thousands is an amount. */
const downPercent: Field<Decimal> = {
  ...anyPercent,
  read: (text, context) => {
    const [reading, amount] = [anyPercent.read(text, context), downAmount.read(text, context)]
    if (reading.ok || !amount.ok || amount.value.lte(100)) return reading
    const meant = context.format.amount(amount.value)
    return {
      ok: false,
      message: `This box is set to a percentage of the price. Did you mean ${meant}?`,
      offers: [{ label: `Use ${meant}`, parameter: 'downUnit', value: 'amount' }],
    }
  },
}

/** A percent sign or a currency's sign outranks the unit beside the box. */
function unitTyped(text: string): { downUnit: string } | undefined {
  if (text.includes('%')) return { downUnit: 'percent' }
  return /\p{Sc}/u.test(text) ? { downUnit: 'amount' } : undefined
}

export const MORTGAGE_FIELDS = {
  solve: loanSolveField,
  given: choiceField({
    label: 'Start from',
    isByButton: true,
    applies: unlessSolving('principal'),
    options: [
      { value: 'price', label: 'The price and down payment' },
      { value: 'principal', label: 'The amount borrowed' },
    ],
    infer: (has) => (has('principal') && !has('price') ? 'principal' : 'price'),
  }),
  price: moneyField({
    label: 'Home price',
    slider: [50_000, 2_000_000],
    sign: 'positive',
    payable: true,
    applies: (choices) => choices.solve !== 'principal' && byPrice(choices),
  }),
  principal: moneyField({
    label: 'Amount borrowed',
    sign: 'positive',
    payable: true,
    slider: [50_000, 2_000_000],
    applies: (choices) => !byPrice(choices),
  }),
  down: {
    ...downAmount,
    applies: byPrice,
    implies: unitTyped,
    variant: ({ downUnit }: Choices) => (downUnit === 'percent' ? downPercent : downAmount),
  },
  downUnit: choiceField({
    label: 'Down payment is given as',
    applies: byPrice,
    beside: true,
    options: [
      { value: 'amount', label: 'amount' },
      { value: 'percent', label: 'of price' },
    ],
  }),

  ...mainLoanFields('mortgage', { mostYears: 50, oddMonths: [10, 40] }),
  propertyTax: moneyField({ label: 'Annual property tax', ...costs }),
  insurance: moneyField({ label: 'Annual insurance', ...costs }),
  pmi: percentField({
    label: 'Mortgage insurance',
    hint: 'The annual cost, as a share of the loan.',
    range: [0, 100],
    usualUpTo: 5,
    surfaces: needsInsurance,
    ...costs,
  }),
  ...kindFields,
  fees: moneyField({
    label: 'Lender’s fees',
    offerTerm: 'fees',
    hint: 'Paid at the start.',
    payable: true,
    ...costs,
  }),
  points: percentField({
    label: 'Percentage fee',
    offerTerm: 'percentage fee',
    hint: 'A share of the loan, paid at the start.',
    range: [0, 100],
    ...costs,
  }),
  hoa: moneyField({ label: 'Monthly HOA dues', ...costs }),
  ...extraFields,
  ...changeFields,
  paymentFrequency: paymentFrequencyField([
    ...frequencyOptions(),
    {
      value: 'accelerated-biweekly',
      label: 'Accelerated, every 2 weeks',
      clause: 'each payment is half of the monthly one (accelerated)',
      mistakenFor: 'biweekly',
    },
  ]),

  ...rulesFields,
}

export type MortgageInputs = Inputs<typeof MORTGAGE_FIELDS>
