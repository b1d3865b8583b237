import { groupNeighbours, type ScheduleSource, type SourceRow } from '../../../calculator/schedule'
import { rounded, type Sheet } from '../../../calculator/sheet'
import { capitalize } from '../../../format/words'
import { total } from '../../../interest/minor-units'
import { rateFor } from '../sheet/rates'
import type { Refinancing } from './refinancing'

export function refinancingSchedule({ months }: Refinancing): ScheduleSource {
  const summed = (label: string, items: Refinancing['months']): SourceRow => ({
    label,
    values: [
      total(items.map(({ oldInterest }) => oldInterest)),
      total(items.map(({ newInterest }) => newInterest)),
      items.at(-1)!.ahead,
    ],
  })
  return {
    title: 'The two loans, year by year',
    yearHeading: 'Year',
    periodHeading: 'Month',
    columns: [
      { key: 'oldInterest', label: 'Old interest', kind: 'money' },
      { key: 'newInterest', label: 'New interest', kind: 'money' },
      { key: 'ahead', label: 'Ahead by', kind: 'money' },
    ],
    years: groupNeighbours({
      items: months,
      keyOf: ({ number }) => String(Math.ceil(number / 12)),
    }).map(({ key, items }) => ({
      ...summed(key, items),
      periods: {
        size: items.length,
        rows: () => items.map((month) => summed(String(month.number), [month])),
      },
    })),
    totals: summed('Total', months),
  }
}

export function refinancingSheet({ inputs, old, next, months, money }: Refinancing): Sheet {
  const cents = (formula: string): string => rounded({ formula, digits: inputs.format.digits })
  const monthly = ({ loan }: Refinancing['old'], cell: string): string =>
    `(${rateFor({ rate: loan.rate, cell, frequency: 'monthly' })})`
  const loans = [
    {
      key: 'old',
      ...old,
      principal: '{balance}',
      rate: monthly(old, '{rate}'),
      payment: '{payment}',
    },
    {
      key: 'new',
      ...next,
      principal: inputs.financeFees === 'yes' ? '({balance}+{fees})' : '{balance}',
      rate: monthly(next, '{newRate}'),
      payment: '{newPayment}',
    },
  ]
  const [payment, newPayment] = loans.map(({ rate, loan, principal }) =>
    cents(`PMT(${rate},${loan.count},-${principal})`),
  )
  return {
    formulas: { payment, newPayment, saving: '{last:ahead}' },
    standalone: {
      note: 'PMT gives each payment. The saving needs both schedules, which the workbook has.',
    },
    workings: loans.map(({ key, ledger }) => ({
      key: `${key}Balance`,
      label: `${capitalize(key)} balance`,
      kind: 'money',
      values: () =>
        months.map((_, index) => Number(money.amount(ledger.rows[index]?.balance ?? 0n))),
    })),
    row: (number) => {
      const row: Record<string, string> = {
        ahead: cents(
          `${number === 1 ? '-{fees}' : '{previous:ahead}'}+{row:oldInterest}-{row:newInterest}`,
        ),
      }
      for (const { key, loan, principal, rate, payment } of loans) {
        const opening = number === 1 ? principal : `{previous:${key}Balance}`
        row[`${key}Interest`] = cents(`${opening}*${rate}`)
        row[`${key}Balance`] =
          number >= loan.count ? '0' : cents(`MAX(0,${opening}+{row:${key}Interest}-${payment})`)
      }
      return row
    },
  }
}
