import type { Country } from './country'

export const UNITED_STATES: Country = {
  name: 'United States',
  locale: 'en-US',
  currency: 'USD',
  labels: {
    'Percentage fee': 'Points',
    'percentage fee': 'points',
    'A share of the loan, paid at the start.': 'One point is 1% of the loan, paid at the start.',
  },
  inSight: {
    mortgage: ['propertyTax', 'insurance'],
    'car-loan': ['tradeIn', 'salesTax'],
    cd: ['rateType'],
    'student-loan': ['subsidized'],
  },
  homeCosts: {
    // ATTOM gave 0.86% for single-family homes, and the states run from about 0.3% to 1.9%.
    taxRate: { value: '0.9', source: 'ATTOM, 2024' },
    // Bankrate gave $2,408 for $300,000 of dwelling cover.
    insurance: { value: '2400', source: 'credited to Bankrate, Sep 2025' },
    // For a credit score of 720 to 739. The whole range is 0.46% to 1.5%.
    mortgageInsuranceRate: {
      value: '0.7',
      source: 'an undated figure credited to the Urban Institute',
    },
  },
}
