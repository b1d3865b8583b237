import { StatementFault } from '../fault'
import { findAll, readMarkup, type Tag, textAt } from './markup'
import { CUT_SHORT, type PlainRows, SEVERAL_ACCOUNTS, unmistakable } from './plain-rows'

const dayOf = (stamp: string): string => stamp.replace(/^(\d{4})(\d\d)(\d\d).*/s, '$1-$2-$3')

const typeOf = (entry: Tag): string => textAt(entry, 'TRNTYPE').toUpperCase()
const amountOf = (entry: Tag): string => unmistakable(textAt(entry, 'TRNAMT'))

/** A correction replaces or deletes the entry that it names. An entry of zero is only a note, which could pass for a balance. */
function standing(entries: Tag[]): Tag[] {
  const corrected = new Set(entries.map((entry) => textAt(entry, 'CORRECTFITID')).filter(Boolean))
  return entries.filter((entry) => {
    const id = textAt(entry, 'FITID')
    return (
      (!corrected.has(id) || textAt(entry, 'CORRECTFITID') === id) &&
      textAt(entry, 'CORRECTACTION') !== 'DELETE' &&
      !/^[-+]?0*\.0+$/.test(amountOf(entry))
    )
  })
}

/** Some banks write no minus signs. Of the types, only DEBIT and CREDIT are then sure to give the direction. */
function isSignedByType(entries: Tag[]): boolean {
  const types = entries.map(typeOf)
  if (!types.includes('DEBIT') || entries.some((entry) => amountOf(entry).includes('-')))
    return false
  if (types.every((type) => type === 'DEBIT' || type === 'CREDIT')) return true
  throw new StatementFault(
    'The file has debits but no minus signs, so it is not clear which way each amount goes. Export it as CSV.',
  )
}

/** OFX and QFX, in SGML or XML. */
export function readOfx(text: string): PlainRows {
  if (!/<\/OFX>/i.test(text)) throw new StatementFault(CUT_SHORT)
  const root = readMarkup(text)
  const count = (name: string): number => findAll(root, name).length
  if (count('BANKTRANLIST') > 1 || count('LEDGERBAL') > 1)
    throw new StatementFault(SEVERAL_ACCOUNTS)
  if (count('INVTRANLIST') > 0)
    throw new StatementFault(
      'This OFX file is of an investment account. Export its deposits and withdrawals as CSV.',
    )
  const [firstDay, lastDay] = ['DTSTART', 'DTEND'].map((name) => dayOf(textAt(root, name)))
  const balance = textAt(root, 'LEDGERBAL', 'BALAMT')
  const currency = textAt(root, 'CURDEF')
  const entries = standing(findAll(root, 'STMTTRN'))
  const isByType = isSignedByType(entries)
  const posted = (entry: Tag): string => dayOf(textAt(entry, 'DTPOSTED'))
  // DTAVAIL is the value date. In US dollars it may only end a hold on a check, which earns meanwhile.
  const valued = (entry: Tag): string => (currency === 'USD' ? '' : dayOf(textAt(entry, 'DTAVAIL')))
  // The balance has a day of its own, which may be well after the last day listed, or before an entry.
  const balanceTime = Date.parse(dayOf(textAt(root, 'LEDGERBAL', 'DTASOF')))
  const isOfAnotherDay =
    balanceTime - Date.parse(lastDay!) > 86_400_000 ||
    entries.some((entry) => Date.parse(posted(entry)) > balanceTime)
  return {
    firstDay,
    lastDay,
    currency,
    closing: balance && !isOfAnotherDay ? unmistakable(balance) : undefined,
    rows: entries.map((entry) => ({
      date: valued(entry) || posted(entry),
      amount:
        isByType && typeOf(entry) === 'DEBIT'
          ? amountOf(entry).replace(/^\+?(?=.)/, '-')
          : amountOf(entry),
      currency: textAt(entry, 'CURRENCY', 'CURSYM') || undefined,
      label: `${textAt(entry, 'NAME')} ${textAt(entry, 'MEMO')}`,
      isInterest: typeOf(entry) === 'INT',
    })),
  }
}
