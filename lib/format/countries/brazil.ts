import type { Country } from './country'
import { NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const BRAZIL: Country = {
  name: 'Brazil',
  locale: 'pt-BR',
  currency: 'BRL',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  hasHighRates: true,
  examples: {
    mortgage: 'price=500000&rate=11.5&repayment=equal-principal&rateType=effective',
    loan: 'principal=20000&rate=40&term=3',
    'compound-interest': 'rate=11&compounding=annually',
    cd: 'rateType=nominal&rate=11&compounding=annually',
  },
  inSight: { mortgage: ['rateType'] },
}
