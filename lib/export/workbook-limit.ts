import type { Advice } from '../calculator/refusal'
import type { SolvedScenario } from '../calculator/scenario'
import { countRows } from '../calculator/schedule'
import { toIsoDate } from '../interest/calendar'
import type { Decimal } from '../interest/decimal'
import type { ProblemName } from './problems'

/** A workbook has a formula in every cell, and more rows than this would take over a second. */
const MOST_ROWS = 5000

/** Each adds a term to one formula, and Excel allows a formula 8,192 characters. */
const MOST_LUMPS_AT_ONCE = 200
const FIRST_EXCEL_DAY = '1900-03-01'

function whyTooLong({ solution, form }: SolvedScenario): string | undefined {
  const rows = Math.max(countRows(solution.schedule()), solution.sheet().rowCount ?? 0)
  return rows > MOST_ROWS
    ? `This schedule is too long for a workbook, which holds ${form.context.format.number(MOST_ROWS)} rows at most.`
    : undefined
}

function whyUnfit({ solution, form }: SolvedScenario): string | undefined {
  const [year] = solution.schedule().years
  const date =
    year?.date ??
    (year && Number(year.label) >= 1000 && Number(year.label) <= 1900
      ? year.periods?.rows()[0]?.date
      : undefined)
  if (date && toIsoDate(date) < FIRST_EXCEL_DAY)
    return 'A workbook cannot hold dates before March 1900.'
  const lumps = ((form.values.lumpAt ?? []) as Decimal[])
    .map(Number)
    .sort((left, right) => left - right)
  if (lumps.some((at, index) => at === lumps[index + MOST_LUMPS_AT_ONCE]))
    return `A workbook holds ${MOST_LUMPS_AT_ONCE} lump sums at most on one payment.`
  return undefined
}

/** Why a scenario cannot be had as a workbook, or undefined if it can. */
export function workbookRefusal(
  scenario: SolvedScenario,
): (Advice & { problem: ProblemName }) | undefined {
  const tooLong = whyTooLong(scenario)
  const fault = tooLong ?? whyUnfit(scenario)
  return fault
    ? {
        problem: tooLong ? 'too-long-for-workbook' : 'unfit-for-workbook',
        fields: ['term', 'flows', 'paymentCount', 'days', 'end', 'payment', 'futureValue'],
        message: `${fault} The CSV file has every row.`,
      }
    : undefined
}
