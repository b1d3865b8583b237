import type { Country } from './country'
import { NEUTRAL_WORDS, TERM_DEPOSIT } from './shared-words'

export const SPAIN: Country = {
  name: 'Spain',
  locale: 'es-ES',
  currency: 'EUR',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'price=220000&rate=3&term=25',
    loan: 'principal=12000&rate=7',
    'compound-interest': 'rate=2&compounding=annually',
    cd: 'rateType=nominal&rate=2&compounding=annually',
  },
  aprMethod: 'eu',
  inSight: { apr: ['method'] },
}
