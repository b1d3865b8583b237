import { rounded, type Sheet } from '../../../calculator/sheet'
import type { AccountDay } from '../../../interest/daily-account'
import { total } from '../../../interest/minor-units'
import type { CheckedPeriod, Daily } from './daily'
import { creditOf, DAY_PLACES } from './schedule'
import { fineAmount } from './working'

export function dailySheet(daily: Daily): Sheet {
  const { inputs, account, run, periods, rates, fit, start, format, money } = daily
  const cents = (formula: string): string => rounded({ formula, digits: format.digits })
  const periodOn = periods.flatMap((period) =>
    Array<CheckedPeriod>(period.to - period.from).fill(period),
  )
  const isCarried = account.creditRounding === 'carry'
  const isSliced = account.isBanded && account.tiers.length > 0
  // A credit for days before the start is simply part of the balance.
  const early = periods[0]!.to === start ? creditOf(periods[0]!) : 0n
  const opening = `${inputs.principal ? '{principal}' : '{opening}'}${early ? `+${money.amount(early).toFixed()}` : ''}`
  const tiers = fit
    ? account.tiers.map(({ from, annual }) => ({
        from: money.amount(from).toFixed(),
        rate: annual.toFixed(),
      }))
    : inputs.tierFrom
        .map((size, index) => ({
          size,
          from: `{tierFrom${index + 1}}`,
          rate: `{tierRate${index + 1}}`,
        }))
        .sort((left, right) => left.size.comparedTo(right.size))
  const gross =
    account.creditRounding === 'down'
      ? `ROUNDDOWN([{row:accrued}],${format.digits})`
      : cents('{row:accrued}')
  const due = account.tax
    ? cents(`${gross}-${cents(`MAX(0,${gross})*${fit ? account.tax.toFixed() : '{tax}'}`)}`)
    : gross
  const running =
    (of: (day: AccountDay, index: number) => number): (() => number[]) =>
    () =>
      run.days.map(of)
  const amount = (fine: bigint): number => fineAmount(daily, fine).toNumber()
  const isLast = (index: number): boolean => periodOn[index] !== periodOn[index + 1]
  let [accrued, closing] = [0n, 0n]

  const row: Sheet['row'] = (number) => {
    const index = number - 1
    const [period, { counted, length }] = [periodOn[index]!, run.days[index]!]
    const isHeld = account.yearLength === 'twelfths' && period.from < start + index
    const before = number === 1 ? opening : '{previous:closing}'
    const unpaid = period.from === start + index ? '0' : '{previous:accrued}'
    const stated = tiers.reduce(
      (below, tier) => `IF({row:balance}>=${tier.from},${tier.rate},${below})`,
      rates.findLast(({ from }) => from <= start + index)!.cell,
    )
    const times = account.compoundsDaily
      ? length
      : account.creditsPerYear?.toSignificantDigits(17).toFixed()
    const exact = `({row:balance}${account.compoundsDaily ? `+${unpaid}` : ''})*{row:nominal}${counted === 1 ? '' : `*${counted}`}/${length}`
    return {
      balance: isHeld
        ? '{previous:balance}'
        : `MAX(0,${cents(account.earnsNextDay ? before : `${before}+{row:moved}`)})`,
      nominal: account.creditsPerYear ? `${times}*((1+${stated})^(1/${times})-1)` : stated,
      rate: 'ROUND({row:nominal}*100,4)',
      earned: isSliced ? undefined : account.roundsDaily ? cents(exact) : exact,
      interest: `ROUND([{row:earned}],${format.digits + DAY_PLACES})`,
      accrued: `${unpaid}+{row:earned}`,
      due: isLast(index) && !isCarried ? due : undefined,
      credited: isLast(index) && period.isCredited && !period.stated ? '{row:due}' : undefined,
      closing: cents(`${before}+{row:moved}+{row:credited}`),
    }
  }
  const dueIn = (checked: CheckedPeriod[]): string =>
    checked.map(({ to }) => `{${to - start}:due}`).join('+') || '0'
  const isShort =
    daily.checked.length <= MOST_SUMMED && daily.checked.every(({ from, to }) => to > from)

  return {
    helpers: [
      ...(inputs.principal
        ? []
        : [
            {
              name: 'opening',
              label: 'Balance at the start',
              kind: 'money' as const,
              value: money.amount(account.opening),
            },
          ]),
      ...(fit
        ? rates.map(({ annual }, index) => ({
            name: `foundRate${index + 1}`,
            label: `Rate ${index + 1}, as found`,
            kind: 'rate' as const,
            value: annual,
          }))
        : []),
    ],
    workings: [
      {
        key: 'nominal',
        label: 'Annual rate',
        kind: 'rate',
        values: running(({ rate }) => rate.toNumber()),
      },
      {
        key: 'earned',
        label: 'Day’s interest',
        kind: 'number',
        values: running(({ interest }) => amount(interest)),
      },
      {
        key: 'accrued',
        label: 'Accrued',
        kind: 'number',
        values: running(({ interest }, index) =>
          amount((accrued = (isLast(index - 1) ? 0n : accrued) + interest)),
        ),
      },
      {
        key: 'due',
        label: 'Our figure',
        kind: 'money',
        values: running((_, index) =>
          isLast(index) ? money.amount(periodOn[index]!.interest).toNumber() : 0,
        ),
      },
      {
        key: 'closing',
        label: 'Closing balance',
        kind: 'money',
        values: running(({ moved }, index) =>
          money
            .amount(
              (closing =
                (index === 0 ? account.opening + early : closing) +
                moved +
                (isLast(index) ? creditOf(periodOn[index]!) : 0n)),
            )
            .toNumber(),
        ),
      },
    ],
    formulas:
      run.days.length === 0
        ? {}
        : {
            interest: cents('SUM({all:due})'),
            balance: '{last:closing}',
            averageBalance: cents('AVERAGE({all:balance})'),
            days: 'COUNT({all:balance})',
            effectiveRate: '(1+{interest}/AVERAGE({all:balance}))^(365/{days})-1',
            statedInterest: periods.some(({ stated }) => stated?.withheld)
              ? undefined
              : cents(`SUM({all:credited})+${money.amount(early).toFixed()}`),
            difference: isShort
              ? cents(
                  `${money.amount(total(daily.checked.map(({ stated }) => stated!.amount))).toFixed()}-(${dueIn(daily.checked)})`,
                )
              : undefined,
          },
    standalone: {
      note: 'A day’s interest is the balance × the rate ÷ the days in the year. The workbook has a row for each day.',
    },
    row,
    notes: [
      isSliced && 'With a rate for each slice, a day’s interest is a plain value.',
      isCarried && 'With fractions carried, each credit is a plain value.',
    ],
  }
}

/** More terms than this would make a formula longer than a spreadsheet takes. */
const MOST_SUMMED = 300
