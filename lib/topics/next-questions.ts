import type { NextQuestion } from '../calculator/next-question'
import type { Decimal } from '../interest/decimal'

// Questions that follow from more than one family's answers.

/** Only a gain has anything left to ask about. */
export function afterInflation(rate: Decimal | undefined): NextQuestion | undefined {
  if (!rate?.gt(0)) return undefined
  return {
    question: 'What’s left of that after 3% inflation?',
    topic: 'real-return',
    inputs: { rate: { rate }, inflation: 3 },
  }
}

/** Below this, doubling takes more than a lifetime. */
const SLOWEST_DOUBLING = 0.007

export function doubling(rate: Decimal | undefined): NextQuestion | undefined {
  if (!rate?.gte(SLOWEST_DOUBLING)) return undefined
  return {
    question: 'How soon would money double at that rate?',
    topic: 'rule-of-72',
    inputs: { rate: { rate } },
  }
}
