import { choiceField } from '../../input/choice-fields'
import {
  type Benchmark,
  type Choices,
  type Field,
  type Option,
  orNone,
  repeated,
  type RowSet,
  type ValuesOf,
} from '../../input/field'
import { countField, moneyField, percentField } from '../../input/number-fields'
import type { UsualTerm } from '../../input/unlikely'
import type { Decimal } from '../../interest/decimal'
import type { Frequency } from '../../interest/frequency'
import { DAY_COUNT_OPTIONS } from '../fields/day-count'
import { LENDERS_RULES } from '../fields/folds'
import { COMPOUNDING_OPTIONS, loanRateField, newRateField, rateTypeField } from '../fields/rate'
import { solveField, unlessSolving, whenSolving } from '../fields/solve'
import { termFields } from '../fields/term'
import { dateFields } from './dates'
import { timeIntoLoanField } from './time-into-loan'

export type PaymentFrequency = Frequency | 'accelerated-biweekly'

const EXTRAS = 'Extra payments, or paying it off'
const CHANGES = 'Rate changes and balloon payment'

const whenRepaid =
  (kind: string) =>
  ({ repayment }: Choices): boolean =>
    repayment === kind
const unlessFlat = ({ repayment }: Choices): boolean => repayment !== 'flat'

/** A flat or annual-rest loan takes its rate as it stands, and counts no days. */
const byPeriod = (choices: Choices): boolean =>
  unlessFlat(choices) && choices.repayment !== 'annual-rest'

const byInitialRepayment = ({ solve, paymentGiven }: Choices): boolean =>
  solve === 'term' && paymentGiven === 'percent'
const LUMPS: RowSet = { name: 'lumps', legend: 'Lump sums', noun: 'lump sum' }
const NEW_RATES: RowSet = { name: 'newRates', legend: 'Rate changes', noun: 'rate change' }

export const loanSolveField = solveField({
  payment: 'Payment',
  principal: 'Amount',
  rate: 'Rate',
  term: 'Time',
})

/** What a loan and a mortgage both ask first, after the amount. */
export function mainLoanFields(
  benchmark: Benchmark,
  usual: UsualTerm,
): Record<'payment' | 'initialRepayment' | 'rate', Field<Decimal>> & ReturnType<typeof termFields> {
  return {
    payment: moneyField({
      label: 'Regular payment',
      sign: 'positive',
      payable: true,
      slider: [50, 10_000],
      applies: (choices) => choices.solve !== 'payment' && !byInitialRepayment(choices),
    }),
    initialRepayment: percentField({
      label: 'Initial repayment (Tilgung)',
      range: [0.01, 100],
      slider: [1, 10],
      applies: byInitialRepayment,
    }),
    rate: loanRateField({ benchmark, applies: unlessSolving('rate') }),
    ...termFields({ usual, applies: unlessSolving('term') }),
  }
}

export const extraField = moneyField({
  label: 'Extra with each payment',
  optional: true,
  payable: true,
  group: EXTRAS,
})

export function paymentFrequencyField(
  options: Option<PaymentFrequency>[],
): Field<PaymentFrequency> {
  return choiceField({ label: 'How often you pay', group: LENDERS_RULES, options })
}

export const extraFields = {
  extra: extraField,
  lump: repeated(moneyField({ label: 'Lump sum', payable: true, group: EXTRAS }), LUMPS),
  lumpAt: repeated(
    timeIntoLoanField({
      label: 'Paid after',
      plainLabel: 'Payment that the lump sum goes with',
      ifEmpty: 'Enter how far into the loan you’ll pay it. For straight away, enter 0.',
      least: 1,
      group: EXTRAS,
    }),
    LUMPS,
  ),
  afterLump: choiceField({
    label: 'After a lump sum',
    group: EXTRAS,
    applies: unlessFlat,
    options: [
      { value: 'shorten', label: 'Keep the payment, and finish sooner' },
      { value: 'lower', label: 'Keep the term, and pay less' },
    ],
  }),
  balanceAfter: orNone(
    timeIntoLoanField({
      label: 'Show what I’ll owe after',
      plainLabel: 'Payments made before the balance',
      least: 0,
      group: EXTRAS,
    }),
  ),
  settleDays: countField({
    label: 'Days since that payment',
    hint: 'For a payoff figure between two payments.',
    optional: true,
    whole: true,
    range: [0, 366],
    group: EXTRAS,
  }),
}

export const changeFields = {
  newRateFrom: repeated(
    timeIntoLoanField({
      label: 'Rate changes after',
      plainLabel: 'First payment at the new rate',
      ifEmpty: 'Enter how far into the loan the new rate starts.',
      least: 1,
      offset: 1,
      group: CHANGES,
      applies: unlessFlat,
    }),
    NEW_RATES,
  ),
  newRate: repeated(newRateField({ group: CHANGES, applies: unlessFlat }), NEW_RATES),
  balloon: moneyField({
    label: 'Balloon payment',
    offerTerm: 'balloon payment',
    hint: 'A large sum due on top of the last payment.',
    optional: true,
    payable: true,
    group: CHANGES,
  }),
}

const repaymentField = choiceField({
  label: 'Type of loan',
  convention: true,
  options: [
    {
      value: 'level',
      label: 'Regular payments (the usual kind)',
      clause: 'the payments are level, with interest on the falling balance',
    },
    {
      value: 'equal-principal',
      label: 'Equal principal (payments fall)',
      clause: 'each payment repays an equal slice of the loan',
    },
    { value: 'interest-only', label: 'Interest-only', clause: 'the loan is interest-only' },
    {
      value: 'flat',
      label: 'Flat rate (on the whole amount)',
      clause: 'the rate is a flat one, charged on the whole amount throughout',
    },
    {
      value: 'annual-rest',
      label: 'Annual rest (interest set yearly)',
      clause: 'interest is set once a year, on the opening balance (annual rest)',
    },
  ],
})

/** The one choice of product, with the fields that it brings. */
export const kindFields = {
  repayment: repaymentField,
  interestOnlyFor: orNone(
    timeIntoLoanField({
      label: 'Interest-only for',
      plainLabel: 'Number of interest-only payments',
      hint: 'Leave it empty if the whole loan is due at the end.',
      least: 1,
      applies: whenRepaid('interest-only'),
    }),
  ),
}

/** All in one fold, after the frequency. */
export const rulesFields = {
  ...dateFields,
  rebate: choiceField({
    label: 'If you pay it off early, interest is counted',
    group: LENDERS_RULES,
    convention: true,
    applies: whenRepaid('flat'),
    options: [
      {
        value: 'actuarial',
        label: 'On the falling balance (actuarial)',
        clause: 'its interest is earned on the falling balance',
      },
      {
        value: 'rule-of-78',
        label: 'By the Rule of 78s',
        clause: 'its interest is earned by the Rule of 78s',
      },
    ],
  }),
  paymentGiven: choiceField({
    label: 'Your payment is set as',
    group: LENDERS_RULES,
    applies: whenSolving('term'),
    options: [
      { value: 'amount', label: 'An amount' },
      { value: 'percent', label: 'An initial repayment (German Tilgung)' },
    ],
    infer: (has) => (has('initialRepayment') && !has('payment') ? 'percent' : 'amount'),
  }),
  paymentRounding: choiceField({
    label: 'The payment is rounded',
    group: LENDERS_RULES,
    convention: true,
    applies: (choices) => choices.solve === 'payment' || byInitialRepayment(choices),
    options: [
      {
        value: 'nearest',
        label: 'To the nearest cent',
        clause: 'the payment is rounded to the nearest cent',
      },
      { value: 'up', label: 'Up to the next cent', clause: 'the payment is rounded up' },
      { value: 'down', label: 'Down to the cent', clause: 'the payment is rounded down' },
      {
        value: 'whole',
        label: 'To the nearest whole amount',
        clause: 'the payment is rounded to a whole amount',
      },
      {
        value: 'whole-up',
        label: 'Up to a whole amount',
        clause: 'the payment is rounded up to a whole amount',
      },
    ],
  }),
  compounding: choiceField({
    label: 'Compounding',
    hint: 'Fixed-rate mortgages in Canada compound half-yearly.',
    applies: byPeriod,
    group: LENDERS_RULES,
    convention: true,
    options: [
      {
        value: 'each-payment',
        label: 'With each payment',
        clause: 'interest is compounded once a payment',
      },
      ...COMPOUNDING_OPTIONS,
    ],
  }),
  rateType: rateTypeField({ group: LENDERS_RULES, applies: byPeriod }, 'An effective rate'),
  extraDays: countField({
    label: 'Extra days before the first payment',
    hint: 'If you don’t have the dates. For a first month of 45 days, enter 15.',
    optional: true,
    whole: true,
    range: [-364, 365],
    group: LENDERS_RULES,
    applies: byPeriod,
  }),
  dayCount: choiceField({
    applies: byPeriod,
    label: 'How days are counted',
    group: LENDERS_RULES,
    convention: true,
    options: [
      { value: 'equal', label: 'Every period the same', clause: 'every period counts the same' },
      ...DAY_COUNT_OPTIONS,
    ],
  }),
  paymentBasis: choiceField({
    label: 'The payment is set',
    group: LENDERS_RULES,
    convention: true,
    applies: (choices) =>
      byPeriod(choices) &&
      choices.dayCount !== 'equal' &&
      choices.solve !== 'term' &&
      choices.repayment !== 'equal-principal',
    options: [
      {
        value: 'exact',
        label: 'To fit the actual days',
        clause: 'the payment is fitted to those days',
      },
      {
        value: 'formula',
        label: 'By the usual formula',
        clause: 'the payment comes from the usual formula',
      },
    ],
  }),
}

export type LoanInputs = ValuesOf<
  ReturnType<typeof mainLoanFields> &
    typeof extraFields &
    typeof kindFields &
    typeof changeFields &
    typeof rulesFields & { solve: typeof loanSolveField }
> & {
  principal: Decimal
  paymentFrequency: PaymentFrequency
}
