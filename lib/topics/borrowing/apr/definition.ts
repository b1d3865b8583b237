import { CHEAPEST, defineCalculator } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { choiceField } from '../../../input/choice-fields'
import { type Choices, repeated, type RowSet } from '../../../input/field'
import { countField, moneyField } from '../../../input/number-fields'
import { euApr, usApr } from '../../../interest/apr'
import { sum } from '../../../interest/decimal'
import { PER_YEAR } from '../../../interest/frequency'
import { LIMITS } from '../../../interest/limits'
import { NoAnswer } from '../../../interest/no-answer'
import { LENDERS_RULES } from '../../fields/folds'
import { COUNTED, frequencyOptions } from '../../fields/frequency'
import { loanRateField, rateTypeField } from '../../fields/rate'
import { termFields } from '../../fields/term'
import { dateFields, datesOf } from '../dates'
import { PLAIN_LOAN } from '../next-questions'
import { loanAtRate } from './at-rate'
import { presentApr } from './present'

const RUNS: RowSet = {
  name: 'runs',
  legend: 'Your payments',
  noun: 'different payment',
  required: true,
}

const byPayments = { applies: ({ given }: Choices): boolean => given === 'payments' }
const byRate = { applies: ({ given }: Choices): boolean => given === 'rate' }
const group = LENDERS_RULES

export default defineCalculator({
  topic: 'apr',
  name: 'APR',
  fields: {
    principal: moneyField({ label: 'Loan amount', sign: 'positive', payable: true }),
    fees: moneyField({
      label: 'Fees paid at the start',
      offerTerm: 'fees',
      slider: [50, 5000],
      optional: true,
      payable: true,
    }),
    given: choiceField({
      label: 'What do you know?',
      options: [
        { value: 'payments', label: 'The payments' },
        { value: 'rate', label: 'The interest rate and term' },
      ],
      infer: (has) => (has('rate') && !has('payment') ? 'rate' : 'payments'),
    }),
    payment: repeated(moneyField({ label: 'Payment', payable: true, ...byPayments }), RUNS),
    paymentCount: repeated(
      countField({
        label: 'Number of payments',
        range: [1, LIMITS.scheduleRows],
        whole: true,
        ...byPayments,
      }),
      RUNS,
    ),
    rate: loanRateField({ benchmark: 'borrowing', ...byRate }),
    ...termFields({ usual: { mostYears: 45 }, ...byRate }),
    rateType: rateTypeField({ group, ...byRate }, 'An annual rate'),
    method: choiceField({
      label: 'Whose rules',
      group,
      convention: true,
      options: [
        { value: 'us', label: 'US (Regulation Z)', clause: 'it is worked out the US way' },
        { value: 'eu', label: 'EU and UK (APRC)', clause: 'it is worked out the EU and UK way' },
      ],
    }),
    paymentFrequency: choiceField({
      label: 'How often you pay',
      group,
      options: frequencyOptions(['fourweekly', 'bimonthly']),
    }),
    ...dateFields,
  },
  example: 'principal=10000&fees=300&payment=320&paymentCount=36&rate=9.5&term=3',
  exampleIn: ({ country }) => country?.aprMethod && `method=${country.aprMethod}`,
  results: {
    apr: { label: 'APR', kind: 'rate', best: CHEAPEST },
    amountFinanced: { label: 'Amount financed', kind: 'money' },
    financeCharge: { label: 'Finance charge', kind: 'money', best: CHEAPEST },
    totalPaid: { label: 'Total of payments', kind: 'money' },
  },
  headline: () => 'apr',
  // A list of payments does not say what kind of loan it is, and `/loan` lacks two of these frequencies.
  next: ({ given, paymentFrequency }) =>
    given === 'rate' && COUNTED.includes(paymentFrequency)
      ? {
          question: 'How much of each payment is interest?',
          topic: 'loan',
          inputs: {},
          keeps: PLAIN_LOAN,
        }
      : undefined,

  solve(inputs) {
    const { method, principal, fees, paymentFrequency: frequency } = inputs
    if (fees.gte(principal))
      throw new Refusal({ field: 'fees', message: 'Fees must be less than the loan amount.' })
    const dated = { frequency, dates: datesOf({ ...inputs, frequency }) }
    const atRate = inputs.given === 'rate' ? loanAtRate({ inputs, dated }) : undefined
    const timetable = atRate?.loan.timetable ?? dated
    const runs =
      atRate?.runs ??
      inputs.payment.map((amount, index) => ({
        amount,
        count: inputs.paymentCount[index]!.toNumber(),
      }))

    const count = runs.reduce((total, run) => total + run.count, 0)
    if (count > LIMITS.scheduleRows) throw new NoAnswer({ reason: 'too-many-rows' })
    if (count > LIMITS.years * PER_YEAR[frequency])
      throw new Refusal({
        field: 'paymentCount',
        message: 'The payments must end within 1,000 years. Enter fewer.',
      })

    const credit = { ...timetable, runs, amountFinanced: principal.minus(fees) }
    const apr = method === 'us' ? usApr(credit) : euApr(credit)
    if (apr.annual.times(100).lt(LIMITS.lowestRatePercent)) {
      throw new Refusal({
        field: 'principal',
        message:
          'The payments come to far less than the loan, so it has no APR. Check the amount and the number of payments.',
      })
    }
    const totalPaid = sum(runs.map((run) => run.amount.times(run.count)))
    return {
      values: {
        apr: apr.annual,
        amountFinanced: credit.amountFinanced,
        financeCharge: totalPaid.minus(credit.amountFinanced),
        totalPaid,
      },
      effort: 2000 + runs.length * 200 + count,
      ...presentApr({ ...inputs, atRate, credit, apr, count, totalPaid }),
    }
  },
})
