import { type ProblemName, PROBLEMS } from '@/lib/export/problems'

export const problemPage = (name: ProblemName): Response =>
  refusal(PROBLEMS[name].status, PROBLEMS[name].title)

export function refusal(status: number, message: string): Response {
  const text = message.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>The file could not be used</title><body style="font:1.1rem/1.5 system-ui;max-width:36rem;margin:2rem auto;padding:0 1rem"><main><h1>The file could not be used</h1><p>${text}</p><p>Go back to the form: what you typed is still there.</p></main>`
  return new Response(page, { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } })
}
