import { rounded, type Sheet } from '../../../calculator/sheet'
import type { Format } from '../../../format/format'
import { firstPeriod } from '../../../interest/first-period'
import { moneyIn } from '../money'
import { LEDGER_COLUMNS } from '../schedule'
import { firstRateFormula, ledgerRow, oddGrowthFormula } from '../sheet/ledger'
import { rateFor } from '../sheet/rates'
import type { LoanAtRate } from './at-rate'

/** The loan's own ledger, beside the discounted payments, so that they follow its amount and rate. */
export function atRateSheet({
  atRate: { loan, ledger },
  format,
}: {
  atRate: LoanAtRate
  format: Format
}): Required<Pick<Sheet, 'helpers' | 'workings' | 'row'>> {
  const { digits } = format
  const money = moneyIn(format)
  const each = `(${rateFor({ rate: loan.rate, cell: '{rate}', frequency: loan.timetable.frequency })})`
  const wait = firstPeriod(loan.timetable)
  const odd = oddGrowthFormula({ each, wait })
  return {
    helpers: [
      {
        name: 'regularPayment',
        label: 'Regular payment',
        kind: 'money',
        value: money.amount(loan.payment),
        formula: rounded({
          formula: `PMT(${each},${loan.count},-{principal}${odd ? `*${odd}` : ''})`,
          digits,
        }),
      },
    ],
    // The schedule already has a column for the payment.
    workings: LEDGER_COLUMNS.filter(({ key }) => key !== 'payment').map((column) => ({
      ...column,
      values: () => ledger.rows.map((row) => money.amount(row[column.key]).toNumber()),
    })),
    row: (number) => {
      const { payment, ...others } = ledgerRow({
        number,
        lastNumber: ledger.rows.length,
        principal: '{principal}',
        rate: number === 1 ? firstRateFormula({ each, wait }) : each,
        offered: '{regularPayment}',
        digits,
      })
      return { ...others, amount: payment, principal: '{row:amount}-{row:interest}' }
    },
  }
}
