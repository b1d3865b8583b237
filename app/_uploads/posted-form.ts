import type { Calculator } from '@/lib/calculator/calculator'
import type { ProblemName } from '@/lib/export/problems'
import type { FieldMessage } from '@/lib/input/read-fields'
import { readStatementFile } from '@/lib/statements/read-file'
import { boxOf } from '@/lib/view/new-statement'

export interface PostedBody {
  url: string
  type: string
  chunks: Uint8Array<ArrayBuffer>[]
}

export type Posted =
  | { ok: true; parameters: URLSearchParams; hasFile: boolean }
  | { ok: false; problem: ProblemName; errors?: FieldMessage[] }

/** Undefined if it is no form. What is posted takes the place of the same name in the address. */
export async function readForm({
  url,
  type,
  chunks,
}: PostedBody): Promise<
  { parameters: URLSearchParams; files: File[]; password?: string } | undefined
> {
  const form = await new Response(new Blob(chunks), { headers: { 'Content-Type': type } })
    .formData()
    .catch(() => undefined)
  if (!form) return undefined
  const parameters = new URL(url).searchParams
  for (const name of new Set(form.keys())) parameters.delete(name)
  for (const [name, part] of form) if (typeof part === 'string') parameters.append(name, part)
  const files = [...form.values()].filter(
    (part): part is File => typeof part !== 'string' && (part.size > 0 || part.name !== ''),
  )
  // A password is taken only from the body, and goes no further with the parameters.
  const password = form.get('password')
  parameters.delete('password')
  return { parameters, files, password: typeof password === 'string' ? password : undefined }
}

/** A form's parameters, with any file turned into the text of the calculator's field for it. Nothing is kept. */
export async function readPosted(body: PostedBody, calculator?: Calculator): Promise<Posted> {
  const form = await readForm(body)
  if (!form) return { ok: false, problem: 'unreadable-form' }
  const {
    parameters,
    files: [file],
  } = form
  const own = calculator && boxOf(calculator)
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
