import type { Solution } from '../../../calculator/calculator'
import { bars, rateAmounts } from '../../../chart/amounts'
import { yearsIn } from '../../../interest/duration'
import { effectiveRate, nominalRate } from '../../../interest/rate'
import { follow } from '../../saving/pictures'
import type { Saving } from '../../saving/saving'
import { savingsSchedule } from '../../saving/schedule'

export type Name = 'effectiveRate' | 'convertedRate'

/** A year's interest, as a flat rate gives it and as compounding does. */
export function illustrate({
  saving,
  title,
}: {
  saving: () => Saving
  title: string
}): Pick<Solution, 'glance' | 'chart' | 'schedule'> {
  return {
    glance: () => {
      const {
        plan: { rate },
        format,
      } = saving()
      const amount = rateAmounts(format)
      return bars('The rate, without and with compounding', [
        amount('Before compounding', nominalRate(rate), 'third'),
        amount('With a year’s compounding', effectiveRate({ rate }), 'accent'),
      ])
    },
    chart: () => {
      const shown = saving()
      const { plan, interest, format } = shown
      const points = follow(shown)(({ balance }) => balance.minus(plan.principal))
      const extra = interest.minus(
        plan.principal.times(nominalRate(plan.rate)).times(yearsIn(plan.term)),
      )
      const onInterest = extra.gte(0.005)
        ? `${format.money(extra)} is interest on interest`
        : undefined
      return {
        kind: 'plot',
        title,
        summary: `It comes to ${format.money(interest)}${onInterest ? `, of which ${onInterest}` : ''}.`,
        traces: [{ name: 'Interest so far', tone: 'accent', style: 'area', points }],
        marks: [
          {
            at: points.at(-1)!,
            label: format.money(interest),
          },
        ],
      }
    },
    schedule: () => ({ ...savingsSchedule({ saving: saving() }), title }),
  }
}
