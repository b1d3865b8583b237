import { type Check, checkAccount } from '../check/check-account'
import { fallbackOrder, readAnswers } from '../check/fields'
import { readSources } from '../check/read'
import { type AccountReply, accountReply } from '../check/reply'
import { openFiles, type Source } from '../check/sources'
import { toIsoDate } from '../interest/calendar'

type Answers = Record<string, string | string[]>

const queryOf = (answers: Answers = {}) =>
  Object.fromEntries(Object.entries(answers).map(([name, texts]) => [name, [texts].flat()]))

function checksOf(sources: Source[], answers?: Answers): Check[] {
  const query = queryOf(answers)
  const read = readSources(sources, readAnswers(query).context)
  if (!read.ok) throw new Error(read.message)
  return read.accounts.map((account) => checkAccount(account, query))
}

/** The first account in a text. Throws if that cannot be read. */
export const checkOf = (text: string, answers?: Answers): Check => checksOf([{ text }], answers)[0]!

type Brief = Omit<AccountReply, 'entries'> & {
  entries: string[]
  dates: string[]
  lastDay?: string
}

/** The API's reply for each account in some files, with each entry as a short line: "03-31 4.10 interest". */
export async function readingOf(
  contents: (string | Uint8Array<ArrayBuffer>)[],
  answers?: Answers,
): Promise<Brief[]> {
  const sources = await openFiles(
    contents.map((content, index) => new File([content], `file ${index + 1}`)),
    { password: [answers?.password].flat()[0], dateOrder: fallbackOrder(queryOf(answers)) },
  )
  return checksOf(sources, answers).map((check) => {
    const { entries, ...reply } = accountReply(check)
    const { lastDay } = check.statement
    return {
      ...reply,
      entries: entries.map(
        ({ date, amount, kind }) =>
          `${date.slice(5)} ${amount}${kind === 'other' ? '' : ` ${kind}`}`,
      ),
      dates: entries.map(({ date }) => date),
      lastDay: lastDay && toIsoDate(lastDay),
    }
  })
}
