import { listPairs, pickedIn } from '@/lib/check/check'
import { readAnswers } from '@/lib/check/fields'
import { readSources, type Unread } from '@/lib/check/read'
import { columnsView } from '@/lib/check/reading-view'
import type { Source } from '@/lib/check/sources'
import { type Pair, pairsOf, type Query } from '@/lib/input/query'
import { StatementFault } from '@/lib/statements/fault'
import { marked } from '@/lib/statements/relabel'
import { readPostedCheck } from '../_uploads/posted-check'
import { type PostedBody, readForm } from '../_uploads/posted-form'
import { correctionPage } from './correction-page'
import { pdfPage } from './pdf-page'
import { problemPage, refusalPage } from './plain-page'
import { redirectPrivately } from './redirect'

function askAgain(unread: Unread, sources: Source[], query: Query): Response {
  const { message, field, position, tables } = unread
  if (position === undefined) return refusalPage(400, message)
  const others = sources.flatMap(({ text }, at): Pair[] =>
    at === position ? [] : [['entries', text]],
  )
  return correctionPage({
    message,
    name: 'entries',
    text: sources[position]!.text,
    pairs: [...pairsOf(query), ...others],
    asksDateOrder: field === 'dateOrder',
    preview: tables && columnsView(tables),
  })
}

async function sendOn(body: PostedBody): Promise<Response> {
  const posted = await readPostedCheck(body)
  if (!posted) return problemPage('unreadable-form')
  const { sources, query } = posted
  const read = readSources(sources, readAnswers(query).context)
  if (!read.ok) return askAgain(read, sources, query)
  const picked = pickedIn(read.accounts, query)
  const accounts = read.accounts.map((own) => (own === picked ? marked(own, query.mark) : own))
  const answers = pairsOf({ ...query, mark: [], column: [], dateOrder: [] })
  return redirectPrivately('/check', [
    ...listPairs(accounts),
    ...answers.filter(([, text]) => text),
  ])
}

/** Where the check's forms post when scripts are off. Only dates, amounts and kinds go on to its address. */
export function sendOnToCheck(body: PostedBody): Promise<Response> {
  return sendOn(body).catch(async (error: unknown) => {
    if (!(error instanceof StatementFault)) throw error
    if (!error.needs) return refusalPage(400, error.message)
    const { parameters } = (await readForm(body))!
    return pdfPage(error.needs, error.message, parameters)
  })
}
