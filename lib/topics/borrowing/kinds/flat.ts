import { rounded } from '../../../calculator/sheet'
import { type Duration, duration } from '../../../interest/duration'
import { flatInterest, trueRate } from '../../../interest/flat-rate'
import { PER_YEAR } from '../../../interest/frequency'
import { termOf } from '../../fields/term'
import { guessFormula, periodsFormula, times } from '../../growth/formulas'
import { operand, precisePercent, yearsText } from '../../growth/working'
import type { Borrowing } from '../borrowing'
import { paymentFormula } from '../sheet/payments'
import type { Kind } from './kind'

export const FLAT_KIND: Kind = {
  ending: ({ loan, format }) =>
    `, the same as ${format.rate(trueRate(loan))} on the falling balance`,

  convention: ({ inputs }) =>
    `Interest is on the whole amount for the whole term, however much has been repaid. It’s earned ${inputs.rebate === 'rule-of-78' ? 'by the Rule of 78s, which puts more of it in the early payments' : 'at the true rate on the falling balance'}.`,

  steps: (borrowing) => {
    const { inputs, loan, repayment, format, money } = borrowing
    const interest = money.figure(flatInterest(loan))
    const count = format.number(loan.count)
    const rate = trueRate(loan)
    const first = money.figure(repayment.rows[0]!.interest)
    const { frequency } = loan.timetable
    return [
      {
        title: 'Multiply amount, rate and years',
        lines: [
          `${money.figure(loan.principal)} × ${operand(precisePercent({ value: loan.rate.annual, format }))} × ${yearsText({ term: termCharged(borrowing), format })} = ${interest}`,
        ],
      },
      inputs.solve !== 'term' && {
        title: 'Add it to the loan, and divide by the number of payments',
        lines: [
          `(${money.figure(loan.principal - loan.balloon)} + ${operand(interest)}) ÷ ${count} = ${money.figure(loan.payment)}, once rounded`,
        ],
      },
      {
        title:
          'Search for the true rate: the one that asks for the same payments on a falling balance',
        lines: [`${precisePercent({ value: rate, format })} a year`],
      },
      loan.count > 1 && {
        title: 'Find the interest in the first payment',
        lines: [
          inputs.rebate === 'rule-of-78'
            ? `${interest} × ${count} ÷ (1 + … + ${count}) = ${first}`
            : `${money.figure(loan.principal)} × ${operand(precisePercent({ value: rate, format }))} ÷ ${PER_YEAR[frequency]} = ${first}`,
        ],
      },
    ]
  },

  sheet: (borrowing) => {
    const { inputs, loan, scheduled, repayment, format, money } = borrowing
    const { count } = loan
    const perYear = PER_YEAR[loan.timetable.frequency]
    const cents = (formula: string): string => rounded({ formula, digits: format.digits })
    const each = trueRate(loan).div(perYear)
    const made = scheduled.rows.length
    const unearned = (left: number): string =>
      cents(`{flatInterest}*${left * (left + 1)}/${count * (count + 1)}`)
    const interestIn = (number: number): string => {
      const earned = `${unearned(count - number + 1)}-${unearned(count - number)}`
      if (inputs.rebate === 'rule-of-78')
        return number === 1 ? earned : `IF({previous:balance}>0,${earned},0)`
      if (count === 1) return '{flatInterest}'
      if (number > made) return '0'
      return number === made && repayment === scheduled && made > 1
        ? cents('{flatInterest}-SUM({above:interest})')
        : cents(`${number === 1 ? '{principal}' : '{previous:balance}'}*{truePeriodRate}`)
    }
    return {
      helpers: [
        {
          name: 'flatInterest',
          label: 'Interest for the whole term',
          kind: 'money',
          value: money.amount(flatInterest(loan)),
          formula: cents(
            `{principal}*{rate}*${periodsFormula({ term: termCharged(borrowing), perYear: 1 })}`,
          ),
        },
        {
          name: 'truePeriodRate',
          label: 'True rate for one period',
          kind: 'periodRate',
          value: each,
          formula: loan.timetable.shortTerm
            ? undefined
            : `RATE(${made},-{payment},{principal},${made}*{payment}-{principal}-{flatInterest},0,${guessFormula(each)})`,
        },
      ],
      payment: paymentFormula(
        borrowing,
        `({principal}+{flatInterest}${loan.balloon > 0n ? '-{balloon}' : ''})/${count}`,
      ),
      row: (number) => ({ regular: '{payment}', interest: interestIn(number) }),
      formulas: { trueRate: times('{truePeriodRate}', perYear) },
    }
  },
}

function termCharged({ inputs, loan: { count, timetable } }: Borrowing): Duration {
  const perYear = PER_YEAR[timetable.frequency]
  if (timetable.shortTerm) return termOf(inputs)
  return count % perYear === 0
    ? duration({ count: count / perYear, perYear: 1 })
    : duration({ count, perYear })
}
