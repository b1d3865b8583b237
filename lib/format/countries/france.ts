import type { Country } from './country'
import { CONTINENTAL } from './shared'

export const FRANCE: Country = {
  ...CONTINENTAL,
  name: 'France',
  locale: 'fr-FR',
  currency: 'EUR',
  examples: {
    mortgage: 'price=250000&down=15&rate=3.3&term=20',
    loan: 'principal=15000&rate=6',
    'compound-interest': 'rate=2&compounding=annually',
    cd: 'rateType=nominal&rate=2&compounding=annually',
  },
}
