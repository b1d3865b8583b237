import { amend } from '../../../calculator/amend'
import { defineCalculator, QUICKEST } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { moneyField } from '../../../input/number-fields'
import { Decimal } from '../../../interest/decimal'
import { yearsIn } from '../../../interest/duration'
import { round } from '../../../interest/rounding'
import { countDeposits } from '../../../interest/savings'
import { solveDeposit, solveSavingsTerm } from '../../../interest/savings-solvers'
import { BANKS_RULES } from '../../fields/folds'
import { frequencyOptions } from '../../fields/frequency'
import { compoundingField, rateField, rateOf, rateTypeField } from '../../fields/rate'
import { solveField, unlessSolving } from '../../fields/solve'
import { termFields, termInputs } from '../../fields/term'
import { type Time, timeOf } from '../../fields/time'
import { depositFields, depositsOf } from '../fields'
import { save } from '../saving'
import { savingsSolution } from '../solution'
import { explainDeposit, explainTerm, goalPlot } from './explain'
import { depositSheet, termSheet } from './sheet'

const group = BANKS_RULES

export default defineCalculator({
  topic: 'savings-goal',
  name: 'Savings goal',
  product: 'savings',
  fields: {
    solve: solveField({ deposit: 'How much to save', term: 'How long it takes' }),
    futureValue: moneyField({ label: 'Your goal', ifEmpty: 'Enter your goal.', sign: 'positive' }),
    principal: moneyField({ label: 'Saved so far', optional: true }),
    rate: rateField({ benchmark: 'saving' }),
    ...termFields({
      label: 'Time to save',
      usual: { mostYears: 47, oddYears: [24, 36] },
      applies: unlessSolving('term'),
    }),
    ...depositFields({ timingGroup: group }),
    deposit: moneyField({
      label: 'Regular deposit',
      optional: true,
      sign: 'any',
      slider: [10, 10_000],
      applies: unlessSolving('deposit'),
    }),
    depositFrequency: choiceField({
      label: 'How often you deposit',
      options: frequencyOptions(),
    }),
    compounding: compoundingField({ group }),
    rateType: rateTypeField({ group }),
  },
  example: 'futureValue=20000&principal=2000&rate=4&term=5&deposit=300',
  results: {
    deposit: {
      label: 'Regular deposit',
      kind: 'money',
      best: { is: 'lowest', verb: 'needs the smallest deposit' },
    },
    years: { label: 'Time to reach the goal', kind: 'years', best: QUICKEST },
    depositCount: { label: 'Number of deposits', kind: 'count' },
    totalDeposits: {
      label: 'Total deposits',
      phrase: 'sum of the deposits',
      kind: 'money',
      best: { is: 'lowest', verb: 'needs the least from you' },
    },
    interest: { label: 'Interest earned', kind: 'money' },
    balance: { label: 'Final balance', kind: 'money' },
  },
  headline: ({ solve }) => (solve === 'term' ? 'years' : 'deposit'),
  next: ({ solve }, { deposit }) =>
    solve === 'deposit' && deposit?.gt(0)
      ? {
          question: 'What if your deposits rise, or the interest is taxed?',
          topic: 'compound-interest',
          inputs: { deposit },
          keeps: [
            'principal',
            'rate',
            'rateType',
            'compounding',
            'term',
            'termUnit',
            'depositFrequency',
            'depositTiming',
          ],
        }
      : undefined,

  solve(inputs) {
    const { format, principal, futureValue } = inputs
    const findsTerm = inputs.solve === 'term'
    const question = { principal, futureValue, rate: rateOf(inputs), deposits: depositsOf(inputs) }
    const time: Time = findsTerm ? { term: solveSavingsTerm(question), words: '' } : timeOf(inputs)
    const { term } = time
    const exact = findsTerm ? inputs.deposit : solveDeposit({ ...question, term })
    const amount = findsTerm ? exact : round({ value: exact, places: format.digits, mode: 'up' })
    const deposits = { ...question.deposits, amount }
    const saving = save({ plan: { principal, rate: question.rate, term, deposits }, format })
    const goal = { saving, deposits, futureValue }
    return amend(savingsSolution(saving, time), {
      values: {
        deposit: amount,
        years: findsTerm ? yearsIn(term) : undefined,
        depositCount: new Decimal(amount.isZero() ? 0 : countDeposits({ term, ...deposits })),
        balance: saving.futureValue,
      },
      unrounded: { deposit: exact },
      effort: saving.effort * 3,
      asInputs: () => (findsTerm ? termInputs(term) : {}),
      explain: () => (findsTerm ? explainTerm(goal) : explainDeposit({ ...goal, time, exact })),
      chart: (usual) => goalPlot(goal, usual),
      sheet: () => (findsTerm ? termSheet(goal) : depositSheet(goal)),
    })
  },
})
