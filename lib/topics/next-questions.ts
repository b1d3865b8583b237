import type { Topic } from './registry'

export interface NextQuestion {
  question: string
  /** `{name}` is this calculator's input of that name, or failing that its result. Without either, the question is not asked. */
  link: string
  /** Inputs that go along under the same name, if they were given. */
  carries?: string[]
  /** Inputs that the next calculator has no field for. With any of them, it would answer for another loan. */
  unless?: string[]
}

const RATE = ['rateType', 'compounding']
const DEPOSITS = ['deposit', 'depositFrequency', 'depositTiming']
const TERM = ['termUnit']

const UNUSUAL_LOAN = [
  'repayment',
  'rateType',
  'compounding',
  'balloon',
  'newRate',
  'dayCount',
  'extraDays',
]

const inTodaysMoney = (amount: string): NextQuestion => ({
  question: 'What would that buy, after 3% inflation a year?',
  link: `/inflation?basis=rate&amount={${amount}}&rate=3&term={term}`,
  carries: TERM,
})
const afterInflation = (rate: string): NextQuestion => ({
  question: 'What is left of that return after 3% inflation?',
  link: `/real-return?rate={${rate}}&inflation=3`,
})
const trueCost: NextQuestion = {
  question: 'What is its APR, once you add the fees?',
  link: '/apr?principal={principal}&rate={rate}&term={term}',
  carries: [...TERM, 'paymentFrequency', 'start', 'firstDue'],
  unless: UNUSUAL_LOAN,
}
const grown = (principal: string, rate: string): NextQuestion => ({
  question: 'What would it grow to in 10 years at that rate?',
  link: `/compound-interest?principal={${principal}}&rate={${rate}}&term=10`,
})
const doubling = (rate: string): NextQuestion => ({
  question: 'How soon would money double at that rate?',
  link: `/rule-of-72?rate={${rate}}`,
})
const alongsideOthers = (balance: string, payment: string): NextQuestion => ({
  question: 'Have other debts too? Plan them together',
  link: `/debt-payoff?debtBalance={${balance}}&debtRate={rate}&debtMinimum={${payment}}`,
})

/** What a visitor is likely to ask after each answer. Any figure that is ours is named in the question. */
export const NEXT_QUESTIONS: Record<Topic, NextQuestion> = {
  'simple-interest': {
    question: 'What if it compounded?',
    link: '/compound-interest?principal={principal}&rate={rate}&term={term}',
    carries: TERM,
  },
  'compound-interest': {
    question: 'What income would that pay for 25 years?',
    link: '/drawdown?solve=withdrawal&principal={futureValue}&rate={rate}&term=25',
    carries: ['rateType', 'inflation'],
  },
  'future-value': inTodaysMoney('futureValue'),
  'present-value': {
    question: 'How much a month would reach that amount?',
    link: '/savings-goal?futureValue={futureValue}&rate={rate}&term={term}',
    carries: [...RATE, ...TERM],
  },
  'interest-rate': afterInflation('effectiveRate'),
  'savings-goal': {
    question: 'What if deposits rise, or the interest is taxed?',
    link: '/compound-interest?deposit={deposit}&rate={rate}&term={term}',
    carries: ['principal', ...DEPOSITS, ...RATE, ...TERM],
  },
  'daily-interest': afterInflation('effectiveRate'),
  apy: doubling('effectiveRate'),
  'rule-of-72': afterInflation('rate'),
  'real-return': doubling('realRate'),
  cd: afterInflation('effectiveRate'),
  inflation: {
    question: 'Would 4% on savings beat that inflation?',
    link: '/real-return?rate=4&inflation={annualRate}',
  },
  loan: trueCost,
  mortgage: {
    question: 'Would refinancing it at 5.5% for 30 years pay?',
    link: '/refinance?balance={principal}&rate={rate}&term={term}&newRate=5.5&newTerm=30',
    carries: TERM,
    unless: [...UNUSUAL_LOAN, 'paymentFrequency'],
  },
  apr: {
    question: 'What is that rate once it compounds monthly?',
    link: '/apy?rate={apr}&compounding=monthly',
  },
  'credit-card': alongsideOthers('balance', 'payment'),
  'student-loan': alongsideOthers('principal', 'payment'),
  'loan-payoff': {
    question: 'What payment would clear it in 2 years?',
    link: '/loan?principal={payoff}&rate={rate}&term=2',
  },
  'car-loan': trueCost,
  refinance: {
    question: 'What if you kept the old payment on the new loan?',
    link: '/loan?solve=term&principal={balance}&rate={newRate}&payment={payment}',
  },
  'debt-payoff': {
    question: 'Once you are free, what would the extra grow to in 10 years at 4%?',
    link: '/compound-interest?deposit={extra}&rate=4&term=10',
  },
  'late-payment': {
    question: 'What would it take to pay it over 12 months at 8%?',
    link: '/loan?principal={total}&rate=8&term=12&termUnit=months',
  },
  retirement: {
    question: 'How long would it last if you took more, or less?',
    link: '/drawdown?principal={balance}&withdrawal={withdrawal}&rate={retiredRate|rate}&withdrawalTiming=start',
    carries: ['inflation'],
  },
  drawdown: {
    question: 'How much a month would save that in 20 years?',
    link: '/savings-goal?futureValue={principal}&rate={rate}&term=20',
    carries: RATE,
  },
  'treasury-bill': grown('cost', 'effectiveRate'),
  bond: afterInflation('rate'),
  'i-bond': {
    question: 'What would a 12-month CD at 4% pay on it?',
    link: '/cd?principal={value}&rate=4&rateType=effective&term=1',
  },
  'rate-of-return': afterInflation('rate'),
}
