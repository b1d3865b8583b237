// What else a PDF shows, against a verdict that its figures alone would give.

import { dayNumber } from '../interest/calendar'
import type { Doubt } from '../statements/fit/verdict'
import { hasWarning } from '../statements/notes'
import { touches } from '../statements/printed'
import { type AccountKind, isFromPdf, type Statement } from '../statements/statement'
import type { Daily } from '../topics/saving/daily-interest/daily'
import type { Answers } from './fields'
import type { FigureCheck } from './printed-figures'
import { conflictingRate, type Worked } from './printed-rates'

interface Judged extends Worked {
  statement: Statement
  kind: AccountKind
  answers: Answers
  figures: FigureCheck[]
}

/** A PDF's rows are our own reading of it, so with no proof they settle nothing until the visitor has looked them over. */
export const needsConfirming = ({
  statement,
  answers,
}: Pick<Judged, 'statement' | 'answers'>): boolean =>
  isFromPdf(statement) && statement.proof === 'none' && answers.values.confirmed !== 'yes'

/** Interest came as each statement closed, until one that has none. */
function hasStopped(
  { printed = [] }: Statement,
  { observed: { credits, perYear } }: Daily,
): boolean {
  const closings = printed
    .filter(({ of }) => of === 'period')
    .map(({ lastDay }) => dayNumber(lastDay))
  const last = credits.at(-1)!.day
  return (
    perYear === 12 &&
    credits.length > 1 &&
    closings.includes(last) &&
    closings.some((day) => day > last)
  )
}

/** A lower charge than ours is no error where savings may be set against the loan. */
function mayBeOffset(
  { statement: { printed = [] }, kind, isByPrintedRate }: Judged,
  { odd }: Daily,
): boolean {
  const isLower = odd.length > 0 && odd.every(({ stated, interest }) => stated!.amount < interest)
  return (
    kind === 'loan' && isLower && (isByPrintedRate || printed.some(({ of }) => of === 'offset'))
  )
}

function gapDoubt(
  { statement: { printed = [] }, figures }: Judged,
  { odd, told }: Daily,
): Doubt | undefined {
  const isOfOdd = (own: Parameters<typeof touches>[0]): boolean =>
    odd.some((period) => touches(own, period))
  if (figures.some((own) => own.name === 'averageBalance' && !own.isMet && isOfOdd(own)))
    return 'average'
  const isNoticed = printed.some((own) => own.of === 'notice' && isOfOdd(own))
  return isNoticed && !told.changes ? 'notice' : undefined
}

export function printedDoubt(judged: Judged): Doubt | undefined {
  const { verdict, daily, statement, answers } = judged
  if (verdict.is === 'no-interest' || !isFromPdf(statement)) return undefined
  if (daily && !hasWarning(statement.notes) && mayBeOffset(judged, daily)) return 'offset'
  if (verdict.is === 'unsure') return undefined
  if (hasWarning(statement.notes)) return 'misread'
  if (needsConfirming(judged)) return 'unproved'
  if (!daily) return undefined
  if (!daily.fit?.paidInstead && conflictingRate(statement, daily, Boolean(answers.values.rate)))
    return 'other-printed'
  if (verdict.is === 'differs') return gapDoubt(judged, daily)
  return hasStopped(statement, daily) ? 'stopped' : undefined
}
