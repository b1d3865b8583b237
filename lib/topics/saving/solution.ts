import type { Solution } from '../../calculator/calculator'
import { rateConvention, rateWords, ROUNDED_ONCE } from '../../format/interest-words'
import { present } from '../../format/words'
import type { Time } from '../fields/time'
import { periodicFormulas, rateCell } from '../growth/formulas'
import { daysStep } from '../growth/working'
import { depositsNote, growthSentence, savingsConventions, savingsSteps } from './explain'
import { growthParts, growthPlot } from './pictures'
import { periodicValues, type Saving, yearsLasted } from './saving'
import { savingsSchedule } from './schedule'
import { savingsSheet } from './sheet'

/** Everything that is usual for money left to grow. A topic amends it with what is its own. */
export function savingsSolution(saving: Saving, time: Time): Solution {
  const { plan, projection, futureValue, interest, effort, format } = saving
  const { rate, term } = plan
  return {
    values: {
      futureValue,
      interest,
      totalDeposits: projection.end.deposited,
      lastsFor: projection.ranOut ? yearsLasted(saving) : undefined,
      ...periodicValues(plan),
    },
    effort,
    explain: () => ({
      sentence: growthSentence(saving, { time, atRate: rateWords({ rate, format }) }),
      minor: present([projection.ranOut && 'futureValue', !saving.deposits && 'totalDeposits']),
      rough: saving.isRough
        ? ['futureValue', 'interest', 'totalDeposits', 'realValue', 'balance']
        : [],
      notes: [depositsNote(saving)],
      conventions: [
        rateConvention(rate),
        time.convention,
        ...savingsConventions(saving),
        ROUNDED_ONCE,
      ],
      steps: [time.dates && daysStep({ dates: time.dates, format }), ...savingsSteps(saving)],
    }),
    glance: () => growthParts(saving),
    chart: () => growthPlot(saving),
    schedule: () => savingsSchedule({ saving }),
    sheet: () => {
      const sheet = savingsSheet({ saving, rate: rateCell(rate) })
      return {
        ...sheet,
        formulas: { ...sheet.formulas, ...periodicFormulas({ rate: rateCell(rate), term }) },
      }
    },
  }
}
