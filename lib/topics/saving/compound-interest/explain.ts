import type { Step, Table } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import { rateConvention, rateWords } from '../../../format/interest-words'
import { present } from '../../../format/words'
import type { Decimal } from '../../../interest/decimal'
import type { Duration } from '../../../interest/duration'
import { type Compounding, PER_YEAR } from '../../../interest/frequency'
import { afterTax, effectiveRate, nominal, nominalRate, type Rate } from '../../../interest/rate'
import { finalBalance, projectSavings, type SavingsPlan } from '../../../interest/savings'
import type { Time } from '../../fields/time'
import { growthText, precisePercent } from '../../growth/working'
import { growthSentence } from '../explain'
import { frequencyTable, signed } from '../frequency-table'
import type { Saving } from '../saving'

export interface TaxedAccount {
  saving: Saving
  /** Before tax. */
  rate: Rate
  tax: Decimal
  time: Time
  /** Inflation over the term, and the final balance once it is taken off. */
  prices: { rate: Rate; term: Duration }
  realValue: Decimal
}

export function explainAccount(account: TaxedAccount, usual: Explanation): Partial<Explanation> {
  const { saving, time, rate, tax, prices, realValue } = account
  const { deposits, format } = saving
  const isTaxed = tax.gt(0)
  const hasInflation = !prices.rate.annual.isZero()
  return {
    sentence: growthSentence(saving, {
      time,
      atRate: `${rateWords({ rate, format })}${isTaxed ? ', after tax' : ''}`,
    }),
    minor: present([
      ...usual.minor!,
      !hasInflation && 'realValue',
      rate.annual.eq(effectiveRate({ rate, term: prices.term })) && 'effectiveRate',
    ]),
    labels: {
      ...(isTaxed && {
        interest: 'Interest after tax',
        effectiveRate: 'APY, before tax',
      }),
      ...(deposits?.amount.lt(0) && { totalDeposits: 'Total withdrawals' }),
      ...(!hasInflation && { realValue: 'In today’s money, with no inflation' }),
    },
    conventions: [
      // The usual first line is of the rate after tax.
      rateConvention(rate),
      ...usual.conventions.slice(1),
      deposits?.yearlyRise?.gt(0) && 'The amount rises after every twelve months.',
      isTaxed &&
        (rate.annual.lt(0)
          ? 'Negative interest is set against tax, at the same percentage.'
          : 'Tax comes off each interest credit, when it’s paid.'),
    ],
    steps: [
      isTaxed && taxStep(account),
      ...usual.steps,
      hasInflation && {
        title: 'Divide by the rise in prices',
        lines: [
          `${format.figure(saving.futureValue)} ÷ ${growthText({ ...prices, format })} = ${format.figure(realValue)}`,
        ],
      },
    ],
    tables: () => [compareFrequencies(account)],
  }
}

function taxStep({ saving: { plan, format }, rate, tax }: TaxedAccount): Step {
  const before = precisePercent({ value: nominalRate(rate), format })
  const after = precisePercent({ value: plan.rate.annual, format })
  return {
    title: 'Take the tax off the nominal rate',
    lines: [`${before} × (1 − ${format.percent(tax)}) = ${after}`],
  }
}

function compareFrequencies({ saving, rate, tax }: TaxedAccount): Table {
  const { plan, format } = saving
  const planAt = (compounding: Compounding): SavingsPlan => ({
    ...plan,
    rate: afterTax({ rate: nominal({ annual: rate.annual, compounding }), tax }),
  })
  const balanceCells = (compounding: Compounding): string[] => {
    const balance = finalBalance(planAt(compounding))
    const gap = balance
      .toDecimalPlaces(format.digits)
      .minus(saving.futureValue.toDecimalPlaces(format.digits))
    return [
      format.figure(balance),
      gap.isZero() ? '–' : signed({ value: gap, text: format.figure(gap) }),
    ]
  }
  // A column of zero balances would say nothing.
  const lastingCells = (compounding: Compounding): string[] => {
    const { end, frequency } = projectSavings(planAt(compounding))
    return [format.span(end.period.div(PER_YEAR[frequency])), format.figure(end.deposited.neg())]
  }
  const { ranOut } = saving.projection
  return frequencyTable({
    title: 'If it compounded more or less often',
    columns: ranOut ? ['Lasts', 'Withdrawn'] : ['Final balance', 'Difference'],
    chosen:
      rate.type === 'effective' && rate.compounding !== 'simple' ? 'annually' : rate.compounding,
    cellsFor: ranOut ? lastingCells : balanceCells,
    note: `In ${format.currency}, with ${format.percent(rate.annual)} taken as a nominal rate.`,
  })
}
