import type { Inputs } from '../../../calculator/calculator'
import { choiceField } from '../../../input/choice-fields'
import { dateField } from '../../../input/date-fields'
import { repeated, type RowSet } from '../../../input/field'
import { moneyField, percentField } from '../../../input/number-fields'
import { textField } from '../../../input/text-field'
import { LIMITS } from '../../../interest/limits'

const DEBTS: RowSet = {
  name: 'debts',
  legend: 'Your debts',
  noun: 'debt',
  required: true,
  most: LIMITS.debts,
}

export const DEBT_FIELDS = {
  debtName: repeated(textField({ label: 'Name (optional)' }), DEBTS),
  debtBalance: repeated(moneyField({ label: 'Balance', sign: 'positive', payable: true }), DEBTS),
  debtRate: repeated(
    percentField({ label: 'Interest rate', usualUpTo: 60, range: [0, LIMITS.highestRatePercent] }),
    DEBTS,
  ),
  debtMinimum: repeated(moneyField({ label: 'Minimum payment', payable: true }), DEBTS),
  extra: moneyField({
    label: 'Extra you can pay each month',
    optional: true,
    payable: true,
    slider: [10, 3000],
  }),
  strategy: choiceField({
    label: 'Which debt gets the extra first?',
    convention: true,
    options: [
      {
        value: 'avalanche',
        label: 'The highest rate (avalanche)',
        clause: 'the highest rate is paid first',
      },
      {
        value: 'snowball',
        label: 'The smallest debt (snowball)',
        clause: 'the smallest debt is paid first',
      },
      {
        value: 'as-listed',
        label: 'The first one listed',
        clause: 'the debts are paid in the order listed',
      },
    ],
  }),
  firstDue: dateField({
    label: 'First payment date',
    hint: 'Add it to see the month each debt is gone.',
    optional: true,
    group: 'Add a date',
  }),
}

export type DebtInputs = Inputs<typeof DEBT_FIELDS>
