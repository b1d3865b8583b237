import { findCalculator } from '@/lib/topics/all'
import { respondToCheck } from '../api/v1/check/respond'
import { problem } from '../api/v1/problem'
import { respond } from '../api/v1/[file]/respond'
import { sendOnToCalculator } from '../send/to-calculator'
import { sendOnToCheck } from '../send/to-check'
import { type PostedBody, readPosted } from './posted-form'

/** A request and its reply as plain data, which can pass between threads. */
export type Upload = PostedBody & { handler: keyof typeof HANDLERS }

export interface Reply {
  status: number
  headers: [string, string][]
  body: ArrayBuffer
}

const HANDLERS = {
  calculatorApi,
  calculatorPage: sendOnToCalculator,
  checkApi: respondToCheck,
  checkPage: sendOnToCheck,
}

async function calculatorApi(upload: PostedBody): Promise<Response> {
  const file = new URL(upload.url).pathname.split('/').at(-1)!
  const posted = await readPosted(upload, findCalculator(file.replace(/\.(?:csv|xlsx)$/, '')))
  return posted.ok
    ? respond({ file, parameters: posted.parameters })
    : problem(posted.problem, posted.errors)
}

export async function answerUpload({ handler, ...upload }: Upload): Promise<Reply> {
  const response = await HANDLERS[handler](upload)
  return {
    status: response.status,
    headers: [...response.headers],
    body: await response.arrayBuffer(),
  }
}
