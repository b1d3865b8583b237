import type { Country } from './country'
import { APR_CUSTOMS, BRITISH_WORDS } from './shared'

export const UNITED_KINGDOM: Country = {
  name: 'United Kingdom',
  locale: 'en-GB',
  currency: 'GBP',
  words: {
    ...BRITISH_WORDS,
    cent: 'penny',
    cents: 'pennies',
    APRC: 'APR',
    CD: 'fixed-rate bond',
    'An effective rate': 'An APR',
    refinance: 'remortgage',
    refinancing: 'remortgaging',
    'property tax': 'council tax',
    'Social Security': 'the State Pension',
  },
  labels: {
    effective: 'APR',
    'Extra with each payment': 'Regular overpayment',
    Extra: 'Overpayment',
  },
  pages: {
    mortgage: {
      lead: 'Your monthly repayment, what the mortgage costs in all, and what overpaying saves.',
    },
    refinance: {
      name: 'Remortgage',
      heading: 'Remortgage calculator',
      lead: 'Whether a new deal saves you money after its fees, and the month you break even.',
      question: 'Should I remortgage?',
    },
    cd: {
      name: 'Fixed-rate bond',
      heading: 'Fixed-rate bond calculator',
      lead: 'What a fixed-rate savings bond pays at the end, and what you keep if you leave early.',
      question: 'What will my fixed-rate bond pay?',
    },
    apy: { name: 'AER', heading: 'AER calculator', question: 'What is this rate as an AER?' },
    'loan-payoff': { name: 'Loan settlement', heading: 'Loan settlement calculator' },
    'student-loan': {
      lead: 'For a loan with fixed payments. UK plans, which follow your income, work differently.',
    },
  },
  examples: {
    mortgage: 'price=280000&down=15&rate=4.5&term=25',
    refinance: 'balance=180000&rate=6.5&term=20&newRate=4.5&newTerm=20&fees=1000',
    loan: 'principal=10000&rate=6.5&rateType=effective',
    'car-loan': 'price=18000&down=2000&rate=9&term=48&rateType=effective',
    'credit-card': 'balance=2500&rate=25&payment=120&rateType=effective',
    'compound-interest': 'rate=4&compounding=annually',
    cd: 'compounding=annually',
    'real-return': 'rate=4&tax=20',
    drawdown: 'principal=300000&withdrawal=1400',
    retirement: 'principal=30000&deposit=400&rate=5',
  },
  aprMethod: 'eu',
  customs: APR_CUSTOMS,
  inSight: {
    cd: ['rateType'],
    apr: ['rateType', 'method'],
    loan: ['rateType'],
    'car-loan': ['rateType'],
    'credit-card': ['rateType'],
  },
}
