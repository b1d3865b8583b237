import { findCalculator } from '@/lib/topics/all'
import { readPosted } from '../../../_site/posted-form'
import { problem, respond } from './respond'

interface Context {
  params: Promise<{ file: string }>
}

export async function GET(request: Request, { params }: Context): Promise<Response> {
  return respond({ ...(await params), parameters: new URL(request.url).searchParams })
}

/** The same parameters as a form, for a statement or for cash flows that are too long for a link. */
export async function POST(request: Request, { params }: Context): Promise<Response> {
  const { file } = await params
  const posted = await readPosted(request, findCalculator(file.replace(/\.(?:csv|xlsx)$/, '')))
  return posted.ok
    ? respond({ file, parameters: posted.parameters })
    : problem(posted.problem, posted.errors)
}

export function OPTIONS(): Response {
  const headers = {
    'Access-Control-Allow-Methods': 'GET, POST',
    'Access-Control-Allow-Headers': '*',
    'Access-Control-Max-Age': '86400',
  }
  return new Response(null, { status: 204, headers })
}
