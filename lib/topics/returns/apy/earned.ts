import type { Solution } from '../../../calculator/calculator'
import type { Format } from '../../../format/format'
import { type Decimal, ONE } from '../../../interest/decimal'
import { duration } from '../../../interest/duration'
import { rateFromGrowth } from '../../../interest/rate'
import { rateCell } from '../../growth/formulas'
import { precise, precisePercent } from '../../growth/working'
import { save, type Saving } from '../../saving/saving'
import { savingsSheet } from '../../saving/sheet'
import { illustrate, type Name } from './illustrate'

/** Regulation DD, Appendix A: APY = (1 + interest / principal)^(365 / days) − 1. */
export function fromEarnings({
  principal,
  interest,
  days,
  format,
}: Record<'principal' | 'interest' | 'days', Decimal> & { format: Format }): Solution<Name> {
  const term = duration({ count: days, perYear: 365 })
  const factor = interest.div(principal).plus(1)
  const rate = rateFromGrowth({ factor, term, type: 'effective', compounding: 'monthly' })
  const saving = (): Saving => save({ plan: { principal, rate, term }, format })

  return {
    values: { effectiveRate: rate.annual },
    explain: () => {
      const growth = precise({ value: factor, format })
      return {
        sentence: {
          before: `${format.amount(interest)} earned on ${format.amount(principal)} in ${format.count(days, 'day')} is`,
          after: 'APY, with a year’s compounding included',
        },
        conventions: [
          'The formula of Regulation DD, Appendix A, on a 365-day year.',
          'If the balance changed, use its daily average.',
        ],
        steps: [
          {
            title: `Find what each ${format.amount(ONE)} grew to`,
            lines: [`1 + ${format.figure(interest)} ÷ ${format.figure(principal)} = ${growth}`],
          },
          {
            title: 'Stretch that to 365 days',
            lines: [
              `${growth}^{365 ÷ ${format.number(days)}} − 1 = ${precisePercent({ value: rate.annual, format })}`,
            ],
          },
        ],
      }
    },
    ...illustrate({ saving, title: 'How the interest built up' }),
    sheet: () => ({
      ...savingsSheet({ saving: saving(), rate: rateCell(rate, '{effectiveRate}') }),
      formulas: { effectiveRate: '(1+{interest}/{principal})^(365/{days})-1' },
    }),
  }
}
