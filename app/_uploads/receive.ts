import type { ProblemName } from '@/lib/export/problems'
import { LIMITS } from '@/lib/interest/limits'
import type { Upload } from './answer-upload'
import { onThread } from './threads'

/** Percent-encoding can make three bytes of one. */
const LARGEST_FIELDS = 3 * LIMITS.cashFlowBytes + 10_000
const LARGEST_UPLOAD = LIMITS.statementBytes + 200_000
/** Of all the requests in hand. Bytes are counted, and not requests, so that slow senders hold nobody up. */
const MOST_HELD_BYTES = 100_000_000

let heldBytes = 0

/** All that the main thread does with a posted form: it takes in the bytes, and passes them to a thread. */
export async function receive(
  request: Request,
  { handler, refuse }: Pick<Upload, 'handler'> & { refuse(name: ProblemName): Response },
): Promise<Response> {
  const type = request.headers.get('content-type') ?? ''
  const isMultipart = type.startsWith('multipart/form-data')
  if (!isMultipart && !type.startsWith('application/x-www-form-urlencoded'))
    return refuse('wrong-media-type')
  const limit = isMultipart ? LARGEST_UPLOAD : LARGEST_FIELDS
  const tooLarge = isMultipart ? 'file-too-large' : 'inputs-too-large'
  if (Number(request.headers.get('content-length')) > limit) return refuse(tooLarge)

  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  try {
    // A body need not declare its length.
    for await (const chunk of request.body ?? []) {
      size += chunk.length
      heldBytes += chunk.length
      if (size > limit) return refuse(tooLarge)
      if (heldBytes > MOST_HELD_BYTES) return refuse('busy')
      chunks.push(chunk)
    }
    const outcome = await onThread({ handler, url: request.url, type, chunks })
    if ('result' in outcome) return new Response(outcome.result.body, outcome.result)
    return refuse(outcome.failure === 'busy' ? 'busy' : 'too-much-work')
  } finally {
    heldBytes -= size
  }
}
