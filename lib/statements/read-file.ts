import { accept, type Reading, reject } from '../input/reading'
import { faultAsReading, NO_TRANSACTIONS, refuseIfTooMany, SEVERAL_ACCOUNTS } from './fault'
import { contentsOf } from './formats/formats'
import { joinFiles } from './join'
import { wholeList } from './list'

/** A file of one account, as the text for a calculator's box: a table as it is, and a structured format as our own list. */
export async function readStatementFile(file: Blob): Promise<Reading<string>> {
  try {
    const contents = await contentsOf(file)
    const texts = contents.filter((content) => typeof content === 'string')
    const accounts = joinFiles(contents.filter((content) => typeof content !== 'string'))
    if (texts.length + accounts.length > 1) return reject(SEVERAL_ACCOUNTS)
    const [account] = accounts
    if (!account) return accept(texts[0]!)
    refuseIfTooMany(account.entries.length)
    return account.entries.length > 0
      ? accept(wholeList(account, { isDescribed: true }))
      : reject(NO_TRANSACTIONS)
  } catch (error) {
    return faultAsReading(error)
  }
}
