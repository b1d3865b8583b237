import type { Schedule, ScheduleRow } from '../calculator/answer'
import type { Format } from '../format/format'
import { fromIsoDate } from '../interest/calendar'

/** A row's label and then its figures, as text. */
export type RowView = string[]

export interface ScheduleView {
  title: string
  headings: string[]
  /** One period, in lower case: "payment". */
  period: string
  years: { row: RowView; size: number; periods?: { row: RowView; date?: string }[] }[]
  totals?: RowView
  note: string
  /** Whether every period would fit on the page at once. */
  canOpenAll: boolean
  /** One year in this many is printed, so that the table fits beside the answer on two sheets. */
  printStride: number
}

/** More opened rows than this make a page too heavy for a phone. The CSV file has them all. */
export const MOST_PAGE_ROWS = 2200

const MOST_PRINTED_YEARS = 50

export function scheduleView({
  schedule,
  format,
}: {
  schedule: Schedule
  format: Format
}): ScheduleView {
  const { title, yearHeading, periodHeading, columns, years, totals, note } = schedule
  const rowView = ({ label, values }: ScheduleRow): RowView => [
    label,
    ...values.map((value) => (value === '' ? '–' : format.plain(value))),
  ]
  // Dated rows sit under their calendar year, and a phone has no room to repeat it.
  const dayAndMonth = (date: string): string =>
    format.date(fromIsoDate(date)).replace(/,? \d{4,}$/, '')
  return {
    title,
    headings: [yearHeading, ...columns.map(({ label }) => format.local(label))],
    period: periodHeading.toLowerCase(),
    years: years.map((year) => ({
      row: rowView(year),
      size: year.size,
      ...(year.periods && {
        periods: year.periods.map((row) => ({
          row: rowView(row),
          ...(row.date && { date: dayAndMonth(row.date) }),
        })),
      }),
    })),
    totals: totals && rowView(totals),
    note: `Amounts in ${format.currency}. ${note ?? ''}`.trim(),
    printStride:
      [1, 2, 5, 10, 20].find((stride) => years.length / stride <= MOST_PRINTED_YEARS) ?? 50,
    canOpenAll: years.reduce((rows, { size }) => rows + size, 0) <= MOST_PAGE_ROWS,
  }
}
