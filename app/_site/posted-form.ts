import type { Calculator } from '@/lib/calculator/calculator'
import type { ProblemName } from '@/lib/export/problems'
import type { FieldMessage } from '@/lib/input/read-fields'
import { LIMITS } from '@/lib/interest/limits'
import { readStatementFile } from '@/lib/statements/read-file'

/** Percent-encoding can make three bytes of one. */
const LARGEST_FIELDS = 3 * LIMITS.cashFlowBytes + 10_000
const LARGEST_UPLOAD = LIMITS.statementBytes + 200_000

export type Posted =
  | { ok: true; parameters: URLSearchParams; hasFile: boolean }
  | { ok: false; problem: ProblemName; errors?: FieldMessage[] }

/** A form's parameters, with any file turned into the text of the calculator's field for it. Nothing is kept. */
export async function readPosted(request: Request, calculator?: Calculator): Promise<Posted> {
  const type = request.headers.get('content-type') ?? ''
  const isMultipart = type.startsWith('multipart/form-data')
  if (!isMultipart && !type.startsWith('application/x-www-form-urlencoded'))
    return { ok: false, problem: 'wrong-media-type' }
  const body = await readBody(request, isMultipart ? LARGEST_UPLOAD : LARGEST_FIELDS)
  if (!body) return { ok: false, problem: isMultipart ? 'file-too-large' : 'inputs-too-large' }
  const form = await new Response(body, { headers: { 'Content-Type': type } })
    .formData()
    .catch(() => undefined)
  if (!form) return { ok: false, problem: 'unreadable-form' }

  const parameters = new URL(request.url).searchParams
  const own = Object.keys(calculator?.fields ?? {}).find(
    (name) => calculator!.fields[name]!.kind === 'lines',
  )
  // What is posted takes the place of the same name in the address.
  for (const name of new Set(form.keys())) parameters.delete(name)
  for (const [name, part] of form) if (typeof part === 'string') parameters.append(name, part)
  const file = [...form.values()].find(
    (part): part is File => typeof part !== 'string' && (part.size > 0 || part.name !== ''),
  )
  if (!file || !own) return { ok: true, parameters, hasFile: false }
  const text = await readStatementFile(file)
  if (!text.ok)
    return {
      ok: false,
      problem: 'unreadable-file',
      errors: [{ field: own, message: text.message }],
    }
  parameters.set(own, text.value)
  return { ok: true, parameters, hasFile: true }
}

/** Stops reading at the limit, since a body need not declare its length. */
async function readBody({ body, headers }: Request, limit: number): Promise<Blob | undefined> {
  if (Number(headers.get('content-length')) > limit) return undefined
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  for await (const chunk of body ?? []) {
    size += chunk.length
    if (size > limit) return undefined
    chunks.push(chunk)
  }
  return new Blob(chunks)
}
