import type { Country } from './country'
import { CONTINENTAL } from './shared'

export const GERMANY: Country = {
  ...CONTINENTAL,
  name: 'Germany',
  locale: 'de-DE',
  currency: 'EUR',
  examples: {
    mortgage: 'solve=term&paymentGiven=percent&initialRepayment=2&rate=3.7',
    loan: 'principal=15000&rate=6.5',
    'compound-interest': 'rate=2.5&compounding=annually',
    cd: 'rateType=nominal&rate=2.5&compounding=annually',
  },
  inSight: { ...CONTINENTAL.inSight, mortgage: ['paymentGiven'] },
}
