import type { Country } from './country'
import { ANTIPODEAN_WORDS, HOME_LOAN, TERM_DEPOSIT } from './shared'

export const AUSTRALIA: Country = {
  name: 'Australia',
  locale: 'en-AU',
  currency: 'AUD',
  words: { ...ANTIPODEAN_WORDS, 'HOA dues': 'strata levies', 'Social Security': 'the Age Pension' },
  labels: { APY: 'Effective rate' },
  pages: {
    mortgage: HOME_LOAN,
    cd: TERM_DEPOSIT,
    'student-loan': {
      lead: 'For a loan with fixed payments. HELP debts, which follow your income, work differently.',
    },
  },
  examples: {
    mortgage: 'price=800000&rate=6',
    refinance: 'balance=550000&rate=6.5&newRate=5.9&newTerm=27&fees=1200',
    cd: 'rateType=nominal&compounding=annually&term=12',
  },
  inSight: { mortgage: ['paymentFrequency'], loan: ['paymentFrequency'] },
}
