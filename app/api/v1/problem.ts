import { type ProblemName, PROBLEMS, problemType } from '@/lib/export/problems'
import type { FieldMessage } from '@/lib/input/read-fields'

/** RFC 9457 problem details. */
export function problem(name: ProblemName, errors: FieldMessage[] = []): Response {
  const { status, title } = PROBLEMS[name]
  const body = {
    type: problemType(name),
    title,
    status,
    errors: errors.map(({ field, index, message }) => ({ field, index, message })),
  }
  return Response.json(body, { status, headers: { 'Content-Type': 'application/problem+json' } })
}
