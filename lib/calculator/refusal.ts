import type { Format } from '../format/format'
import type { FieldMessage, ReadForm } from '../input/read-fields'
import { LIMITS } from '../interest/limits'
import { fromMinorUnits } from '../interest/minor-units'
import type { Problem } from '../interest/no-answer'

/** Thrown by a calculator whose inputs are each fine, but do not make sense together. */
export class Refusal extends Error {
  constructor(readonly fault: FieldMessage) {
    super(fault.message)
  }
}

export interface Advice {
  /** The message goes to the first of these that the form is showing. */
  fields: string[]
  message: string
  verdict?: string
}

export function placeAdvice({
  advice: { fields, message, verdict },
  form,
}: {
  advice: Advice
  form: ReadForm
}): FieldMessage {
  const typed = form.entries.filter(({ field }) => field.kind !== 'choice')
  const entry =
    fields.map((name) => form.entries.find((candidate) => candidate.name === name)).find(Boolean) ??
    typed[0]!
  return { field: entry.name, index: entry.index, message, verdict }
}

export function adviceOn({ problem, format }: { problem: Problem; format: Format }): Advice {
  switch (problem.reason) {
    case 'loses-everything':
      return {
        fields: ['rate', 'term'],
        message:
          'At this negative rate, the whole amount is gone before the term ends. Raise the rate or shorten the term.',
      }
    case 'no-rate-fits':
      return {
        fields: ['futureValue', 'payment', 'flows'],
        message:
          'No interest rate links these amounts, or only one too extreme to show. Check each of them.',
      }
    case 'rate-out-of-range':
      return {
        fields: ['futureValue', 'payment', 'term'],
        message: `The rate would be outside ${format.number(LIMITS.lowestRatePercent)}% to ${format.number(LIMITS.highestRatePercent)}% a year. Check the amounts and the term.`,
      }
    case 'never-reached':
      return {
        fields: ['deposit', 'futureValue'],
        verdict: 'That never gets there',
        message: `These figures don’t reach that amount within ${format.number(LIMITS.years)} years. Change the amounts or the rate.`,
      }
    case 'lasts-too-long':
      return {
        fields: ['withdrawal'],
        message:
          'The money would run out in the end, but only after more than a lifetime of withdrawals, and too many to list. Try a larger one.',
      }
    case 'moves-away':
      return {
        fields: ['futureValue'],
        verdict: 'That never gets there',
        message:
          'At this rate the balance moves away from that amount, so it never gets there. Check both amounts and the rate’s sign.',
      }
    case 'no-time':
      return {
        fields: ['term', 'end'],
        message: 'No time passes, so there’s nothing to solve. Enter a term longer than zero.',
      }
    case 'no-principal':
      return {
        fields: ['principal'],
        message: 'Nothing can grow from zero. Enter a starting amount above zero.',
      }
    case 'no-payment-in-term':
      return {
        fields: ['term'],
        message: 'The term ends before the first deposit. Lengthen it, or deposit more often.',
      }
    case 'payment-rounds-to-zero':
      return {
        fields: ['principal', 'price', 'balance', 'payment'],
        message: 'The payments would round to nothing. Enter a larger amount or a shorter term.',
      }
    case 'balloon-too-large':
      return {
        fields: ['balloon'],
        message: 'The balloon alone would repay the loan and its interest. Enter a smaller one.',
      }
    case 'too-large':
      return {
        fields: ['rate', 'term', 'payment', 'flows', 'interest'],
        message:
          'The result would have more than 21 digits. Try a less extreme rate, amount or term.',
      }
    case 'too-many-rows':
      return {
        fields: ['term', 'paymentCount'],
        message: `The schedule would have more than ${format.number(LIMITS.scheduleRows)} rows. Shorten the term, or pay less often.`,
      }
    case 'too-many-resets':
      return {
        fields: ['newRateFrom', 'lumpAt'],
        message:
          'That’s too many changes of payment for a loan this long. Remove some, shorten the loan, or count equal periods.',
      }
    case 'never-repaid': {
      const smallest = format.money(
        fromMinorUnits({ units: problem.smallestPayment, digits: format.digits }),
      )
      return {
        fields: ['payment', 'initialRepayment'],
        verdict: 'That never pays it off',
        message: problem.beforeChanges
          ? `The term is found before lump sums and new rates, and without them this payment would never clear the debt. The smallest that would is ${smallest}. Or take an early lump sum off the amount borrowed.`
          : `This payment would never clear the debt, because interest takes all or nearly all of it. The smallest that would is ${smallest}.`,
      }
    }
  }
}
