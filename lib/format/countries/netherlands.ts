import type { Country } from './country'
import { CONTINENTAL } from './shared'

export const NETHERLANDS: Country = {
  ...CONTINENTAL,
  name: 'Netherlands',
  locale: 'nl-NL',
  currency: 'EUR',
  examples: {
    mortgage: 'given=principal&principal=400000&rate=3.8',
    loan: 'principal=15000&rate=7',
    'compound-interest': 'rate=2&compounding=annually',
    cd: 'rateType=nominal&rate=2&compounding=annually',
  },
}
