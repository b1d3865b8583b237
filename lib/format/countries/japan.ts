import type { Country } from './country'
import { NEUTRAL_WORDS, TERM_DEPOSIT } from './shared'

export const JAPAN: Country = {
  name: 'Japan',
  locale: 'ja-JP',
  currency: 'JPY',
  words: NEUTRAL_WORDS,
  labels: { APY: 'Effective rate' },
  pages: { cd: TERM_DEPOSIT },
  scale: 100,
  examples: {
    mortgage: 'price=45000000&down=10&rate=1.5&term=35',
    loan: 'principal=2000000&rate=4',
    'compound-interest': 'rate=0.5&compounding=annually',
    cd: 'rateType=nominal&rate=0.5&compounding=annually',
  },
}
