import { present } from '../format/words'
import { magnitude } from '../interest/minor-units'
import { dateOfDay } from '../interest/year-length'
import { YEAR_WORDS } from '../topics/fields/dated-rates'
import { type Daily, periodName } from '../topics/saving/daily-interest/daily'
import { gapOf } from '../topics/saving/daily-interest/figures'
import { NOUNS } from '../topics/saving/daily-interest/phrases'
import { workingLines } from '../topics/saving/daily-interest/working'

/** A question about the first odd period, with its working. It asks, and does not accuse. */
export function letterOf(daily: Daily): { title: string; text: string } {
  const { odd, inputs, account, format, money } = daily
  const { one, who, verb } = NOUNS[inputs.account]
  const period = odd[0]!
  const gap = gapOf([period])
  const paragraphs = present([
    'Hello,',
    `On ${format.date(dateOfDay(period.stated!.day))}, I was ${verb} ${money.text(period.stated!.amount)} of interest for ${periodName(daily, period)}. From my statement I get ${money.text(period.interest)}, which is ${money.text(magnitude(gap))} ${gap < 0n ? 'more' : 'less'}. Here’s my working, using ${YEAR_WORDS[account.yearLength]}:`,
    workingLines(daily, period, Infinity).join('\n'),
    odd.length > 1 &&
      `I get a different figure for ${format.count(odd.length - 1, `other ${one}`)} too.`,
    'Could you tell me how it was worked out, and correct it if it’s wrong?',
    'Thank you.',
  ])
  return { title: `A note to send your ${who}`, text: paragraphs.join('\n\n') }
}
