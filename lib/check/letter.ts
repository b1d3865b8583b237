import { present } from '../format/words'
import { magnitude } from '../interest/minor-units'
import { dateOfDay } from '../interest/year-length'
import type { AccountKind } from '../statements/statement'
import { YEAR_WORDS } from '../topics/fields/dated-rates'
import { type Daily, periodName } from '../topics/saving/daily-interest/daily'
import { gapOf } from '../topics/saving/daily-interest/figures'
import { NOUNS } from '../topics/saving/daily-interest/phrases'
import { workingLines } from '../topics/saving/daily-interest/working'

/** It asks, and does not accuse. */
export function letter(
  kind: AccountKind,
  body: (string | false)[],
): { title: string; text: string } {
  const close = [
    'Could you tell me how it was worked out, and correct it if it’s wrong?',
    'Thank you.',
  ]
  return {
    title: `A note to send your ${NOUNS[kind].who}`,
    text: present(['Hello,', ...body, ...close]).join('\n\n'),
  }
}

/** A question about the first odd period, with its working. */
export function letterOf(daily: Daily): ReturnType<typeof letter> {
  const { odd, inputs, account, format, money } = daily
  const { one, verb } = NOUNS[inputs.account]
  const period = odd[0]!
  const gap = gapOf([period])
  return letter(inputs.account, [
    `On ${format.date(dateOfDay(period.stated!.day))}, I was ${verb} ${money.text(period.stated!.amount)} of interest for ${periodName(daily, period)}. From my statement I get ${money.text(period.interest)}, which is ${money.text(magnitude(gap))} ${gap < 0n ? 'more' : 'less'}. Here’s my working, using ${YEAR_WORDS[account.yearLength]}:`,
    workingLines(daily, period, Infinity).join('\n'),
    odd.length > 1 &&
      `I get a different figure for ${format.count(odd.length - 1, `other ${one}`)} too.`,
  ])
}
