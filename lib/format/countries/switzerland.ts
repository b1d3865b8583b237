import type { Country } from './country'
import { CONTINENTAL } from './shared'

export const SWITZERLAND: Country = {
  ...CONTINENTAL,
  name: 'Switzerland',
  locale: 'de-CH',
  currency: 'CHF',
  examples: {
    mortgage: 'price=1000000&rate=1.8&term=15&repayment=interest-only',
    loan: 'principal=20000&rate=7',
    'compound-interest': 'rate=0.5&compounding=annually',
    cd: 'rateType=nominal&rate=0.5&compounding=annually',
  },
}
