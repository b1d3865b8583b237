import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { resultsOf } from '@/lib/testing/answers'
import { agrees } from '@/lib/testing/cases'
import { posting } from '@/lib/testing/uploads'
import { POST } from './[file]/route'

const FOLDER = 'lib/testing/statements'
const CASES = readFileSync(`${FOLDER}/expected.jsonl`, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

const upload = (link, bytes) => POST(posting(`/api/v1${link}`, { entries: Buffer.from(bytes) }))

test.each(CASES)('$file is read and fitted ($from)', async ({ link, file, expect: expected }) => {
  const document = await (await upload(link, readFileSync(`${FOLDER}/${file}`))).json()
  const wrong = Object.entries(expected).filter(
    ([name, value]) => !agrees({ actual: document.results?.[name], expected: value }),
  )
  expect(wrong, document.sentence ?? document.errors[0].message).toEqual([])

  // Its link gives the same answer, and has none of its words.
  expect(resultsOf(document.link)).toEqual(document.results)
  const words = new URL(document.link, 'http://localhost').searchParams
    .get('entries')
    .match(/\p{L}+/gu)
  expect(['Period', 'to', 'Opening', 'balance', 'interest']).toEqual(expect.arrayContaining(words))
})

test.each([
  ['%PDF-1.7', 400, /PDF is damaged/],
  [Buffer.from('d0cf11e0a1b1', 'hex'), 400, /\.xls.*XLSX or CSV/],
  [Buffer.alloc(10_300_000, 'x'), 413, /10 MB/],
])('says what to do with a file that it cannot take (%#)', async (bytes, status, message) => {
  const response = await upload('/daily-interest', bytes)
  expect(response.status).toBe(status)
  const { title, errors } = await response.json()
  expect(errors[0]?.message ?? title).toMatch(message)
})
