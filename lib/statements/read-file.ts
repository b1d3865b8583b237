import { accept, type Reading, reject } from '../input/reading'
import {
  faultAsReading,
  NO_TRANSACTIONS,
  refuseIfTooLong,
  refuseIfTooMany,
  SEVERAL_ACCOUNTS,
  StatementFault,
} from './fault'
import { contentsOf, isUnread } from './formats/formats'
import { joinFiles } from './join'
import { wholeList } from './list'
import type { Statement } from './statement'

const NEEDS_CHECK = {
  password: 'That PDF is locked. Take it to the statement check, which asks for its password.',
  dateOrder:
    'That PDF doesn’t show whether its dates have the day first. Take it to the statement check, which asks.',
}

async function wholeContents(file: Blob): Promise<(Statement | string)[]> {
  const contents = await contentsOf(file)
  refuseIfTooLong(contents.filter(isUnread).reduce((count, { pages }) => count + pages, 0))
  const whole: (Statement | string)[] = []
  for (const content of contents)
    whole.push(...(isUnread(content) ? await content.read() : [content]))
  return whole
}

/** A file of one account, as the text for a calculator's box: a table as it is, and any other format as our own list. */
export async function readStatementFile(file: Blob): Promise<Reading<string>> {
  try {
    const contents = await wholeContents(file)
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
    const needs = error instanceof StatementFault && error.needs
    return needs && needs !== 'typing' ? reject(NEEDS_CHECK[needs]) : faultAsReading(error)
  }
}
