import type { Country } from './country'
import { CONTINENTAL } from './shared'

export const SPAIN: Country = {
  ...CONTINENTAL,
  name: 'Spain',
  locale: 'es-ES',
  currency: 'EUR',
  examples: {
    mortgage: 'price=220000&rate=3&term=25',
    loan: 'principal=12000&rate=7',
    'compound-interest': 'rate=2&compounding=annually',
    cd: 'rateType=nominal&rate=2&compounding=annually',
  },
}
