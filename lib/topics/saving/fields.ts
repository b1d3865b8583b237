import type { Inputs } from '../../calculator/calculator'
import { Refusal } from '../../calculator/refusal'
import { choiceField } from '../../input/choice-fields'
import { type Choices, type Field, orNone } from '../../input/field'
import { moneyField } from '../../input/number-fields'
import { type Decimal, ZERO } from '../../interest/decimal'
import type { Frequency, Timing } from '../../interest/frequency'
import type { Deposits, SavingsPlan } from '../../interest/savings'
import { BANKS_RULES } from '../fields/folds'
import { frequencyOptions, timingField } from '../fields/frequency'
import { compoundingField, rateField, rateOf, rateTypeField } from '../fields/rate'
import { type Time, timeFields, timeOf } from '../fields/time'

/** May be left empty by someone who starts from deposits alone. */
export const startingAmountField = orNone(moneyField({ label: 'Starting amount' }))

interface DepositFields {
  deposit: Field<Decimal>
  depositFrequency: Field<Frequency>
  depositTiming: Field<Timing>
}

export function depositFields(placement: {
  timingGroup: string
  group?: string
  applies?: (choices: Choices) => boolean
}): DepositFields {
  const { timingGroup, group, applies } = placement
  return {
    deposit: moneyField({
      label: 'Regular deposit',
      hint: 'Press ± for withdrawals.',
      slider: [10, 10_000],
      optional: true,
      sign: 'any',
      group,
      applies,
    }),
    depositFrequency: choiceField({
      label: 'How often you deposit',
      beside: true,
      group,
      options: frequencyOptions(),
    }),
    depositTiming: timingField({
      label: 'When you deposit',
      noun: 'deposits',
      group: timingGroup,
    }),
  }
}

export function depositsOf(inputs: {
  deposit: Decimal
  depositFrequency: Frequency
  depositTiming: Timing
}): Deposits {
  return {
    amount: inputs.deposit,
    frequency: inputs.depositFrequency,
    timing: inputs.depositTiming,
  }
}

export function principalOf({
  principal,
  deposit,
}: {
  principal: Decimal | undefined
  deposit: Decimal
}): Decimal {
  if (principal) return principal
  if (deposit.gt(0)) return ZERO
  throw new Refusal({
    field: 'principal',
    message: 'Enter the starting amount, or a regular deposit.',
  })
}

/** What nearly every savings topic asks after the amount. */
export const growthFields = {
  rate: rateField({ benchmark: 'saving' }),
  ...timeFields({ group: BANKS_RULES }),
  compounding: compoundingField(),
}

/** Deposits and the type of rate, for a topic where they are the exception. */
export const foldedFields = {
  ...depositFields({ group: 'Regular deposits', timingGroup: 'Regular deposits' }),
  rateType: rateTypeField({ group: BANKS_RULES }),
}

type PlanInputs = Inputs<
  typeof growthFields & typeof foldedFields & { principal: typeof startingAmountField }
>

/** The plan that the usual fields describe. */
export function planOf(inputs: PlanInputs): Required<SavingsPlan> & { time: Time } {
  const time = timeOf(inputs)
  return {
    principal: principalOf(inputs),
    rate: rateOf(inputs),
    term: time.term,
    deposits: depositsOf(inputs),
    time,
  }
}
