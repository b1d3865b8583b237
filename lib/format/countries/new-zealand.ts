import type { Country } from './country'
import { ANTIPODEAN_WORDS, HOME_LOAN, TERM_DEPOSIT } from './shared'

export const NEW_ZEALAND: Country = {
  name: 'New Zealand',
  locale: 'en-AU',
  currency: 'NZD',
  words: { ...ANTIPODEAN_WORDS, 'HOA dues': 'body corporate fees', 'Social Security': 'NZ Super' },
  labels: { APY: 'Effective rate' },
  pages: { mortgage: HOME_LOAN, cd: TERM_DEPOSIT },
  examples: {
    mortgage: 'price=750000&rate=5.5',
    refinance: 'balance=500000&rate=6.5&newRate=5.5&newTerm=27&fees=1500',
    cd: 'rateType=nominal&compounding=annually&term=12',
  },
  inSight: { mortgage: ['paymentFrequency'], loan: ['paymentFrequency'] },
}
