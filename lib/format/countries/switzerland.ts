import type { Country } from './country'
import { APR_CUSTOMS, NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const SWITZERLAND: Country = {
  name: 'Switzerland',
  locale: 'de-CH',
  currency: 'CHF',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'price=1000000&rate=1.8&term=15&repayment=interest-only',
    loan: 'principal=20000&rate=7',
    'compound-interest': 'rate=0.5&compounding=annually',
    cd: 'rateType=nominal&rate=0.5&compounding=annually',
  },
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { apr: ['method'] },
}
