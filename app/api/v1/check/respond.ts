import { checkAccount } from '@/lib/check/check-account'
import { readAnswers } from '@/lib/check/fields'
import { readSources } from '@/lib/check/read'
import { accountReply } from '@/lib/check/reply'
import { StatementFault } from '@/lib/statements/fault'
import { readPostedCheck } from '../../../_uploads/posted-check'
import type { PostedBody } from '../../../_uploads/posted-form'
import { problem } from '../problem'

async function checkAll(body: PostedBody): Promise<Response> {
  const posted = await readPostedCheck(body)
  if (!posted) return problem('unreadable-form')
  const { sources, query } = posted
  const read = readSources(sources, readAnswers(query).context)
  if (!read.ok) return problem(read.field === 'file' ? 'unreadable-file' : 'no-answer', [read])
  const checks = read.accounts.map((account) => checkAccount(account, query))
  const faulty = checks.find(({ answers }) => answers.errors.length > 0)
  return faulty
    ? problem('no-answer', faulty.answers.errors)
    : Response.json({ accounts: checks.map(accountReply) })
}

export function respondToCheck(body: PostedBody): Promise<Response> {
  return checkAll(body).catch((error: unknown) => {
    if (!(error instanceof StatementFault)) throw error
    const { needs, message } = error
    const field = needs === 'password' || needs === 'dateOrder' ? needs : 'file'
    return problem(field === 'dateOrder' ? 'no-answer' : 'unreadable-file', [{ field, message }])
  })
}
