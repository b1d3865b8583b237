import { receive } from '../../../_uploads/receive'
import { preflight } from '../preflight'
import { problem } from '../problem'

export function POST(request: Request): Promise<Response> {
  return receive(request, { handler: 'checkApi', refuse: problem })
}

export const OPTIONS = (): Response => preflight('POST')
