import type { Solution } from '../../../calculator/calculator'
import type { Format } from '../../../format/format'
import { compoundedWords, rateConvention } from '../../../format/interest-words'
import { Decimal } from '../../../interest/decimal'
import { ONE_YEAR } from '../../../interest/duration'
import type { Compounding } from '../../../interest/frequency'
import {
  convertRate,
  effectiveRate,
  growthFactor,
  nominal,
  type Rate,
} from '../../../interest/rate'
import { growthFormula, rateCell, rateFromGrowthFormula } from '../../growth/formulas'
import { growthSteps, precise, precisePercent, rateFromGrowthLine } from '../../growth/working'
import { frequencyTable } from '../../saving/frequency-table'
import { save, type Saving } from '../../saving/saving'
import { savingsSheet } from '../../saving/sheet'
import { illustrate, type Name } from './illustrate'

/** A rate has no balance of its own, so the chart and the table follow this one for a year. */
const SAMPLE = 10_000

export function convert({
  rate,
  to,
  format,
}: {
  rate: Rate
  to: Compounding
  format: Format
}): Solution<Name> {
  const effective = effectiveRate({ rate })
  const converted = convertRate({ rate, type: 'nominal', compounding: to }).annual
  const stated = `${format.percent(rate.annual)}${rate.type === 'effective' ? ' APY' : `, ${compoundedWords(rate.compounding)},`}`
  const sample = (): Saving =>
    save({ plan: { principal: new Decimal(SAMPLE), rate, term: ONE_YEAR }, format })

  return {
    values: { effectiveRate: effective, convertedRate: converted },
    explain: () => {
      const factor = precise({ value: growthFactor({ rate, term: ONE_YEAR }), format })
      const isToEffective = rate.type === 'nominal' && to === 'annually'
      return {
        sentence: {
          before: `${stated} is the same as`,
          after: isToEffective
            ? 'APY, with a year’s compounding included'
            : `nominal, ${compoundedWords(to)}`,
        },
        minor: to === 'annually' ? ['convertedRate'] : [],
        labels: { convertedRate: `Nominal rate, ${compoundedWords(to)}` },
        conventions: [
          rateConvention(rate),
          'Two rates are the same if they give the same growth in one year.',
          'No fees are included.',
        ],
        steps: [
          ...growthSteps({ rate, term: ONE_YEAR, format }),
          {
            title: 'Take away the 1, for the effective rate',
            lines: [`${factor} − 1 = ${precisePercent({ value: effective, format })}`],
          },
          to !== 'annually' && {
            title: `Find the rate that does the same, ${compoundedWords(to)}`,
            lines: [
              rateFromGrowthLine({
                factor,
                term: ONE_YEAR,
                compounding: to,
                annual: converted,
                format,
              }),
            ],
          },
        ],
        tables: () => [
          frequencyTable({
            title: 'At every compounding',
            columns: [
              'Nominal rate equal to yours',
              `What ${format.percent(rate.annual)} nominal comes to`,
            ],
            chosen: rate.type === 'effective' ? to : rate.compounding,
            cellsFor: (compounding) => [
              format.rate(convertRate({ rate, type: 'nominal', compounding }).annual, 4),
              format.rate(
                effectiveRate({ rate: nominal({ annual: rate.annual, compounding }) }),
                4,
              ),
            ],
          }),
        ],
      }
    },
    ...illustrate({
      saving: sample,
      title: `Interest on ${format.amount(new Decimal(SAMPLE))} over a year`,
    }),
    sheet: () => {
      const factor = growthFormula({ rate: rateCell(rate), years: '1' })
      return {
        ...savingsSheet({ saving: sample(), rate: rateCell(rate), principal: String(SAMPLE) }),
        formulas: {
          effectiveRate: `${factor}-1`,
          convertedRate: rateFromGrowthFormula({ factor, years: '1', compounding: to }),
        },
      }
    },
  }
}
