// Many cards list their interest with no date, and some banks give a fee or interest only in their summary.

import { type Figure, only, ownLabel } from '../layout/figures'
import { says } from '../layout/labels'
import type { Part } from '../layout/parts'
import type { Money } from '../text/tokens'
import type { DatedRow, Dating } from './dating'
import type { Move } from './signs'

const BY_TYPE = /^(?:interest|finance) charged?s? (?:on )?(?!this|for|in|to)\w/
const INTEREST =
  /^(?:total )?(?:(?:interest|finance) charge[ds]?|(?:interest|dividends?)(?: paid| earned| credited)?)(?: (?:for )?this \w+(?: \w+)?)?$/
const FEES =
  /^(?:total )?(?:fees?(?: charged)?|service (?:charges?|fees?))(?: (?:for )?this period)?$/

function moveOf(figure: Figure<Money>, day: number, isInterest: boolean): Move {
  const { line, token } = figure
  const label = ownLabel(figure)
  const row: DatedRow = {
    line,
    dates: [],
    amounts: [{ money: token, role: 'out', isHeaded: true }],
    words: [label],
    moreWords: [],
    days: [day],
    booked: day,
    valued: day,
    isUndatable: false,
  }
  const section = { rows: [row], title: '', holds: 'entries' as const, hasHeadings: false }
  const isPaid = isInterest && /paid|earned|credited/.test(label)
  return {
    row,
    section,
    cents: isPaid ? token.cents : -token.cents,
    column: 'out',
    group: 'undated',
    isUnlisted: !BY_TYPE.test(label),
    isInterest,
  }
}

const labeled = ({ figures }: Part, pattern: RegExp): Figure<Money>[] =>
  only(figures, 'money').filter((figure) => {
    const label = ownLabel(figure)
    return figure.token.cents > 0n && pattern.test(label) && !says(label, 'yearToDate')
  })

export const interestInSummary = (part: Part): Figure<Money>[] => labeled(part, INTEREST)

/** The sets of them that could be missing from the rows. Each is dated on the statement's last day. */
export function undatedCharges(
  part: Part,
  { period: { last } }: Dating,
  hasInterest: boolean,
): Move[][] {
  if (last === undefined) return []
  const byType = [
    ...new Map(labeled(part, BY_TYPE).map((figure) => [ownLabel(figure), figure])).values(),
  ]
  const interests = hasInterest
    ? []
    : [byType, interestInSummary(part).slice(0, 1)].map((own) =>
        own.map((figure) => moveOf(figure, last, true)),
      )
  const fee = labeled(part, FEES)
    .slice(0, 1)
    .map((figure) => moveOf(figure, last, false))
  const some = interests.filter(({ length }) => length > 0)
  return fee.length > 0 ? [...some, fee, ...some.map((own) => [...own, ...fee])] : some
}
