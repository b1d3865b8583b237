import type { Country } from './country'
import { APR_CUSTOMS, NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const GERMANY: Country = {
  name: 'Germany',
  locale: 'de-DE',
  currency: 'EUR',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'solve=term&paymentGiven=percent&initialRepayment=2&rate=3.7',
    loan: 'principal=15000&rate=6.5',
    'compound-interest': 'rate=2.5&compounding=annually',
    cd: 'rateType=nominal&rate=2.5&compounding=annually',
  },
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { apr: ['method'], mortgage: ['paymentGiven'] },
}
