import { BEST_PAYING, defineCalculator } from '../../../calculator/calculator'
import { isInterest } from '../../../statements/statement'
import { daysRemark } from '../../fields/both-days'
import { afterInflation } from '../../next-questions'
import { workThrough } from './account'
import { explainDaily } from './explain'
import { DAILY_FIELDS } from './fields'
import { figuresOf, inputsFound } from './figures'
import { dailyParts, dailyPlot } from './pictures'
import { SAMPLE_STATEMENT } from './sample'
import { dailySchedule } from './schedule'
import { dailySheet } from './sheet'

export default defineCalculator({
  topic: 'daily-interest',
  name: 'Daily interest',
  fields: DAILY_FIELDS,
  example: 'principal=10000&rate=4&start=2026-01-01&end=2026-07-01',
  exampleRows: new URLSearchParams({
    entries: '2026-01-15 2000\n2026-03-10 -1500\n2026-05-04 3000',
  }).toString(),
  statements: {
    sample: SAMPLE_STATEMENT,
    inputsFor: ({ entries, signs, kind }) => ({
      ...((signs !== 'typed' || entries.some(isInterest)) && { solve: ['rate'] }),
      ...(kind && (kind.isStated || kind.value !== 'savings') && { account: [kind.value] }),
    }),
  },
  results: {
    interest: { label: 'Interest', kind: 'money', best: BEST_PAYING },
    statedInterest: { label: 'The bank’s interest', phrase: 'bank’s interest', kind: 'money' },
    difference: { label: 'Difference from ours', phrase: 'difference', kind: 'money' },
    tax: { label: 'Tax taken off', phrase: 'tax', kind: 'money' },
    balance: { label: 'Balance at the end', kind: 'money' },
    averageBalance: { label: 'Average daily balance', kind: 'money' },
    effectiveRate: { label: 'APY earned', phrase: 'APY earned', kind: 'rate' },
    rate: {
      label: 'First rate, before compounding',
      phrase: 'first rate',
      kind: 'rate',
      isMinor: true,
    },
    latestRate: {
      label: 'Latest rate, before compounding',
      phrase: 'latest rate',
      kind: 'rate',
      isMinor: true,
    },
    periodsChecked: {
      label: 'Payments checked',
      phrase: 'number of payments checked',
      kind: 'count',
      isMinor: true,
    },
    periodsAgreeing: {
      label: 'Payments that agree',
      phrase: 'number of payments that agree',
      kind: 'count',
      isMinor: true,
    },
    days: { label: 'Days', phrase: 'number of days', kind: 'count', isMinor: true },
  },
  headline: ({ solve }) => (solve === 'rate' ? 'rate' : 'interest'),
  remarks: (inputs) => [daysRemark(inputs)],
  next: ({ account }, { effectiveRate }) =>
    account === 'savings' ? afterInflation(effectiveRate) : undefined,

  solve(inputs) {
    const daily = workThrough(inputs)
    return {
      values: figuresOf(daily),
      effort:
        1500 +
        daily.run.days.length * (3 + daily.account.tiers.length + (daily.fit ? 12 : 0)) +
        inputs.entries.entries.length * 4,
      asInputs: () => inputsFound(daily),
      explain: () => explainDaily(daily),
      glance: () => dailyParts(daily),
      chart: () => dailyPlot(daily),
      schedule: () => dailySchedule(daily),
      sheet: () => dailySheet(daily),
    }
  },
})
