import type { Table } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import { present } from '../../../format/words'
import { ZERO } from '../../../interest/decimal'
import { unlessNoAnswer } from '../../../interest/no-answer'
import { precisePercent } from '../../growth/working'
import { borrow, type Borrowing, paymentSpan } from '../borrowing'
import { explainLoan } from '../explain'
import type { PaymentFrequency } from '../loan-fields'
import type { MortgageInputs } from './fields'
import type { HomeCosts } from './home-costs'
import { outlayCaveat, outlaySentence } from './outlay'
import { lacksInsurance } from './remarks'

interface Mortgage {
  borrowing: Borrowing
  home: HomeCosts
  costs: MortgageInputs
  price: bigint
}

export function explainMortgage(mortgage: Mortgage): Explanation {
  const { borrowing, home, costs, price } = mortgage
  const { inputs, loan, format, money } = borrowing
  const {
    sentence,
    caveat,
    labels,
    periods,
    notes = [],
    conventions,
    steps,
  } = explainLoan(borrowing, outlayCaveat(borrowing, home))
  const hasBills = home.monthly.length > 1
  const hasCharges = home.upfront > 0n || home.premium > 0n
  const isAlone = home.monthlyOutlay === borrowing.payment
  return {
    sentence: outlaySentence(borrowing, home, { usual: sentence, missing: missingBills(costs) }),
    caveat,
    labels: isAlone ? labels : { ...labels, payment: 'Principal and interest' },
    minor: present([
      isAlone && (sentence.result || inputs.solve !== 'payment' ? 'monthlyOutlay' : 'payment'),
      !hasCharges && 'borrowingCost',
      !hasCharges && 'apr',
      'totalPaid',
      borrowing.repayment.rows.length === loan.count && 'paymentCount',
    ]),
    periods,
    notes: [
      inputs.solve === 'principal' &&
        price > loan.principal &&
        `With your down payment, that buys a home priced at ${money.text(price)}.`,
      ...notes,

      costs.pmi.gt(0) && insuranceNote(mortgage),
    ],
    conventions: [
      ...conventions,
      (hasCharges || Boolean(format.country?.homeCosts)) &&
        'The APR counts any fees and mortgage insurance on the agreed payments, by the US method.',
    ],
    steps: [
      inputs.solve !== 'principal' &&
        price > loan.principal && {
          title: 'Take the down payment off the price',
          lines: [
            `${money.figure(price)} − ${money.figure(price - loan.principal)} = ${money.figure(loan.principal)}`,
          ],
        },
      ...steps,
      hasCharges && {
        title: 'Find the APR: the rate at which all that you pay is worth what you really receive',
        lines: [
          `Received: ${money.figure(loan.principal)}${home.upfront > 0n ? ` − ${money.figure(home.upfront)} = ${money.figure(loan.principal - home.upfront)}` : ''}`,
          ...(home.premium > 0n
            ? [
                `Insurance: ${money.figure(home.premium)} on each of the first ${format.count(home.insured.automatic, 'payment')}`,
              ]
            : []),
          `APR: ${precisePercent({ value: home.apr, format })}`,
        ],
      },
    ],
    tables: () => [
      hasBills && billsTable(mortgage),
      inputs.solve === 'payment' &&
        inputs.repayment === 'level' &&
        inputs.newRate.length === 0 &&
        frequenciesTable(borrowing),
    ],
  }
}

/** What a mortgage's payment usually includes in the visitor's country, and theirs does not yet. */
function missingBills(inputs: MortgageInputs): string[] {
  if (!inputs.format.country?.homeCosts) return []
  return present([
    inputs.propertyTax.isZero() && 'tax',
    inputs.insurance.isZero() && 'insurance',
    lacksInsurance(inputs) && 'any PMI',
  ])
}

function insuranceNote({ borrowing, home: { insured, premium } }: Mortgage): string {
  const { loan, repayment, format, money } = borrowing
  if (insured.automatic === 0)
    return 'No mortgage insurance is counted, because the loan is 80% of the price or less.'
  const count = Math.min(insured.automatic, repayment.rows.length)
  const when = (payments: number): string =>
    loan.timetable.dates
      ? `on ${format.date(loan.timetable.dates.of(payments))}`
      : `after ${paymentSpan({ loan, format, count: payments })}`
  const sooner =
    insured.onRequest < count
      ? ` You can ask to cancel it ${when(insured.onRequest)}, once you owe 80% of the price.`
      : ''
  return `Mortgage insurance ends ${when(count)}, having cost ${money.text(premium * BigInt(count))}.${sooner}`
}

function billsTable({ borrowing: { format, money }, home }: Mortgage): Table {
  const bills = [...home.monthly, { label: 'Total', amount: home.monthlyCost }]
  return {
    title: 'The monthly bills',
    columns: ['Cost', format.currency, 'Share'],
    rows: bills.map(({ label, amount }) => [
      format.local(label),
      money.figure(amount),
      format.rate(money.amount(amount).div(money.amount(home.monthlyCost)), 0),
    ]),
    current: bills.length - 1,
    note: 'For the first month, without extra payments.',
  }
}

const COMPARED: [PaymentFrequency, string][] = [
  ['monthly', 'Monthly'],
  ['biweekly', 'Biweekly'],
  ['accelerated-biweekly', 'Accelerated'],
]

function frequenciesTable(borrowing: Borrowing): Table {
  const { inputs, loan, repayment, scheduled, format, money } = borrowing
  const isPlain =
    repayment === scheduled &&
    repayment.resets.length === 0 &&
    !loan.timetable.dates &&
    !loan.timetable.firstWait
  // Payment numbers and dates mean something else at another frequency, so the plain loan is compared.
  const plain = {
    ...inputs,
    format,
    extra: ZERO,
    lumpAt: [],
    newRateFrom: [],
    start: undefined,
    firstDue: undefined,
    dayCount: 'equal' as const,
    paymentBasis: 'exact' as const,
    extraDays: ZERO,
    balanceAfter: undefined,
    settleDays: ZERO,
  }
  return {
    title: `Monthly against every two weeks${repayment === scheduled ? '' : ', without your extras'}`,
    columns: ['Paying', 'Payment', 'Years', 'Interest'],
    rows: COMPARED.map(([paymentFrequency, label]) => {
      const other =
        isPlain && paymentFrequency === inputs.paymentFrequency
          ? borrowing
          : unlessNoAnswer(() => borrow({ ...plain, paymentFrequency }))
      if (!other) return [label, '–', '–', '–']
      const years = other.repayment.rows.length / (paymentFrequency === 'monthly' ? 12 : 26)
      return [
        label,
        money.figure(other.payment),
        format.fixed(years, 1),
        money.figure(other.repayment.interest),
      ]
    }),
    current: COMPARED.findIndex(([frequency]) => frequency === inputs.paymentFrequency),
    note: `In ${format.currency}, with equal periods and no extra payments. Accelerated means half of the monthly payment, 26 times a year.`,
  }
}
