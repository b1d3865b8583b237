import type { Country } from './country'
import { APR_CUSTOMS, NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const ITALY: Country = {
  name: 'Italy',
  locale: 'it-IT',
  currency: 'EUR',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'price=200000&rate=3.3&term=25',
    loan: 'principal=12000&rate=8',
    'compound-interest': 'rate=2.5&compounding=annually',
    cd: 'rateType=nominal&rate=2.5&compounding=annually',
  },
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { apr: ['method'] },
}
