import type { Country } from './country'
import { APR_CUSTOMS, NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const NETHERLANDS: Country = {
  name: 'Netherlands',
  locale: 'nl-NL',
  currency: 'EUR',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'given=principal&principal=400000&rate=3.8',
    loan: 'principal=15000&rate=7',
    'compound-interest': 'rate=2&compounding=annually',
    cd: 'rateType=nominal&rate=2&compounding=annually',
  },
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { apr: ['method'] },
}
