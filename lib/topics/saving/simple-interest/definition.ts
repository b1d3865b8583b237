import { amend } from '../../../calculator/amend'
import { defineCalculator } from '../../../calculator/calculator'
import { moneyField } from '../../../input/number-fields'
import { yearFraction } from '../../../interest/day-count'
import { Decimal } from '../../../interest/decimal'
import { yearsIn } from '../../../interest/duration'
import { nominal } from '../../../interest/rate'
import { rateField } from '../../fields/rate'
import { solveField, unlessSolving } from '../../fields/solve'
import { termInputs } from '../../fields/term'
import { timeFields, timeOf, timeRemarks } from '../../fields/time'
import { daysStep } from '../../growth/working'
import { save } from '../saving'
import { savingsSolution } from '../solution'
import { sentenceOf, stepsOf } from './explain'
import { sheetOf } from './sheet'
import { HEADLINES, SOLVERS, type Unknown } from './unknowns'

export default defineCalculator({
  topic: 'simple-interest',
  name: 'Simple interest',
  product: 'savings',
  fields: {
    solve: solveField({
      futureValue: 'Interest',
      principal: 'Starting amount',
      rate: 'Rate',
      term: 'Time',
    }),
    principal: moneyField({ label: 'Starting amount', applies: unlessSolving('principal') }),
    futureValue: moneyField({ label: 'Final amount', applies: unlessSolving('futureValue') }),
    rate: rateField({ benchmark: 'saving', applies: unlessSolving('rate') }),
    ...timeFields({
      applies: unlessSolving('term'),
      infer: (has) => (has('end') || (has('start') && !has('term')) ? 'dates' : 'term'),
    }),
  },
  example: 'principal=5000&rate=4&term=3',
  results: {
    interest: { label: 'Interest', kind: 'money' },
    futureValue: { label: 'Final amount', kind: 'money' },
    principal: { label: 'Starting amount', kind: 'money' },
    rate: { label: 'Annual rate', kind: 'rate' },
    years: { label: 'Time', kind: 'years', isMinor: true },
    days: { label: 'Days counted', phrase: 'number of days', kind: 'count' },
  },
  headline: ({ solve }) => HEADLINES[solve as Unknown],
  remarks: timeRemarks,
  // Within a year, annual compounding would only take interest away.
  next: ({ solve, span }, { principal, rate, years }) =>
    solve !== 'term' && span === 'term' && rate?.gt(0) && years?.gt(1)
      ? {
          question: 'What if it compounded once a year?',
          topic: 'compound-interest',
          inputs: { principal, rate: { rate } },
          keeps: ['term', 'termUnit', 'dayCount'],
        }
      : undefined,

  solve(inputs) {
    const { format, solve } = inputs
    const time = timeOf(inputs)
    const { dates } = time
    const solved = SOLVERS[solve]({ ...inputs, annual: inputs.rate, term: time.term })
    const { principal, futureValue, annual, term } = solved
    const rate = nominal({ annual, compounding: 'simple' })
    const saving = save({ plan: { principal, rate, term }, format })
    return amend(savingsSolution(saving, time), {
      values: {
        interest: futureValue.minus(principal),
        futureValue,
        principal,
        rate: annual,
        years: yearsIn(term),
        days: dates && new Decimal(yearFraction(dates).days),
      },

      asInputs: () => (solve === 'term' ? termInputs(term) : {}),
      explain: () => ({
        sentence: sentenceOf({ solve, solved, time: time.words, format }),
        notes: [
          solve === 'term' &&
            `That is ${format.count(yearsIn(term).times(12).toDecimalPlaces(1), 'month')}, or ${format.count(yearsIn(term).times(365).toDecimalPlaces(1), 'day')}.`,
        ],

        steps: [
          dates && daysStep({ dates, format }),
          ...stepsOf({ solve, solved, isDated: Boolean(dates), format }),
        ],
      }),
      sheet: () => sheetOf({ solve, saving }),
    })
  },
})
