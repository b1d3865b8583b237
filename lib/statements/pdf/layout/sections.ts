// Tables that continue one another make a section, such as "Deposits and additions".

import { fold } from '../../table/vocabulary'
import type { Unheaded } from './columns'
import { says, type Side, sideNamed } from './labels'
import { isDatedEntry, isEntry, type Row } from './row'
import { rowsIn } from './rows'
import type { Table } from './table'

export interface Section<Own extends Row = Row> {
  rows: Own[]
  /** Rows with no date of their own, that one reading does without. */
  skipped?: Own[]
  title: string
  /** Which way its title, or its total, says that its amounts go. */
  side?: Side
  holds: 'entries' | 'daily-balances' | 'pending'
  hasHeadings: boolean
}

/** One dated amount by itself may be a due date beside a summary. */
export const isList = ({ rows, hasHeadings }: Section): boolean =>
  hasHeadings || rows.filter(isDatedEntry).length > 1

const isBare = ({ words, amounts, balance }: Row): boolean =>
  amounts.length + Number(Boolean(balance)) === 1 && !/\p{L}{3}/u.test(words.join(''))

function holdsOf(rows: Row[], { titles, header }: Table): Section['holds'] {
  const [title = ''] = titles
  if (says(title, 'notYetBooked')) return 'pending'
  const dated = rows.filter(({ dates }) => dates.length > 0)
  const isOfBalances =
    dated.every(({ amounts }) => amounts.length === 0) ||
    (titles.slice(0, 2).some((own) => says(own, 'dailyBalances')) && !sideNamed(title))
  return dated.length > (header ? 0 : 1) && dated.every(isBare) && isOfBalances
    ? 'daily-balances'
    : 'entries'
}

const shapeOf = ({ header }: Table): string => header?.headings.map(({ role }) => role).join() ?? ''

const withoutContinued = (title: string): string => title.replace(/ ?\bcont\w*(?: d)?\b.*/, '')

interface Listed {
  table: Table
  section: Section
}

/** It opens with the very row that the list above did. */
function startsAgain(above: Section, below: Section): boolean {
  const [one, other] = [above, below].map(({ rows }) =>
    rows
      .slice(0, 6)
      .filter(isEntry)
      .slice(0, 3)
      .map(({ dates, amounts }) => `${JSON.stringify(dates)} ${amounts[0]!.money.cents}`),
  )
  return new Set(one).size === 3 && String(one) === String(other)
}

/** A page's own heading may stand above a table that carries on, so only a title with a side ends a section there. */
function carriesOn({ section: above, table: upper }: Listed, { section, table }: Listed): boolean {
  if (section.holds === 'daily-balances') return above.holds === section.holds
  if (section.holds !== above.holds || shapeOf(upper) !== shapeOf(table)) return false
  if (section.rows.some(({ balance }) => balance)) return !startsAgain(above, section)
  const end = above.rows.at(-1)!
  if (end.claim === 'total' || end.claim === 'closing') return false
  if (section.side) return withoutContinued(section.title) === withoutContinued(above.title)
  return isList(above) && (section.rows[0]!.line.page > end.line.page || table.titles.length === 0)
}

function sectionOf(table: Table, rows: Row[]): Section {
  const { titles, header } = table
  // A long one may be a footnote to the table above.
  const sided = titles.filter((own) => sideNamed(own))
  const title = sided.find((own) => own.split(' ').length < 5) ?? sided[0] ?? titles[0] ?? ''
  return {
    rows,
    title,
    side: sideNamed(title),
    holds: holdsOf(rows, table),
    hasHeadings: Boolean(header),
  }
}

function withSideOfTotal(section: Section): Section {
  const total = section.rows.findLast(({ claim }) => claim === 'total')
  return { ...section, side: section.side ?? sideNamed(fold(total?.words.join(' ') ?? '')) }
}

export function sectionsIn(tables: Table[], way: Unheaded): Section[] {
  const listed: Listed[] = []
  for (const table of tables) {
    const headed = rowsIn(table, way)
    // What we took for headings may have no amount under them.
    const rows = headed.length > 0 ? headed : rowsIn({ ...table, header: undefined }, way)
    if (rows.length === 0) continue
    const [last, own] = [listed.at(-1), { table, section: sectionOf(table, rows) }]
    if (last && carriesOn(last, own)) last.section.rows.push(...rows)
    else if (last && table.titles.length === 0 && last.section.rows.at(-1)!.claim !== 'total')
      listed.push({
        table,
        section: { ...own.section, title: last.section.title, side: last.section.side },
      })
    else listed.push(own)
  }
  return listed.map(({ section }) => withSideOfTotal(section))
}
