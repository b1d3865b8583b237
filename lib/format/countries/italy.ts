import type { Country } from './country'
import { CONTINENTAL } from './shared'

export const ITALY: Country = {
  ...CONTINENTAL,
  name: 'Italy',
  locale: 'it-IT',
  currency: 'EUR',
  examples: {
    mortgage: 'price=200000&rate=3.3&term=25',
    loan: 'principal=12000&rate=8',
    'compound-interest': 'rate=2.5&compounding=annually',
    cd: 'rateType=nominal&rate=2.5&compounding=annually',
  },
}
