// What a statement prints of its own interest. Published examples are credited, and the rest were worked out by hand.
import { describe, expect, test } from 'vitest'
import { readingOf } from '../testing/checks'
import { pdfOf } from '../testing/pdf-writer'

const read = async (texts, answers) =>
  (await readingOf(await Promise.all([texts].flat().map((text) => pdfOf(text))), answers))[0]
const money = (amount) => amount.toLocaleString('en-US', { minimumFractionDigits: 2 }).padStart(12)

/** A month of 30 days with nothing in it but its interest. */
const savings = ({
  month = '04',
  opening = 1000,
  interest,
  printed = '',
}) => `Example Bank        Statement period ${month}/01/2026 to ${month}/30/2026
Beginning balance     ${money(opening)}
Ending balance        ${money(opening + interest)}
${printed}

Date     Description            Amount
${month}/30    Interest paid    ${money(interest)}`

describe('a month of savings', () => {
  // Regulation DD, appendix A: 5.25 on 1,000 for 30 days is 6.58%.
  const printed =
    'Days in period    30\nAverage daily balance    1,000.00\nAnnual percentage yield earned    6.58%'

  test('is not proved right by its yield earned', async () => {
    const account = await read(savings({ interest: 5.25, printed }))
    expect(account).toMatchObject({ verdict: 'unsure', asks: ['rate'] })
    expect(account.sentence).toMatch(
      /number of days, average balance and yield earned.*only shows that the two are consistent/,
    )
    expect(account.printed.map(({ ours, matches }) => [ours, matches])).toEqual([
      ['30', true],
      ['1000.00', true],
      ['6.58', true],
    ])
  })

  test('has a yield that does not follow from its interest pointed out', async () => {
    const { sentence } = await read(
      savings({ interest: 5.25, printed: printed.replace('6.58', '6.80') }),
    )
    expect(sentence).toContain('prints 6.80% as its yield earned, and we get 6.58%')
  })

  // 73,000 × 4% × 30 / 365 = 240.
  const at4 = { opening: 73_000, printed: 'Interest rate     4.00%' }

  test('agrees with its printed rate', async () => {
    expect(await read(savings({ ...at4, interest: 240 }))).toMatchObject({ verdict: 'agrees' })
  })

  test('is not called right for a day’s interest less than its days', async () => {
    const printed = `${at4.printed}\nAnnual percentage yield earned    3.94%`
    expect((await read(savings({ ...at4, printed, interest: 232 }))).verdict).toBe('unsure')
  })

  test('does not claim to have checked days that were all it had to go by', async () => {
    const text = savings({ ...at4, interest: 240, printed: `${at4.printed}\nDays in period    30` })
    const account = await read(text.replace('period 04/01/2026 to', 'date'))
    expect(account.verdict).toBe('agrees')
    expect(account.sentence).not.toContain('number of days')
  })

  test('is short of it only once the rate at the start is known too', async () => {
    const short = savings({ ...at4, interest: 222 })
    expect(await read(short)).toMatchObject({ verdict: 'unsure', asks: ['rate'] })
    expect(await read(short, { rate: '4' })).toMatchObject({
      verdict: 'differs',
      sentence: expect.stringContaining('$18.00 short'),
    })
  })

  test('is not called short if its deposits may have been held', async () => {
    const held = savings({
      ...at4,
      interest: 222,
      printed: `${at4.printed}\nAverage collected balance    67,525.00`,
    })
    expect(await read(held, { rate: '4' })).toMatchObject({ verdict: 'unsure', proof: 'totals' })
  })

  test('is not checked against interest that was earned in earlier months', async () => {
    const quarterly = savings({
      ...at4,
      interest: 720,
      printed: `${at4.printed}\nInterest earned     240.00`,
    })
    expect(await read(quarterly, { rate: '4' })).toMatchObject({ verdict: 'unsure' })
  })

  test('with no proof has its rows confirmed before it is called right', async () => {
    const stray =
      savings({ ...at4, interest: 240 }) +
      '\n\nOther\nDate     Description     Amount\n04/09    Wire             12.00'
    expect(await read(stray)).toMatchObject({
      proof: 'none',
      verdict: 'unsure',
      asks: ['confirmed'],
    })
    expect(await read(stray, { confirmed: 'yes' })).toMatchObject({ verdict: 'agrees' })
  })
})

describe('months that print their rates', () => {
  /** 36,500 at 4% earns 4 a day, and each month's interest is taken out. */
  const month = (
    [number, days],
    interest,
    printed,
  ) => `Example Bank      Statement period ${number}/01/2026 to ${number}/${days}/2026
Beginning balance     36,500.00
Ending balance        36,500.00
${printed}

Date     Description            Amount
${number}/${days}    Interest paid    ${money(interest)}
${number}/${days}    Transfer out     ${money(-interest)}`
  const MONTHS = [
    ['01', 31],
    ['02', 28],
    ['03', 31],
    ['04', 30],
    ['05', 31],
  ]
  const year = (changes = {}) =>
    read(
      MONTHS.map((own, at) =>
        month(own, changes[at]?.[0] ?? 4 * own[1], changes[at]?.[1] ?? 'Interest rate    4.00%'),
      ),
    )

  test.each([
    ['all at their rate', {}, 'agrees'],
    ['with the last one short of it', { 4: [111.17] }, 'differs'],
    [
      'with a notice in the short one',
      { 4: [111.17, 'Interest rate    4.00%\nWe lowered your rate this month.'] },
      'unsure',
    ],
    [
      'with a raise that is printed and not paid',
      { 3: [120, 'Interest rate    4.50%'], 4: [124, 'Interest rate    4.50%'] },
      'unsure',
    ],
    ['with a cut that is paid and not printed', { 3: [90], 4: [93] }, 'unsure'],
    [
      'with one month printed and paid at a lower rate',
      { 2: [15.5, 'Interest rate    0.50%'] },
      'unsure',
    ],
    ['with no interest in the last', { 4: [0] }, 'unsure'],
  ])('%s', async (_, changes, verdict) => {
    expect((await year(changes)).verdict).toBe(verdict)
  })
})

test('an overdrawn current account is no loan, and its rate for credit is not held against its charge', async () => {
  const text = `Example Bank Current Account     Statement period 1 Apr 2026 to 30 Apr 2026
Start balance         -1,000.00
End balance           -1,028.00
Credit interest rate      1.00%

Date     Description            Money out    Money in      Balance
30 Apr   Interest charged           28.00                -1,028.00`
  expect(await read(text, { rate: '1' })).toMatchObject({ kind: 'savings', verdict: 'unsure' })
})

/** 365,000 at 5% is 50 a day. Each month's payment is its interest. */
const loan = (charges, notice = 'Your rate changed from 5.00% to 6.00%') => {
  const rows = charges.flatMap((charge, at) => {
    const day = ['31 Jan', '28 Feb', '31 Mar', '30 Apr', '31 May', '30 Jun'][at]
    return [
      ...(at === 1 ? [`11 Feb   ${notice}`] : []),
      `${day}   Interest charged      ${money(charge)}                    ${money(365_000 + charge)} DR`,
      `${day}   Repayment                           ${money(charge)}      ${money(365_000)} DR`,
    ]
  })
  return `Home loan statement        1 January 2026 to 30 June 2026
Opening balance     365,000.00 DR
Closing balance     365,000.00 DR

Date     Details                      Debit        Credit           Balance
${rows.join('\n')}`
}

describe('a loan with a printed change of rate', () => {
  // February: 10 days at 50 and 18 at 60. The payment lands with the charge, which bears no interest.
  const right = [1550, 1580, 1860, 1800, 1860, 1800]
  const LOCAL = { locale: 'en-AU' }

  test('agrees', async () => {
    expect(await read(loan(right), LOCAL)).toMatchObject({
      kind: 'loan',
      verdict: 'agrees',
      sentence: expect.stringContaining('changes of rate printed'),
    })
  })

  test('is overcharged in its last month, since no later change is printed', async () => {
    expect(await read(loan(right.with(5, 1893.17)), LOCAL)).toMatchObject({ verdict: 'differs' })
  })

  test.each([
    ['a lower charge, which an offset could explain', right.with(4, 1703.17)],
    ['a change that was applied from another day', right.with(1, 1630)],
  ])('is not blamed for %s', async (_, charges) => {
    expect((await read(loan(charges), LOCAL)).verdict).not.toBe('differs')
  })
})

const card = (
  interest,
  lines = `Purchases          24.99% (v)        $5,000.00     ${money(interest)}`,
) => `Example Card        Billing period 04/01/2026 to 04/30/2026
Previous Balance      ${money(5000)}
Interest Charged      ${money(interest)}
New Balance           ${money(5000 + interest)}
Credit Limit             $9,000.00

Date     Description                             Amount
04/30    INTEREST CHARGE ON PURCHASES      ${money(interest)}

Type of Balance    Annual Percentage    Balance Subject     Interest Charge
                   Rate (APR)           to Interest Rate
${lines}
Cash Advances      29.99% (v)            $0.00            $0.00
30 days in billing period. A cash advance costs $10.00 or 5%, and any interest charge is at least $0.50.`

test.each([
  // 5,000.00 at 24.99% for 30 days.
  ['by the day', card(102.7), 'agrees'],
  ['at a daily rate of 0.0685%', card(102.75), 'agrees'],
  ['by twelfths', card(104.13), 'agrees'],
  ['compounded again', card(103.72), 'unsure'],
  ['five dollars too much', card(107.7), 'differs'],
  ['too far off to trust', card(307.7), 'unsure'],
  [
    'with a minimum charge',
    card(1.5, 'Purchases          24.99% (v)           $24.00            $1.50'),
    'unsure',
  ],
  [
    'with interest that its table lacks',
    card(120, 'Purchases          24.99% (v)        $5,000.00          $102.70'),
    'unsure',
  ],
  [
    'at two rates, each for part of the cycle',
    // 10 days at 20% and 20 at 24.99%.
    card(
      95.87,
      'Purchases          20.00% (v)        $5,000.00           $27.40\nPurchases          24.99% (v)        $5,000.00           $68.47',
    ),
    'unsure',
  ],
])('a card charged %s', async (_, text, verdict) => {
  expect(await read(text)).toMatchObject({ kind: 'card', proof: 'totals', verdict })
})

test('a card’s gap is not blamed where a notice may explain it, nor its rate passed if we were told another', async () => {
  const notice = '\nInterest charged includes $5.00 of residual interest.'
  expect((await read(card(107.7) + notice)).verdict).toBe('unsure')
  expect(await read(card(102.7), { rate: '19.99' })).toMatchObject({
    verdict: 'unsure',
    sentence: expect.stringContaining('isn’t the 19.99% you gave'),
  })
})

/** The figures of the CFPB's specimen: 264,776.43 × 4.75% / 12 = 1,048.07. */
const mortgage = (
  interest = 1048.07,
  total = 621.64 + interest,
) => `Example Mortgage                          Statement Date    03/20/2026

Account Information                       Explanation of Amount Due
Outstanding Principal    $264,776.43      Principal                  ${money(386.46)}
Interest Rate                  4.75%      Interest                   ${money(interest)}
Prepayment Penalty               Yes      Escrow                     ${money(235.18)}
                                          Regular Monthly Payment    ${money(total)}

Date     Description            Charges     Payments
03/16    Late fee               $160.00
03/17    Payment received                  $1,669.71

Past Payments Breakdown
                 Paid Last Month    Paid Year to Date
Principal                $384.93            $1,150.25
Interest               $1,049.60            $3,153.34
Escrow                   $235.18              $705.54
Total                  $1,669.71            $5,009.13`

describe('a US mortgage', () => {
  test('has its next payment and its last checked', async () => {
    expect(await read(mortgage())).toMatchObject({
      kind: 'loan',
      opening: '265161.36',
      closing: '264776.43',
      entries: ['03-17 1049.60 interest', '03-17 -1434.53'],
      verdict: 'agrees',
      printed: [{ ours: '1049.60' }, { ours: '1048.07' }],
    })
  })

  test('has a later bill in the same file checked too', async () => {
    // 264,389.97 × 4.75% / 12 is 1,046.54.
    const next = mortgage(1058.54)
      .replace('264,776.43', '264,389.97')
      .replace(/\b03\//g, '04/')
      .replace('384.93', '386.46')
      .replace('1,049.60', '1,048.07')
    expect(await read(`${mortgage()}\f${next}`)).toMatchObject({
      closing: '264389.97',
      sentence: expect.stringContaining('$12.00 too high'),
    })
  })

  test.each([
    ['twelve dollars too much', mortgage(1060.07), 'differs'],
    ['the same, with parts that do not add up', mortgage(1060.07, 1500), 'unsure'],
    [
      'a new rate that it gives notice of',
      `${mortgage(1268.72)}\nYour rate will change to 5.75%.`,
      'unsure',
    ],
    ['two months at once', mortgage(2094.61), 'unsure'],
    // 264,776.43 × 4.75% × 31 / 365.
    ['31 days’ interest', mortgage(1068.17), 'unsure'],
  ])('that bills %s', async (_, text, verdict) => {
    expect((await read(text)).verdict).toBe(verdict)
  })
})

test('a car loan’s payment is checked over the days since the one before', async () => {
  // Toyota Financial's leaflet: 19,737.71 at 9% for 28 days is 136.27.
  const bill = `Example Auto Finance        Statement Date    03/20/2026
Principal Balance            $19,458.81
Annual Percentage Rate            9.00%
Previous Payment Date        02/15/2026

Date     Description     Principal     Interest       Total
03/15    Payment           $278.90      $136.27     $415.17`
  expect(await read(bill)).toMatchObject({ kind: 'loan', opening: '19737.71', verdict: 'agrees' })
})
