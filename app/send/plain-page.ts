import { type ProblemName, PROBLEMS } from '@/lib/export/problems'

export const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

const STYLE = `body{font:1.1rem/1.5 system-ui;max-width:40rem;margin:2rem auto;padding:0 1rem}
label{display:block;margin-block:.75rem}textarea,select,input{display:block;box-sizing:border-box;max-width:100%}
textarea{width:100%;white-space:pre}button,select,input{font:inherit;min-height:2.75rem}button{margin:0 .5rem .5rem 0}`

/** The reply to a posted form that cannot go on to its page. It needs none of the site's files. */
export function plainPage(status: number, title: string, html: string): Response {
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>${title}</title><style>${STYLE}</style><main><h1>${title}</h1>${html}</main>`
  return new Response(page, { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } })
}

export const refusalPage = (status: number, message: string): Response =>
  plainPage(
    status,
    'We couldn’t use that file',
    `<p>${escaped(message)}</p><p>Go back to the form: what you typed is still there.</p>`,
  )

export const problemPage = (name: ProblemName): Response =>
  refusalPage(PROBLEMS[name].status, PROBLEMS[name].title)
