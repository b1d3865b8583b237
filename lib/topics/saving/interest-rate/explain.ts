import type { Step } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import { compoundedWords, FREQUENCY_WORDS, rateConvention } from '../../../format/interest-words'
import { type Decimal, ONE } from '../../../interest/decimal'
import { ONE_YEAR } from '../../../interest/duration'
import { effectiveRate } from '../../../interest/rate'
import type { Time } from '../../fields/time'
import { growthText, precise, precisePercent, rateFromGrowthLine } from '../../growth/working'
import { savingsConventions, savingsSteps } from '../explain'
import type { Saving } from '../saving'

export function explainRate({
  saving,
  time,
  futureValue,
}: {
  saving: Saving
  time: Time
  futureValue: Decimal
}): Explanation {
  const {
    plan: { principal, rate },
    deposits,
    format,
  } = saving
  const regular = deposits
    ? `, ${deposits.amount.lt(0) ? 'less' : 'plus'} ${format.amount(deposits.amount.abs())} ${FREQUENCY_WORDS[deposits.frequency].each},`
    : ''
  return {
    sentence: {
      before: `Turning ${format.amount(principal)}${regular} into ${format.amount(futureValue)} ${time.words} takes`,
      after: `a year, ${compoundedWords(rate.compounding)}`,
    },
    notes: [],
    conventions: [
      rateConvention(rate),
      time.convention,
      ...savingsConventions(saving),
      'The rate is constant over the term.',
    ],
    steps: [
      ...(deposits ? searchSteps(saving) : rootSteps({ saving, futureValue })),
      rate.compounding !== 'annually' &&
        rate.compounding !== 'simple' && {
          title: 'Compound it for a year, for the effective rate',
          lines: [
            `${growthText({ rate, term: ONE_YEAR, format })} − 1 = ${precisePercent({ value: effectiveRate({ rate }), format })}`,
          ],
        },
    ],
  }
}

function rootSteps({
  saving: { plan, format },
  futureValue,
}: {
  saving: Saving
  futureValue: Decimal
}): Step[] {
  const { principal, rate, term } = plan
  const factor = precise({ value: futureValue.div(principal), format })
  return [
    {
      title: `Find what each ${format.amount(ONE)} grew to`,
      lines: [`${format.figure(futureValue)} ÷ ${format.figure(principal)} = ${factor}`],
    },
    {
      title: 'Undo the growth, to find the annual rate',
      lines: [rateFromGrowthLine({ ...rate, factor, term, format })],
    },
  ]
}

function searchSteps(saving: Saving): Step[] {
  const found = precisePercent({ value: saving.plan.rate.annual, format: saving.format })
  return [
    { title: 'Find the rate that fits; the steps below prove it', lines: [`${found} a year`] },
    ...savingsSteps(saving),
  ]
}
