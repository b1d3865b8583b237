import type { Country, Custom } from './country'

/** Words that Britain, Ireland, Australia and New Zealand have in common. */
export const COMMONWEALTH_WORDS = {
  'down payment': 'deposit',
  'home price': 'property price',
  installment: 'instalment',
  'Social Security': 'a state pension',
}

/** Those of Britain and Ireland alone. */
export const BRITISH_WORDS = {
  ...COMMONWEALTH_WORDS,
  APY: 'AER',
  'extra payments': 'overpayments',
  'paying extra': 'overpaying',
  principal: 'capital',
  'trade-in': 'part exchange',
  'HOA dues': 'service charge',
  'payoff figure': 'settlement figure',
  'payoff date': 'settlement date',
  'closing costs': 'legal costs',
}

/** Those of Australia and New Zealand alone. */
export const ANTIPODEAN_WORDS = {
  ...COMMONWEALTH_WORDS,
  APY: 'effective rate',
  CD: 'term deposit',
  'extra payments': 'extra repayments',
  'monthly payment': 'monthly repayment',
  'property tax': 'council rates',
  'every 2 weeks': 'fortnightly',
  'every two weeks': 'every fortnight',
  'payoff figure': 'payout figure',
  'payoff date': 'payout date',
}

export const TERM_DEPOSIT = {
  name: 'Term deposit',
  heading: 'Term deposit calculator',
  lead: 'What a term deposit pays at maturity, and what you keep if you break it early.',
  question: 'What will my term deposit pay?',
}

export const HOME_LOAN = {
  name: 'Home loan',
  heading: 'Home loan repayment calculator',
  lead: 'Your repayments on a home loan, its total cost, and what extra repayments save.',
  question: 'What will my home loan repayments be?',
}

/** For where English is a second language, and American terms mean little. */
const NEUTRAL_WORDS = {
  APY: 'effective rate',
  CD: 'term deposit',
  'HOA dues': 'service charge',
  'Social Security': 'a state pension',
}

/** In the UK and the EU, an advertised APR is an effective rate. */
const APR_IS_EFFECTIVE: Custom = {
  parameter: 'rateType',
  value: 'effective',
  message: 'Is this the APR? Here an APR already includes compounding.',
  label: 'Yes, it’s the APR',
}

export const APR_CUSTOMS = {
  loan: APR_IS_EFFECTIVE,
  'car-loan': APR_IS_EFFECTIVE,
  'credit-card': APR_IS_EFFECTIVE,
}

/** What a country has where English is a second language. */
export const IN_NEUTRAL_ENGLISH = {
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
} satisfies Partial<Country>

export const CONTINENTAL = {
  ...IN_NEUTRAL_ENGLISH,
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { apr: ['method'] },
} satisfies Partial<Country>
