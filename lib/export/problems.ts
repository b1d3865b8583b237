/**
 * The API's refusals, as RFC 9457 problem types. Each type has one title, and the OpenAPI document
 * lists them all.
 */
export const PROBLEMS = {
  'no-answer': { status: 400, title: 'These inputs have no answer.' },
  'too-long-for-workbook': { status: 400, title: 'The schedule is too long for a workbook.' },
  'unfit-for-workbook': { status: 400, title: 'These inputs do not fit a workbook.' },
  'unreadable-form': { status: 400, title: 'The form could not be read.' },
  'unreadable-file': { status: 400, title: 'The file could not be read.' },
  'no-such-calculator': {
    status: 404,
    title: 'There is no such calculator. /api/v1/openapi.json lists them.',
  },
  'inputs-too-large': { status: 413, title: 'The inputs must come to 1 MB or less.' },
  'file-too-large': {
    status: 413,
    title: 'The file must be 10 MB or less. Export a shorter period.',
  },
  'too-much-work': {
    status: 413,
    title: 'That took too much time or memory to read. Export a shorter period.',
  },
  'wrong-media-type': {
    status: 415,
    title: 'Send the parameters as application/x-www-form-urlencoded or multipart/form-data.',
  },
  busy: { status: 503, title: 'Too many files are being read just now. Try again in a minute.' },
} as const

export type ProblemName = keyof typeof PROBLEMS

export const problemType = (name: string): string => `/api/v1/openapi.json#${name}`
