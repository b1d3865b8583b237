import { Refusal } from '../../../calculator/refusal'
import type { Format } from '../../../format/format'
import { type Decimal, ONE } from '../../../interest/decimal'
import type { MinorUnits } from '../../../interest/minor-units'
import { round } from '../../../interest/rounding'
import { borrow, type Borrowing } from '../borrowing'
import type { LoanInputs } from '../loan-fields'

interface PurchaseInputs extends LoanInputs, Record<'price' | 'down' | 'pmi', Decimal> {
  given: 'price' | 'principal'
  downUnit: 'amount' | 'percent'
  format: Format
}

/** The loan and the price, from whichever is known. With only an amount borrowed, they are the same. */
export function purchase(inputs: PurchaseInputs): { borrowing: Borrowing; price: MinorUnits } {
  const { format, down, solve } = inputs
  if (inputs.given === 'principal') {
    if (inputs.pmi.gt(0))
      throw new Refusal({
        field: 'pmi',
        message:
          'Mortgage insurance depends on the home’s price. Start from the price, or leave this empty.',
        offers: [{ label: 'Leave it empty', value: '' }],
      })
    const borrowing = borrow(inputs)
    return { borrowing, price: borrowing.loan.principal }
  }

  const inPercent = inputs.downUnit === 'percent'
  const principal = inputs.price.minus(
    inPercent ? round({ value: inputs.price.times(down), places: format.digits }) : down,
  )
  if (solve === 'principal' ? inPercent && down.eq(1) : principal.lte(0))
    throw new Refusal({
      field: 'down',
      message: 'Down payment must be less than the price, or there’s nothing to borrow.',
    })
  const borrowing = borrow({ ...inputs, principal })
  const { loan, money } = borrowing
  const borrowed = money.amount(loan.principal)
  const affordable = inPercent ? borrowed.div(ONE.minus(down)) : borrowed.plus(down)
  return { borrowing, price: money.units(solve === 'principal' ? affordable : inputs.price) }
}
