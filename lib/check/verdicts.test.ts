import { describe, expect, test } from 'vitest'
import { checkOf, readingOf } from '../testing/checks'
import { drawBank, PRACTICES, withSlip } from '../testing/draw-bank'
import { asCsv, madeUpAccount } from '../testing/made-up-account'
import { statementOf } from '../testing/made-up-bank'
import { viewOf } from './check'
import { SAMPLES } from './samples'

const SEEDS = [1, 2, 3, 4, 5, 6]
const verdictOn = (terms, answers?) => checkOf(statementOf(terms), answers).verdict.is
const share = (verdicts, is) => verdicts.filter((own) => own === is).length / verdicts.length

// The benchmark measures the shares, on far more banks.
describe.each(Object.keys(PRACTICES))('%s', (practice) => {
  const banks = SEEDS.map((seed) => drawBank(practice, seed % 2 ? 'small' : 'large', seed))
  // Too many changes for the rows to prove, or one in the last row, leave us unsure.
  const least = /Changes|Several/.test(practice) ? 0.3 : 0.8

  test('no correct bank differs, and most agree', () => {
    const verdicts = banks.map((terms) => verdictOn(terms))
    expect(verdicts).not.toContain('differs')
    expect(share(verdicts, 'agrees')).toBeGreaterThanOrEqual(least)
  })

  test('none differs when we are told its first rate', () => {
    expect(
      banks.map((terms) => verdictOn(terms, { rate: String(terms.rates[0][1] / 100) })),
    ).not.toContain('differs')
  })
})

test('nine slips in ten are found, and none is called right', () => {
  const atOneRate = Object.keys(PRACTICES).filter((name) => !/Changes|Several|tiers/.test(name))
  const verdicts = atOneRate.flatMap((practice, index) =>
    SEEDS.map((seed) => 10 * index + seed).map((seed) =>
      verdictOn(withSlip(drawBank(practice, 'large', seed), seed)),
    ),
  )
  expect(verdicts).not.toContain('agrees')
  expect(share(verdicts, 'differs')).toBeGreaterThanOrEqual(0.9)
})

const account = (terms?) => asCsv(madeUpAccount(terms))
const withoutBalances = (csv) =>
  csv.replace(/^.*Opening balance.*\n/m, '').replace(/,[^,\n]*$/gm, '')
const MAY_SHORT = account({ slips: { '2021-05-31': -735 } })
const LAST_SHORT = account({ slips: { '2021-09-30': -735 } })
const OPENING = { principal: String(Number(madeUpAccount().opening) / 100) }
// 20,000 × 4% × 31 ÷ 365 = 67.95, and less a quarter, 50.96.
const january = (paid) =>
  `Date,Description,Amount,Balance\n2026-01-01,Opening balance,,20000.00\n2026-01-31,Interest,${paid},200${paid}`

test.each([
  ['nine rows at one rate', account(), {}, 'agrees', [], /got it right.*4\.25%/],
  ['one row', january('67.95'), {}, 'unsure', ['rate'], /What rate were you promised/],
  ['one row and its rate', january('67.95'), { rate: '4' }, 'agrees', [], /got it right/],
  ['a gap that tax would explain', january('50.96'), { rate: '4' }, 'unsure', ['tax'], /25% tax/],
  [
    'that tax, once we are told',
    january('50.96'),
    { rate: '4', tax: '25' },
    'agrees',
    [],
    /less 25% tax/,
  ],
  [
    'one row that a cut would explain',
    january('63.00'),
    { rate: '4' },
    'unsure',
    ['latestRate'],
    /rate on Jan 31/,
  ],
  [
    'that row, with no cut',
    january('63.00'),
    { rate: '4', latestRate: '4' },
    'differs',
    [],
    /^January is \$4\.95 short/,
  ],
  ['an odd row between two at one rate', MAY_SHORT, {}, 'differs', [], /^May is \$7\.35 short/],
  ['an odd last row', LAST_SHORT, {}, 'unsure', ['latestRate', 'rate'], /may have changed/],
  [
    'that row, with no change',
    LAST_SHORT,
    { latestRate: '4.25' },
    'differs',
    [],
    /^September is \$7\.35 short/,
  ],
  [
    'a latest rate that is never paid',
    account(),
    { latestRate: '4.6' },
    'unsure',
    ['rate'],
    /not the latest rate you gave/,
  ],
  ['a lower rate all along', account(), { rate: '4.6' }, 'differs', [], /paid 4\.25%, not 4\.60%/],
  [
    'a higher rate all along',
    account(),
    { rate: '3.1' },
    'unsure',
    [],
    /paid 4\.25%.*isn’t the rate you gave/,
  ],
  ['no balance', withoutBalances(MAY_SHORT), {}, 'unsure', ['principal'], /What was the balance/],
  [
    'no proof',
    withoutBalances(MAY_SHORT),
    OPENING,
    'unsure',
    ['confirmed'],
    /match your statement/,
  ],
  [
    'no proof, but confirmed',
    withoutBalances(MAY_SHORT),
    { ...OPENING, confirmed: 'yes' },
    'differs',
    [],
    /\$7\.35 short/,
  ],
  [
    'a row that is missing',
    MAY_SHORT.replace(/^2021-02-28.*\n/m, ''),
    {},
    'unsure',
    [],
    /don’t add up/,
  ],
  [
    'a rate of hundreds of percent',
    january('67.95').replaceAll(/200(?=\d\d\.)/g, '1'),
    {},
    'unsure',
    ['rate'],
    /no believable rate/,
  ],
  [
    'no interest',
    account().replaceAll('Interest payment', 'Gift'),
    {},
    'no-interest',
    [],
    /didn’t find any interest/,
  ],
  // (1 + 4.25% ÷ 12)^12 is 4.3338% more.
  [
    'a yield that was rounded',
    account(),
    { rate: '4.33', rateType: 'effective' },
    'agrees',
    [],
    /same as the 4\.33%/,
  ],
  [
    'a slip, and a yield that was rounded',
    MAY_SHORT,
    { rate: '4.33' },
    'differs',
    [],
    /^May is \$7\.35 short/,
  ],
  [
    'interest that stopped',
    account().replaceAll(/(?<=2021-0[789].*)Interest payment/g, 'Gift'),
    {},
    'unsure',
    [],
    /any interest after Jun 30/,
  ],
  [
    'a wrong opening balance',
    withoutBalances(account()),
    { principal: '2000' },
    'unsure',
    expect.arrayContaining(['principal']),
    /balance/,
  ],
  ['a loan', SAMPLES.loan, {}, 'agrees', [], /^Your lender got it right\. It charged 6\.90%/],
  ['a card', SAMPLES.card, {}, 'agrees', [], /^Your card issuer got it right\. It charged 22\.99%/],
  [
    'a card at another rate',
    SAMPLES.card,
    { rate: '19', latestRate: '19' },
    'unsure',
    [],
    /charged 22\.99%.*isn’t the rate you gave/,
  ],
  ['the sample with a mistake', SAMPLES.short, {}, 'differs', [], /^August is \$5\.00 short/],
])('%s', async (_, text, answers, verdict, asks, words) => {
  const [reply] = await readingOf([text], answers)
  expect(reply).toMatchObject({ verdict, asks, sentence: expect.stringMatching(words) })
  if (verdict === 'unsure') expect(reply.sentence).not.toMatch(/short|too high|ask the/)
})

test('a bank that pays on the month’s lowest balance is not blamed', async () => {
  // At 3.65%, 10,000 earns 1.00 a day, and the interest is paid away. March earns nothing on its deposit.
  const months = [
    ['01-31', 31],
    ['02-28', 28],
    ['03-31', 31],
    ['04-30', 45],
    ['05-31', 46.5],
  ]
  const rows = months.flatMap(([day, paid]) => [
    `2026-${day} ${paid} interest`,
    `2026-${day} -${paid}`,
  ])
  const text = [
    'Period 2026-01-01 to 2026-05-31',
    'Opening balance 10000',
    '2026-03-10 5000',
    ...rows,
  ].join('\n')
  const [{ verdict, sentence }] = await readingOf([text], { confirmed: 'yes' })
  expect(verdict).toBe('unsure')
  expect(sentence).toMatch(/Mar 2026 is what you’d get on the lowest balance/)
})

test('a row that was only guessed to be interest is said to be', async () => {
  const [{ sentence }] = await readingOf([january('67.95').replace('Interest', 'Dividend 2291')])
  expect(sentence).toContain('might be interest')
})

test('a link keeps the currency of the visitor’s country', () => {
  const { search } = viewOf([{ text: SAMPLES.short }], { country: ['GB'] })
  expect(Object.fromEntries(new URLSearchParams(search))).toMatchObject({
    currency: 'GBP',
    locale: 'en-GB',
  })
})

test('a row that is marked as interest marks those like it', async () => {
  const text = account().replaceAll('Interest payment', 'Reward')
  const { date, cents } = madeUpAccount().rows.find(({ isInterest }) => isInterest)
  expect(
    await readingOf([text], { mark: `${date} ${Number(cents) / 100}:interest` }),
  ).toMatchObject([{ verdict: 'agrees', results: { periodsChecked: '9' } }])
})
