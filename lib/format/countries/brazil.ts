import type { Country } from './country'
import { IN_NEUTRAL_ENGLISH } from './shared'

export const BRAZIL: Country = {
  ...IN_NEUTRAL_ENGLISH,
  name: 'Brazil',
  locale: 'pt-BR',
  currency: 'BRL',
  hasHighRates: true,
  examples: {
    mortgage: 'price=500000&rate=11.5&repayment=equal-principal&rateType=effective',
    loan: 'principal=20000&rate=40&term=3',
    'compound-interest': 'rate=11&compounding=annually',
    cd: 'rateType=nominal&rate=11&compounding=annually',
  },
  inSight: { mortgage: ['rateType'] },
}
