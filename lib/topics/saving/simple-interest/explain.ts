import type { Step } from '../../../calculator/answer'
import type { Explanation } from '../../../calculator/calculator'
import type { Format } from '../../../format/format'
import { ONE } from '../../../interest/decimal'
import { yearsIn } from '../../../interest/duration'
import type { SimpleInterest } from '../../../interest/simple-interest'
import { onePlus, operand, precise, precisePercent, yearsText } from '../../growth/working'
import type { Unknown } from './unknowns'

interface Solved {
  solve: Unknown
  solved: SimpleInterest
  format: Format
}

export function sentenceOf({
  solve,
  solved,
  time,
  format,
}: Solved & { time: string }): Explanation['sentence'] {
  const start = format.amount(solved.principal)
  const end = format.amount(solved.futureValue)
  const rate = format.percent(solved.annual)
  return {
    futureValue: {
      before: `${start} at ${rate} earns`,
      after: `${time}, for a total of ${format.money(solved.futureValue)}`,
    },
    principal: {
      before: `To have ${end} at ${rate} ${time}, start with`,
      after: 'at simple interest',
    },
    rate: {
      before: `Turning ${start} into ${end} ${time} takes`,
      after: 'a year, at simple interest',
    },
    term: { before: `Turning ${start} into ${end} at ${rate} takes`, after: 'at simple interest' },
  }[solve]
}

export function stepsOf({ solve, solved, isDated, format }: Solved & { isDated: boolean }): Step[] {
  const start = format.figure(solved.principal)
  const end = format.figure(solved.futureValue)
  const interest = format.figure(solved.futureValue.minus(solved.principal))
  const rate = precisePercent({ value: solved.annual, format })
  const years = isDated
    ? precise({ value: yearsIn(solved.term), format })
    : yearsText({ term: solved.term, format })
  const difference = { title: 'Find the interest', lines: [`${end} − ${start} = ${interest}`] }
  return {
    futureValue: [
      {
        title: 'Multiply amount, rate and years',
        lines: [`${start} × ${operand(rate)} × ${years} = ${interest}`],
      },
      {
        title: 'Add it to the starting amount',
        lines: [`${start} + ${operand(interest)} = ${end}`],
      },
    ],
    principal: [
      {
        title: `Divide the final amount by what each ${format.amount(ONE)} grows to`,
        lines: [`${end} ÷ ${onePlus(`${rate} × ${years}`)} = ${start}`],
      },
      difference,
    ],
    rate: [
      difference,
      {
        title: 'Divide it by amount and years',
        lines: [`${interest} ÷ (${start} × ${years}) = ${rate}`],
      },
    ],
    term: [
      difference,
      {
        title: 'Divide it by one year’s interest',
        lines: [`${interest} ÷ (${start} × ${operand(rate)}) = ${years}`],
      },
    ],
  }[solve]
}
