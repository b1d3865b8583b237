import type { Calculator } from '@/lib/calculator/calculator'
import { readLink } from '@/lib/calculator/evaluate'
import { splitName } from '@/lib/calculator/parameters'
import { PROBLEMS } from '@/lib/export/problems'
import { filterQuery, hasText, pairsOf, type Query } from '@/lib/input/query'
import { readFields } from '@/lib/input/read-fields'
import { linkText } from '@/lib/input/write-fields'
import { isOwnList } from '@/lib/statements/list'
import { STATEMENT_PARAMETERS } from '@/lib/statements/privacy'
import { findCalculator } from '@/lib/topics/all'
import { applyAction } from '@/lib/view/actions'
import { withoutExample, withStatement } from '@/lib/view/new-statement'
import { localDate, withTodayAs } from '@/lib/view/today'
import { type PostedBody, readPosted } from '../_uploads/posted-form'
import { type Correction, correctionPage } from './correction-page'
import { refusalPage } from './plain-page'
import { redirectPrivately } from './redirect'

/** Where a calculator's form posts when scripts are off. Only dates, amounts and kinds go on to its address. */
export async function sendOnToCalculator(upload: PostedBody): Promise<Response> {
  const path = new URL(upload.url).pathname.replace('/send', '')
  const calculator = findCalculator(path.split('/').at(-1)!)
  if (!calculator || ![`/${calculator.topic}`, `/embed/${calculator.topic}`].includes(path))
    return new Response('There is no such calculator.', { status: 404 })
  const posted = await readPosted(upload, calculator)
  if (!posted.ok) {
    const { status, title } = PROBLEMS[posted.problem]
    return refusalPage(status, posted.errors?.[0]?.message ?? title)
  }

  const linked = withTodayAs(localDate(), {
    calculator,
    query: readLink({ calculator, parameters: posted.parameters }),
  })
  // Our own list is what the page's box held, so any other text was just picked or pasted.
  const text = (linked.entries ?? linked.flows)?.[0] ?? ''
  const isNew = posted.hasFile || !isOwnList(text)
  const { query } = applyAction({
    calculator,
    query: (isNew && !linked.column?.some(Boolean) ? withStatement : withoutExample)({
      calculator,
      query: linked,
    }),
    action: linked.do?.[0],
  })
  const sent: Record<string, readonly string[]> = { ...query, column: [], relabel: [] }
  for (const name of STATEMENT_PARAMETERS.filter((name) => hasText({ query, name }))) {
    const clean = cleanText({ calculator, query, name })
    if (typeof clean !== 'string') return correctionPage(clean)
    sent[name] = [clean]
  }
  return redirectPrivately(path, pairsOf(sent))
}

/** One scenario's statement as a link carries it, or what must be put right first. */
function cleanText({
  calculator: { fields },
  query,
  name: parameter,
}: {
  calculator: Calculator
  query: Query
  name: string
}): string | Correction {
  const { letter, name } = splitName(parameter)
  const own = Object.entries(query)
    .filter(([key]) => splitName(key).letter === letter && hasText({ query, name: key }))
    .map(([key, texts]) => [splitName(key).name, texts])
  const { entries, context } = readFields({
    fields,
    query: { ...query, ...Object.fromEntries(own) },
  })
  const entry = entries.find((candidate) => candidate.name === name)!
  if (entry.reading.ok) return linkText({ entry, context })
  return {
    message: entry.reading.message,
    name: parameter,
    text: entry.text,
    pairs: pairsOf(filterQuery({ query, keep: (key) => key !== parameter })),
    asksDateOrder: entry.reading.alsoAtFault === 'dateOrder',
    preview: entry.field.preview?.(entry.text, context),
  }
}
