import { expect, test } from 'vitest'
import { searchSite } from './site-search'

const EXPECTED = {
  retirement: '/retirement',
  'late payment': '/late-payment',
  payoff: '/loan-payoff',
  'daily compound': '/compound-interest',
  'what is interest': '/what-is-interest',
  'how long will my money last': '/drawdown',
  'when will I be debt free': '/debt-payoff',
  'should I refinance': '/refinance',
  'check my bank statement': '/check',
  'why is my bank’s figure different': '/why-figures-differ',
  'how is credit card interest calculated': '/credit-card',
  'double my money': '/rule-of-72',
  'auto loan': '/car-loan',
  'home loan': '/mortgage',
  'overdue invoice': '/late-payment',
  snowball: '/debt-payoff',
  pension: '/retirement',
  remortgage: '/refinance',
  'fixed deposit': '/fixed-and-recurring-deposits',
  'term deposit': '/cd',
  'base rate': '/rates/uk-bank-rate',
  'flat rate': '/flat-vs-reducing-rate',
  'rule of 78': '/flat-vs-reducing-rate',
  'tax on savings interest': '/tax-on-interest',
  'average interest rates': '/typical-interest-rates',
  EMI: '/loan',
  AER: '/apy',
  GIC: '/cd',
  RD: '/fixed-and-recurring-deposits',
  XIRR: '/rate-of-return',
  CAGR: '/interest-rate',
  YTM: '/bond',
  TVM: '/time-value-of-money',
  't-bill': '/treasury-bill',
  'i bonds': '/i-bond',
  morgage: '/mortgage',
  'compund intrest': '/compound-interest',
  inflaton: '/inflation',
  retirment: '/retirement',
  'studnet loan': '/student-loan',
}

test.each(Object.entries(EXPECTED))('“%s” has %s in its first two hits', async (text, path) => {
  const hits = await searchSite(text)
  expect(hits.slice(0, 2).map((hit) => hit.path.split('#')[0])).toContain(path)
})

test('an example’s sentence does not run into its link', async () => {
  for (const { text } of await searchSite('borrowing costs a month'))
    expect(text).not.toMatch(/[a-z]\.[A-Z][a-z]+ /)
})
