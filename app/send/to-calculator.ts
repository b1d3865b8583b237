import { readLink } from '@/lib/calculator/evaluate'
import { PROBLEMS } from '@/lib/export/problems'
import { pairsOf, toSearch } from '@/lib/input/query'
import { readFields } from '@/lib/input/read-fields'
import { linkText } from '@/lib/input/write-fields'
import { findCalculator } from '@/lib/topics/all'
import { applyAction } from '@/lib/view/actions'
import { withNewStatement } from '@/lib/view/new-statement'
import { localDate, withTodayAs } from '@/lib/view/today'
import { type PostedBody, readPosted } from '../_uploads/posted-form'
import { refusal } from './refusal-page'

/** The address goes back in a header. Chromium takes 256 kB of those, and so does `docs/nginx.conf`. */
const LONGEST_ADDRESS = 250_000

/**
 * Where a form with a file posts when scripts are off. A page can only be fetched, so this sends
 * the visitor on to it with the entries' dates, amounts and kinds, marked so that no cache keeps it.
 */
export async function sendOnToCalculator(upload: PostedBody): Promise<Response> {
  const path = new URL(upload.url).pathname.replace('/send', '')
  const calculator = findCalculator(path.split('/').at(-1)!)
  if (!calculator || ![`/${calculator.topic}`, `/embed/${calculator.topic}`].includes(path))
    return new Response('There is no such calculator.', { status: 404 })
  const posted = await readPosted(upload, calculator)
  if (!posted.ok) {
    const { status, title } = PROBLEMS[posted.problem]
    return refusal(status, posted.errors?.[0]?.message ?? title)
  }

  const linked = withTodayAs(localDate(), {
    calculator,
    query: readLink({ calculator, parameters: posted.parameters }),
  })
  const name =
    Object.keys(calculator.fields).find((key) => calculator.fields[key]!.kind === 'lines') ?? ''
  // Our own entries have no words but "interest", so any others were just picked or pasted.
  const isNew =
    posted.hasFile ||
    /(?!interest|period|to|opening|closing|balance)\b\p{L}{3,}/iu.test(linked[name]?.[0] ?? '')
  const { query } = applyAction({
    calculator,
    query: isNew ? withNewStatement({ calculator, query: linked, earlier: {} }) : linked,
    action: linked.do?.[0],
  })
  const { entries, context } = readFields({ fields: calculator.fields, query })
  const entry = entries.find((candidate) => candidate.name === name)
  if (entry && !entry.reading.ok && posted.hasFile)
    return refusal(
      400,
      `${entry.reading.message} To correct it on the page, paste its text into the form.`,
    )

  const sent = entry?.reading.ok
    ? { ...query, [name]: [linkText({ entry, context })], column: [], relabel: [] }
    : query
  const search = toSearch([...pairsOf(sent), ['private', 'yes']])
  if (search.length > LONGEST_ADDRESS)
    return refusal(413, 'That is too long to check with scripts off. Export a shorter period.')
  return new Response(null, { status: 303, headers: { Location: path + search } })
}
