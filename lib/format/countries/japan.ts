import type { Country } from './country'
import { IN_NEUTRAL_ENGLISH } from './shared'

export const JAPAN: Country = {
  ...IN_NEUTRAL_ENGLISH,
  name: 'Japan',
  locale: 'ja-JP',
  currency: 'JPY',
  scale: 100,
  examples: {
    mortgage: 'price=45000000&down=10&rate=1.5&term=35',
    loan: 'principal=2000000&rate=4',
    'compound-interest': 'rate=0.5&compounding=annually',
    cd: 'rateType=nominal&rate=0.5&compounding=annually',
  },
}
