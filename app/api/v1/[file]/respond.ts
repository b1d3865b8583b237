import { evaluateLink } from '@/lib/calculator/evaluate'
import { placeAdvice } from '@/lib/calculator/refusal'
import { answerAsCsv } from '@/lib/export/csv'
import { answerDocument } from '@/lib/export/json'
import { type FileKind, MEDIA_TYPES } from '@/lib/export/openapi'
import { answerAsWorkbook } from '@/lib/export/workbook'
import { workbookRefusal } from '@/lib/export/workbook-limit'
import { toShareableSearch } from '@/lib/input/query'
import { findCalculator } from '@/lib/topics/all'
import { absoluteUrl } from '../../../_site/site'
import { problem } from '../problem'

/** `file` is a topic, with `.csv` or `.xlsx` for a download. */
export async function respond({
  file,
  parameters,
}: {
  file: string
  parameters: URLSearchParams
}): Promise<Response> {
  const [, topic = '', kind = 'json'] = /^(.*?)(?:\.(csv|xlsx))?$/s.exec(file) ?? []
  const calculator = findCalculator(topic)
  if (!calculator) return problem('no-such-calculator')

  const { solved, ...evaluation } = evaluateLink({ calculator, parameters })
  if (!solved) return problem('no-answer', evaluation.errors)
  if (kind === 'json') return Response.json(answerDocument({ ...evaluation, solved }))
  if (kind === 'csv') return download({ topic, kind, body: answerAsCsv(solved) })

  const advice = workbookRefusal(solved.first)
  if (advice) return problem(advice.problem, [placeAdvice({ advice, form: solved.first.form })])
  const link = absoluteUrl(`/${topic}${toShareableSearch(evaluation.pairs.first) ?? ''}`)
  return download({
    topic,
    kind: 'xlsx',
    body: new Uint8Array(await answerAsWorkbook({ scenario: solved.first, link })),
  })
}

function download({
  topic,
  kind,
  body,
}: {
  topic: string
  kind: FileKind
  body: BodyInit
}): Response {
  const type = kind === 'csv' ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES[kind]
  return new Response(body, {
    headers: {
      'Content-Type': type,
      'Content-Disposition': `attachment; filename="${topic}.${kind}"`,
    },
  })
}
