import type { Country } from './country'
import { APR_CUSTOMS, BRITISH_WORDS, TERM_DEPOSIT } from './shared'

export const IRELAND: Country = {
  name: 'Ireland',
  locale: 'en-GB',
  currency: 'EUR',
  words: { ...BRITISH_WORDS, CD: 'term deposit', 'Social Security': 'the State Pension' },
  labels: { 'Extra with each payment': 'Regular overpayment', Extra: 'Overpayment' },
  pages: {
    mortgage: {
      lead: 'Your monthly repayment, what the mortgage costs in all, and what overpaying saves.',
    },
    refinance: {
      name: 'Switching mortgage',
      heading: 'Mortgage switching calculator',
      question: 'Should I switch my mortgage?',
    },
    cd: TERM_DEPOSIT,
    apy: { name: 'AER', heading: 'AER calculator', question: 'What is this rate as an AER?' },
  },
  examples: {
    mortgage: 'price=380000&down=10&rate=3.7',
    refinance: 'balance=250000&rate=4.5&term=25&newRate=3.5&newTerm=25&fees=1500',
    'compound-interest': 'rate=2.5&compounding=annually',
    cd: 'rate=2.5&compounding=annually',

    'real-return': 'rate=2.5&tax=33&inflation=2',
  },
  customs: APR_CUSTOMS,
  aprMethod: 'eu',
  inSight: { cd: ['rateType'], apr: ['method'] },
}
