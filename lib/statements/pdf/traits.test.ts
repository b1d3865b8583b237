// Made-up statements, each with one trait of some real bank's. What they hold is plain from their text.
import { describe, expect, test } from 'vitest'
import { readingOf } from '../../testing/checks'
import { pdfOf } from '../../testing/pdf-writer'

const TOP = 'Example Bank                    Statement period 03/01/2026 to 03/31/2026\n\n'
const read = async (text, answers, options) => readingOf([await pdfOf(text, options)], answers)

describe.each(['Helvetica', 'Courier'])('in %s, a statement', (font) => {
  test.each([
    [
      'with labels wrapped over their figures, an overdraft, and amounts before descriptions',
      `Example Bank                    STATEMENT DATE
                                01/09/26

     BALANCE        NO. OF       TOTAL         BALANCE THIS
LAST STATEMENT      DEBITS       DEBITS           STATEMENT
     123.34-OD           1          .99              375.67

------------------ DEPOSITS/CREDITS ------------------
DATE.........AMOUNT...DESCRIPTION
12-31        500.00   PAYROLL

------------------ OTHER DEBITS ----------------------
DATE.........AMOUNT...DESCRIPTION
1-2             .99   APP STORE`,
      {
        opening: '-123.34',
        dates: ['2025-12-31', '2026-01-02'],
        entries: ['12-31 500.00', '01-02 -0.99'],
        proof: 'totals',
      },
    ],
    [
      'that opens at Nil, and has a row of no amount',
      `Example Bank         Statement period 1 Mar 2026 - 31 Mar 2026

Date          Transaction               Debit       Credit        Balance
01 Mar 2026   OPENING BALANCE                                         Nil
04 Mar        Salary                                900.00     $900.00 CR
09 Mar        Change of address                        Nil     $900.00 CR
15 Mar        Rent                   1,735.42                   $(835.42)
31 Mar 2026   CLOSING BALANCE                                  $835.42 DR`,
      {
        opening: '0.00',
        closing: '-835.42',
        entries: ['03-04 900.00', '03-15 -1735.42'],
        proof: 'balances',
      },
    ],
    [
      'whose amounts are on the last line of their descriptions',
      `${TOP}Date       Details                        Paid out    Paid in     Balance
03/01      BALANCE BROUGHT FORWARD                                 700.00
03/16      VIS  INTL 0031
           CAFE LISBOA                        8.20
           CR  GROSS INTEREST
           TO 15MAR2026                                  1.15      692.95
03/31      BALANCE CARRIED FORWARD                                 692.95`,
      { entries: ['03-16 -8.20', '03-16 1.15 interest'], proof: 'balances' },
    ],
    [
      'with a panel beside its table',
      `${TOP}Date     Description       Money out    Money in    Balance          At a glance
03/04    Grocer                40.00                 460.00          Start balance     £500.00
03/18    Refund                            15.00     475.00          Money in           £15.00
                                                                     Money out          £40.00
                                                                     End balance       £475.00`,
      {
        currency: 'GBP',
        opening: '500.00',
        entries: ['03-04 -40.00', '03-18 15.00'],
        proof: 'balances',
      },
    ],
    [
      'with its dates after its amounts, and the year only in its period',
      `Example Trust         Statement From - To
                      DEC 29/25 - JAN 30/26

Description            Withdrawals     Deposits     Date       Balance
STARTING BALANCE                                    DEC29       200.00
PAYROLL                                  150.00     DEC31
RENT                        300.00                  JAN02        50.00`,
      { dates: ['2025-12-31', '2026-01-02'], closing: '50.00' },
    ],
    [
      'with value dates, sides marked S and H, and a transfer called Übertrag',
      `Musterbank            Kontoauszug vom 31.03.2026

Buchung   Wert      Vorgang                                Betrag
                    alter Kontostand vom 28.02.2026    1.200,00 H
02.03.    03.03.    Übertrag                             200,00 S
31.03.    31.03.    Habenzinsen                            1,80 H
                    neuer Kontostand vom 31.03.2026    1.001,80 H`,
      { entries: ['03-03 -200.00', '03-31 1.80 interest'], proof: 'totals' },
    ],
    [
      'with spaces in its thousands, and its balances in the column of their side',
      `Banque Exemple        Relevé du 01.03.2026 au 31.03.2026

Date     Nature                              Débit        Crédit
         SOLDE DEBITEUR AU 28.02.2026       310,00
05.03    VIR SEPA SALAIRE                               2 150,40
12.03    PRLV SEPA LOYER                  1 020,00
         TOTAL DES OPERATIONS             1 020,00      2 150,40
         SOLDE CREDITEUR AU 31.03.2026                    820,40`,
      { opening: '-310.00', closing: '820.40', proof: 'totals' },
    ],
    [
      'of a card, set in two columns',
      `Example Card          Statement date 31 March 2026
Your previous balance       £400.00
Your new balance            £310.50
Minimum payment              £25.00

Payments
02 Mar   Direct Debit thanks     £150.00      19 Mar   Orlo Books Leeds       £20.50
Purchases                                     24 Mar   Corner Market Leeds    £10.00
13 Mar   Corner Market Leeds      £30.00`,
      { kind: 'card', entries: ['03-02 -150.00', '03-13 30.00', '03-19 20.50', '03-24 10.00'] },
    ],
    [
      'of a card whose interest has no date',
      `${TOP}Previous Balance         $900.00
New Balance              $868.40
Credit Limit           $3,000.00

Trans Date   Post Date   Description                Amount
02/27        03/02       NEW BALANCE                $50.00
03/14        03/14       PAYMENT THANK YOU        -$100.00

Interest Charged
Interest Charge on Purchases                        $18.40
Total Interest for This Period                      $18.40`,
      {
        kind: 'card',
        entries: ['03-02 50.00', '03-14 -100.00', '03-31 18.40 interest'],
        proof: 'totals',
      },
    ],
    [
      'of a loan that splits each payment',
      `${TOP}Date     Description          Amount    Interest    Principal     Balance
03/01    Balance Forward                                         9,000.00
03/15    Payment             400.00-       46.03      353.97-    8,646.03
03/31    Ending Balance                                          8,646.03`,
      {
        kind: 'loan',
        entries: ['03-15 46.03 interest', '03-15 -400.00'],
        closing: '8646.03',
        proof: 'balances',
      },
    ],
    [
      'that gives its interest another name, and its amount in the summary',
      `${TOP}Beginning balance        1,000.00
Interest paid                3.40
Ending balance           1,003.40

Date     Description        Amount
03/31    Monthly reward       3.40`,
      { entries: ['03-31 3.40 interest'] },
    ],
    [
      'with effective dates, and an amount in another currency under its own',
      `${TOP}Beginning balance        £100.00
Ending balance            £70.00

Posted   Effective   Description        Amount
03/02    03/05       Hotel             -£20.00
                     Rate 1.16          €23.20
03/20    03/20       Grocer            -£10.00`,
      { entries: ['03-05 -20.00', '03-20 -10.00'], proof: 'totals' },
    ],
    [
      'with payments that are still to come',
      `${TOP}Beginning balance        100.00
Ending balance            80.00

Date     Description        Amount
03/20    Grocer             -20.00

Pending transactions
Date     Description        Amount
03/31    Fuel               -35.00`,
      { entries: ['03-20 -20.00'], proof: 'totals' },
    ],
  ])('%s', async (_, text, expected) => {
    expect(await read(text, {}, { font })).toMatchObject([expected])
  })
})

const LEDGER = `Date     Description        Amount     Balance
03/11    Deposit            310.00    1,310.00
03/21    Grocer            -155.00    1,155.00`
const ENDS = 'Beginning balance      1,000.00\nEnding balance         1,155.00\n'

test('a page that was printed sideways is read', async () => {
  expect(await read(`${TOP}${ENDS}\n${LEDGER}`, {}, { isSideways: true })).toMatchObject([
    { proof: 'balances' },
  ])
})

test.each(['oldest', 'newest'])(
  'months in one file, the %s first, are one account',
  async (order) => {
    const april = `${TOP.replace('03/01', '04/01').replace('03/31', '04/30')}Beginning balance      1,155.00
Ending balance         1,100.00

Date     Description        Amount     Balance
04/20    Grocer             -55.00    1,100.00`
    const months = [`${TOP}${ENDS}\n${LEDGER}`, april].map(
      (text) => `Account number 55501234\n${text}`,
    )
    expect(
      await read((order === 'oldest' ? months : months.toReversed()).join('\f')),
    ).toMatchObject([
      { opening: '1000.00', closing: '1100.00', proof: 'balances', lastDay: '2026-04-30' },
    ])
  },
)

describe('there is no proof', () => {
  // 10 days at 1,000, 10 at 1,310 and 11 at 1,155 average 1,155.
  const average = `${TOP}${ENDS}Average daily balance   1,155.00\n\n`

  test('though there would be, were the average balance met', async () => {
    expect(await read(average + LEDGER)).toMatchObject([{ proof: 'balances' }])
  })

  test.each([
    [
      'of a date that the average balance belies',
      average + LEDGER.replace('03/11', '03/14'),
      /average balance/,
    ],
    [
      'of dates that run backward beside a balance',
      `${TOP}${ENDS}\n${LEDGER}\n03/18    Fee                 -5.00    1,150.00\n03/25    Refund               5.00    1,155.00`,
      /out of order/,
    ],
    ['with no balance before the first row', TOP + LEDGER, /balance before the first row/],
    [
      'from a later page’s balance, when the summary has another',
      `${TOP}${ENDS}\nDate     Description        Amount     Balance\n         Brought forward                1,310.00\n03/21    Grocer            -155.00    1,155.00`,
      /doesn’t add up/,
    ],
    [
      'with a dated amount left over',
      `${TOP}${ENDS}\n${LEDGER}\n\nOther items\nDate     Description        Amount\n03/25    Wire                 77.00`,
      /left out 1 dated amount/,
    ],
    [
      'of signs that only the sum suggests',
      `${TOP}${ENDS}\nGroup A\nDate     Description        Amount\n03/11    One                400.00\n\nGroup B\nDate     Description        Amount\n03/21    Two                245.00`,
      /which way some amounts go/,
    ],
    [
      'of interest that only the summary has',
      `${TOP}Beginning balance      1,000.00\nInterest paid              3.10\nEnding balance         1,158.10\n\n${LEDGER}`,
      /No row has the \$3.10/,
    ],
    [
      'with fewer rows than are counted',
      `${TOP}${ENDS}\nDeposits\nDate     Description        Amount\n03/11    Payroll            155.00\n         2 items totaling   155.00`,
      /counts 2 items/,
    ],
  ])('%s', async (_, text, why) => {
    expect(await read(text)).toMatchObject([
      { proof: 'none', sentence: expect.stringMatching(why) },
    ])
  })
})

describe('dates that could be in either order', () => {
  const text = `Example Bank, Main Street branch\n${ENDS}\n${LEDGER.replace('03/11   ', '01/02/26').replace('03/21   ', '03/04/26')}`

  test('are asked about', async () => {
    await expect(read(text)).rejects.toMatchObject({ needs: 'dateOrder' })
  })

  test.each([
    [{ dateOrder: 'mdy' }, '2026-01-02'],
    [{ locale: 'en-GB' }, '2026-02-01'],
  ])('follow %o', async (answers, first) => {
    expect((await read(text, answers))[0].dates[0]).toBe(first)
  })
})
