import type { NextQuestion } from '../../calculator/next-question'
import { everydayScale } from '../../format/countries'
import type { Format } from '../../format/format'
import { FREQUENCY_WORDS } from '../../format/interest-words'
import type { Fields } from '../../input/field'
import { Decimal } from '../../interest/decimal'
import type { LoanInputs } from './loan-fields'

const ROUND_SUMS = [10, 25, 50, 100, 200, 500, 1000]

/** A round sum, of about a tenth of the payment, that someone might find. */
export function aLittleMore(payment: Decimal, { currency }: Format): Decimal {
  const sums = ROUND_SUMS.map((sum) => sum * everydayScale(currency))
  return new Decimal(sums.findLast((sum) => payment.gte(sum * 8)) ?? sums[0]!)
}

interface Repaying {
  topic: string
  fields: Fields
  payment?: Decimal
  format: Format
}

/** The very same debt, with a regular extra. */
export function payingMore(
  { topic, fields, payment, format }: Repaying,
  each = 'a month',
): NextQuestion | undefined {
  if (!payment) return undefined
  const extra = aLittleMore(payment, format)
  return {
    question: `What would paying ${format.amount(extra)} more ${each} save?`,
    topic,
    inputs: { extra },
    keeps: Object.keys(fields),
  }
}

/** Only for someone who is not paying ahead or settling already, on a loan where it is sure to save. */
export function payingMoreOnLoan(
  loan: Pick<Repaying, 'topic' | 'fields'>,
  inputs: Omit<LoanInputs, 'principal'> & { format: Format },
  { payment, paymentCount }: { payment?: Decimal; paymentCount?: Decimal },
): NextQuestion | undefined {
  const isAsAgreed = inputs.extra.isZero() && inputs.lump.length === 0 && !inputs.balanceAfter
  const frequency =
    inputs.paymentFrequency === 'accelerated-biweekly' ? 'biweekly' : inputs.paymentFrequency
  return inputs.solve === 'payment' && isAsAgreed && inputs.rate.gt(0) && paymentCount?.gte(12)
    ? payingMore({ ...loan, payment, format: inputs.format }, FREQUENCY_WORDS[frequency].each)
    : undefined
}

/** The parameters that `/loan` and `/apr` share. */
export const PLAIN_LOAN = [
  'principal',
  'rate',
  'rateType',
  'term',
  'termUnit',
  'paymentFrequency',
  'start',
  'firstDue',
]

/** `/apr` has fields for a plain loan alone. For any other, it would answer for a different debt. */
export function withFees(inputs: LoanInputs & { format: Format }): NextQuestion | undefined {
  const isPlain =
    inputs.solve === 'payment' &&
    inputs.repayment === 'level' &&
    inputs.compounding === 'each-payment' &&
    inputs.dayCount === 'equal' &&
    inputs.paymentRounding === 'nearest' &&
    inputs.newRate.length + inputs.lump.length === 0 &&
    [inputs.balloon, inputs.extraDays, inputs.extra].every((value) => value.isZero())
  if (!isPlain) return undefined
  return {
    question: 'Are there fees? Add them to see the APR',
    topic: 'apr',
    inputs: { method: inputs.format.country?.aprMethod },
    keeps: PLAIN_LOAN,
  }
}
