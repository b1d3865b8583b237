import { CHECK_PARAMETERS, fallbackOrder } from '@/lib/check/fields'
import { afterSubmit } from '@/lib/check/settings'
import { openFiles, type Source, sourcesOfTexts } from '@/lib/check/sources'
import { type Query, toQuery } from '@/lib/input/query'
import { type PostedBody, readForm } from './posted-form'

/** What was posted to the statement check. Undefined if it is no form. Throws a `StatementFault` for a file that cannot be opened. */
export async function readPostedCheck(
  body: PostedBody,
): Promise<{ sources: Source[]; query: Query } | undefined> {
  const form = await readForm(body)
  if (!form) return undefined
  const { parameters, files, password } = form
  const query = afterSubmit(toQuery({ parameters, names: CHECK_PARAMETERS }))
  // A client may send a file's text as a plain part.
  const earlier = sourcesOfTexts([...parameters.getAll('entries'), ...parameters.getAll('file')])
  const dateOrder = fallbackOrder(query)
  return { sources: await openFiles(files, { earlier, password, dateOrder }), query }
}
