import { defineCalculator } from '../../../calculator/calculator'
import { Refusal } from '../../../calculator/refusal'
import { choiceField } from '../../../input/choice-fields'
import { orNone } from '../../../input/field'
import { moneyField } from '../../../input/number-fields'
import { ZERO } from '../../../interest/decimal'
import { yearsIn } from '../../../interest/duration'
import { discount } from '../../../interest/present-value'
import { frequencyOptions, timingField } from '../../fields/frequency'
import { compoundingField, rateField, rateOf, rateTypeField } from '../../fields/rate'
import { termFields, termOf } from '../../fields/term'
import { PERIODIC_RESULTS, periodicValues, save } from '../saving'
import { explainDiscount } from './explain'
import { discountParts, discountPlot } from './pictures'
import { discountSchedule } from './schedule'
import { sheetOf } from './sheet'

const group = 'Regular payments'

export default defineCalculator({
  topic: 'present-value',
  name: 'Present value',
  fields: {
    futureValue: orNone(moneyField({ label: 'Future amount' })),
    rate: rateField({ label: 'Discount rate' }),
    ...termFields(),
    compounding: compoundingField(),
    payment: moneyField({ label: 'Regular payment', optional: true, group }),
    paymentFrequency: choiceField({
      label: 'How often it’s paid',
      beside: true,
      group,
      options: frequencyOptions(),
    }),
    paymentTiming: timingField({ label: 'When they’re paid', noun: 'payments', group }),
    rateType: rateTypeField({ group: 'If the rate is an APY' }),
  },
  example: 'futureValue=20000&rate=4.5&term=3',
  results: {
    presentValue: { label: 'Present value', kind: 'money' },
    interest: { label: 'Cost of waiting', phrase: 'discount', kind: 'money' },
    ...PERIODIC_RESULTS,
  },
  headline: () => 'presentValue',
  isBankless: true,
  next: (inputs) =>
    inputs.futureValue?.gt(0) && inputs.payment.isZero() && yearsIn(termOf(inputs)).gte(1)
      ? {
          question: 'What would you need to save each month to get there?',
          topic: 'savings-goal',
          inputs: {},
          keeps: ['futureValue', 'rate', 'rateType', 'compounding', 'term', 'termUnit'],
        }
      : undefined,
  counterpart: {
    topic: 'future-value',
    label: 'Future value',
    renames: {
      futureValue: 'principal',
      payment: 'deposit',
      paymentFrequency: 'depositFrequency',
      paymentTiming: 'depositTiming',
    },
  },

  solve(inputs) {
    const { format, payment } = inputs
    if (!inputs.futureValue && payment.isZero()) {
      throw new Refusal({
        field: 'futureValue',
        message: 'Enter the future amount, or a regular payment.',
      })
    }
    const futureValue = inputs.futureValue ?? ZERO
    const rate = rateOf(inputs)
    const term = termOf(inputs)
    const stream = {
      amount: payment,
      frequency: inputs.paymentFrequency,
      timing: inputs.paymentTiming,
    }
    const projection = discount({ futureValue, stream, rate, term })
    // The savings tables and charts serve here too, with "balance" standing for the present value.
    const saving = save({
      plan: { principal: futureValue, rate, term, deposits: stream },
      projection,
      format,
    })
    return {
      values: {
        presentValue: projection.end.balance,
        interest: saving.interest.neg(),
        ...periodicValues({ rate, term }),
      },
      effort: saving.effort + projection.years.length * 60 + projection.end.period.toNumber(),
      explain: () => explainDiscount(saving, inputs),
      glance: () => discountParts(saving),
      chart: () => discountPlot(saving),
      schedule: () => discountSchedule(saving),
      sheet: () => sheetOf(saving),
    }
  },
})
