import { StatementFault } from '../fault'
import { CUT_SHORT, type PlainRows, SEVERAL_ACCOUNTS } from './plain-rows'

/** Quicken's format. It names no number or date format, so those are left for the table's reader. */
export function readQif(text: string): PlainRows {
  const sections = text
    .split(/^(?=!)/m)
    .filter((section) => /^!Type:\s*(?:Bank|Cash|CCard|Oth)/i.test(section))
  if (sections.length > 1) throw new StatementFault(SEVERAL_ACCOUNTS)
  if (sections.length === 0 && /^!Type:\s*Invst/im.test(text))
    throw new StatementFault(
      'This QIF file is of an investment account. Export its deposits and withdrawals as CSV.',
    )
  const records = sections[0]?.replace(/^.*/, '').split(/^\^.*$/m) ?? []
  if (records.at(-1)?.trim()) throw new StatementFault(CUT_SHORT)
  const rows = records
    .slice(0, -1)
    .filter((record) => record.trim())
    .map((record) => {
      const lines = record.split(/[\r\n]+/)
      const field = (code: string): string =>
        lines
          .find((line) => line.startsWith(code))
          ?.slice(1)
          .trim() ?? ''
      return {
        // An apostrophe marks a year after 1999: 1/ 5'24.
        date: field('D')
          .replace(/' ?(\d\d?)$/, (_, year: string) => `/20${year.padStart(2, '0')}`)
          .replace("'", '/')
          .replace(/(?<=\/) /g, ''),
        amount: field('T') || field('U'),
        // Brackets hold the other account of a transfer, and its name can have "interest" in it.
        label: [field('P'), field('M'), field('L').replace(/^\[.*/, '')].join(' '),
      }
    })
  return { rows }
}
