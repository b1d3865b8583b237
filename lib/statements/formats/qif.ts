import { present, quote } from '../../format/words'
import type { FieldContext } from '../../input/field'
import { CUT_SHORT, refuseIfTooMany, StatementFault } from '../fault'
import { CELL_BREAK } from '../kinds'
import { type AccountKind, type Entry, stated, type Statement } from '../statement'
import { amountStyle, dateIn, readableAmount } from '../table/cells'
import { chooseOrder, orderNotes } from '../table/date-order'
import { accountsOf, descriptionOf, message } from './structured'

const KINDS: [RegExp, AccountKind][] = [
  [/^!Type:\s*CCard/i, 'card'],
  [/^!Type:\s*Oth L/i, 'loan'],
  [/^!Type:\s*(?:Bank|Cash|Oth)/i, 'savings'],
]

interface Transaction {
  date: string
  amount: string
  description: string
  /** Quicken's own first record gives the balance. */
  isOpening: boolean
}

export const isQif = (text: string): boolean =>
  /^\s*!(?:Type|Account|Option|Clear)/i.test(text.slice(0, 200))

function transactionOf(record: string): Transaction {
  const lines = record.split(/[\r\n]+/, 100)
  const field = (code: string): string =>
    descriptionOf(lines.find((line) => line.startsWith(code))?.slice(1) ?? '')
  return {
    // An apostrophe marks a year after 1999: 1/ 5'24.
    date: field('D')
      .replace(/' ?(\d\d?)$/, (_, year: string) => `/20${year.padStart(2, '0')}`)
      .replace("'", '/')
      .replace(/(?<=\/) /g, ''),
    amount: field('T') || field('U'),
    // Brackets hold the other account of a transfer, and its name can have "interest" in it.
    description: [field('P'), field('M'), field('L').replace(/^\[.*/, '')]
      .filter(Boolean)
      .join(CELL_BREAK),
    isOpening: /^opening balance$/i.test(field('P')),
  }
}

/** The last record may lack its `^`, but then its last line must have ended, or its amount could be cut short. */
function transactionsIn(section: string): Transaction[] {
  const records = section.replace(/^.*/, '').split(/^\^.*$/m)
  refuseIfTooMany(records.length - 1)
  const last = records.at(-1)!
  if (last.trim() && (!/^[TU]/m.test(last) || /[\r\n][DTU].*$/.test(last.replace(/\.\d\d$/, '\n'))))
    throw new StatementFault(CUT_SHORT)
  return records.filter((record) => /\w/.test(record)).map(transactionOf)
}

/** Quicken's format. It names no order for its dates and no decimal mark, so the whole file settles them. */
export function readQif(text: string, context: FieldContext): Statement[] {
  const sections = text.split(/^(?=!)/m, 1000)
  const accounts = sections.flatMap((section, index) => {
    const [, kind] = KINDS.find(([pattern]) => pattern.test(section)) ?? []
    const name = /^!Account\s+N(.*)/i.exec(sections[index - 1] ?? '')?.[1]
    return kind ? { kind, name: name && descriptionOf(name), records: transactionsIn(section) } : []
  })
  if (accounts.length === 0 && /^!Type:\s*Invst/im.test(text))
    throw new StatementFault(
      'This QIF file is of an investment account. Export its deposits and withdrawals as CSV.',
    )
  const all = accounts.flatMap(({ records }) => records)
  refuseIfTooMany(all.length)
  const dates = present(all.map(({ date }) => dateIn(date)))
  const order = chooseOrder(dates, context)
  const style = amountStyle(
    all.map(({ amount }) => amount),
    context.format,
  )
  const entryOf = ({ date: day, amount: figure, description }: Transaction): Entry => {
    const [date, amount] = [dateIn(day)?.readings[order], readableAmount(figure, style)]
    if (date && amount) return { date, amount, description, kind: 'other' }
    throw new StatementFault(
      `A transaction has ${quote(date ? figure : day)} for its ${date ? 'amount' : 'date'}, which cannot be read. Export it again.`,
    )
  }
  return accountsOf(
    accounts.map(({ kind, name, records }, index) => {
      const opened = records[0]?.isOpening ? entryOf(records[0]) : undefined
      return message({
        listed: records.slice(opened ? 1 : 0).map(entryOf),
        currencies: [],
        opening: opened && stated(opened.amount),
        firstDay: opened?.date,
        account: name ?? (accounts.length > 1 ? `account ${index + 1}` : undefined),
        source: 'QIF',
        // Banks export cards and loans under the plain type too.
        kind: kind === 'savings' ? undefined : stated(kind),
        signs: 'exported',
        notes: orderNotes(dates, order),
      })
    }),
  )
}
