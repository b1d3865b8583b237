import type { Explanation } from '../../../calculator/calculator'
import { moneyAmounts, parts } from '../../../chart/amounts'
import type { Amount, Amounts, Tone } from '../../../chart/model'
import { listInWords, present } from '../../../format/words'
import { type MinorUnits, total } from '../../../interest/minor-units'
import type { Borrowing } from '../borrowing'
import { paymentCaveat } from '../payment-changes'
import { type HomeCosts, inAMonth } from './home-costs'

const BILLS = { tax: 'tax', insurance: 'insurance', pmi: 'mortgage insurance', dues: 'HOA dues' }

/** The first month's outlay, in its parts. */
export function outlayParts(borrowing: Borrowing, home: HomeCosts): Amounts {
  const { format, money, payment, repayment } = borrowing
  const amount = (name: string, units: MinorUnits, tone: Tone): Amount =>
    moneyAmounts(format)(name, money.amount(units), tone)
  const bills = (wanted: string): MinorUnits =>
    total(home.monthly.filter(({ kind }) => kind === wanted).map((bill) => bill.amount))
  const loan = inAMonth(borrowing, payment)
  const interest = inAMonth(borrowing, repayment.rows[0]!.interest)
  const chart = parts('First month', [
    amount('Principal', loan - interest, 'third'),
    amount('Interest', interest, 'second'),
    amount('Tax', bills('tax'), 'fourth'),
    amount('Insurance', bills('insurance'), 'fifth'),
    amount('Mortgage insurance', bills('pmi'), 'muted'),
    amount('HOA dues', bills('dues'), 'muted'),
    amount('Extra', home.monthlyOutlay - home.monthlyCost, 'accent'),
  ])
  return { ...chart, isTitled: true }
}

/** Turns the loan's sentence about its payment into one about all that leaves the account. */
export function outlaySentence(
  borrowing: Borrowing,
  home: HomeCosts,
  { usual, missing }: { usual: Explanation['sentence']; missing: string[] },
): Explanation['sentence'] {
  const { inputs, loan, payment, money } = borrowing
  const outlay = money.text(home.monthlyOutlay)
  const without = missing.length > 0 ? `, before ${listInWords(missing)}` : ''
  const isAlone = home.monthlyOutlay === payment
  const whole = includedIn(home) + without
  if (usual.result === 'interestSaved' && !(inputs.afterLump === 'lower' && inputs.lump.length > 0))
    return {
      ...usual,
      after: `${usual.after}. You pay ${outlay} a month${inputs.repayment === 'level' && inputs.newRate.length === 0 ? '' : ' at first'}${whole}`,
    }
  if (usual.result || inputs.solve !== 'payment' || loan.count === 1) return usual
  const average = loan.timetable.frequency === 'monthly' ? '' : ' on average'
  return {
    before: usual.before,
    result: 'monthlyOutlay',
    after: isAlone
      ? usual.after + without
      : `a month${average}${whole}. The loan itself is ${money.text(payment)} ${usual.after}`,
  }
}

/** "tax and insurance": what the outlay has besides the loan's own payment. */
function includedIn({ monthly, monthlyOutlay, monthlyCost }: HomeCosts): string {
  const bills = Object.entries(BILLS).filter(([kind]) => monthly.some((bill) => bill.kind === kind))
  const names = present([
    ...bills.map(([, name]) => name),
    monthlyOutlay > monthlyCost && 'your extra',
  ])
  return names.length > 0 ? ` with ${listInWords(names)}` : ''
}

/** A later payment with the bills and the extra that go with it, for a loan that is paid monthly. */
export function outlayCaveat(borrowing: Borrowing, home: HomeCosts): string | undefined {
  if (borrowing.loan.timetable.frequency !== 'monthly') return paymentCaveat(borrowing)
  const besides = home.monthlyOutlay - borrowing.payment
  return paymentCaveat(
    borrowing,
    ({ from, payment }) => payment + besides - (from > home.insured.automatic ? home.premium : 0n),
  )
}
