import type { Country, Custom } from './country'

const HALF_YEARLY: Custom = {
  parameter: 'compounding',
  value: 'semiannually',
  message: 'A fixed-rate mortgage in Canada compounds half-yearly.',
  label: 'Use that',
}

export const CANADA: Country = {
  name: 'Canada',
  locale: 'en-CA',
  currency: 'CAD',
  words: {
    APY: 'effective rate',
    CD: 'GIC',
    'HOA dues': 'condo fees',
    'Social Security': 'CPP, OAS',
  },
  labels: { APY: 'Effective rate' },
  pages: {
    mortgage: { lead: 'Your mortgage payment, its total cost, and what paying faster saves.' },
    cd: {
      name: 'GIC',
      heading: 'GIC calculator',
      lead: 'What a guaranteed investment certificate pays at maturity.',
      question: 'What will my GIC pay?',
    },
  },
  examples: {
    mortgage: 'price=650000&rate=4.5&term=25&compounding=semiannually',
    refinance:
      'balance=450000&rate=5.5&term=22&newRate=4.5&newTerm=22&fees=5000&compounding=semiannually',
    cd: 'rate=3.5&rateType=nominal&compounding=annually',
  },
  customs: { mortgage: HALF_YEARLY, refinance: HALF_YEARLY },
  inSight: {
    mortgage: ['paymentFrequency', 'compounding'],
    refinance: ['compounding'],
    'car-loan': ['tradeIn', 'salesTax'],
  },
}
