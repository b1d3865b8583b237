import { defineCalculator, QUICKEST } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { bars } from '../../../chart/amounts'
import { point } from '../../../chart/points'
import { rateConvention, rateWords, termWords } from '../../../format/interest-words'
import { Decimal } from '../../../interest/decimal'
import { duration, yearsIn } from '../../../interest/duration'
import { effectiveRate, nominal, rateFromGrowth, withinLimits } from '../../../interest/rate'
import { doublingTime } from '../../../interest/savings-solvers'
import { compoundingField, rateField } from '../../fields/rate'
import { solveField, unlessSolving } from '../../fields/solve'
import { termFields, termOf } from '../../fields/term'
import {
  growthFormula,
  periodsFormula,
  rateCell,
  rateFromGrowthFormula,
} from '../../growth/formulas'
import { rateFromGrowthLine } from '../../growth/working'
import { afterInflation } from '../../next-questions'
import { follow } from '../../saving/pictures'
import { save, type Saving } from '../../saving/saving'
import { savingsSchedule } from '../../saving/schedule'
import { savingsSheet } from '../../saving/sheet'
import { doublingLine, errorTable, rulesTable } from './explain'

const SAMPLE = 1000
const LONGEST_SAMPLE_YEARS = 100

export default defineCalculator({
  topic: 'rule-of-72',
  name: 'Rule of 72',
  fields: {
    solve: solveField({ term: 'Time to double', rate: 'Rate needed to double' }),
    rate: rateField({ benchmark: 'saving', applies: unlessSolving('rate') }),
    ...termFields({ label: 'Time to double', applies: unlessSolving('term') }),
    compounding: compoundingField(),
  },
  example: 'rate=6&term=12',
  results: {
    years: { label: 'Exact time', kind: 'years', best: QUICKEST },
    ruleYears: { label: 'By the rule of 72', phrase: 'rule’s estimate', kind: 'years' },
    rate: { label: 'Exact rate', kind: 'rate' },
    ruleRate: { label: 'By the rule of 72', phrase: 'rule’s estimate', kind: 'rate' },
  },
  headline: ({ solve }) => (solve === 'rate' ? 'rate' : 'years'),
  isBankless: true,
  next: (inputs, { rate = inputs.rate }) =>
    afterInflation(
      effectiveRate({ rate: nominal({ annual: rate, compounding: inputs.compounding }) }),
    ),

  solve(inputs) {
    const { format, compounding } = inputs
    const findsTime = inputs.solve === 'term'
    if (findsTime && inputs.rate.lt(1e-18)) {
      throw new Refusal({
        field: 'rate',
        message: 'Interest rate must be more than zero, or the money never doubles.',
      })
    }
    const term = termOf(inputs)
    const rate = findsTime
      ? nominal({ annual: inputs.rate, compounding })
      : withinLimits(rateFromGrowth({ factor: new Decimal(2), term, type: 'nominal', compounding }))
    const years = findsTime ? doublingTime(rate) : yearsIn(term)
    const given = findsTime ? rate.annual.times(100) : years
    const estimate = new Decimal(72).div(given)
    const sample = (): Saving => {
      const count = Decimal.min(years.toDecimalPlaces(15).ceil(), LONGEST_SAMPLE_YEARS)
      return save({
        plan: { principal: new Decimal(SAMPLE), rate, term: duration({ count, perYear: 1 }) },
        format,
      })
    }
    const title = `How ${format.amount(new Decimal(SAMPLE))} grows`
    const estimateText = findsTime
      ? format.count(estimate.toDecimalPlaces(2), 'year')
      : format.rate(estimate.div(100))

    return {
      values: findsTime
        ? { years, ruleYears: estimate }
        : { rate: rate.annual, ruleRate: estimate.div(100) },
      asInputs: () => ({ term: years, termUnit: 'years' }),
      explain: () => ({
        sentence: findsTime
          ? {
              before: `At ${rateWords({ rate, format })}, money doubles in`,
              after: `(the rule of 72 says ${estimateText})`,
            }
          : {
              before: `Doubling money in ${termWords(inputs)} takes`,
              after: `a year (the rule of 72 says ${estimateText})`,
            },
        conventions: [
          rateConvention(rate),
          'A part of a period counts. The rule itself takes no account of compounding.',
        ],
        steps: [
          {
            title: 'The rule',
            lines: [`72 ÷ ${format.number(given)} = ${format.number(estimate, 4)}`],
          },
          {
            title: 'The exact answer',
            lines: [
              findsTime
                ? doublingLine({ rate, years, format })
                : rateFromGrowthLine({ ...rate, factor: '2', term, format }),
            ],
          },
        ],
        tables: () => [
          rulesTable({
            given,
            exact: findsTime ? years : rate.annual.times(100),
            unit: findsTime ? 'Years' : 'Rate, %',
            format,
          }),
          errorTable({ compounding, format }),
        ],
      }),
      glance: () => {
        const exact = findsTime ? years : rate.annual.times(100)
        const text = findsTime
          ? format.count(years.toDecimalPlaces(2), 'year')
          : format.rate(rate.annual)
        return bars('The rule against the exact answer', [
          { name: 'Exact', tone: 'accent', value: exact.toNumber(), text },
          { name: 'Rule of 72', tone: 'muted', value: estimate.toNumber(), text: estimateText },
        ])
      },
      chart: () => {
        const pointsOf = follow(sample())
        const doubles = `Doubles after ${format.span(years)}`
        return {
          kind: 'plot',
          title,
          summary: `${doubles}.`,
          traces: [
            {
              name: 'Balance',
              tone: 'accent',
              style: 'area',
              points: pointsOf(({ balance }) => balance),
            },
            {
              name: 'Double',
              tone: 'muted',
              style: 'dashed',
              points: pointsOf(() => new Decimal(2 * SAMPLE)),
            },
          ],
          marks: years.lte(LONGEST_SAMPLE_YEARS)
            ? [{ at: point(years.toNumber(), 2 * SAMPLE), label: doubles }]
            : [],
        }
      },
      schedule: () => ({ ...savingsSchedule({ saving: sample() }), title }),
      sheet: () => {
        const givenYears = periodsFormula({ term, perYear: 1 })
        const exactYears =
          compounding === 'simple'
            ? '1/{rate}'
            : `LN(2)/LN(${growthFormula({ rate: rateCell(rate), years: '1' })})`
        return {
          ...savingsSheet({ saving: sample(), rate: rateCell(rate), principal: String(SAMPLE) }),
          formulas: findsTime
            ? { years: exactYears, ruleYears: '72%/{rate}' }
            : {
                rate: rateFromGrowthFormula({ factor: '2', years: givenYears, compounding }),
                ruleRate: `72%/${givenYears}`,
              },
        }
      },
    }
  },
})
