// A thread runs only built code, so under Vitest an upload is answered in place.
import { vi } from 'vitest'

vi.mock('../../app/_uploads/threads', () => ({
  onThread: async (upload) => {
    const { answerUpload } = await import('../../app/_uploads/answer-upload')
    return { result: await answerUpload(upload) }
  },
}))

/** A multipart request. A part that is not a string is sent as a file. */
export function posting(path, parts) {
  const body = new FormData()
  for (const [name, values] of Object.entries(parts))
    for (const value of [values].flat())
      body.append(name, typeof value === 'string' ? value : new File([value], 'statement'))
  return new Request(new URL(path, 'http://localhost'), { method: 'POST', body })
}
