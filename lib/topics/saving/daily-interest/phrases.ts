import type { Decimal } from '../../../interest/decimal'
import { magnitude } from '../../../interest/minor-units'
import type { MinorUnits } from '../../../interest/minor-units'
import { dateOfDay } from '../../../interest/year-length'
import type { Daily } from './daily'

/** Each kind of account has its own words. */
export const NOUNS = {
  savings: { one: 'payment', verb: 'paid', who: 'bank', less: 'short', more: 'over' },
  card: { one: 'charge', verb: 'charged', who: 'card issuer', less: 'too low', more: 'too high' },
  loan: { one: 'charge', verb: 'charged', who: 'lender', less: 'too low', more: 'too high' },
}

const MOST_CHANGES_NAMED = 2

/** "4.25%", "4.5% APY". A borrower's rate with compounding in it is no yield. */
export function rateText(
  { account, inputs, format }: Daily,
  { annual }: { annual: Decimal },
): string {
  const percent = annual.times(100).toDecimalPlaces(4)
  const kind = inputs.account === 'savings' ? 'APY' : 'with compounding'
  return format.local(
    `${format.fixed(percent, Math.max(2, percent.decimalPlaces()))}%${account.creditsPerYear ? ` ${kind}` : ''}`,
  )
}

export const balanceText = ({ account }: Daily): string =>
  `each ${account.yearLength === 'twelfths' ? 'month’s opening' : 'day’s'} balance`

/** "$5.00 short". */
export function gapText({ inputs, money }: Daily, gap: MinorUnits): string {
  return `${money.text(magnitude(gap))} ${NOUNS[inputs.account][gap < 0n ? 'less' : 'more']}`
}

export function changesText(daily: Daily): string {
  const { rates, format } = daily
  if (rates.length > MOST_CHANGES_NAMED + 1)
    return `, and changed it ${rates.length - 1} times, to ${rateText(daily, rates.at(-1)!)}`
  return rates
    .slice(1)
    .map(
      (rate, index) =>
        `, and ${rate.annual.lt(rates[index]!.annual) ? 'cut' : 'raised'} it to ${rateText(daily, rate)} on ${format.date(dateOfDay(rate.from))}`,
    )
    .join('')
}

/** A fitted tier, and tax that was taken unseen. */
export function tierText(daily: Daily): string {
  const { account, format, money } = daily
  const tiers = account.tiers.map((tier) => {
    const from = format.amount(money.amount(tier.from))
    return `, and ${rateText(daily, tier)} ${account.isBanded ? `on the part above ${from}` : `when the balance was ${from} or more`}`
  })
  return `${tiers.join('')}${account.tax ? `, less ${format.percent(account.tax)} tax` : ''}`
}
