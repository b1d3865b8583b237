import { type Check, checkAccount } from '../check/check-account'
import { readAnswers } from '../check/fields'
import { readSources } from '../check/read'

/** The check of each account in some texts. Throws if they cannot be read. */
export function checksOf(texts: string[], answers: Record<string, string> = {}): Check[] {
  const query = Object.fromEntries(Object.entries(answers).map(([name, text]) => [name, [text]]))
  const read = readSources(
    texts.map((text) => ({ text })),
    readAnswers(query).context,
  )
  if (!read.ok) throw new Error(read.message)
  return read.accounts.map((account) => checkAccount(account, query))
}

export const checkOf = (text: string, answers?: Record<string, string>): Check =>
  checksOf([text], answers)[0]!
