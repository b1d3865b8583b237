import { receive } from '../../../_uploads/receive'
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

export function OPTIONS(): Response {
  const headers = {
    'Access-Control-Allow-Methods': 'GET, POST',
    'Access-Control-Allow-Headers': '*',
    'Access-Control-Max-Age': '86400',
  }
  return new Response(null, { status: 204, headers })
}
