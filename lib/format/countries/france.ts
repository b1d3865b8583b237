import type { Country } from './country'
import { APR_CUSTOMS, NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const FRANCE: Country = {
  name: 'France',
  locale: 'fr-FR',
  currency: 'EUR',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'price=250000&down=15&rate=3.3&term=20',
    loan: 'principal=15000&rate=6',
    'compound-interest': 'rate=2&compounding=annually',
    cd: 'rateType=nominal&rate=2&compounding=annually',
  },
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { apr: ['method'] },
}
