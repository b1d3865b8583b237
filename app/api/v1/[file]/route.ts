import { receive } from '../../../_uploads/receive'
import { preflight } from '../preflight'
import { problem } from '../problem'
import { respond } from './respond'

interface Context {
  params: Promise<{ file: string }>
}

export async function GET(request: Request, { params }: Context): Promise<Response> {
  return respond({ ...(await params), parameters: new URL(request.url).searchParams })
}

/** The same parameters as a form, for a statement or for cash flows that are too long for a link. */
export function POST(request: Request): Promise<Response> {
  return receive(request, { handler: 'calculatorApi', refuse: problem })
}

export const OPTIONS = (): Response => preflight('GET, POST')
